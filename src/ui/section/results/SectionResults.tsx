import './results.css';
import { lazy, Suspense } from 'react';
import type { CheckResult } from '../../../calc/evaluate/result';
import type { Check } from '../../../calc/model/check';
import type { Collapse } from '../../../rules/hull/collapse';
import { readingOf } from '../../../rules/hull/projectSection';
import { isSectionCheck } from '../../../rules/hull/survey/contract';
import type { Survey } from '../../../rules/hull/survey/survey';
import { tr } from '../../language';
import { PATHS } from '../../route';
import { CollapseExplorer } from './CollapseExplorer';

const MemberExplorer = lazy(() => import('./MemberExplorer'));

interface Props {
  itemId: string;
  check: Check;
  result: CheckResult;
  stale?: boolean;
}

/** What a check of the project's section shows above its form. */
export default function SectionResults({ itemId, check, result, stale }: Props) {
  const raw = result.job.context?.section;
  const sound = readingOf(raw);
  if (!sound.ok) {
    if (stale) return null;
    return (
      <p className="card section-results">
        {raw === undefined
          ? tr(
              'This check needs a midship section, and the project has none yet.',
              'このチェックには中央横断面が必要ですが、まだ入力されていません。',
            )
          : tr('The midship section has faults that block this check.', '中央横断面に誤りがあるため、計算できません。')}
        <a href={PATHS.section}>{tr('Open the section', '中央横断面を開く')}</a>
      </p>
    );
  }
  const { collapse, survey } = result.details as { collapse?: Collapse; survey?: Survey };
  if (collapse) return <CollapseExplorer geometry={sound.geometry} collapse={collapse} stale={stale} />;
  if (!survey || !isSectionCheck(check)) return null;
  return (
    <Suspense>
      <MemberExplorer itemId={itemId} check={check} survey={survey} result={result} stale={stale} />
    </Suspense>
  );
}

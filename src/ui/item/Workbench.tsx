import { lazy, Suspense, useMemo, useRef } from 'react';
import { planOf } from '../../calc/evaluate/plan';
import { type CheckResult, isComputed, worstOf } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { evaluateSafely } from '../../project/evaluateItem';
import type { ItemResult } from '../../project/links';
import { Sketch } from '../figure/Figures';
import { CheckForm, isShown, standsApart } from '../form/CheckForm';
import { tr } from '../language';
import { Overrides } from '../result/Overrides';
import { SizeButtons } from '../result/SizeButtons';
import { Verdict } from '../result/Verdict';
import { Workings } from '../result/Workings';
import { useKept } from '../state/kept';
import { Boundary } from '../widgets/Boundary';
import { Button } from '../widgets/Button';
import { RowLabels } from '../widgets/Words';
import { ExampleButton, isUnfilled } from './ExampleButton';
import { SectionChoice } from './SectionChoice';
import { useItemEdits } from './useItemEdits';
import { VerdictStrip } from './VerdictStrip';

const InputTable = lazy(() => import('../table/InputTable'));
const MemberTable = lazy(() => import('../table/MemberTable'));
const SectionResults = lazy(() => import('../section/results/SectionResults'));
const WhatIf = lazy(() => import('../result/WhatIf'));

/** A list's own inputs, read alone. The rows may give what is blank in them. */
function commonResult(check: Check, { item, result }: ItemResult): CheckResult {
  if (!item.members) return result;
  const common = evaluateSafely(check, { ...result.job, inputs: item.inputs, overrides: item.overrides });
  return { ...common, problems: common.problems.filter(({ blank }) => !blank) };
}

/** An item's form beside its verdict and workings, under any table that it has. */
export function Workbench({ one, check }: { one: ItemResult; check: Check }) {
  const { item, members, stale } = one;
  const [chosen, choose] = useKept<number | undefined>('member', undefined);
  const verdictTop = useRef<HTMLDivElement>(null);
  const [isExploring, setExploring] = useKept('what if', false);
  const result = members?.[chosen ?? -1] ?? worstOf(members ?? []) ?? one.result;
  const member = members?.length ? members.indexOf(result) : undefined;
  // Until a member is chosen, the verdict is the whole list's.
  const judged = members?.[chosen ?? -1] ?? one.result;
  const common = useMemo(() => commonResult(check, one), [check, one]);
  const { onInput, onSize, onOverride, onRowOverride } = useItemEdits(item.id, check, member, choose);
  const tables = planOf(check).inputs.filter(
    (plan) => isShown(common, plan.variable.key) && standsApart(plan, item.inputs),
  );

  return (
    <RowLabels value={check.rowLabels}>
      <Boundary retryOn={one}>
        <Suspense>
          {check.section === 'required' && (
            <SectionResults itemId={item.id} check={check} result={result} stale={stale} />
          )}
          {item.members && members && (
            <div aria-busy={!!stale}>
              <MemberTable
                check={check}
                item={item}
                members={item.members}
                results={members}
                common={common}
                stale={stale}
                selected={member ?? -1}
                onSelect={choose}
              />
            </div>
          )}
          {tables.map((plan) => (
            <InputTable key={plan.variable.key} check={check} item={item} result={common} plan={plan} />
          ))}
        </Suspense>
      </Boundary>
      <div className="workbench">
        <section className="card inputs">
          <h2 className={members ? undefined : 'unseen'}>
            {members ? tr('Values for blank cells', '空欄のセルに使う値') : tr('Inputs', '入力')}
          </h2>
          <Boundary retryOn={result}>
            <Sketch check={check} result={result} />
          </Boundary>
          {check.section && <SectionChoice item={item} />}
          <CheckForm check={check} inputs={item.inputs} result={common} onChange={onInput} itemId={item.id} />
          <Overrides check={check} item={item} />
          {!isUnfilled(item) && (
            <div className="row">
              <ExampleButton item={item} check={check} />
            </div>
          )}
        </section>
        <div className="stack results">
          <div ref={verdictTop} className="verdict-top" />
          <Boundary retryOn={result}>
            <Verdict itemId={item.id} check={check} result={judged} stale={stale}>
              {!stale && <SizeButtons check={check} result={result} onApply={onSize} />}
              {isComputed(result) && (
                <Button aria-pressed={isExploring} onClick={() => setExploring(!isExploring)}>
                  {tr('What if', '感度分析')}
                </Button>
              )}
            </Verdict>
            <Suspense>
              {isExploring && (
                <div aria-busy={!!stale}>
                  <WhatIf check={check} result={result} />
                </div>
              )}
            </Suspense>
          </Boundary>
          <Workings check={check} result={result} stale={stale} onOverride={onOverride} onRowOverride={onRowOverride} />
        </div>
      </div>
      <VerdictStrip check={check} result={judged} stale={stale} anchor={verdictTop} />
    </RowLabels>
  );
}

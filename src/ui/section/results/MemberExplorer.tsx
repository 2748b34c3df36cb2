import { useMemo, useState } from 'react';
import type { CheckResult } from '../../../calc/evaluate/result';
import { formatNumber } from '../../../calc/format';
import { itemAt } from '../../../hull/lists';
import { sectionProperties } from '../../../hull/properties';
import type { SectionCheck } from '../../../rules/hull/survey/contract';
import { DRAWING_TITLE, memberPaths, strakeLabels, UTILISATION_LEGEND } from '../../../rules/hull/survey/drawing';
import { LABELS, LIST_METHOD } from '../../../rules/hull/survey/labels';
import { shownList } from '../../../rules/hull/survey/shownList';
import { type Survey, surveyorOf } from '../../../rules/hull/survey/survey';
import type { Surveyor } from '../../../rules/hull/survey/surveyor';
import { VERDICTS } from '../../../rules/hull/survey/verdicts';
import { Legend } from '../../figure/Legend';
import { colourOf } from '../../figure/tones';
import { say, tr } from '../../language';
import { notifyError } from '../../state/notices';
import { Button } from '../../widgets/Button';
import { OutdatedBadge } from '../../widgets/badges';
import { Note } from '../../widgets/Words';
import { type CanvasShape, SectionCanvas } from '../SectionCanvas';
import { exportList } from './exportList';
import { LightestDialog } from './LightestDialog';
import { MemberCards } from './MemberCards';
import { ScantlingTable } from './ScantlingTable';

interface Props {
  itemId: string;
  check: SectionCheck;
  survey: Survey;
  result: CheckResult;
  stale?: boolean;
}

const shapesOf = (surveyor: Surveyor, survey: Survey): CanvasShape[] =>
  memberPaths(surveyor, survey).map(({ points, closed, tone }, index) => {
    const { name, verdict } = itemAt(survey.members, index);
    return {
      id: String(index),
      lines: [points],
      kind: closed ? 'profile' : 'plate',
      colour: colourOf(tone),
      width: closed ? 1.6 : 3.2,
      title: `${name}: ${say(VERDICTS[verdict])}`,
    };
  });

/** The section coloured by utilisation, its scantling list, and the workings of the chosen member. */
export default function MemberExplorer({ itemId, check, survey, result, stale }: Props) {
  const { members, list } = survey;
  const surveyor = useMemo(() => surveyorOf(check, survey), [check, survey]);
  const shapes = useMemo(() => shapesOf(surveyor, survey), [surveyor, survey]);
  const labels = useMemo(
    () => strakeLabels(surveyor, survey).map(({ towards, ...label }) => ({ ...label, beside: towards })),
    [surveyor, survey],
  );
  const mass = useMemo(() => sectionProperties(surveyor.ground.geometry, 'gross').mass, [surveyor]);
  const tables = useMemo(() => (list ? shownList(check.rules, list) : []), [check, list]);

  const [isSizing, setSizing] = useState(false);
  const [tableKey, showTable] = useState<string>();
  const table = tables.find(({ key }) => key === tableKey) ?? tables[0];
  const [chosenName, chooseName] = useState<string>();
  const chosen = members.findIndex(({ name }) => name === chosenName);
  const choose = (index: number) => {
    chooseName(members[index]?.name);
    showTable(tables.find(({ rows }) => rows.some(({ row }) => row.members.includes(index)))?.key ?? tableKey);
  };
  const count = (verdict: string) => members.filter((one) => one.verdict === verdict).length;
  const failingIn = ({ rows }: (typeof tables)[number]) => rows.filter(({ row }) => row.verdict === 'fail').length;
  return (
    <>
      <section className="card section-results" aria-busy={stale}>
        <div className="section-tools">
          <h2>{say(LABELS.list)}</h2>
          <span>
            {tr('Mass', '質量')} {formatNumber(mass)} t/m
          </span>
          <span>
            {tr(
              `${count('pass')} pass, ${count('fail')} fail, ${count('open')} not judged`,
              `適合 ${count('pass')}、不適合 ${count('fail')}、未判定 ${count('open')}`,
            )}
          </span>
          {stale && <OutdatedBadge />}
          <Button look="primary" onClick={() => setSizing(true)}>
            {tr('Find the lightest section', '最軽量の断面を探す')}
          </Button>
          {isSizing && <LightestDialog itemId={itemId} onClose={() => setSizing(false)} />}
        </div>
        <Note text={DRAWING_TITLE} />
        <SectionCanvas
          label={say(DRAWING_TITLE)}
          shapes={shapes}
          labels={labels}
          height={480}
          selected={chosen < 0 ? undefined : String(chosen)}
          onSelect={(id) => choose(Number(id ?? -1))}
        >
          <Legend entries={UTILISATION_LEGEND.map((entry) => ({ ...entry, style: 'bars' }))} />
        </SectionCanvas>
        <div className="section-tools">
          {tables.map((one) => (
            <Button key={one.key} aria-pressed={one === table} onClick={() => showTable(one.key)}>
              {say(one.title)}
              {failingIn(one) > 0 && tr(` (${failingIn(one)} fail)`, `（不適合 ${failingIn(one)}）`)}
            </Button>
          ))}
          <span className="spacer muted">
            {tr(
              'Open a row, and choose a member to see its workings.',
              '行を開いて部材を選ぶと、計算過程を表示します。',
            )}
          </span>
          <Button icon="download" disabled={stale} onClick={() => exportList(check, result, tables).catch(notifyError)}>
            {tr('Export the list (xlsx)', '部材寸法表を書き出す（xlsx）')}
          </Button>
        </div>
        {table && (
          <ScantlingTable rules={check.rules} table={table} members={members} chosen={chosen} onChoose={choose} />
        )}
        <Note text={LIST_METHOD} />
      </section>
      {chosen >= 0 && (
        <MemberCards
          itemId={itemId}
          surveyor={surveyor}
          index={chosen}
          member={itemAt(members, chosen)}
          stale={stale}
        />
      )}
    </>
  );
}

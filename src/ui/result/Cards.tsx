import { lazy, memo, Suspense } from 'react';
import { isFollowedOverride } from '../../calc/evaluate/followed';
import type { CheckResult } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { type Card, workedCards } from '../../calc/worked/steps';
import { tr } from '../language';
import { useKept } from '../state/kept';
import { Boundary } from '../widgets/Boundary';
import { ClauseChip } from '../widgets/badges';
import { Words } from '../widgets/Words';
import { type OnOverride, StepLine, Unfolded } from './StepLine';

const WorkedRows = lazy(() => import('./WorkedRows'));

/** An override of a step in a table names the table and the row's place in it. */
export type OnRowOverride = (table: string, row: number, key: string, value: unknown) => void;

interface Props {
  check: Check;
  result: CheckResult;
  onOverride?: OnOverride;
  onRowOverride?: OnRowOverride;
}

const keyOf = (line: Card['lines'][number] | undefined) => (line?.kind === 'step' ? line.variable.key : line?.key);

const hasFolded = ({ lines }: Card) =>
  lines.some((line) => (line.kind === 'step' ? [line] : (line.lead?.steps ?? [])).some(({ governs }) => !governs));

export const Cards = memo(({ check, result, onOverride, onRowOverride }: Props) => {
  const [isUnfolded, setUnfolded] = useKept('unfolded', false);
  const cards = workedCards(check, result);
  return (
    <Unfolded value={isUnfolded}>
      {cards.some(hasFolded) && (
        <label className="option unfold">
          <input type="checkbox" checked={isUnfolded} onChange={() => setUnfolded(!isUnfolded)} />
          {tr('Also work through the steps that do not govern', '決定要因でない項目の計算過程も表示')}
        </label>
      )}
      {cards.map(({ clause, lines }) => (
        <section key={keyOf(lines[0])} className="card">
          <header>
            <ClauseChip clause={clause} />
            <h2>
              <Words text={clause.title} />
            </h2>
          </header>
          <Boundary retryOn={result}>
            {lines.map((line) =>
              line.kind === 'step' ? (
                <StepLine
                  key={keyOf(line)}
                  step={line}
                  tag={result.tags?.[line.variable.key]}
                  onOverride={isFollowedOverride(result, line.variable.key) ? undefined : onOverride}
                />
              ) : (
                <Suspense key={line.key}>
                  <WorkedRows table={line} onOverride={onRowOverride} />
                </Suspense>
              ),
            )}
          </Boundary>
        </section>
      ))}
    </Unfolded>
  );
});

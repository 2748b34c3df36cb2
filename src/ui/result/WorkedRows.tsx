import { use } from 'react';
import { type WorkedTable, workedRow } from '../../calc/worked/steps';
import { workedCriteria } from '../../calc/worked/verdict';
import { tr } from '../language';
import { useKept } from '../state/kept';
import { nameColumn, statusColumn, utilisationColumn, variableColumn } from '../table/columns';
import { DataTable } from '../table/DataTable';
import { BasisBadge } from '../widgets/badges';
import { Note, RowLabels, RowName, rowText, Words } from '../widgets/Words';
import type { OnRowOverride } from './Cards';
import { Criteria } from './Criteria';
import { StepLine } from './StepLine';

/** A table of results, and under it the chosen row worked through: at first, the one that governs. */
export default function WorkedRows({ table, onOverride }: { table: WorkedTable; onOverride?: OnRowOverride }) {
  const { key, label, plan, rows, origin, note, lead } = table;
  const [chosen, choose] = useKept<number | undefined>(`row of ${key}`, undefined);
  const sheet = rows[chosen ?? -1] ?? lead?.row;
  const steps = rows[chosen ?? -1] && sheet ? workedRow(plan, sheet) : (lead?.steps ?? []);
  const index = sheet ? rows.indexOf(sheet) : -1;
  // The row stays in view even if the override makes another the worst.
  const override = (stepKey: string, value: unknown) => {
    choose(index);
    onOverride?.(key, index, stepKey, value);
  };
  const labels = use(RowLabels);
  const isJudged = plan.rows.criteria.length > 0;
  const columns = [
    nameColumn(rows.map(({ name }) => (labels && Object.hasOwn(labels, name) ? rowText(name, labels) : name))),
    ...(isJudged ? [statusColumn(rows), utilisationColumn(rows)] : []),
    ...table.columns.map((variable) => variableColumn(variable, rows)),
  ];
  return (
    <div className="step">
      <div className="step-head">
        <span className="step-label">
          <Words text={label} /> ({rows.length})
        </span>
        {origin && <BasisBadge basis={origin.basis} />}
      </div>
      {[origin?.method, note].map((text) => text && <Note key={text.en} text={text} />)}
      <DataTable label={label} columns={columns} count={rows.length} selected={index} onSelect={choose} />
      {sheet && (steps.length > 0 || isJudged) && (
        <div className="worked-row">
          <h3>
            {tr('Worked through: ', '計算過程：')}
            <RowName name={sheet.name} />
          </h3>
          {steps.map((step) => (
            <StepLine
              key={step.variable.key}
              step={step}
              tag={sheet.tags?.[step.variable.key]}
              onOverride={onOverride && override}
            />
          ))}
          <Criteria criteria={workedCriteria(plan.rows, sheet)} />
        </div>
      )}
    </div>
  );
}

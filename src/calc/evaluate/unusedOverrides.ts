import type { Problem } from '../model/scope';
import { t } from '../text';
import { type SheetPlan, tablePlansOf } from './plan';
import { isBlank } from './readField';
import { isRecord, own } from './readInputs';
import type { CheckResult, Sheet } from './result';

const replacedKeys = ({ steps }: Sheet) => steps.flatMap(({ key, replaced }) => (replaced === undefined ? [] : key));

function unused(overrides: unknown, used: () => string[], place?: Pick<Problem, 'input' | 'row'>): Problem[] {
  if (!isRecord(overrides)) return [];
  const keys = new Set(used());
  return Object.keys(overrides)
    .filter((key) => !keys.has(key) && !isBlank(overrides[key]))
    .map((key) => ({
      ...place,
      message: t(
        `The override of "${key}" is not used: no such step is worked out for these inputs.`,
        `「${key}」の上書き値は使われていません。この入力では該当する計算がありません。`,
      ),
    }));
}

/** An override under a misspelt key would leave the check's own value in force, unnoticed. */
export function unusedOverrides(plan: SheetPlan, result: CheckResult): Problem[] {
  const { inputs, overrides } = result.job;
  if (
    !overrides &&
    !inputs.overrides &&
    !plan.inputs.some(({ variable }) => variable.kind === 'table' && result.tables[variable.key])
  )
    return [];
  const tables = tablePlansOf(plan).map(({ variable: { key }, step }) => ({
    key,
    from: step.from,
    rows: result.tables[key] ?? [],
  }));
  const usedByItem = () => [
    ...replacedKeys(result),
    ...result.overridden.map(({ id }) => id),
    ...tables.flatMap(({ key, rows }) =>
      rows.flatMap((row) => replacedKeys(row).map((step) => `${key}.${row.name}.${step}`)),
    ),
  ];
  const inRows = plan.inputs.flatMap(({ variable: { key: input } }) => {
    const rows = own(inputs, input);
    if (!Array.isArray(rows) || !result.tables[input]) return [];
    const steps = tables.filter(({ from }) => from === input);
    const usedByRow = (row: number) => steps.flatMap((step) => (step.rows[row] ? replacedKeys(step.rows[row]) : []));
    return rows.flatMap((cells, row) => unused(cells?.overrides, () => usedByRow(row), { input, row }));
  });
  return [...unused(overrides ?? own(inputs, 'overrides'), usedByItem), ...inRows];
}

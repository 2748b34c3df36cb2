import type { Problem } from '../model/scope';
import { oncePer } from '../oncePer';
import { joinTexts, t } from '../text';
import type { Variable } from './layout';
import { isLoad } from './linked';
import type { FieldsPlan } from './plan';
import type { CheckResult, Sheet } from './result';
import { named } from './sheet';

/** A strength has no sign. */
const isStress = ({ input }: Variable) => input?.kind === 'number' && input.unit === 'N/mm²' && !!input.signed;

const loadsAndTables = oncePer(({ inputs }: FieldsPlan) =>
  inputs.filter(({ variable, columns }) => columns || isLoad(variable) || isStress(variable)),
);

/** The loads that have a value, where all are zero; nothing once one is not. */
function zeroLoads(plan: FieldsPlan, result: CheckResult, sheets: readonly Sheet[]): Variable[] | undefined {
  const zeros: Variable[] = [];
  for (const { variable, columns } of loadsAndTables(plan)) {
    if (columns) {
      const inRows = zeroLoads(columns, result, result.tables[variable.key] ?? []);
      if (!inRows) return undefined;
      zeros.push(...inRows);
    } else {
      const values = sheets.map(({ slots }) => slots[variable.slot]).filter((value) => !Number.isNaN(value));
      if (values.some((value) => value !== 0)) return undefined;
      if (values.length > 0) zeros.push(variable);
    }
  }
  return zeros;
}

/** Anything passes under no load, and an empty cell of a spreadsheet often arrives as 0. */
export function unloadedPass(plan: FieldsPlan, result: CheckResult): Problem[] {
  const zeros = result.status === 'pass' ? zeroLoads(plan, result, [result]) : undefined;
  const isTold = ({ key }: Variable) => result.warnings.some(({ input, column = input }) => column === key);
  if (!zeros?.length || zeros.some(isTold)) return [];
  const { en, ja } = joinTexts(zeros.map(named));
  const message = t(
    `It passes with these loads at zero: ${en}. Check them.`,
    `次の荷重が 0 の状態での適合です。入力を確認してください：${ja}`,
  );
  return [{ id: 'unloaded', message }];
}

import { followedBy } from '../evaluate/followed';
import type { Variable } from '../evaluate/layout';
import { planOf } from '../evaluate/plan';
import { isBlank } from '../evaluate/readField';
import { own } from '../evaluate/readInputs';
import { type CheckResult, isLink, linkId, type Sheet } from '../evaluate/result';
import { valueText } from '../evaluate/sheet';
import type { Check } from '../model/check';
import { readNumber } from '../readNumber';
import { same, type Text, t } from '../text';
import { INPUT_DIGITS } from './formula';

export interface ListedInput {
  variable: Variable;
  /** Without its unit. What was typed, where that could not be read. */
  shown: Text;
  /** Where the value came from, if not simply typed. It may hold the user's text. */
  origin?: Text;
  /** It is a particular of the ship, which the item leaves blank. */
  fromShip?: boolean;
  /** Of a table. */
  table?: { columns: Variable[]; rows: Sheet[] };
}

const SHIP = t('Ship', '主要目');

function originOf(variable: Variable, result: CheckResult): Text | undefined {
  const { inputs, ship, links } = result.job;
  const raw = own(inputs, variable.key);
  if (isLink(raw)) {
    const linked = links?.[linkId(raw)];
    const from = `${linked && 'from' in linked ? linked.from : raw.link} › ${raw.key}`;
    return t(`Link: ${from}`, `リンク：${from}`);
  }
  const followed = followedBy(result);
  if (followed && isBlank(raw) && !isBlank(own(followed.inputs, variable.key)))
    return t(`Link: ${followed.from} › ${followed.name}`, `リンク：${followed.from} › ${followed.name}`);
  if (isBlank(raw)) {
    return variable.input?.particular && !isBlank(own(ship, variable.key)) ? SHIP : t('Default', '既定値');
  }
  const isExpression =
    variable.kind === 'number' && typeof raw === 'string' && readNumber(raw, variable.unit).kind === 'other';
  return isExpression ? same(raw) : undefined;
}

/** The inputs that the result used, for the report. */
export function listedInputs(check: Check, result: CheckResult): ListedInput[] {
  return planOf(check, result.edition).inputs.flatMap(({ variable, columns }): ListedInput[] => {
    if (!result.visible.includes(variable.key) || result.steps.some(({ key }) => key === variable.key)) return [];
    const value = result.slots[variable.slot] as number;
    const raw = own(result.job.inputs, variable.key);
    if (Number.isNaN(value)) {
      if (isBlank(raw) || Array.isArray(raw)) return [];
      return [
        isLink(raw)
          ? { variable, shown: same('–'), origin: originOf(variable, result) }
          : { variable, shown: same(String(raw)) },
      ];
    }
    const table = columns && { columns: columns.layout.own, rows: result.tables[variable.key] ?? [] };
    const origin = originOf(variable, result);
    return [{ variable, shown: valueText(variable, value, INPUT_DIGITS), origin, fromShip: origin === SHIP, table }];
  });
}

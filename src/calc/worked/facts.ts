import type { Bound, Layout, Variable } from '../evaluate/layout';
import { named, valueText } from '../evaluate/sheet';
import type { Slots } from '../expression/compile';
import type { Comparison, Expr } from '../expression/tree';
import { bracket, type Notation, plainText, row, words } from '../notation/notation';
import { same, t } from '../text';
import { substituted, symbolic } from './formula';

export const OPPOSITE: Record<Comparison, Comparison> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

function answer(variable: Variable, slots: Slots): Notation {
  const [{ label }, value] = [variable, valueText(variable, slots[variable.slot] as number)];
  return words(t(`${label.en}: ${value.en}`, `${label.ja}：${value.ja}`));
}

/** The simple statements, each one true, that settle a condition one way or the other. */
function settle(expr: Expr, layout: Layout, slots: Slots): Notation[] {
  const value = (part: Expr) => layout.bind('', part).run(slots);
  switch (expr.type) {
    case 'not':
      return settle(expr.operand, layout, slots);
    case 'and':
    case 'or': {
      const decisive = [expr.left, expr.right].find((side) => value(side) === (expr.type === 'or' ? 1 : 0));
      return (decisive ? [decisive] : [expr.left, expr.right]).flatMap((side) => settle(side, layout, slots));
    }
    case 'symbol':
      return expr.name === 'amended' ? [] : [answer(layout.get(expr.name), slots)];
    case 'has': {
      const { en, ja } = named(layout.get(expr.name));
      return value(expr) === 1 ? [] : [words(t(`${en}: none`, `${ja}：なし`))];
    }
    case 'compare': {
      if (expr.left.type === 'symbol' && expr.right.type === 'string')
        return [answer(layout.get(expr.left.name), slots)];
      const bound = layout.bind('', value(expr) === 1 ? expr : { ...expr, op: OPPOSITE[expr.op] });
      return [row(symbolic(bound, slots), words(same(' ')), bracket(substituted(bound, slots)))];
    }
    default:
      return [];
  }
}

const equatedName = (expr: Expr): string | undefined =>
  expr.type === 'compare' && expr.op === '==' && expr.left.type === 'symbol' && expr.right.type === 'number'
    ? expr.left.name
    : undefined;

/** The path taken through a list of conditions that were all tested. */
export function factsOf(conditions: readonly (Bound | undefined)[], layout: Layout, slots: Slots): Notation[] {
  const tested = conditions.filter((condition) => !!condition).filter(({ run }) => !Number.isNaN(run(slots)));
  // That a value is 315 says enough: it need not be added that it is not 235.
  const settled = tested.flatMap(({ expr, run }) => (run(slots) === 1 && equatedName(expr)) || []);
  const facts = tested
    .filter(({ expr, run }) => run(slots) === 1 || !settled.includes(equatedName(expr) ?? ''))
    .flatMap(({ expr }) => settle(expr, layout, slots));
  return [...new Map(facts.map((fact) => [plainText(fact), fact])).values()];
}

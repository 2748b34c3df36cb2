import type { Bound, Layout, Variable } from '../evaluate/layout';
import { named, valueText } from '../evaluate/sheet';
import type { Slots } from '../expression/compile';
import type { Comparison, Expr } from '../expression/tree';
import { DISPLAY_DIGITS, digitsToTellApart, significant } from '../format';
import { bracket, type Notation, operator, plainText, row, words } from '../notation/notation';
import { COMPARISON_SIGNS, numberNotation } from '../notation/print';
import { same, type Text, t } from '../text';
import { symbolic } from './formula';

export const OPPOSITE: Record<Comparison, Comparison> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

const MIRRORED: Partial<Record<Comparison, Comparison>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

interface Side {
  printed: Notation;
  value: number;
  isLiteral: boolean;
}

interface Compared {
  kind: 'compared';
  subject: Side;
  op: Comparison;
  bound: Side;
}

/** A simple statement that is true: what was chosen, what was left blank, or how two numbers compare. */
type Fact = { kind: 'answer' | 'blank'; text: Text } | Compared;

function answer(variable: Variable, slots: Slots): Fact {
  const value = valueText(variable, slots[variable.slot] as number);
  return { kind: 'answer', text: t(`${variable.label.en}: ${value.en}`, `${variable.label.ja}：${value.ja}`) };
}

function sideOf(expr: Expr, layout: Layout, slots: Slots): Side {
  const bound = layout.bind('', expr);
  const isLiteral = (expr.type === 'negate' ? expr.operand : expr).type === 'number';
  return { printed: symbolic(bound, slots), value: bound.run(slots), isLiteral };
}

/** The facts that settle a condition one way or the other. */
function settle(expr: Expr, layout: Layout, slots: Slots): Fact[] {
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
      return value(expr) === 1 ? [] : [{ kind: 'blank', text: t(`${en}: none`, `${ja}：なし`) }];
    }
    case 'compare': {
      if (expr.left.type === 'symbol' && expr.right.type === 'string')
        return [answer(layout.get(expr.left.name), slots)];
      const op = value(expr) === 1 ? expr.op : OPPOSITE[expr.op];
      const subject = sideOf(expr.left, layout, slots);
      return [{ kind: 'compared', subject, op, bound: sideOf(expr.right, layout, slots) }];
    }
    default:
      return [];
  }
}

const sign = (op: Comparison) => operator(COMPARISON_SIGNS[op]);

/** The bound nearest to the value says all that the others on its side do. */
const nearest = (facts: readonly Compared[]): Compared | undefined =>
  facts.toSorted((a, b) => Math.abs(a.bound.value - a.subject.value) - Math.abs(b.bound.value - b.subject.value))[0];

/** All that is known of one quantity as one statement: `t = 14 < 20`, or `0.4 L < x ≤ 0.6 L (88.8 < 111 ≤ 133.2)`. */
function rangeOf(subject: Side, facts: readonly Compared[]): Notation {
  const equal = facts.find(({ op }) => op === '==');
  if (equal) return row(subject.printed, sign('=='), equal.bound.printed);

  const lower = nearest(facts.filter(({ op }) => op.startsWith('>')));
  const upper = nearest(facts.filter(({ op }) => op.startsWith('<')));
  const before = upper && lower;
  const after = upper ?? lower ?? facts.findLast(({ bound }) => !bound.isLiteral);
  const bounds = [before, after].flatMap((fact) => fact?.bound ?? []);
  const digits = Math.max(DISPLAY_DIGITS, ...bounds.map(({ value }) => digitsToTellApart(subject.value, value)));
  const figure = ({ value }: Side) => numberNotation(significant(value, digits));
  const chain = (middle: Notation, print: (side: Side) => Notation) =>
    row(
      ...(before ? [print(before.bound), sign(MIRRORED[before.op] ?? before.op)] : []),
      middle,
      ...(after ? [sign(after.op), print(after.bound)] : []),
    );
  const inSymbols = (middle: Notation) => chain(middle, ({ printed }) => printed);
  return bounds.every(({ isLiteral }) => isLiteral)
    ? inSymbols(row(subject.printed, sign('=='), figure(subject)))
    : row(inSymbols(subject.printed), words(same(' ')), bracket(chain(figure(subject), figure)));
}

/** One statement for each thing that the facts speak of. */
function stated(facts: readonly Fact[]): Notation[] {
  const topicOf = (fact: Fact) => (fact.kind === 'compared' ? plainText(fact.subject.printed) : fact.text.en);
  return [...new Map(facts.map((fact) => [topicOf(fact), fact]))].map(([topic, fact]) =>
    fact.kind === 'compared'
      ? rangeOf(
          fact.subject,
          facts.filter((other): other is Compared => other.kind === 'compared' && topicOf(other) === topic),
        )
      : words(fact.text),
  );
}

type Conditions = readonly (Bound | undefined)[];

const settleAll = (conditions: Conditions, layout: Layout, slots: Slots): Fact[] =>
  conditions.flatMap((one) => (one && !Number.isNaN(one.run(slots)) ? settle(one.expr, layout, slots) : []));

/** The whole path through a list of conditions that were all tested: what led to a decision. */
export const factsOf = (conditions: Conditions, layout: Layout, slots: Slots): Notation[] =>
  stated(settleAll(conditions, layout, slots));

/**
 * Why a formula's branch was taken. Its own condition is the last. The branches passed over add the range in which a
 * number lies; that a special case was not chosen is said only where there is no better reason.
 */
export function reasonOf(conditions: Conditions, layout: Layout, slots: Slots): Notation[] {
  const own = settleAll(conditions.slice(-1), layout, slots);
  const passed = settleAll(conditions.slice(0, -1), layout, slots);
  const telling = passed.filter(({ kind }) => kind === 'compared' || (kind === 'answer' && own.length === 0));
  return stated(telling.length + own.length > 0 ? [...telling, ...own] : passed);
}

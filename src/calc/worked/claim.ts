import type { Claim } from '../book/claims';
import type { Layout } from '../evaluate/layout';
import { NO, named, YES } from '../evaluate/sheet';
import type { Expr } from '../expression/tree';
import { bracket, type Notation, operator, row, symbolNotation, words } from '../notation/notation';
import { COMPARISON_SIGNS, printSymbolic } from '../notation/print';
import { labelled, same, type Text, t } from '../text';
import { OPPOSITE } from './facts';

const AND = words(t(' and ', ' かつ '));
const OR = words(t(' or ', ' 又は '));

const inSymbols = (expr: Expr, layout: Layout) => printSymbolic(expr, (name) => layout.find(name)?.symbol);

/** A condition as it stands, with no values. */
function stated(expr: Expr, layout: Layout, holds = true): Notation {
  switch (expr.type) {
    case 'not':
      return stated(expr.operand, layout, !holds);
    case 'symbol':
      return words(labelled(layout.get(expr.name).label, holds ? YES : NO));
    case 'has':
      return words(labelled(named(layout.get(expr.name)), holds ? t('given', 'あり') : t('none', 'なし')));
    case 'and':
    case 'or': {
      const part = (side: Expr) => {
        const notation = stated(side, layout, holds);
        return (side.type === 'and' || side.type === 'or') && side.type !== expr.type ? bracket(notation) : notation;
      };
      const joined = row(part(expr.left), (expr.type === 'and') === holds ? AND : OR, part(expr.right));
      return holds ? joined : bracket(joined);
    }
    default: {
      if (expr.type !== 'compare') return inSymbols(expr, layout);
      const op = holds ? expr.op : OPPOSITE[expr.op];
      if (expr.left.type !== 'symbol' || expr.right.type !== 'string') return inSymbols({ ...expr, op }, layout);
      const { label, optionLabels } = layout.get(expr.left.name);
      const option = optionLabels[expr.right.value] ?? same(expr.right.value);
      return words(
        t(`${label.en} ${COMPARISON_SIGNS[op]} ${option.en}`, `${label.ja} ${COMPARISON_SIGNS[op]} ${option.ja}`),
      );
    }
  }
}

const equated = (expr: Expr): string | undefined =>
  expr.type === 'compare' && expr.op === '==' && expr.left.type === 'symbol' ? expr.left.name : undefined;

/** A claim ready to print, to be compared with the rule. */
export interface WorkedClaim {
  formula?: Notation;
  words?: Text;
  /** When it applies, where it is a branch. */
  condition?: Notation;
}

const WORDS_OF: Partial<Record<Claim['kind'], Text>> = {
  default: t('Default', '既定値'),
  decision: t('Outcome', '判定結果'),
};

export function workedClaim(claim: Claim): WorkedClaim {
  const { kind, variable, formula, condition, otherwise = [], uses } = claim;
  const layout = uses[0]?.layout;
  if (!layout) return {};
  const lead = WORDS_OF[kind];
  // That a choice is one option says enough: it need not be added that it is not the others.
  const settled = condition && equated(condition.expr);
  const statements = [
    ...otherwise
      .filter(({ expr }) => !settled || equated(expr) !== settled)
      .map(({ expr }) => stated(expr, layout, false)),
    ...(condition ? [condition.expr] : []).map((expr) =>
      expr.type === 'or' && otherwise.length > 0 ? bracket(stated(expr, layout)) : stated(expr, layout),
    ),
  ];
  const equation = (expr: Expr) =>
    variable ? row(symbolNotation(variable.symbol), operator('='), inSymbols(expr, layout)) : stated(expr, layout);
  return {
    formula: formula && equation(formula.expr),
    words: claim.words && (lead ? labelled(lead, claim.words) : claim.words),
    condition: statements.length > 0 ? row(...statements.flatMap((one, n) => (n > 0 ? [AND, one] : [one]))) : undefined,
  };
}

import type { Bound, Layout } from '../evaluate/layout';
import { parseUserFormula } from '../expression/parse';
import { type Expr, nodesOf } from '../expression/tree';
import { t, UserError } from '../text';

/** Where a formula stands in its check. */
export interface Position {
  layout: Layout;
  /** The keys that have their value by then. */
  inView: ReadonlySet<string>;
}

type Kind = 'number' | 'condition';

const refusal = (en: string, ja: string) => new UserError(t(en, ja));

function expectKind(expr: Expr, wanted: Kind, layout: Layout): void {
  if (kindOf(expr, layout) === wanted) return;
  throw wanted === 'number'
    ? refusal('A number is needed where there is a condition.', '数値が必要な箇所に条件式があります。')
    : refusal('A condition is needed, such as a < b.', 'a < b のような条件式が必要です。');
}

/** A choice or a date is compared with a literal in quotation marks, and takes no part in arithmetic. */
function checkLiteral(name: string, literal: string, layout: Layout): void {
  const { kind, options } = layout.get(name);
  if (kind === 'date' ? /^\d{4}-\d\d-\d\d$/.test(literal) : options.includes(literal)) return;
  throw refusal(`"${name}" cannot be "${literal}".`, `「${name}」は「${literal}」という値を取りません。`);
}

function kindOf(expr: Expr, layout: Layout): Kind {
  const all = (parts: Expr[], wanted: Kind, gives: Kind) => {
    for (const part of parts) expectKind(part, wanted, layout);
    return gives;
  };
  switch (expr.type) {
    case 'number':
      return 'number';
    case 'has':
      return 'condition';
    case 'string':
      throw refusal(`"${expr.value}" is not a number.`, `「${expr.value}」は数値ではありません。`);
    case 'symbol': {
      if (expr.droppable)
        throw refusal('opt(…) may stand only in min or max.', 'opt(…) は min 又は max の中でのみ使えます。');
      const kind = expr.name === 'pi' ? 'number' : layout.get(expr.name).kind;
      if (kind === 'choice' || kind === 'date')
        throw refusal(`"${expr.name}" is not a number.`, `「${expr.name}」は数値ではありません。`);
      return kind === 'flag' ? 'condition' : 'number';
    }
    case 'negate':
      return all([expr.operand], 'number', 'number');
    case 'not':
      return all([expr.operand], 'condition', 'condition');
    case 'and':
    case 'or':
      return all([expr.left, expr.right], 'condition', 'condition');
    case 'arithmetic':
      return all([expr.left, expr.right], 'number', 'number');
    case 'compare':
      if (expr.left.type !== 'symbol' || expr.right.type !== 'string')
        return all([expr.left, expr.right], 'number', 'condition');
      checkLiteral(expr.left.name, expr.right.value, layout);
      return 'condition';
    case 'call': {
      const mayDrop = (expr.name === 'min' || expr.name === 'max') && expr.args.length > 1;
      return all(
        expr.args.map((arg) => (mayDrop && arg.type === 'symbol' ? { type: 'symbol', name: arg.name } : arg)),
        'number',
        'number',
      );
    }
  }
}

/** Reads what the user typed in place of a formula or a condition. Throws a UserError. */
export function bindCorrection(source: string, kind: Kind, { layout, inView }: Position): Bound {
  const expr = parseUserFormula(source);
  for (const node of nodesOf(expr)) {
    if (node.type !== 'symbol' && node.type !== 'has') continue;
    const { name } = node;
    // Whether an input was given can be asked before the step that stands in for it.
    if (inView.has(name) || (node.type === 'has' ? layout.find(name)?.input : name === 'pi')) continue;
    throw layout.find(name)
      ? refusal(
          `"${name}" is not yet worked out at this step.`,
          `「${name}」は、この算式の時点ではまだ計算されていません。`,
        )
      : refusal(`"${name}" is not a symbol of this check.`, `「${name}」はこのチェックの記号ではありません。`);
  }
  expectKind(expr, kind, layout);
  const bound = layout.bind(source, expr);
  if (bound.reads.length + bound.droppable.length + bound.probed.length > 0 || Number.isFinite(bound.run([])))
    return bound;
  throw refusal(`"${source}" has no finite value.`, `「${source}」は有限の値になりません。`);
}

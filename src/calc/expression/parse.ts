import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { t, UserError } from '../text';
import { takesArguments } from './functions';
import { type Arithmetic, type Comparison, type Expr, nodesOf } from './tree';

export const MAX_EXPRESSION_LENGTH = 200;
const MAX_FORMULA_LENGTH = 1000;

const ARITHMETIC: readonly string[] = ['+', '-', '*', '/', '^'];
const COMPARISONS: readonly string[] = ['<', '<=', '>', '>=', '==', '!='];

let math: ReturnType<typeof create> | undefined;

const notAllowed = (what: string) =>
  new UserError(t(`"${what}" is not allowed in an expression.`, `「${what}」は式に使えません。`));

function convertOperator(node: OperatorNode): Expr {
  const op: string = node.op;
  if (node.implicit) throw new UserError(t('Write * for multiplication.', '掛け算は * で書いてください。'));
  if ('isPercentage' in node && node.isPercentage) throw notAllowed('%');
  const [left, right] = node.args.map(convert);
  if (left && right) {
    if (ARITHMETIC.includes(op)) return { type: 'arithmetic', op: op as Arithmetic, left, right };
    if (COMPARISONS.includes(op)) return { type: 'compare', op: op as Comparison, left, right };
    if (op === 'and' || op === 'or') return { type: op, left, right };
  } else if (left) {
    if (op === '+') return left;
    if (op === '-' || op === 'not') return { type: op === '-' ? 'negate' : 'not', operand: left };
  }
  throw notAllowed(op);
}

function convertCall(node: FunctionNode): Expr {
  const name = node.fn.type === 'SymbolNode' ? node.fn.name : node.fn.toString();
  const args = node.args.map(convert);
  const [first, low, high] = args;
  if (args.length === 1 && first?.type === 'symbol') {
    if (name === 'has') return { type: 'has', name: first.name };
    if (name === 'opt') return { ...first, droppable: true };
  }
  if (name === 'clamp' && args.length === 3 && first && low && high) {
    return { type: 'call', name: 'min', args: [{ type: 'call', name: 'max', args: [first, low] }, high] };
  }
  if (!takesArguments(name, args.length)) throw notAllowed(`${name}(…)`);
  return { type: 'call', name, args };
}

function convert(node: MathNode): Expr {
  switch (node.type) {
    case 'ParenthesisNode':
      return convert((node as ParenthesisNode).content);
    case 'SymbolNode':
      return { type: 'symbol', name: (node as SymbolNode).name };
    case 'OperatorNode':
      return convertOperator(node as OperatorNode);
    case 'FunctionNode':
      return convertCall(node as FunctionNode);
    case 'ConstantNode': {
      const { value } = node as ConstantNode<string | number>;
      if (value === undefined) throw new UserError(t('The expression is empty.', '式が空です。'));
      if (typeof value === 'string') return { type: 'string', value };
      if (Number.isFinite(value)) return { type: 'number', value };
    }
  }
  throw notAllowed(node.toString());
}

/** Parses a formula or a condition of a check. */
export function parseExpression(source: string): Expr {
  math ??= create({ parseDependencies } as Parameters<typeof create>[0]);
  let node: MathNode;
  try {
    node = math.parse(source);
  } catch {
    throw new UserError(
      t(`"${source}" is not a number or an expression.`, `「${source}」は数値でも式でもありません。`),
    );
  }
  return convert(node);
}

function parseTyped(source: string, most: number): Expr {
  if (source.length > most) {
    throw new UserError(
      t(`An expression may be ${most} characters long at most.`, `式は ${most} 文字以内にしてください。`),
    );
  }
  // mathjs would read on past these: a comment, a percentage, a number in another base.
  const stray = /[#%]|\b0[xbo]/i.exec(source);
  if (stray) throw notAllowed(stray[0]);
  if (/\d,\d/.test(source)) {
    throw new UserError(
      t(
        'In an expression, write decimals with a point, and put a space after each comma.',
        '式の中では小数点に「.」を使い、引数を区切るコンマの後には空白を入れてください。',
      ),
    );
  }
  return parseExpression(source);
}

/** Parses a user's correction of a check's formula or condition. */
export const parseUserFormula = (source: string): Expr =>
  parseTyped(
    source.replaceAll('²', '^2').replaceAll('³', '^3').normalize('NFKC').replace(/[×·]/g, '*').replaceAll('−', '-'),
    MAX_FORMULA_LENGTH,
  );

/** Parses what a user typed in a field: arithmetic only. */
export function parseUserExpression(source: string): Expr {
  const expr = parseTyped(source, MAX_EXPRESSION_LENGTH);
  const isArithmetic = (node: Expr) =>
    node.type === 'symbol' ? !node.droppable : ['number', 'negate', 'arithmetic', 'call'].includes(node.type);
  if (!nodesOf(expr).every(isArithmetic)) throw notAllowed(source);
  return expr;
}

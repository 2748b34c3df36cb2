import { nearlyEqual, ROUNDING_FUNCTIONS, UNARY_FUNCTIONS } from './functions';
import { type Arithmetic, type Comparison, type Expr, namesIn } from './tree';

/**
 * Every value is a number in a numbered slot: a choice is its option's position, a flag 0 or 1, and NaN is "absent".
 * A condition gives 1, 0, or NaN where it cannot be told.
 */
export type Slots = number[];
export type Compiled = (slots: Slots) => number;

export interface Binder {
  slotOf(name: string): number;
  /** The number that stands for `literal` in a comparison with the symbol `name`. */
  codeOf(name: string, literal: string): number;
}

// Slots are made whole before any closure runs, so the reads below are never out of range.
const read =
  (slot: number): Compiled =>
  (s) =>
    s[slot] as number;

function general(op: Arithmetic, a: Compiled, b: Compiled): Compiled {
  if (op === '+') return (s) => a(s) + b(s);
  if (op === '-') return (s) => a(s) - b(s);
  if (op === '*') return (s) => a(s) * b(s);
  return op === '/' ? (s) => a(s) / b(s) : (s) => a(s) ** b(s);
}

// Half of all nodes are leaves. Reading them in their parent saves a call each.
function withConstant(op: Arithmetic, a: Compiled, c: number): Compiled {
  if (op === '+') return (s) => a(s) + c;
  if (op === '-') return (s) => a(s) - c;
  if (op === '*') return (s) => a(s) * c;
  if (op === '/') return (s) => a(s) / c;
  if (c !== 2 && c !== 3 && c !== 4) return (s) => a(s) ** c;
  return (s) => {
    const x = a(s);
    return c === 2 ? x * x : c === 3 ? x * x * x : x * x * (x * x);
  };
}

function constantWith(op: Arithmetic, c: number, b: Compiled): Compiled {
  if (op === '-') return (s) => c - b(s);
  return op === '/' ? (s) => c / b(s) : general(op, () => c, b);
}

function withSlot(op: Arithmetic, a: Compiled, j: number): Compiled {
  if (op === '+') return (s) => a(s) + (s[j] as number);
  if (op === '-') return (s) => a(s) - (s[j] as number);
  if (op === '*') return (s) => a(s) * (s[j] as number);
  return op === '/' ? (s) => a(s) / (s[j] as number) : (s) => a(s) ** (s[j] as number);
}

function slotWithSlot(op: Arithmetic, i: number, j: number): Compiled {
  if (op === '+') return (s) => (s[i] as number) + (s[j] as number);
  if (op === '-') return (s) => (s[i] as number) - (s[j] as number);
  if (op === '*') return (s) => (s[i] as number) * (s[j] as number);
  return op === '/' ? (s) => (s[i] as number) / (s[j] as number) : withSlot(op, read(i), j);
}

function slotWithConstant(op: Arithmetic, i: number, c: number): Compiled {
  if (op === '+') return (s) => (s[i] as number) + c;
  if (op === '-') return (s) => (s[i] as number) - c;
  if (op === '*') return (s) => (s[i] as number) * c;
  if (op === '/') return (s) => (s[i] as number) / c;
  return op === '^' && c === 2 ? slotWithSlot('*', i, i) : withConstant(op, read(i), c);
}

const isConstant = (expr: Expr) => namesIn(expr).every((name) => name === 'pi');
const isSlot = (expr: Expr): expr is Extract<Expr, { type: 'symbol' }> => expr.type === 'symbol' && expr.name !== 'pi';

function arithmetic(op: Arithmetic, left: Expr, right: Expr, binder: Binder): Compiled {
  const rank = (expr: Expr) => (isConstant(expr) ? 2 : isSlot(expr) ? 1 : 0);
  if ((op === '+' || op === '*') && rank(left) > rank(right)) return arithmetic(op, right, left, binder);
  const [a, b] = [compile(left, binder), compile(right, binder)];
  if (isConstant(right)) {
    return isSlot(left) ? slotWithConstant(op, binder.slotOf(left.name), b([])) : withConstant(op, a, b([]));
  }
  if (!isSlot(right)) return isConstant(left) ? constantWith(op, a([]), b) : general(op, a, b);
  const j = binder.slotOf(right.name);
  return isSlot(left) ? slotWithSlot(op, binder.slotOf(left.name), j) : withSlot(op, a, j);
}

export function compare(op: Comparison, a: number, b: number): boolean {
  if (nearlyEqual(a, b)) return op === '==' || op === '<=' || op === '>=';
  return op === '!=' || (op !== '==' && (op === '<' || op === '<=') === a < b);
}

const told = (op: Comparison, a: number, b: number): number =>
  Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : compare(op, a, b) ? 1 : 0;

function comparison(op: Comparison, left: Expr, right: Expr, binder: Binder): Compiled {
  const a = compile(left, binder);
  const code = left.type === 'symbol' && right.type === 'string' ? binder.codeOf(left.name, right.value) : undefined;
  if (code !== undefined && left.type === 'symbol' && (op === '==' || op === '!=')) {
    // The commonest condition by far. An option's code is a whole number, so it needs no tolerance.
    const slot = binder.slotOf(left.name);
    const ifSame = Number(op === '==');
    return (s) => (s[slot] === code ? ifSame : Number.isNaN(s[slot]) ? Number.NaN : 1 - ifSame);
  }
  const b = code === undefined ? compile(right, binder) : () => code;
  if (!isSlot(left) || !isConstant(right)) return (s) => told(op, a(s), b(s));
  const slot = binder.slotOf(left.name);
  const limit = b([]);
  return (s) => told(op, s[slot] as number, limit);
}

/** `decisive` settles the matter from either side, even when the other side cannot be told. */
function logic(decisive: 0 | 1, a: Compiled, b: Compiled): Compiled {
  return (s) => {
    const x = a(s);
    if (x === decisive) return x;
    const y = b(s);
    return y === decisive || !Number.isNaN(x) ? y : x;
  };
}

function extreme(name: 'min' | 'max', args: Expr[], binder: Binder): Compiled {
  const neutral = name === 'min' ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  return args
    .map((arg): Compiled => {
      if (arg.type !== 'symbol' || !arg.droppable) return compile(arg, binder);
      const slot = binder.slotOf(arg.name);
      return (s) => (Number.isNaN(s[slot]) ? neutral : (s[slot] as number));
    })
    .reduce((a, b) => (name === 'min' ? (s) => Math.min(a(s), b(s)) : (s) => Math.max(a(s), b(s))));
}

function call(name: string, args: Expr[], binder: Binder): Compiled {
  if (name === 'min' || name === 'max') return extreme(name, args, binder);
  const [a, b] = args.map((arg) => compile(arg, binder));
  const [unary, rounding] = [UNARY_FUNCTIONS.get(name), ROUNDING_FUNCTIONS.get(name)];
  if (a && name === 'sqrt') return (s) => Math.sqrt(a(s));
  if (a && name === 'abs') return (s) => Math.abs(a(s));
  if (a && unary) return (s) => unary(a(s));
  if (a && b && rounding) return (s) => rounding(a(s), b(s));
  throw new Error(`Unknown function ${name}`);
}

function build(expr: Expr, binder: Binder): Compiled {
  switch (expr.type) {
    case 'number':
      return () => expr.value;
    case 'string':
      throw new Error(`"${expr.value}" may stand only on the right of a comparison with a choice or a date`);
    case 'symbol':
      if (expr.droppable) throw new Error(`opt(${expr.name}) may stand only directly in min or max`);
      return expr.name === 'pi' ? () => Math.PI : read(binder.slotOf(expr.name));
    case 'has': {
      const slot = binder.slotOf(expr.name);
      return (s) => (Number.isNaN(s[slot]) ? 0 : 1);
    }
    case 'negate':
    case 'not': {
      const a = compile(expr.operand, binder);
      return expr.type === 'not' ? (s) => 1 - a(s) : (s) => 0 - a(s);
    }
    case 'arithmetic':
      return arithmetic(expr.op, expr.left, expr.right, binder);
    case 'compare':
      return comparison(expr.op, expr.left, expr.right, binder);
    case 'and':
    case 'or':
      return logic(expr.type === 'or' ? 1 : 0, compile(expr.left, binder), compile(expr.right, binder));
    case 'call':
      return call(expr.name, expr.args, binder);
  }
}

/** Builds closures rather than source text, so it runs under a strict content security policy. */
export function compile(expr: Expr, binder: Binder): Compiled {
  const run = build(expr, binder);
  if (!isConstant(expr)) return run;
  const value = run([]);
  return () => value;
}

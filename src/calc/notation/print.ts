import type { Comparison, Expr } from '../expression/tree';
import { digitsOf } from '../format';
import { bracket, leavesOf, type Notation, operator, row, symbolNotation, TIMES_UNSEEN } from './notation';

/** Gives a name's printed symbol, its number, or nothing where it drops out of a min or max. */
export type Naming = (name: string, droppable: boolean) => string | number | undefined;

/** How tightly a printed part holds together, loosest first. */
const BINDING = { negative: 0, sum: 1, product: 2, fraction: 3, power: 4, call: 5, atom: 6 } as const;

interface Printed {
  notation: Notation;
  binding: number;
}

export const COMPARISON_SIGNS: Record<Comparison, string> = {
  '<': '<',
  '<=': '≤',
  '>': '>',
  '>=': '≥',
  '==': '=',
  '!=': '≠',
};

const minus = (): Notation => ({ type: 'sign', text: '−' });
const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  sinRad: 'sin',
  cosRad: 'cos',
  asin: 'arcsin',
  acos: 'arccos',
  atan: 'arctan',
  roundTo: 'round',
  ceilTo: 'roundup',
  floorTo: 'rounddown',
};

const holding = (part: Printed, binding: number) => (part.binding >= binding ? part.notation : bracket(part.notation));

function number(value: number): Printed {
  const { mantissa, exponent } = digitsOf(value);
  let size: Printed = { notation: { type: 'number', text: mantissa }, binding: BINDING.atom };
  if (exponent !== undefined) {
    const power: Notation = {
      type: 'power',
      base: { type: 'number', text: '10' },
      exponent: number(exponent).notation,
    };
    size =
      mantissa === '1'
        ? { notation: power, binding: BINDING.power }
        : { notation: row(size.notation, operator('×'), power), binding: BINDING.product };
  }
  return value < 0 ? { notation: row(minus(), size.notation), binding: BINDING.negative } : size;
}

export const numberNotation = (value: number): Notation => number(value).notation;

class Printer {
  constructor(
    private readonly naming: Naming,
    private readonly substituted: boolean,
  ) {}

  /** In an exponent, fractions are written on one line. */
  print(expr: Expr, inline = false): Printed {
    switch (expr.type) {
      case 'number':
        return number(expr.value);
      case 'symbol': {
        const shown = expr.name === 'pi' ? 'π' : (this.naming(expr.name, !!expr.droppable) ?? expr.name);
        return typeof shown === 'number' ? number(shown) : { notation: symbolNotation(shown), binding: BINDING.atom };
      }
      case 'negate':
        return {
          notation: row(minus(), holding(this.print(expr.operand, inline), BINDING.product)),
          binding: BINDING.negative,
        };
      case 'arithmetic':
        return this.arithmetic(expr, inline);
      case 'call':
        return this.call(expr, inline);
      case 'compare': {
        const [left, right] = [this.print(expr.left).notation, this.print(expr.right).notation];
        return { notation: row(left, operator(COMPARISON_SIGNS[expr.op]), right), binding: BINDING.negative };
      }
      default:
        throw new Error(`A formula cannot hold "${expr.type}"; use arms`);
    }
  }

  private arithmetic({ op, left, right }: Extract<Expr, { type: 'arithmetic' }>, inline: boolean): Printed {
    const [a, b] = [this.print(left, inline), this.print(right, inline || op === '^')];
    if (op === '^') {
      return {
        notation: { type: 'power', base: holding(a, BINDING.atom), exponent: b.notation },
        binding: BINDING.power,
      };
    }
    if (op === '+' || op === '-') {
      // A term that starts with a sign needs brackets after another sign.
      const signed = b.notation.type === 'row' && b.notation.items[0]?.type === 'sign';
      const second = signed ? bracket(b.notation) : holding(b, op === '+' ? BINDING.sum : BINDING.product);
      return { notation: row(a.notation, operator(op === '+' ? '+' : '−'), second), binding: BINDING.sum };
    }
    if (op === '/' && !inline) {
      return { notation: { type: 'fraction', over: a.notation, under: b.notation }, binding: BINDING.fraction };
    }
    const first = holding(a, BINDING.product);
    const second = holding(b, inline ? BINDING.power : BINDING.product);
    const start = second.type === 'row' ? (second.items[0] ?? second) : second;
    const startsWithDigit = start.type !== 'fence' && start.type !== 'root' && leavesOf(start)[0]?.type === 'number';
    const unseen = !this.substituted && !inline && !startsWithDigit;
    return {
      notation: row(first, operator(op === '/' ? '/' : unseen ? TIMES_UNSEEN : '×'), second),
      binding: BINDING.product,
    };
  }

  private call({ name, args }: Extract<Expr, { type: 'call' }>, inline: boolean): Printed {
    const parts = args
      .filter((arg) => arg.type !== 'symbol' || !arg.droppable || this.naming(arg.name, true) !== undefined)
      .map((arg) => this.print(arg, inline));
    const [first = number(Number.NaN), step] = parts;
    const body = first.notation;
    if (name === 'sqrt' || name === 'cbrt') {
      return { notation: { type: 'root', body, index: name === 'cbrt' ? '3' : undefined }, binding: BINDING.call };
    }
    if (name === 'abs') return { notation: { type: 'fence', open: '|', body }, binding: BINDING.atom };
    if ((name === 'min' || name === 'max') && parts.length === 1) return first;

    const applied = (text: string, inner: Notation, subscript?: string): Printed => ({
      notation: row({ type: 'function', text, subscript }, bracket(inner)),
      binding: BINDING.call,
    });
    const text = FUNCTION_NAMES[name] ?? name;
    if (name === 'log10') return applied('log', body, '10');
    if (name.endsWith('To') && step?.notation.type === 'number') return applied(text, body, step.notation.text);
    if (this.substituted && ['sin', 'cos', 'tan'].includes(name)) {
      return applied(text, row(holding(first, BINDING.atom), { type: 'sign', text: '°' }));
    }
    return applied(
      text,
      row(...parts.flatMap((part, i) => (i > 0 ? [operator(','), part.notation] : [part.notation]))),
    );
  }
}

export const printSymbolic = (expr: Expr, naming: Naming): Notation => new Printer(naming, false).print(expr).notation;
export const printSubstituted = (expr: Expr, naming: Naming): Notation =>
  new Printer(naming, true).print(expr).notation;

import { createElement, memo, type ReactNode } from 'react';
import { type Leaf, type Notation, row, TIMES_UNSEEN } from '../../calc/notation/notation';
import { widthOf } from '../../calc/notation/width';
import { textRuns } from '../../calc/text';
import { say } from '../language';
import { inOrder } from '../widgets/Words';

const element = (tag: string, parts: readonly ReactNode[], props?: object) => createElement(tag, props, ...parts);

/** MathML sets a lone letter in italics, and a longer name upright. */
const letters = (text: string) =>
  element(
    'mrow',
    [...text].map((letter) => element(/\p{L}/u.test(letter) ? 'mi' : 'mtext', [letter])),
  );

function leafElement(leaf: Leaf): ReactNode {
  switch (leaf.type) {
    case 'number':
      return element('mn', [leaf.text]);
    case 'operator':
      return leaf.text === TIMES_UNSEEN
        ? element('mspace', [], { width: '0.17em' })
        : element('mo', [leaf.text], { form: 'infix', rspace: leaf.text === ',' ? '0.45em' : undefined });
    case 'sign':
      return element('mo', [leaf.text], { lspace: '0', rspace: '0', stretchy: 'false' });
    case 'words': {
      const runs = textRuns(say(leaf.text).replace(/^ | $/g, '\u00a0'));
      return element(
        'mtext',
        runs.map(({ text, subscript }) => (subscript ? element('sub', [text]) : text)),
        { className: 'prose' },
      );
    }
    default: {
      const isName = leaf.type === 'function' || leaf.text.length > 2;
      const base = isName ? element('mi', [leaf.text], { mathvariant: 'normal' }) : letters(leaf.text);
      return leaf.subscript ? element('msub', [base, element('mtext', [leaf.subscript])]) : base;
    }
  }
}

function mathOf(notation: Notation): ReactNode {
  switch (notation.type) {
    case 'row':
      return element('mrow', notation.items.map(mathOf));
    case 'fraction':
      return element('mfrac', [mathOf(notation.over), mathOf(notation.under)]);
    case 'power':
      return element('msup', [mathOf(notation.base), mathOf(notation.exponent)]);
    case 'root':
      return notation.index
        ? element('mroot', [mathOf(notation.body), element('mn', [notation.index])])
        : element('msqrt', [mathOf(notation.body)]);
    case 'fence': {
      const close = notation.open === '(' ? ')' : '|';
      return element('mrow', [element('mo', [notation.open]), mathOf(notation.body), element('mo', [close])]);
    }
    default:
      return notation.changed
        ? element('mrow', [leafElement(notation)], { className: 'changed' })
        : leafElement(notation);
  }
}

/** In em: the room that a formula has on a phone, and in a card on a wider screen. A wider bracket breaks across lines. */
const ROOM = { phone: 16, card: 26 };
const phone = matchMedia('(max-width: 640px)');

function flattened(notation: Notation): Notation[] {
  if (notation.type === 'row') return notation.items.flatMap(flattened);
  if (notation.type !== 'fence' || notation.open !== '(') return [notation];
  if (widthOf(notation) <= (phone.matches ? ROOM.phone : ROOM.card)) return [notation];
  return [{ type: 'sign', text: '(' }, ...flattened(notation.body), { type: 'sign', text: ')' }];
}

/** Browsers do not break MathML, so a formula is cut into pieces: before each operator, and after each comma. */
function pieces(notation: Notation): Notation[][] {
  const cut: Notation[][] = [[]];
  for (const item of flattened(notation)) {
    const isComma = item.type === 'operator' && item.text === ',';
    const breaksBefore = item.type === 'words' || (item.type === 'operator' && !isComma && item.text !== TIMES_UNSEEN);
    if (breaksBefore) cut.push([]);
    cut.at(-1)?.push(item);
    if (isComma) cut.push([]);
  }
  return cut.filter((piece) => piece.length > 0);
}

function pieceElement(piece: Notation[]): ReactNode {
  const [only] = piece;
  // Plain words wrap like any sentence.
  if (piece.length === 1 && only?.type === 'words') {
    const runs = textRuns(say(only.text)).map(({ text, subscript }) => (subscript ? element('sub', [text]) : text));
    return element('span', runs, { className: 'prose' });
  }
  // A fraction, a root or a power cannot break, so it is set smaller where its room is too narrow.
  const width = widthOf(row(...piece));
  const style = width > ROOM.phone ? { '--fitting': `${(100 / width).toFixed(2)}cqi` } : undefined;
  return element('math', piece.map(mathOf), { displaystyle: 'true', style });
}

export const Formula = memo(({ notation }: { notation: Notation }) => (
  <span className="formula">{inOrder(pieces(notation).map(pieceElement))}</span>
));

export const Formulas = ({ notations }: { notations: readonly Notation[] }) =>
  inOrder(notations.map((notation) => createElement(Formula, { notation })));

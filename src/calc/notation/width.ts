import { type Notation, TIMES_UNSEEN } from './notation';

const LETTER = 0.54;
const SCRIPT = 0.72;
const OPERATOR = 1.25;
const BRACKETS = 1.2;
const ROOT_SIGN = 1.2;

/** About how wide a formula is set on screen, in em, and rather more than less. */
export function widthOf(notation: Notation): number {
  switch (notation.type) {
    case 'row':
      return notation.items.reduce((sum, item) => sum + widthOf(item), 0);
    case 'fraction':
      return Math.max(widthOf(notation.over), widthOf(notation.under)) + 0.2;
    case 'power':
      return widthOf(notation.base) + SCRIPT * widthOf(notation.exponent);
    case 'root':
      return ROOT_SIGN + widthOf(notation.body);
    case 'fence':
      return BRACKETS + widthOf(notation.body);
    case 'operator':
      return notation.text === TIMES_UNSEEN ? 0.2 : OPERATOR;
    case 'words':
      return LETTER * notation.text.en.length;
    default:
      return LETTER * (notation.text.length + SCRIPT * (('subscript' in notation && notation.subscript?.length) || 0));
  }
}

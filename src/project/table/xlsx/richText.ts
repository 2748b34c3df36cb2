import { type Cell, unreadable } from '../sheet';
import { type Attributes, isOn, walkXml } from './xml';

/** What a font does to the meaning of its text. */
export interface Font {
  isStruck?: boolean;
  position?: 'superscript' | 'subscript';
}

/** A run with no font of its own has the cell's. */
type Run = { text: string; font?: Font };
export type RichText = string | Run[];

export function readFontProperty(font: Font, name: string, attributes: () => Attributes): void {
  if (name === 'strike') font.isStruck = isOn(attributes());
  else if (name === 'vertAlign') {
    const { val } = attributes();
    if (val === 'superscript' || val === 'subscript') font.position = val;
  }
}

export const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** Gathers what is inside a shared or an inline string, without the reading aids (furigana). */
export class RichTextReader {
  private runs: Run[] = [];
  private font?: Font;
  private inText = false;
  private inFurigana = false;

  open(name: string, attributes: () => Attributes): void {
    if (name === 't') {
      this.inText = !this.inFurigana;
      if (this.inText) this.runs.push({ text: '', font: this.font });
    } else if (name === 'rPr') this.font = {};
    else if (name === 'rPh') this.inFurigana = true;
    else if (this.font) readFontProperty(this.font, name, attributes);
  }

  text(text: string): void {
    const run = this.inText && this.runs.at(-1);
    if (run) run.text += text;
  }

  close(name: string): void {
    this.inText = false;
    if (name === 'r') this.font = undefined;
    else if (name === 'rPh') this.inFurigana = false;
  }

  take(): RichText {
    const { runs } = this;
    this.runs = [];
    for (const run of runs) run.text = unescapeText(run.text);
    return runs.length > 1 || runs[0]?.font ? runs : (runs[0]?.text ?? '');
  }
}

export function readSharedStrings(xml: string | undefined): RichText[] {
  const strings: RichText[] = [];
  const reader = new RichTextReader();
  walkXml(xml, {
    open: (name, attributes) => reader.open(name, attributes),
    text: (text) => reader.text(text),
    close: (name) => (name === 'si' ? strings.push(reader.take()) : reader.close(name)),
  });
  return strings;
}

const SMALL_FORMS = { superscript: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾', subscript: '₀₁₂₃₄₅₆₇₈₉₊₋₍₎' };
const FULL_FORMS = '0123456789+-()';

/** Keeps small characters apart from the digits before them: 9¹ is not 91, nor is 9 with a raised m nine metres. */
function smallText(text: string, position: keyof typeof SMALL_FORMS, before: string): string {
  const small = text
    .normalize('NFKC')
    .replace(/[\d+()-]/g, (one) => SMALL_FORMS[position].charAt(FULL_FORMS.indexOf(one)));
  const needsMark = /^\s*[a-z.,]/i.test(small) && (position === 'superscript' || /^[\s\d.,+-]+$/.test(before));
  return needsMark ? (position === 'superscript' ? '^' : '_') + small : small;
}

/** The text that stands once what is struck through is taken away. */
export function visibleText(rich: RichText, cellFont: Font): Cell {
  if (typeof rich === 'string' && !cellFont.isStruck && !cellFont.position) return rich;
  const runs = typeof rich === 'string' ? [{ text: rich }] : rich;
  let standing = '';
  let struck = '';
  for (const { text, font = cellFont } of runs) {
    if (font.isStruck) struck += text;
    else standing += font.position ? smallText(text, font.position, standing) : text;
  }
  return standing.trim() === '' && struck.trim() !== '' ? unreadable('struck', struck) : standing;
}

/** A name keeps its slash and a string its brackets, so neither can pass for the other or for a keyword. */
export type PdfValue = number | string | PdfValue[] | Dictionary | Reference | undefined;
export type Dictionary = Map<string, PdfValue>;
export interface Reference {
  object: number;
}

const SPACE = /(?:[\s\0]|%[^\r\n]*)*/y;
const TOKEN = /<<|>>|[[\](]|<[\da-f\s]*>|(\d+)\s+\d+\s+R\b|\/?[^\s\0()<>[\]{}/%]+|\//iy;
const MOST_NESTING = 64;

/** Reads PDF values from text that has one character for each byte. It throws on any that is malformed. */
export class ValueReader {
  constructor(
    private readonly text: string,
    public at = 0,
  ) {}

  /** Steps over `pattern`, which must be sticky, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | null {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    pattern.lastIndex = SPACE.lastIndex;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  value(depth = 0): PdfValue {
    const [token, object] = this.take(TOKEN) ?? [];
    if (token === undefined || depth > MOST_NESTING) throw new Error('A value is malformed');
    if (object) return { object: Number(object) };
    if (token === '(') return this.restOfString();
    if (token === '[') return this.valuesUntil(']', depth);
    if (token === '<<') {
      const values = this.valuesUntil('>>', depth);
      return new Map(values.flatMap((key, index) => (index % 2 ? [] : [[String(key).slice(1), values[index + 1]]])));
    }
    if (/^[+-]?[\d.]+$/.test(token)) return Number(token);
    return token.replace(/#([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  }

  private valuesUntil(end: string, depth: number): PdfValue[] {
    const values: PdfValue[] = [];
    for (let value = this.value(depth + 1); value !== end; value = this.value(depth + 1)) values.push(value);
    return values;
  }

  private restOfString(): string {
    const start = this.at - 1;
    for (let open = 1; open > 0; this.at++) {
      const character = this.text[this.at];
      if (character === undefined) throw new Error('A string has no end');
      if (character === '\\') this.at++;
      else if (character === '(') open++;
      else if (character === ')') open--;
    }
    return this.text.slice(start, this.at);
  }
}

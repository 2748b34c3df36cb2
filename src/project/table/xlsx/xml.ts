import { Parser } from 'saxen';

export type Attributes = Partial<Record<string, string>>;

/** Element names come without their namespace prefix. Attributes come as they are written: see `decoded`. */
interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export const isTrue = (attribute?: string): boolean => attribute === '1' || attribute === 'true';

/** An element such as `<strike/>` is on unless its value says otherwise. */
export const isOn = ({ val = '1' }: Attributes): boolean => isTrue(val);

/** Nearly all the elements of a worksheet are `c` and `v`. */
const localName = (name: string) => (name.length === 1 ? name : name.slice(name.indexOf(':') + 1));

function encodingOf(part: Uint8Array): string {
  const [first, second] = part;
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...part.subarray(0, 100)))?.[1];
  // Some writers declare UTF-16 and then write UTF-8.
  return declared && !/^utf/i.test(declared) ? declared : 'utf-8';
}

export const decodeXml = (part: Uint8Array): string => new TextDecoder(encodingOf(part), { fatal: true }).decode(part);

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoder garbles characters beyond U+FFFF. */
const withoutEntities = (text: string): string =>
  text.includes('&')
    ? text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (whole, code?: string, name = '') =>
        code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
      )
    : text;

export const decoded = (attributes: Attributes): Attributes =>
  Object.fromEntries(Object.entries(attributes).map(([key, value = '']) => [localName(key), withoutEntities(value)]));

export function walkXml(xml: string | undefined, visitor: XmlVisitor): void {
  if (xml === undefined) return;
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => visitor.open(localName(name), attributes));
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  parser.on('text', (text) => visitor.text?.(withoutEntities(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.parse(xml);
}

export function findElements(xml: string | undefined, name: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (opened, attributes) => opened === name && found.push(decoded(attributes())) });
  return found;
}

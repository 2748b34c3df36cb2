import { inflate } from './inflate';
import { type Dictionary, type PdfValue, ValueReader } from './syntax';

/** One character a byte, so positions in the text are positions in the file. */
export const byteText = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

/**
 * The objects of a PDF as they stand after its last change. An editor appends what it changes, so they are read
 * from first to last and the later one counts. That needs no offsets, which mail and editors are apt to shift.
 */
export class PdfDocument {
  private readonly objects = new Map<number, PdfValue>();
  private readonly streams = new Map<Dictionary, { start: number; end: number }>();
  private readonly text: string;
  private trailer: Dictionary = new Map();
  private unpacked = 0;

  /** Throws if the file is damaged, cut short or encrypted. */
  constructor(private readonly bytes: Uint8Array) {
    this.text = byteText(bytes);
    const starts = /(?<!\d)(\d{1,10})\s+\d{1,5}\s+obj\b|\btrailer\b/g;
    const reader = new ValueReader(this.text);
    for (let found = starts.exec(this.text); found; found = starts.exec(this.text)) {
      reader.at = starts.lastIndex;
      const value = reader.value();
      if (found[1]) this.objects.set(Number(found[1]), value);
      if (value instanceof Map) {
        if (reader.take(/stream[ \t]*(?:\r\n|\r|\n)/y)) reader.at = this.passStream(value, reader.at);
        if (value.get('Type') === '/ObjStm') this.addPackedObjects(value);
        if (value.has('Root') && (!found[1] || value.get('Type') === '/XRef')) this.trailer = value;
      }
      starts.lastIndex = reader.at;
    }
    const isWhole = this.text.includes('%%EOF', reader.at) && this.catalogue instanceof Map;
    if (!isWhole || this.trailer.has('Encrypt')) throw new Error('The document cannot be read');
  }

  get catalogue(): PdfValue {
    return this.get(this.trailer, 'Root');
  }

  /** The value at a path of keys, through references. */
  get(from: PdfValue, ...path: string[]): PdfValue {
    const value = typeof from === 'object' && 'object' in from ? this.objects.get(from.object) : from;
    const [key, ...rest] = path;
    if (key === undefined) return value;
    return value instanceof Map ? this.get(value.get(key), ...rest) : undefined;
  }

  list(from: PdfValue, ...path: string[]): PdfValue[] {
    const value = this.get(from, ...path);
    return (Array.isArray(value) ? value : value === undefined ? [] : [value]).map((one) => this.get(one));
  }

  /** The nodes of a tree of pages or of names, each once. */
  nodes(root: PdfValue): PdfValue[] {
    const found = new Set([this.get(root)]);
    for (const node of found) for (const kid of this.list(node, 'Kids')) found.add(kid);
    return [...found];
  }

  /** Throws if the stream is damaged, or packed in another way than by Flate. */
  content(stream: PdfValue): Uint8Array {
    const place = stream instanceof Map ? this.streams.get(stream) : undefined;
    const length = this.get(stream, 'Length');
    if (!place) throw new Error('There is no such stream');
    const end = typeof length === 'number' ? place.start + length : place.end;
    if (end > place.end || this.text.slice(end, place.end).trim() !== '') throw new Error('The length is wrong');
    let content = this.bytes.subarray(place.start, end);
    for (const filter of this.list(stream, 'Filter')) {
      if (filter !== '/FlateDecode') throw new Error('The filter is unknown');
      content = inflate(content, this.unpacked);
      this.unpacked += content.length;
    }
    return content;
  }

  private passStream(stream: Dictionary, start: number): number {
    const length = stream.get('Length');
    const declared = new ValueReader(this.text, start + Number(typeof length === 'number' ? length : 0));
    const end = this.text.indexOf('endstream', declared.take(/(?=endstream)/y) ? declared.at : start);
    if (end < 0) throw new Error('A stream has no end');
    this.streams.set(stream, { start, end });
    return end;
  }

  private addPackedObjects(stream: Dictionary): void {
    const text = byteText(this.content(stream));
    const index = new ValueReader(text);
    for (let left = Number(stream.get('N')); left > 0; left--) {
      const object = Number(index.value());
      const at = Number(stream.get('First')) + Number(index.value());
      this.objects.set(object, new ValueReader(text, at).value());
    }
  }
}

import { same, type Text, t, UserError } from '../calc/text';
import { decodeCp949, rankCodePages } from './codePages';
import { checkFileSize } from './limits';

export const ENCODING_NAMES = {
  'utf-8': same('UTF-8'),
  'utf-16le': same('UTF-16LE'),
  'utf-16be': same('UTF-16BE'),
  shift_jis: t('Shift_JIS (Japanese)', 'Shift_JIS（日本語）'),
  cp949: t('CP949 (Korean)', 'CP949（韓国語）'),
  gbk: t('GBK (Chinese)', 'GBK（中国語）'),
  'windows-1252': t('Windows-1252 (Western European)', 'Windows-1252（西欧）'),
};
export type Encoding = keyof typeof ENCODING_NAMES;
export const ENCODINGS = Object.keys(ENCODING_NAMES) as Encoding[];

export interface DecodedText {
  text: string;
  encoding: Encoding;
  /** A warning, where the bytes could as well be in another encoding. */
  doubt?: Text;
}

export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** Bytes 0x80–0x9F of Windows-1252, which some versions of Node decode as control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const HIGH_CONTROLS = /[\x80-\x9f]/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks a binary file
const BINARY = /[\x00-\x08]/;
const DOS_END_OF_FILE = 0x1a;

function decodeAs(bytes: Uint8Array, encoding: Encoding): DecodedText | undefined {
  const content = !encoding.startsWith('utf-16') && bytes.at(-1) === DOS_END_OF_FILE ? bytes.subarray(0, -1) : bytes;
  let text: string;
  try {
    // GB 18030 holds GBK, and is the one that Node and browsers decode alike.
    const label = encoding === 'gbk' ? 'gb18030' : encoding;
    text = label === 'cp949' ? decodeCp949(content) : new TextDecoder(label, { fatal: true }).decode(content);
  } catch {
    return undefined;
  }
  if (encoding !== 'windows-1252') return { text: text.replace(/^\ufeff+/, ''), encoding };
  text = text.replace(HIGH_CONTROLS, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  return text.search(HIGH_CONTROLS) < 0 ? { text, encoding } : undefined;
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  return startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** In UTF-16 an ASCII character has a zero on one side. U+3000 and U+4E00 have it on the other, so they get no vote. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const votes = (byte = 0) => byte > 0 && byte < 0x80 && byte !== 0x30 && byte !== 0x4e;
  const end = Math.min(bytes.length, 4096);
  let lead = 0;
  for (let index = 0; index + 1 < end; index += 2) {
    if (bytes[index + 1] === 0 && votes(bytes[index])) lead++;
    if (bytes[index] === 0 && votes(bytes[index + 1])) lead--;
  }
  if (Math.abs(lead) <= end / 50) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

/** Mostly sound UTF-8 with a few bad bytes would turn into nonsense in any other encoding. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let lead = 0;
  const text = new TextDecoder().decode(bytes);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) lead += code === 0xfffd ? -2 : 1;
  }
  return lead > 0;
}

/** Names the guess, with the first words that depend on it, for the user to judge. */
function doubtOf({ text, encoding }: DecodedText): Text {
  const sample = /[A-Za-z]{0,12}[^\0-\x7f][^\s,;"]{0,12}/u.exec(text)?.[0];
  const { en, ja } = ENCODING_NAMES[encoding];
  return t(
    `The encoding is a guess: read as ${en}, the file says "${sample}". If that is garbled, choose another encoding or save the file as UTF-8.`,
    `文字コードを ${ja}と推定し、「${sample}」と読み込みました。文字化けしている場合は、別の文字コードを指定するか UTF-8 で保存し直してください。`,
  );
}

function decodeUnmarked(bytes: Uint8Array): DecodedText | undefined {
  const unicode = decodeAs(bytes, 'utf-8');
  if (unicode || isDamagedUtf8(bytes)) return unicode;
  const { order, isSurelyJapanese } = rankCodePages(bytes, decodeAs(bytes, 'shift_jis')?.text);
  for (const encoding of order) {
    const decoded = decodeAs(bytes, encoding);
    if (decoded) return isSurelyJapanese ? decoded : { ...decoded, doubt: doubtOf(decoded) };
  }
  return undefined;
}

function badLine(text: string): number | undefined {
  const at = text.replaceAll('\ufffd', '\0').search(BINARY);
  return at < 0 ? undefined : text.slice(0, at).split('\n').length;
}

/** Decodes a text file as people save it. A byte-order mark outranks `encoding`, which outranks a guess. */
export function decodeText(bytes: Uint8Array, encoding?: Encoding): DecodedText {
  checkFileSize(bytes.length);
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const decoded = known ? decodeAs(bytes, known) : decodeUnmarked(bytes);
  if (decoded && !BINARY.test(decoded.text)) return decoded;
  const tried = known ?? 'UTF-8, UTF-16, Shift_JIS, CP949, GBK, Windows-1252';
  const line = badLine(
    decoded?.text ?? (known === 'utf-8' || isDamagedUtf8(bytes) ? new TextDecoder().decode(bytes) : ''),
  );
  const [en, ja] = line ? [` Line ${line} has a bad character.`, `${line} 行目に不正な文字があります。`] : ['', ''];
  throw new UserError(
    t(
      `This is not a text file, or it is damaged or in another encoding (tried ${tried}).${en} Save it again as UTF-8.`,
      `テキストファイルでないか、破損しているか、文字コードが異なります（${tried} として読めません）。${ja}UTF-8 で保存し直してください。`,
    ),
  );
}

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

const PREFIX = 'packed-font:';
const CACHE = 'node_modules/.cache/fonts';
const SOURCES = {
  regular: '@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf',
  bold: '@expo-google-fonts/noto-sans-jp/700Bold/NotoSansJP_700Bold.ttf',
  math: '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff',
};
type Face = keyof typeof SOURCES;

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, n) => first + n);

/** Latin, Greek, signs, kana, the common kanji, and all that the product itself writes. */
function boldCharacters(): string {
  const alphabets = String.fromCodePoint(...range(0x20, 0x3ff), ...range(0x2000, 0x27bf));
  const jisLevel1 = range(0xa1, 0xcf).flatMap((row) => range(0xa1, 0xfe).flatMap((cell) => [row, cell]));
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => readFileSync(join('src', file), 'utf8'));
  const all = alphabets + new TextDecoder('euc-jp').decode(Uint8Array.from(jisLevel1)) + sources.join('');
  return [...new Set(all)].sort().join('');
}

/** The regular face stays whole, and sets any rare kanji that the bold one then lacks. */
async function packedFile(face: Face): Promise<string> {
  const font = readFileSync(createRequire(import.meta.url).resolve(SOURCES[face]));
  const characters = face === 'bold' ? boldCharacters() : '';
  const folder = resolve(CACHE, createHash('sha1').update(font).update(characters).digest('hex'));
  // Not ".gz", which some hosts unpack on the way.
  const file = join(folder, `pdf-${face}.font`);
  if (!existsSync(file)) {
    const kept = characters ? await subsetFont(font, characters, { targetFormat: 'sfnt' }) : font;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, gzipSync(kept, { level: 9 }));
    renameSync(`${file}.${process.pid}`, file);
  }
  return file;
}

/** Makes `packed-font:FACE` the address of a font of the PDF, gzipped to keep the offline copy small. */
export const packedFonts: Plugin = {
  name: 'packed-fonts',
  enforce: 'pre',
  resolveId: {
    filter: { id: new RegExp(`^${PREFIX}`) },
    handler: async (id) => `${await packedFile(id.slice(PREFIX.length) as Face)}?url`,
  },
};

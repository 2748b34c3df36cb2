type CodePage = 'shift_jis' | 'cp949' | 'gbk' | 'windows-1252';

const SAMPLE_RUNS = 2000;
const SAMPLE_BYTES = 200_000;
const KANA_OR_WIDE_FORM = /[Α-ω\u2100-\u33ff！-～]/;
const HALF_WIDTH_WORD = /[ｦ-ﾟ]{3}|[ｶ-ﾄﾊ-ﾎ]ﾞ/;
/** What no word in half-width kana has: punctuation, a stray voicing mark or small kana, a kanji. */
const NOT_A_KANA_WORD = /[^ｦ-ﾟ･]|ｦ|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|^[ｧ-ｰﾝ]|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬ-ｮ]|(?<![ｲｳｸｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]/;
/** The rare kanji begin with the bytes of à to ü, so they say nothing for Japanese. */
const isCommonKanji = (first: number) => first >= 0x88 && first <= 0x98;

/**
 * Other text is often valid Shift_JIS: "²", Hangul and Chinese become half-width kana, and "äg" or "’s" one kanji
 * inside a word. Each run of non-ASCII characters is counted by how Japanese it reads.
 */
function countJapanese(text: string, bytes: Uint8Array) {
  const count = { runs: 0, full: 0, kana: 0, odd: 0 };
  let extraBytes = 0;
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]{1,100}/g)) {
    const [first = 0, second = 0] = bytes.subarray(index + extraBytes);
    const wide = run.replace(/[｡-ﾟ]/g, '').length;
    extraBytes += wide;
    const insideWord = /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
    const kanji = isCommonKanji(first) && (run.length > 1 || second > 0x7f || !insideWord);
    const isFull = kanji || /[一-龠]{2}/.test(run.slice(1)) || KANA_OR_WIDE_FORM.test(run);
    if (isFull && (wide === run.length || first < 0xa0)) count.full++;
    else if (HALF_WIDTH_WORD.test(run)) count[NOT_A_KANA_WORD.test(run) ? 'odd' : 'kana']++;
    else if (isFull) count.odd++;
    if (++count.runs === SAMPLE_RUNS) break;
  }
  return count;
}

/** Both code pages keep their symbols at A1 to A9, then everyday Hangul up to C8, or everyday Chinese up to D7; then hanja or rare characters. */
function countPairs(bytes: Uint8Array) {
  const count = { all: 0, symbols: 0, shared: 0, chinese: 0, rare: 0 };
  for (let at = 0; at < Math.min(bytes.length, SAMPLE_BYTES); at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    count.all++;
    if ((bytes[++at] ?? 0) < 0xa1 || lead < 0xa1) continue;
    count[lead < 0xb0 ? 'symbols' : lead <= 0xc8 ? 'shared' : lead <= 0xd7 ? 'chinese' : 'rare']++;
  }
  return count;
}

/** The code pages in which bytes that are no Unicode may be, the likeliest first. `asJapanese` is their Shift_JIS reading. */
export function rankCodePages(
  bytes: Uint8Array,
  asJapanese?: string,
): { order: CodePage[]; isSurelyJapanese?: boolean } {
  const { runs, full, kana, odd } = countJapanese(asJapanese ?? '', bytes);
  const { all, symbols, shared, chinese, rare } = countPairs(bytes);
  const isEastAsian = shared + chinese >= 2 && symbols + shared + chinese + rare >= 0.7 * all;
  const isJapanese = isEastAsian ? odd === 0 && kana >= runs / 2 : full + kana + odd >= runs / 2;
  if (runs > 0 && isJapanese) {
    return { order: ['shift_jis'], isSurelyJapanese: full > 0 && !isEastAsian };
  }
  const neighbours: CodePage[] = chinese <= Math.max(0.05 * all, rare) ? ['cp949', 'gbk'] : ['gbk', 'cp949'];
  return {
    order: isEastAsian ? [...neighbours, 'windows-1252', 'shift_jis'] : ['windows-1252', 'shift_jis', ...neighbours],
  };
}

const FIRST_HANGUL = 0xac00;
const HANGUL_SYLLABLES = 11_172;
const decodeEucKr = (bytes: Uint8Array) => new TextDecoder('euc-kr', { fatal: true }).decode(bytes);

/** CP949 adds to EUC-KR the syllables that it lacks, in the order of Unicode, on the byte pairs that it leaves free. */
function addedSyllables(): Map<number, string> {
  const pairs = Array.from({ length: 25 * 94 }, (_, index) => [0xb0 + Math.floor(index / 94), 0xa1 + (index % 94)]);
  const common = new Set(decodeEucKr(Uint8Array.from(pairs.flat())));
  const syllables = Array.from({ length: HANGUL_SYLLABLES }, (_, index) => String.fromCharCode(FIRST_HANGUL + index));
  const added = new Map<number, string>();
  let pair = 0x8140;
  const isFree = (lead: number, trail: number) =>
    /[a-z]/i.test(String.fromCharCode(trail)) || (trail >= 0x81 && trail <= (lead < 0xa1 ? 0xfe : 0xa0));
  for (const syllable of syllables.filter((one) => !common.has(one))) {
    do pair++;
    while (!isFree(pair >> 8, pair & 0xff));
    added.set(pair, syllable);
  }
  return added;
}

/** Browsers decode all of CP949 as "euc-kr", but Node only its EUC-KR part. Throws on bytes that are neither. */
export function decodeCp949(bytes: Uint8Array): string {
  let added: Map<number, string> | undefined;
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[++at] ?? 0;
    if (lead >= 0xa1 && trail >= 0xa1) continue;
    added ??= addedSyllables();
    const syllable = added.get((lead << 8) | trail);
    if (!syllable) throw new Error('Not CP949');
    text += (start < at - 1 ? decodeEucKr(bytes.subarray(start, at - 1)) : '') + syllable;
    start = at + 1;
  }
  return text + decodeEucKr(bytes.subarray(start));
}

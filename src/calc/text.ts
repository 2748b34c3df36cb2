export type Language = 'en' | 'ja';

/** Words of the product, in both languages. `t_net` and `σ_Y` in them are drawn with subscripts. */
export type Text = Readonly<Record<Language, string>>;

export const t = (en: string, ja: string): Text => ({ en, ja });

/** For a name that needs no translation, such as "H1" or "IACS UR S11". */
export const same = (words: string): Text => ({ en: words, ja: words });

export const joinTexts = (texts: readonly Text[], en = ', ', ja = '、'): Text =>
  t(texts.map((text) => text.en).join(en), texts.map((text) => text.ja).join(ja));

export const labelled = (label: Text, { en, ja }: Text): Text => t(`${label.en}: ${en}`, `${label.ja}：${ja}`);

export interface TextRun {
  text: string;
  subscript?: true;
}

const SUBSCRIPT = /(?<=[A-Za-zΑ-ω'′0-9])_([A-Za-zΑ-ω0-9]+(?:[,_][A-Za-zΑ-ω0-9]+)*)/u;

/** Splits the product's own words at their subscripts. Never use it on a user's text. */
export function textRuns(words: string): TextRun[] {
  return words
    .split(SUBSCRIPT)
    .map((text, index): TextRun => (index % 2 ? { text: text.replaceAll('_', ','), subscript: true } : { text }))
    .filter((run) => run.text !== '');
}

/** A fault that the user can mend, with its cause in both languages. */
export class UserError extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

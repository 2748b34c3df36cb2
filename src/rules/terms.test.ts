import { expect, test } from 'vitest';
import { loadCatalogue } from './catalogue';

function* textsIn(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  if (typeof value.en === 'string') yield value;
  for (const child of Object.values(value)) yield* textsIn(child, seen);
}

const texts = [...textsIn([...(await loadCatalogue()).values()])];

/** English words that name more than one thing. */
const HOMONYMS = ['Bottom', 'Breadth', 'Depth', 'Flange breadth', 'Offered', 'Required', 'Web slenderness'];

test('an English term has one Japanese form', () => {
  const forms = new Map();
  for (const { en, ja } of texts) forms.set(en, new Set(forms.get(en)).add(ja));
  const several = [...forms].filter(([en, ja]) => ja.size > 1 && !HOMONYMS.includes(en));
  expect(several.map(([en, ja]) => `${en}: ${[...ja].join(' / ')}`)).toEqual([]);
});

test.each([
  ['取付け板', '取付板'],
  ['縦通防撓材', '縦通肋骨'],
  ['隅肉', 'すみ肉'],
  ['ビルジホッパ', 'ビルジホッパー'],
  ['倉内肋骨', '船側肋骨'],
  ['シアラグ', 'せん断遅れ'],
  ['船体中心線', 'センターライン'],
  ['軽減係数', '低減係数'],
])('%s is never written %s', (_, other) => {
  expect(texts.filter(({ ja }) => ja.includes(other)).map(({ en }) => en)).toEqual([]);
});

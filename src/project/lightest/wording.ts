import { type Text, t } from '../../calc/text';

export const HEADINGS = {
  title: t('The lightest section', '最軽量の断面'),
  member: t('Strake or longitudinals', '板・縦通防撓材'),
  before: t('Now (gross, mm)', '現在（グロス、mm）'),
  after: t('New (gross, mm)', '変更後（グロス、mm）'),
  cautions: t(
    'The sizes meet only what is judged. Mind these:',
    '寸法は判定した項目のみに基づきます。次の点に注意してください。',
  ),
};

export const NOTHING_PASSES = t(
  'No section was found that passes. What stands in the way:',
  '適合する断面が見つかりませんでした。原因は次のとおりです。',
);

export function massLine({ before, after }: { before: number; after: number }, changed: number): Text {
  const now = `${before.toFixed(3)} t/m`;
  if (changed === 0) return t(`Nothing to change. Mass: ${now}.`, `変更する寸法はありません。質量 ${now}。`);
  const share = `${after < before ? '−' : '+'}${Math.abs((100 * after) / before - 100).toFixed(1)} %`;
  const next = `${after.toFixed(3)} t/m`;
  return t(
    `Rows changed: ${changed}. Mass: ${now} → ${next} (${share}).`,
    `${changed} 行を変更します。質量 ${now} → ${next}（${share}）。`,
  );
}

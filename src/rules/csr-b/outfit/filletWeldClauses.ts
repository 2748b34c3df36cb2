import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS, readIn } from '../../common/sources';

export const amendment = t(
  'The leg is now rounded to the nearest 0.5 mm, and a double continuous weld in place of an intermittent one is F3, not F2.',
  '脚長を最も近い 0.5 mm 単位に丸めることになり、断続溶接に代える両面連続溶接は F2 から F3 に改められました。',
);

export const clause = csrB('11/2/2.6', {
  title: t('Size of fillet welds', '隅肉溶接の寸法'),
  summary: t(
    'The leg follows from the category of the joint and the as-built thickness of the abutting plate, up to 50 mm, and is adjusted for the corrosion addition. F0 to F3 are double continuous; F4 is intermittent, 75 mm long at a pitch of 300 mm. The ends of hold frames, and plates that do not meet square, have further requirements.',
    '脚長は、溶接の種類と取り付ける板の建造板厚（50 mm 以下）から求め、腐食予備厚に応じて修正します。F0～F3 は両面連続溶接、F4 は長さ 75 mm、ピッチ 300 mm の断続溶接です。倉内肋骨の端部と、直角でない継手には別の要件があります。',
  ),
  background: t(
    'The sizes were fitted to ClassNK Part C and to practice, and are given as legs since those are easy to gauge. The table assumes a corrosion addition of 4 mm. The whole addition of the member is used, so that the two sides of a boundary do not get different welds.',
    '寸法は鋼船規則 C 編と実績を参考に定められ、現場で確認しやすい脚長で表されています。表の値は腐食予備厚 4 mm を標準としています。区画境界の両側で脚長が変わらないよう、部材の全腐食予備厚で修正します。',
  ),
  source: readIn(DOCUMENTS.corrigenda5, DOCUMENTS.bulkCommentary, DOCUMENTS.krBulk),
  change: amendment,
});

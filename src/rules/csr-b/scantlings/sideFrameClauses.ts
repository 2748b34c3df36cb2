import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT, DOCUMENTS, readIn } from '../../common/sources';

export const frameClause = csrB('6/2/3.3.1', {
  title: t('Section modulus and shear area of side frames', '倉内肋骨の断面係数とせん断面積'),
  summary: t(
    'A hold frame of a single side ship needs a net modulus and shear area at mid-span, for a span of at least a quarter of the depth. BC-A ships need a sixth more modulus, and 10 % more shear area in holds that may be empty. In a ballast hold the frame must also meet the rule for ordinary vertical stiffeners, over the span between its brackets.',
    '単船側構造の倉内肋骨には、スパン中央でのネット断面係数とせん断面積が必要です。スパンは船の深さの 1/4 以上とします。BC-A 船は断面係数を 1/6、空倉となる貨物倉ではせん断面積を 10 % 割り増します。バラスト兼用倉では、ブラケットを考慮したスパンで一般の垂直防撓材の要件も満たす必要があります。',
  ),
  background: t(
    'The factors come from a revision of IACS UR S12 that was never published. On a BC-A ship every hold is sized as if it were one that sails empty at full draught.',
    '係数は、公表されなかった IACS UR S12 の見直し案によります。BC-A 船では、満載状態で空倉となる貨物倉に対する規定をすべての貨物倉に適用します。',
  ),
  source: readIn(COMMENTARY_AND_PRINT, DOCUMENTS.bulkProgram),
});

export const bracketClause = csrB('6/2/3.3.3, 3.3.4', {
  title: t('Brackets of side frames', '倉内肋骨のブラケット'),
  summary: t(
    "At each bracket, frame and bracket together need twice the modulus required at mid-span. The upper bracket is no thinner than the frame's web. The lower one is 1.5 mm thicker, and its web and flange have limits on slenderness.",
    '上下のブラケットの位置では、肋骨とブラケットを合わせてスパン中央の要求値の 2 倍の断面係数が必要です。上部ブラケットは肋骨のウェブ以上、下部ブラケットはそれより 1.5 mm 以上厚い板厚とし、下部ブラケットのウェブと面材には寸法比の制限があります。',
  ),
  background: t(
    'They are IACS UR S12 and S31, made net.',
    'IACS UR S12 及び S31 の規定を、ネット寸法に合わせて取り入れたものです。',
  ),
  source: COMMENTARY_AND_PRINT,
});

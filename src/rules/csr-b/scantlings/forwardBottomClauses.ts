import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT, DOCUMENTS, readIn } from '../../common/sources';

export const amendment = t(
  'l was the spacing of the crossing floors or girders; it is now the span of the member between them. The loaded area is spelt out as A = S l.',
  'l の定義が、交差する肋板又は桁板の心距から、その間の当該部材のスパンに改められました。荷重の作用面積 A = S l も明記されました。',
);

export const clause = csrB('9/1/5.4', {
  title: t('Girders and floors of the forward bottom', '船首船底部の縦桁と肋板'),
  summary: t(
    'Under the slamming pressure, the web takes the greatest of three thicknesses: for shear, against shear buckling and against compressive buckling. The minimum for webs also applies: 0.7√L in the fore part (9/1/4.4) and 0.6√L in the cargo area (6/4/1.5).',
    'スラミング圧に対し、ウェブの板厚をせん断強度、せん断座屈及び圧縮座屈による 3 つの値の最大値以上とします。ウェブの最小板厚（船首部は 0.7√L（9/1/4.4）、貨物区域は 0.6√L（6/4/1.5））も適用します。',
  ),
  background: t(
    "The member is treated as a beam. A slam does not strike a large area all at once, so the pressure is scaled by 3/A, a factor taken from ClassNK's earlier guidance.",
    '桁部材を梁とみなした算式です。スラミング圧は広い範囲に同時には作用しないため、従来の NK の検査要領にある係数 3/A で作用面積を考慮します。',
  ),
  change: amendment,
  source: readIn(DOCUMENTS.corrigenda5, COMMENTARY_AND_PRINT),
});

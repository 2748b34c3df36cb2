import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { DOCUMENTS, NOTICE_AND_PRINT } from '../../common/sources';

export const amendment = t(
  'A bracket that is offset from the stiffener web only so that it can be welded now counts as in line: 1.8 h_stf in place of 2.0 h_stf.',
  '溶接のためにオフセットしたブラケットも同一線上とみなし、腕の長さの下限が 2.0 h_stf から 1.8 h_stf になりました。',
);

export const clause = csrT('4/3.2.3.4', {
  title: t('Arm length of end brackets', '端部ブラケットの腕の長さ'),
  summary: t(
    'A stiffener that is not continuous needs a bracket that stops its end from rotating. The arm grows with the rule modulus of the stiffener, and is at least 1.8 or 2.0 stiffener depths. A later text (3.2.3.4 bis) allows unequal arms; this check judges the shorter one. Proportions and edge stiffening (3.2.3.5) are not judged.',
    '不連続な防撓材には、端部の回転を防ぐブラケットを設けます。腕の長さは防撓材の規則断面係数に応じて定まり、防撓材の深さの 1.8 倍又は 2.0 倍以上とします。後の版（3.2.3.4 bis）は不等辺の腕を認めていますが、本チェックは短い方の腕で判定します。寸法比と遊辺の補強（3.2.3.5）は判定しません。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

export const thicknessClause = csrT('4/3.2.3.3', {
  title: t('Minimum thickness of end brackets', '端部ブラケットの最小板厚'),
  summary: t(
    'The minimum net thickness follows from the rule modulus of the stiffener and the two yield stresses, held between 6 and 13.5 mm. The arm length is worked out with this minimum, so a thicker bracket earns no shorter arm.',
    '最小ネット板厚は、防撓材の規則断面係数と両部材の降伏応力から求め、6～13.5 mm の範囲とします。腕の長さはこの最小板厚で計算するため、ブラケットを厚くしても腕は短くできません。',
  ),
  source: DOCUMENTS.krTanker,
});

import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { NOTICE_AND_PRINT } from '../../common/sources';

export const amendment = t(
  'The shear lag factor takes an effective span: l_stf where both ends are simply supported, 0.6 l_stf where both are fixed.',
  '有効幅の係数に防撓材の有効長さを用いることになりました。両端単純支持では l_stf、両端固定では 0.6 l_stf とします。',
);

export const clause = csrT('10/3.3.4.1', {
  title: t('Effective breadth of attached plating', '取付け板の有効幅'),
  summary: t(
    'In the buckling check of a stiffener, only part of the spacing works with it: the lesser of what plate buckling leaves (C_x) and what shear lag leaves (χ_s).',
    '防撓材の座屈評価では、心距の一部だけを取付け板として算入します。板の座屈による係数 C_x と、シアラグによる係数 χ_s の小さい方を用います。',
  ),
  background: t(
    'Shear lag depends on the length between points of zero moment. Under even load that is the whole span with simple supports, and about 0.58 of it with fixed ends.',
    'シアラグは曲げモーメントが 0 となる点の間隔で決まります。等分布荷重では、単純支持でスパン全長、両端固定でその約 0.58 倍です。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

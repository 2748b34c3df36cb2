import { choice, num, t } from '../../../calc';
import { LOADS } from '../../common/labels';
import { profileInputs } from '../../common/netProfile';
import { particular } from '../../common/particulars';
import { millimetres, pressure, stress, yieldStress } from '../../common/quantities';

const compression = {
  help: t('Compression is positive; tension is taken as zero.', '圧縮が正です。引張は 0 として扱います。'),
};

export const stiffenerBucklingInputs = {
  L: particular('L', { optional: true }),
  location: choice(t('Location', '位置'), {
    hold: t(
      'Hold boundary: inner bottom, hopper, topside, inner or single side, stool, coaming',
      '貨物倉の境界（内底板、ホッパ・トップサイド斜板、内殻、単船側外板、スツール、ハッチコーミング）',
    ),
    other: t('Elsewhere in the hull', 'その他の船体構造'),
    local: t(
      'Under local loads only, as a hatch cover or seating',
      '局部荷重のみを受ける構造（ハッチカバー、機器台など）',
    ),
  }),
  s: millimetres(t('Spacing', '心距'), { typical: [150, 5000] }),
  l: millimetres(t('Span', 'スパン'), { typical: [300, 30000] }),
  ends: choice(t('Ends', '端部'), {
    fixed: t('Continuous or fixed', '連続又は固着'),
    sniped: t('Sniped at both ends', '両端スニップ'),
  }),
  R_eH: yieldStress({ help: t('The lesser of stiffener and plate.', '防撓材と取付け板の小さい方の値とします。') }),
  sigma_x: stress(t('Stress along the stiffener', '防撓材方向の応力'), {
    sign: 'compression-positive',
    ...compression,
    group: LOADS,
  }),
  sigma_y: stress(t('Stress across the stiffener', '防撓材と直角方向の応力'), {
    sign: 'compression-positive',
    ...compression,
    default: 0,
  }),
  psi: num('-', t('Edge stress ratio of σ_y', 'σ_y の応力比'), {
    default: 1,
    signed: true,
    max: 1,
    when: 'sigma_y > 0',
  }),
  tau: stress(t('Shear stress', 'せん断応力'), { level: 'strength' }),
  p: pressure(t('Lateral pressure', '面外圧力'), { min: 0 }),
  p_side: choice(
    t('The pressure acts on', '圧力の作用する側'),
    {
      plate: t('The side away from the stiffener', '防撓材と反対側'),
      stiffener: t("The stiffener's side", '防撓材側'),
    },
    { when: 'p > 0' },
  ),
  ...profileInputs(),
};

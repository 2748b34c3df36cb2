import {
  atLeast,
  type Basis,
  type Criterion,
  type Limit,
  MECHANICS,
  num,
  type Steps,
  t,
  UNVERIFIED,
} from '../../../calc';
import { withAttachedPlate } from '../../common/netProfile';
import { netProfile } from './profile';

export const webAngle = num('°', t('Angle between web and plate', 'ウェブと取付け板のなす角'), {
  default: 90,
  max: 90,
});

export const webAngleLimit: Limit = {
  require: 'phi >= 50',
  input: 'phi',
  message: t(
    'Below 50° the rule asks for tripping brackets and a direct calculation (3/6/4.4.2).',
    '50° 未満の場合は、トリッピングブラケットと直接計算が必要です（3/6/4.4.2）。',
  ),
};

/** The net modulus `w` and shear area `A_sh` of the profile, at a spacing `s`, a span `l` and a web angle `phi`. */
export const offeredStiffener: Steps = {
  ...netProfile,
  b_p: {
    label: t('Breadth of the attached plate', '取付け板の有効幅'),
    unit: 'mm',
    basis: UNVERIFIED,
    when: 'has(type)',
    expr: '1000 * min(s, 0.2 * l)',
    note: t(
      '3/6/4.3.1, with plating on both sides. Override it beside an opening.',
      '3/6/4.3.1（板が両側にある場合）。開口に隣接する場合は上書きしてください。',
    ),
  },
  ...withAttachedPlate('b_p'),
  w: {
    label: t('Offered net section modulus', '設計ネット断面係数'),
    unit: 'cm³',
    scantling: 'net',
    basis: MECHANICS,
    headline: true,
    expr: [{ when: 'phi < 75', expr: 'min(Z_flange, Z_plate) * sin(phi)' }, { expr: 'min(Z_flange, Z_plate)' }],
  },
  A_sh: {
    label: t('Offered net shear area', '設計ネットせん断面積'),
    unit: 'cm²',
    scantling: 'net',
    basis: MECHANICS,
    expr: 'h_w * t_w_net / 100',
    note: t('The web alone is counted.', 'ウェブのみを算入しています。'),
  },
};

export const strengthCriteria = (basis: Basis): Criterion[] => [
  atLeast('w', 'w_req', { label: t('Net section modulus', 'ネット断面係数'), basis }),
  atLeast('A_sh', 'A_sh_req', { label: t('Net shear area', 'ネットせん断面積'), basis }),
];

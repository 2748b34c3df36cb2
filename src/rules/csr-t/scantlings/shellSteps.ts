import { atLeast, flag, offered, type Steps, t, UNVERIFIED } from '../../../calc';
import { only } from '../../common/conditions';
import { particular } from '../../common/particulars';
import { millimetres, pressure, spacingInMetres, thickness } from '../../common/quantities';
import { KR_TANKER } from '../../common/sources';
import { KR_LNG } from '../bases';
import { shellClause } from './localClauses';
import { BARE_BILGE, member } from './plateMembers';

const BILGE_THICKNESS = t('Thickness of an unstiffened bilge', '縦通防撓材のないビルジ外板の板厚');
const offCurve = { min: 0, typical: [20, 1500] } as const;

export const shellInputs = {
  ...only(BARE_BILGE, {
    r_0: millimetres(t('Bilge radius', 'ビルジ半径'), { typical: [500, 6000] }),
    a: millimetres(t('Lower turn of bilge to the nearest longitudinal', '湾曲部の下端から最寄りの船底縦通防撓材まで'), {
      ...offCurve,
      help: t('0 where the longitudinal lies on the curve.', '縦通防撓材が湾曲部内にある場合は 0 とします。'),
    }),
    b: millimetres(
      t('Upper turn of bilge to the nearest longitudinal', '湾曲部の上端から最寄りの船側縦通防撓材まで'),
      offCurve,
    ),
    S_t: spacingInMetres(t('Spacing of webs or bilge brackets', '横桁又はビルジブラケットの心距'), {
      typical: [0.5, 7],
    }),
    P_ex: pressure(t('Sea pressure of set 1 at the lower turn', '湾曲部の下端の海水圧（設計荷重条件 1）'), {
      typical: [60, 500],
    }),
  }),
  t_bilge: thickness(BILGE_THICKNESS, {
    when: member('bottom', 'side'),
    optional: true,
    scantling: 'net',
    help: t(
      'Only for a plate that reaches more than a quarter of a spacing past its last longitudinal, towards such a bilge.',
      '最寄りの縦通防撓材からビルジ側へ、心距の 1/4 を超えて張り出す板にのみ入力します。',
    ),
  }),
  t_adjacent: offered(
    thickness(t('Net thickness required of the bottom and side beside it', '隣接する船底・船側外板の要求ネット板厚'), {
      when: member('bilge'),
      scantling: 'net',
    }),
  ),
  b_keel: offered(
    millimetres(t('Breadth of the keel', '平板竜骨の幅'), { when: member('keel'), typical: [800, 6000] }),
  ),
  contact_zone: flag(t('In the quay contact zone', '接岸接触範囲にある'), {
    when: member('side'),
    default: true,
    help: t(
      'From 0.3 m below T_bal to 0.25T_SC, and at least 2.2 m, above T_SC.',
      'T_bal の 0.3 m 下から、T_SC の上方 0.25T_SC（2.2 m 以上）までの範囲です。',
    ),
  }),
  B: particular('B', { when: 'contact_zone' }),
  T_SC: particular('T_SC', { when: 'contact_zone' }),
};

export const shellSteps = {
  b_min: {
    label: t('Least breadth of the keel', '平板竜骨の最小幅'),
    clause: shellClause,
    unit: 'mm',
    basis: UNVERIFIED,
    when: member('keel'),
    expr: '800 + 5 * L_2',
  },
  r: {
    label: t('Effective bilge radius', '有効ビルジ半径'),
    clause: shellClause,
    unit: 'mm',
    basis: KR_LNG,
    when: BARE_BILGE,
    expr: 'r_0 + 0.5 * (a + b)',
  },
  t_arch: {
    label: BILGE_THICKNESS,
    unit: 'mm',
    basis: UNVERIFIED,
    scantling: 'net',
    when: BARE_BILGE,
    expr: 'cbrt(r^2 * S_t * P_ex) / 100',
  },
  t_contact: {
    label: t('Minimum in the quay contact zone', '接岸接触範囲の最小ネット板厚'),
    clause: shellClause,
    unit: 'mm',
    basis: KR_LNG,
    scantling: 'net',
    when: 'has(T_SC)',
    expr: '26 * (s / 1000 + 0.7) * (B * T_SC / R_eH^2)^0.25',
  },
} satisfies Steps;

export const shellCriteria = [
  atLeast('t_net', 'roundTo(t_adjacent, 0.5)', {
    label: t('No thinner than the plating beside it need be', '隣接する外板の要求板厚以上'),
    basis: KR_TANKER,
    clause: shellClause,
    when: member('bilge'),
  }),
  atLeast('b_keel', 'b_min', {
    label: t('Breadth of the keel', '平板竜骨の幅'),
    basis: KR_TANKER,
    clause: shellClause,
    when: member('keel'),
  }),
];

import { choice, defineCheck, sweep, t } from '../../../calc';
import { aboveBase } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { testingClause } from './clauses';
import { tankInputs } from './tankSteps';

const DOUBLE_BOTTOM = 'tank == "double_bottom"';
const HOPPER = 'tank == "hopper"';

export const testHead = defineCheck({
  id: 'csr-b.test-head',
  title: t('Head for tank testing', '水圧試験の試験水頭'),
  summary: t(
    'The height to which a tank or ballast hold is tested. Link it to the testing pressure.',
    'タンク又はバラスト兼用倉の試験水頭を求めます。水圧試験時の圧力にリンクして使います。',
  ),
  topic: TOPICS.loads,
  clause: testingClause,
  inputs: {
    L: particular('L', { optional: true }),
    tank: choice(t('Compartment', '区画'), {
      double_bottom: t('Double bottom tank', '二重底タンク'),
      hopper: t(
        'Double bottom joined to a hopper or side tank',
        'ビルジホッパタンク又は船側タンクと一体の二重底タンク',
      ),
      other: t(
        'Hopper, topside, side, deep or fuel tank',
        'ビルジホッパ・トップサイド・船側タンク、深水タンク又は燃料油タンク',
      ),
      hold: t('Ballast hold', 'バラスト兼用倉'),
    }),
    z_top: tankInputs.z_top,
    d_AP: tankInputs.d_AP,
    P_PV: tankInputs.P_PV,
    z_ml: {
      ...aboveBase(t('Bulkhead deck at side above the baseline', '船側における隔壁甲板の基線からの高さ')),
      when: `${DOUBLE_BOTTOM} or ${HOPPER}`,
    },
  },
  exclusions: OUT_OF_SCOPE,
  steps: {
    z_ST: {
      label: t('Test head above the baseline', '試験水頭の基線からの高さ'),
      unit: 'm',
      basis: KR_BULK,
      headline: true,
      expr: [
        { when: DOUBLE_BOTTOM, expr: 'max(z_top + max(d_AP, 10 * P_PV), z_ml)' },
        { when: HOPPER, expr: 'max(z_top + max(d_AP, 2.4, 10 * P_PV), z_ml)' },
        { when: 'tank == "hold"', expr: 'z_top + max(d_AP, 0.9, 10 * P_PV)' },
        { expr: 'z_top + max(d_AP, 2.4, 10 * P_PV)' },
      ],
      note: t(
        'Table 2 names the safety valve for deep tanks and bunkers. Here it counts wherever one is fitted.',
        '表 2 で安全弁を考慮するのは深水タンクと燃料油タンクですが、ここでは安全弁のあるすべての区画で考慮します。',
      ),
    },
  },
  figures: [
    sweep('z_ST', {
      title: t('Test head against the air pipe', '空気管の高さと試験水頭'),
      over: 'd_AP',
      range: [0, 5],
    }),
  ],
  example: { L: 222, tank: 'other', z_top: 20.6, d_AP: 0.76 },
});

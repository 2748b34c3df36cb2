import {
  atMost,
  box,
  choice,
  defineCheck,
  dimension,
  drawing,
  MECHANICS,
  num,
  offered,
  type Scope,
  type Steps,
  solid,
  sweep,
  t,
  UNVERIFIED,
} from '../../../calc';
import { longitudinalBuckling, referenceStress } from '../../common/plateBuckling';
import { millimetres, spanInMetres, thickness, yieldStress } from '../../common/quantities';
import { guideLine, heavyLine } from '../../common/sketching';
import { KR_TANKER, NOTICE_2, UR_S11A } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { amendment, clause } from './effectiveBreadthClauses';

const MEAN_FACTOR = t('Mean reduction factor of both panels', '両側の板の平均軽減係数');
const fromPanels = 'not has(C_x)';

const panelSteps = (n: 1 | 2): Steps => ({
  [`sigma_E${n}`]: { ...referenceStress(`t_${n}`, 's', KR_TANKER), when: fromPanels },
  ...longitudinalBuckling({
    suffix: `${n}`,
    factor: `C_x${n}`,
    sigma_E: `sigma_E${n}`,
    basis: KR_TANKER,
    when: fromPanels,
  }),
});

/** In plan, with the span drawn short. */
function sketch(scope: Scope) {
  const share = (50 * scope.num('b_eff')) / scope.num('s');
  return drawing(
    solid(box(0, -share / 2, 180, share)),
    ...[-50, 0, 50].map((y) => heavyLine([0, y], [180, y])),
    ...[0, 180].map((x) => guideLine([x, -60], [x, 60])),
    dimension([0, -60], [180, -60], 'l_stf', -10),
    dimension([0, 0], [0, 50], 's'),
    dimension([180, -share / 2], [180, share / 2], 'b_eff', -16),
  );
}

export const effectiveBreadth = defineCheck({
  id: 'csr-t.effective-breadth',
  title: t('Effective breadth for stiffener buckling', '防撓材の座屈評価に用いる有効幅'),
  summary: t(
    'The breadth of plating that works with a stiffener in its buckling check.',
    '防撓材の座屈評価で算入できる取付け板の幅を求めます。',
  ),
  topic: TOPICS.buckling,
  clause,
  amendment,
  inputs: {
    s: millimetres(t('Stiffener spacing', '防撓材の心距'), { typical: [300, 1500] }),
    l_stf: spanInMetres(t('Span between primary members', '主要支持部材間のスパン')),
    ends: choice(t('Ends', '端部'), {
      simple: t('Both simply supported', '両端単純支持'),
      fixed: t('Both fixed', '両端固定'),
    }),
    C_x: num('-', MEAN_FACTOR, {
      optional: true,
      replacesRule: true,
      max: 1,
      typical: [0.2, 1],
      help: t(
        'Leave blank to work it out from the plates, for uniform compression.',
        '空欄の場合は、一様圧縮として板厚から計算します。',
      ),
    }),
    t_1: thickness(t('Net thickness of one panel', '片側の板のネット板厚'), { scantling: 'net', when: fromPanels }),
    t_2: thickness(t('Net thickness of the other panel', '反対側の板のネット板厚'), {
      scantling: 'net',
      when: fromPanels,
    }),
    R_eH: yieldStress({ when: fromPanels }),
    b_used: offered(millimetres(t('Breadth used in the buckling check', '座屈評価に用いた有効幅'))),
  },
  limits: [
    {
      require: '1000 * l_stf >= s',
      input: 'l_stf',
      message: t('Must be no shorter than the spacing, {s} mm.', '心距 {s} mm 以上の長さとしてください。'),
    },
  ],
  steps: {
    ...panelSteps(1),
    ...panelSteps(2),
    C_x: { label: MEAN_FACTOR, unit: '-', basis: NOTICE_2, expr: '(C_x1 + C_x2) / 2' },
    l_eff: {
      label: t('Effective span', '防撓材の有効長さ'),
      unit: 'm',
      basis: NOTICE_2,
      expr: [{ when: 'ends == "fixed"', expr: '0.6 * l_stf' }, { expr: 'l_stf' }],
      before: 'l_stf',
    },
    u: { label: t('Span over spacing', '有効長さと心距の比'), unit: '-', basis: MECHANICS, expr: '1000 * l_eff / s' },
    chi_s: {
      label: t('Shear lag factor', 'シアラグの係数'),
      unit: '-',
      basis: UNVERIFIED,
      expr: 'min(1, 0.0035 * u^3 - 0.0673 * u^2 + 0.4422 * u - 0.0056)',
    },
    b_eff: {
      label: t('Effective breadth', '有効幅'),
      unit: 'mm',
      basis: UR_S11A,
      headline: true,
      expr: 'min(C_x, chi_s) * s',
      note: t(
        'The sources define the symbols, but the formulas for b_eff and χ_s could not be read in them.',
        '記号の定義は参照資料で確認しましたが、b_eff と χ_s の算式は判読できませんでした。',
      ),
    },
  },
  criteria: [atMost('b_used', 'b_eff', { label: t('Breadth used', '算入した幅'), basis: NOTICE_2 })],
  figures: [
    sweep('b_eff', {
      title: t('Effective breadth against span', '防撓材の長さと有効幅'),
      over: 'l_stf',
      range: (scope) => [scope.num('s') / 1000, scope.num('s') / 100],
      against: 'b_used',
    }),
  ],
  sketch,
  example: { s: 850, l_stf: 3.8, ends: 'fixed', t_1: 15, t_2: 16, R_eH: 315, b_used: 640 },
});

import { arrow, atMost, choice, defineCheck, MECHANICS, num, type Scope, sweep, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { LOADS } from '../../common/labels';
import { longSide } from '../../common/limits';
import { panel } from '../../common/panelSketch';
import { particular } from '../../common/particulars';
import { longitudinalBuckling, referenceStress, shearBuckling, transverseBuckling } from '../../common/plateBuckling';
import { millimetres, PLATE_STEP, stress, thickness, yieldStress } from '../../common/quantities';
import { DOCUMENTS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';
import { tabledSteel } from '../steel';
import { compression, designCompression, girderBucklingClause, height } from './girderBuckling';

const factorClause = csrT('10/3.2', {
  title: t('Buckling of flat plate panels', '平板パネルの座屈'),
  summary: t(
    'The critical stress is the yield stress times a reduction factor of Table 10.3.1, which falls as the panel gets more slender. Case 1 is stress along the long side, case 2 along the short side, and case 5 shear. The table does not cover curved panels.',
    '限界座屈応力は、降伏応力に表 10.3.1 の軽減係数を乗じて求めます。パネルの細長比が大きいほど係数は小さくなります。ケース 1 は長辺方向の応力、ケース 2 は短辺方向の応力、ケース 5 はせん断です。この表は曲面パネルには適用しません。',
  ),
  source: DOCUMENTS.krTanker,
});

const LENGTHWISE = 'framing == "longitudinal"';
const CROSSWISE = 'framing == "transverse"';

function sketch(scope: Scope) {
  const plate = panel(scope.num('a'), scope.num('b'), ['a', 'b']);
  const arrows = scope.choice('framing') === 'transverse' ? plate.across : plate.along;
  return plate.with(...arrows('σ_x'), arrow([0.6 * plate.w, -0.15], [plate.w, -0.15], 'τ'));
}

export const plateBuckling = defineCheck({
  id: 'csr-t.plate-buckling',
  title: t('Plate buckling', 'パネルの座屈'),
  summary: t(
    'A flat panel under hull girder compression, and under hull girder shear, each by itself.',
    '平板パネルの座屈を、ハルガーダの圧縮応力とせん断応力のそれぞれについて判定します。',
  ),
  topic: TOPICS.buckling,
  clause: girderBucklingClause,
  inputs: {
    L: particular('L', { optional: true }),
    framing: choice(t('Framing', '防撓方式'), {
      longitudinal: t('Longitudinal: the long side runs fore and aft', '縦式構造（長辺が船長方向）'),
      transverse: t('Transverse: the short side runs fore and aft', '横式構造（短辺が船長方向）'),
    }),
    a: millimetres(t('Long side of the panel', 'パネルの長辺'), { typical: [300, 30000] }),
    b: millimetres(t('Short side of the panel', 'パネルの短辺'), { typical: [150, 5000] }),
    t_net: thickness(t('Net thickness', 'ネット板厚'), { scantling: 'net', sizeStep: PLATE_STEP }),
    R_eH: yieldStress(),
    height,
    sigma_x: { ...compression, group: LOADS },
    psi_x: num('-', t('Edge stress ratio', '端部応力比'), {
      symbol: 'ψ',
      default: 1,
      signed: true,
      max: 1,
      help: t(
        'The stress at the other edge over σ_x, which is that at the more compressed edge.',
        'σ_x（圧縮の大きい側の辺の応力）に対する、反対側の辺の応力の比です。',
      ),
    }),
    tau: stress(t('Hull girder shear stress', 'ハルガーダのせん断応力'), { sign: 'magnitude' }),
  },
  governing: ['sigma_x', 'tau'],
  exclusions: [UNDER_150_M],
  limits: [tabledSteel, longSide('a', 'b', 'mm')],
  steps: {
    ...designCompression,
    psi: {
      label: t('Edge stress ratio used', '計算に用いる応力比'),
      unit: '-',
      basis: MECHANICS,
      signed: true,
      expr: [
        { when: 'sigma_x >= sigma_a', expr: 'psi_x' },
        {
          expr: '1',
          note: t(
            'The least stress of the rule is taken as even over the panel.',
            '規則の下限応力は、パネル全体に一様に作用するものとします。',
          ),
        },
      ],
    },
    alpha: {
      label: t('Aspect ratio', 'アスペクト比'),
      clause: factorClause,
      unit: '-',
      basis: KR_TANKER,
      expr: 'a / b',
    },
    sigma_E: referenceStress('t_net', 'b', KR_TANKER),
    ...longitudinalBuckling({ suffix: 'x', factor: 'C_x', basis: KR_TANKER, psi: 'psi', when: LENGTHWISE }),
    ...transverseBuckling({
      suffix: 'y',
      factor: 'C_y',
      basis: KR_TANKER,
      psi: 'psi',
      c_1: '1 - 1 / alpha',
      when: CROSSWISE,
    }),
    ...shearBuckling(5, { suffix: 'tau', factor: 'C_tau', basis: KR_TANKER }),
    eta: {
      label: t('Utilisation in compression', '圧縮の使用係数'),
      unit: '-',
      basis: MECHANICS,
      headline: true,
      expr: [{ when: LENGTHWISE, expr: 'sigma_a / (C_x * R_eH)' }, { expr: 'sigma_a / (C_y * R_eH)' }],
    },
    eta_tau: {
      label: t('Utilisation in shear', 'せん断の使用係数'),
      symbol: 'η_τ',
      unit: '-',
      basis: MECHANICS,
      headline: true,
      expr: 'abs(tau) * sqrt(3) / (C_tau * R_eH)',
    },
  },
  criteria: [
    atMost('eta', 'eta_allow', { label: t('Buckling in compression', '圧縮座屈'), basis: KR_TANKER }),
    atMost('eta_tau', '0.95', { label: t('Buckling in shear', 'せん断座屈'), basis: KR_TANKER }),
  ],
  figures: [
    sweep('eta', {
      title: t('Utilisation in compression against thickness', '板厚と圧縮の使用係数'),
      over: 't_net',
      against: 'eta_allow',
    }),
    sweep('eta_tau', {
      title: t('Utilisation in shear against thickness', '板厚とせん断の使用係数'),
      over: 't_net',
      against: 0.95,
    }),
  ],
  sketch,
  example: {
    L: 234,
    framing: 'longitudinal',
    a: 4200,
    b: 812,
    t_net: 14.5,
    R_eH: 315,
    height: 'lower',
    sigma_x: 166.6,
    tau: 25,
  },
});

import {
  atLeast,
  atMost,
  choice,
  defineCheck,
  type FormulaStep,
  flag,
  num,
  type Steps,
  sweep,
  type Text,
  t,
} from '../../../calc';
import { longSide } from '../../common/limits';
import { particular } from '../../common/particulars';
import { longitudinalBuckling, referenceStress, shearBuckling, transverseBuckling } from '../../common/plateBuckling';
import { millimetres, offeredThickness, stress, yieldStress } from '../../common/quantities';
import { BUCKLING_TABLE, BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { MOSTLY_TENSION } from '../../common/tensionAdvisory';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { bucklingSketch, interactionFigure } from './bucklingFigures';
import { clause } from './plateBucklingClauses';

const girder = 'source == "girder"';
const poisson = 'source == "fe" and min(sigma_x, sigma_y) > 0.3 * max(sigma_x, sigma_y) and sigma_x > 0';
const ratio = (label: Text) => ({ label, unit: '-', basis: BULK_COMMENTARY });
const edgeRatio = { default: 1, signed: true, max: 1, min: -10 } as const;
const COMPRESSION = t('Compression is positive.', '圧縮が正です。');

const designStress = (own: string, other: string, label: Text): FormulaStep => ({
  label,
  unit: 'N/mm²',
  sign: 'compression-positive',
  basis: BULK_COMMENTARY,
  signed: true,
  expr: [
    { when: poisson, expr: `(${own} - 0.3 * ${other}) / 0.91` },
    {
      when: `source == "fe" and ${own} > 0 and ${other} > ${own}`,
      expr: own,
      note: t(
        'It is 0.3 of the other stress or less, so the commentary allows no correction. The 2014 print takes it as zero.',
        '他方の応力の 0.3 倍以下のため、解説に従い修正しません。2014 年版ではこれを 0 とします。',
      ),
    },
    { expr: own },
  ],
});

/** Makes the reduction factor `key` 1 where its stress is not compressive, as its other steps are then left out. */
function oneInTension(steps: Steps, key: string, sigma: string): Steps {
  const step = steps[key] as FormulaStep;
  const arms = typeof step.expr === 'string' ? [{ expr: step.expr }] : step.expr;
  return {
    ...steps,
    [key]: { ...step, when: undefined, expr: [{ when: `${sigma} <= 0`, expr: '1', basis: KR_BULK }, ...arms] },
  };
}

const compressed = (axis: 'x' | 'y') => ({
  suffix: axis,
  factor: `kappa_${axis}`,
  basis: BUCKLING_TABLE,
  when: `sigma_${axis}_d > 0`,
  psi: `psi_${axis}`,
});

const restraint = (edges: string, expr: string) => ({
  when: `edges == "${edges}"`,
  expr,
  basis: BULK_PROGRAM,
  note: t(
    'The value is from the rule. That it multiplies K in case 2 only is as in the other program.',
    '値は規則によります。ケース 2 の K にのみ乗じる点は、他のプログラムによります。',
  ),
});

export const plateBuckling = defineCheck({
  id: 'csr-b.plate-buckling',
  title: t('Plate buckling', 'パネルの座屈'),
  summary: t(
    'The ultimate strength of a flat, simply supported panel under two membrane stresses and shear.',
    '二方向の面内応力とせん断応力を受ける周辺単純支持の平板パネルの最終強度を判定します。',
  ),
  topic: TOPICS.buckling,
  clause,
  inputs: {
    L: particular('L', { optional: true }),
    a: millimetres(t('Long side of the panel', 'パネルの長辺'), { typical: [200, 30000] }),
    b: millimetres(t('Short side of the panel', 'パネルの短辺'), { typical: [150, 5000] }),
    t_net: { ...offeredThickness(undefined, { scantling: 'net' }), optional: undefined },
    R_eH: yieldStress(),
    edges: choice(
      t('Stiffeners on the long sides', '長辺の防撓材'),
      {
        sniped: t('Sniped at both ends', '両端スニップ'),
        flat: t('Flat bars', '平鋼'),
        bulb: t('Bulb flats', 'バルブプレート'),
        flanged: t('Angles or tees', '山形鋼・T 型鋼'),
        girder: t('Stiff girders', '剛性の高い桁'),
      },
      { default: 'sniped', help: t('Where the two differ, take the weaker.', '両側で異なる場合は弱い方とします。') },
    ),
    source: choice(
      t('The stresses are', '応力の種類'),
      {
        given: t('Acting together, as given', '入力値が同時に作用'),
        girder: t('Hull girder stresses', 'ハルガーダ応力'),
        fe: t('FE stresses, to be reduced for the Poisson effect', 'FE 応力（ポアソン効果を修正）'),
      },
      { default: 'given', group: t('Stresses', '応力') },
    ),
    sigma_x: stress(t('Stress along the long side', '長辺方向の応力'), {
      sign: 'compression-positive',
      help: COMPRESSION,
    }),
    psi_x: num('-', t('Edge stress ratio of σ_x', 'σ_x の応力比'), edgeRatio),
    sigma_y: stress(t('Stress along the short side', '短辺方向の応力'), {
      sign: 'compression-positive',
      default: 0,
      help: COMPRESSION,
    }),
    psi_y: num('-', t('Edge stress ratio of σ_y', 'σ_y の応力比'), edgeRatio),
    tau: stress(t('Shear stress', 'せん断応力'), { level: 'strength' }),
    y_load: choice(
      t('σ_y comes from', 'σ_y の成因'),
      {
        direct: t('Direct loads', '直接荷重'),
        bending: t('Bending', '曲げ'),
        extreme: t('Bending in an extreme case, as on a watertight bulkhead', '極限状態の曲げ（水密隔壁など）'),
      },
      { default: 'direct', when: `not (${girder})` },
    ),
    local_only: flag(
      t('Under local loads only, as a hatch cover or seating', '局部荷重のみを受ける構造（ハッチカバー、機器台など）'),
      {
        default: false,
        when: `not (${girder})`,
      },
    ),
  },
  governing: ['sigma_x', 'sigma_y', 'tau'],
  exclusions: OUT_OF_SCOPE,
  limits: [longSide('a', 'b', 'mm')],
  steps: {
    sigma_x_d: designStress('sigma_x', 'sigma_y', t('Design stress along the long side', '評価に用いる長辺方向の応力')),
    sigma_y_d: designStress(
      'sigma_y',
      'sigma_x',
      t('Design stress along the short side', '評価に用いる短辺方向の応力'),
    ),
    S: {
      ...ratio(t('Safety factor', '安全率')),
      basis: KR_BULK,
      expr: [{ when: `not (${girder}) and local_only`, expr: '1.1' }, { expr: '1' }],
    },
    alpha: { ...ratio(t('Aspect ratio', 'アスペクト比')), expr: 'a / b' },
    sigma_E: referenceStress('t_net', 'b', KR_BULK),
    F_1: {
      ...ratio(t('Edge restraint factor', '防撓材影響係数')),
      basis: KR_BULK,
      expr: [
        restraint('flat', '1.05'),
        restraint('bulb', '1.1'),
        restraint('flanged', '1.21'),
        restraint('girder', '1.3'),
        { expr: '1' },
      ],
    },
    ...oneInTension(longitudinalBuckling(compressed('x')), 'kappa_x', 'sigma_x_d'),
    c_1: {
      ...ratio(t('Column buckling factor', 'コラム座屈の係数')),
      when: 'sigma_y_d > 0',
      expr: [
        { when: `${girder} or y_load == "bending"`, expr: 'max(0, 1 - F_1 / alpha)' },
        { when: 'y_load == "extreme"', expr: '0' },
        { expr: '1', basis: BUCKLING_TABLE },
      ],
    },
    ...oneInTension(transverseBuckling({ ...compressed('y'), scale: 'F_1', c_1: 'c_1' }), 'kappa_y', 'sigma_y_d'),
    ...shearBuckling(5, { suffix: 'tau', factor: 'kappa_tau', basis: BUCKLING_TABLE }),
    e_1: { ...ratio(t('Exponent for σ_x', 'σ_x の指数')), basis: KR_BULK, expr: '1 + kappa_x^4' },
    e_2: { ...ratio(t('Exponent for σ_y', 'σ_y の指数')), basis: KR_BULK, expr: '1 + kappa_y^4' },
    e_3: { ...ratio(t('Exponent for τ', 'τ の指数')), basis: KR_BULK, expr: '1 + kappa_x * kappa_y * kappa_tau^2' },
    B_xy: {
      ...ratio(t('Interaction factor', '相関係数')),
      symbol: 'B',
      expr: [{ when: 'sigma_x_d > 0 and sigma_y_d > 0', expr: '(kappa_x * kappa_y)^5' }, { expr: '1' }],
    },
    u_x: { ...ratio(t('Term for σ_x', 'σ_x の項')), expr: 'abs(sigma_x_d) * S / (kappa_x * R_eH)' },
    u_y: { ...ratio(t('Term for σ_y', 'σ_y の項')), expr: 'abs(sigma_y_d) * S / (kappa_y * R_eH)' },
    u_xy: { ...ratio(t('Cross term', '相関項')), signed: true, expr: 'B_xy * sigma_x_d * sigma_y_d * S^2 / R_eH^2' },
    u_tau: { ...ratio(t('Term for τ', 'τ の項')), expr: 'abs(tau) * S * sqrt(3) / (kappa_tau * R_eH)' },
    eta_1: {
      ...ratio(t('With 70 % of the shear', 'せん断応力を 70 % とした組合せ')),
      basis: KR_BULK,
      when: girder,
      expr: 'u_x^e_1 + u_y^e_2 - u_xy + (0.7 * u_tau)^e_3',
    },
    eta_2: {
      ...ratio(t('With 70 % of the normal stress', '直応力を 70 % とした組合せ')),
      basis: KR_BULK,
      when: girder,
      expr: '(0.7 * u_x)^e_1 + (0.7 * u_y)^e_2 - 0.7^2 * u_xy + u_tau^e_3',
    },
    eta: {
      ...ratio(t('Interaction value', '相関式の値')),
      headline: true,
      expr: [{ when: girder, expr: 'max(eta_1, eta_2)' }, { expr: 'u_x^e_1 + u_y^e_2 - u_xy + u_tau^e_3' }],
    },
    eta_print: {
      label: t('Interaction value, by the 2014 print', '相関式の値（2014 年版による場合）'),
      unit: '-',
      basis: KR_BULK,
      when: 'source == "fe" and min(sigma_x, sigma_y) > 0 and min(sigma_x, sigma_y) <= 0.3 * max(sigma_x, sigma_y)',
      method: t('With the lesser stress as zero. For comparison only', '小さい方の応力を 0 とした参考値'),
      compute(scope) {
        const lesser = scope.num('sigma_x') < scope.num('sigma_y') ? 'sigma_x' : 'sigma_y';
        return scope.vary({ [lesser]: 0 })?.num('eta') ?? Number.NaN;
      },
    },
  },
  criteria: [
    atMost('eta', '1', { label: t('Interaction', '相関式'), basis: BULK_COMMENTARY }),
    atMost('max(u_x, u_y, u_tau)', '1', { label: t('Each stress alone', '各応力の単独の項'), basis: BULK_COMMENTARY }),
    atLeast('t_net', 'b / 100', { label: t('Least thickness', '最小板厚'), basis: KR_BULK }),
  ],
  advisories: [MOSTLY_TENSION],
  warnings: [
    {
      when: 'eta <= 1 and eta_print > 1',
      message: t(
        'The verdict depends on keeping the lesser FE stress, as the commentary does. The 2014 print takes it as zero, and the panel then fails.',
        '判定は、解説に従って小さい方の FE 応力を残すことに左右されます。2014 年版のようにこれを 0 とすると不適合となります。',
      ),
    },
  ],
  figures: [
    interactionFigure,
    sweep('eta', { title: t('Interaction value against thickness', '板厚と相関式の値'), over: 't_net', against: 1 }),
  ],
  sketch: bucklingSketch,
  example: {
    L: 222,
    a: 2550,
    b: 850,
    t_net: 15,
    R_eH: 315,
    edges: 'bulb',
    source: 'fe',
    sigma_x: 160,
    sigma_y: 70,
    tau: 40,
    y_load: 'bending',
  },
});

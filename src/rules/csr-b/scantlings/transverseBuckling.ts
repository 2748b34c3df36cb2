import {
  arrow,
  atLeast,
  atMost,
  choice,
  defineCheck,
  drawing,
  holds,
  MECHANICS,
  sweep,
  t,
  UNVERIFIED,
} from '../../../calc';
import { PLATE_INERTIA, STABLE } from '../../common/columnBuckling';
import { heavyLine, measure, plating } from '../../common/sketching';
import { BULK_COMMENTARY, KR_BULK, UR_S11A } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { stiffenerBuckling } from './stiffenerBuckling';

const { inputs, clause, limits } = stiffenerBuckling;

const steps = Object.entries(stiffenerBuckling.steps);
/** Torsional buckling follows η. The rule asks it of longitudinals only. */
const lateralSteps = Object.fromEntries(steps.slice(0, 1 + steps.findIndex(([key]) => key === 'eta')));

function sketch() {
  return drawing(
    plating([0, 0], [6, 0], [6, 4], [0, 4]),
    ...[1.5, 3, 4.5].map((x) => heavyLine([x, 0], [x, 4])),
    ...measure([1.5, 4], [3, 4], 's', 14),
    ...measure([3.7, 0], [3.7, 4], 'l', 0),
    arrow([-1.5, 3.8], [0, 3.8], 'σ_y'),
    arrow([-0.8, 0.2], [0, 0.2], 'ψ σ_y'),
    arrow([7.5, 3.8], [6, 3.8]),
    arrow([6.8, 0.2], [6, 0.2]),
  );
}

export const transverseBuckling = defineCheck({
  id: 'csr-b.transverse-buckling',
  title: t('Buckling of a transverse stiffener', '横式防撓材の座屈'),
  summary: t(
    'Lateral buckling of a frame or beam whose plating is compressed across it by the hull girder, with shear and pressure.',
    'ハルガーダ応力で直角方向に圧縮される板に付く肋骨又は梁について、せん断と面外圧力を含めて面外座屈を判定します。',
  ),
  topic: TOPICS.buckling,
  clause,
  inputs: {
    ...inputs,
    ends: choice(t('Ends', '端部'), {
      fixed: t('Partly fixed, as by brackets', 'ブラケットなどによる弾性固着'),
      sniped: t('Sniped or simply supported', 'スニップ又は単純支持'),
    }),
    sigma_x: { ...inputs.sigma_x, default: 0 },
    sigma_y: {
      ...inputs.sigma_y,
      label: t('Hull girder stress, across the stiffener', 'ハルガーダ応力（防撓材と直角方向）'),
      default: undefined,
    },
  },
  governing: ['sigma_y', 'p', 'tau'],
  exclusions: OUT_OF_SCOPE,
  limits,
  steps: {
    c_s: {
      label: t('End fixity factor', '固着係数'),
      unit: '-',
      basis: KR_BULK,
      expr: [{ when: 'ends == "fixed"', expr: '2' }, { expr: '1' }],
    },
    ...lateralSteps,
    c_f: {
      label: t('Elastic support', '弾性支持'),
      unit: 'N/mm²',
      basis: MECHANICS,
      expr: 'c_s * F * (pi / l)^2 * (1 + c_p)',
      note: t(
        "The rule's formula for a transverse stiffener could not be read. This is a longitudinal's, made stiffer by c_s as the commentary does for the deflection.",
        '横式防撓材に対する規則の算式は確認できていません。縦式防撓材の算式に、解説がたわみに用いる固着係数 c_s を乗じています。',
      ),
    },
    w_1: {
      label: t('Deflection under the pressure', '面外圧力によるたわみ'),
      unit: 'mm',
      basis: BULK_COMMENTARY,
      expr: '5 * p * s * l^4 / (384 * 10^7 * E * I * c_s)',
    },
    M_1: {
      label: t('Moment from the pressure', '面外圧力による曲げモーメント'),
      unit: 'Nmm',
      basis: BULK_COMMENTARY,
      expr: 'p * s * l^2 / (8 * 10^3 * c_s)',
    },
  },
  criteria: [
    atMost('eta', '1', { label: t('Lateral buckling', '面外座屈'), basis: MECHANICS, when: STABLE }),
    holds(STABLE, { label: t('Elastic stability', '弾性安定'), basis: UR_S11A }),
    atLeast('I', PLATE_INERTIA, { label: t('Stiffer than the plate alone', '板単体以上の剛性'), basis: UNVERIFIED }),
  ],
  advisories: [
    {
      when: 'sigma_y < 0',
      message: t(
        'The hull girder stress is tensile, so it is left out. Compression is positive here: check the sign.',
        'ハルガーダ応力が引張のため考慮していません。ここでは圧縮が正です。符号を確認してください。',
      ),
    },
  ],
  figures: [
    sweep('eta', {
      title: t('Utilisation against hull girder stress', 'ハルガーダ応力と使用率'),
      over: 'sigma_y',
      range: (scope) => [0, scope.num('R_eH')],
      against: 1,
    }),
  ],
  sketch,
  example: {
    L: 222,
    location: 'hold',
    s: 860,
    l: 7600,
    ends: 'fixed',
    R_eH: 315,
    sigma_y: 110,
    psi: -0.4,
    tau: 70,
    p: 120,
    p_side: 'plate',
    type: 'tee',
    h_w: 400,
    t_w: 15,
    b_f: 150,
    t_f: 20,
    t_c: 4.5,
    t_p: 20,
    t_c_p: 4,
  },
});

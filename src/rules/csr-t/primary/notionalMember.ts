import {
  box,
  caption,
  dimension,
  drawing,
  type Input,
  type Limit,
  MECHANICS,
  num,
  type Steps,
  solid,
  t,
} from '../../../calc';
import { corrosion, millimetres, thickness, yieldStress } from '../../common/quantities';
import { guideLine, heavyLine } from '../../common/sketching';
import { areaInput, fePassed, feReduction, modulusInput } from './primaryMember';

export const notionalInputs: Record<string, Input> = {
  h_req: millimetres(t('Rule web depth', '要求ウェブ深さ'), {
    typical: [300, 10000],
    group: t('Rule requirements', '規則要求値'),
  }),
  t_min: thickness(t('Minimum net web thickness (8/2.1.6)', 'ウェブの最小ネット板厚（8/2.1.6）'), { scantling: 'net' }),
  t_slender: thickness(
    t('Net web thickness for slenderness (10/2.3)', '細長比によるウェブの要求ネット板厚（10/2.3）'),
    { scantling: 'net', symbol: 't_s' },
  ),
  t_corr: corrosion(t('Corrosion addition of the web', 'ウェブの腐食予備厚')),
  A_req: num('cm²', t('Required shear area, net50', '要求せん断面積（net50）'), { scantling: 'net50', ...areaInput }),
  Z_req: num('cm³', t('Required modulus, net50, unreduced', '要求断面係数（net50、軽減前）'), {
    scantling: 'net50',
    ...modulusInput,
    help: t(
      'Before the reduction to 85 %, which is made here.',
      '85 % への軽減は本チェックで行うため、軽減前の値を入力します。',
    ),
  }),
  R_eH: yieldStress({
    symbol: 'σ_yd',
    min: 235,
    help: t('Of the steel for which Z_req was worked out.', 'Z_req の算定に用いた鋼材の値です。'),
  }),
  fe_passed: fePassed,
  b_eff: millimetres(t('Effective breadth at mid-span (4/2.3.2.3)', 'スパン中央の有効幅（4/2.3.2.3）'), {
    typical: [300, 8000],
    group: t('Attached plate', '取付け板'),
  }),
  t_p: thickness(t('Thickness required at mid-span, net50', 'スパン中央の要求板厚（net50）'), { scantling: 'net50' }),
};

export const notionalSteps: Steps = {
  f_FE: feReduction,
  Z_ms: {
    label: t('Required modulus in mild steel', '軟鋼に対する要求断面係数'),
    unit: 'cm³',
    scantling: 'net50',
    basis: MECHANICS,
    expr: 'f_FE * Z_req * R_eH / 235',
    note: t(
      'CI-T5 asks for the modulus in mild steel. Scaling by yield stress is our way to get it.',
      'CI-T5 は軟鋼に対する断面係数を求めています。降伏応力の比による換算は本ツールの方法です。',
    ),
  },
  t_w: {
    label: t('Web thickness of the notional member, net50', '仮想部材のウェブ板厚（net50）'),
    unit: 'mm',
    scantling: 'net50',
    basis: MECHANICS,
    expr: 'max(t_min + 0.5 * t_corr, t_slender + 0.5 * t_corr, 100 * A_req / h_req)',
  },
  A_p: {
    label: t('Area of the attached plate', '取付け板の断面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: MECHANICS,
    expr: '0.01 * b_eff * t_p',
  },
  A_w: {
    label: t('Area of the web', 'ウェブの断面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: MECHANICS,
    expr: '0.01 * h_req * t_w',
  },
  A_0: {
    label: t('Area of plate and web', '取付け板とウェブの断面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: MECHANICS,
    expr: 'A_p + A_w',
  },
  H: { label: t('Overall depth', '全深さ'), unit: 'cm', basis: MECHANICS, expr: '(h_req + t_p) / 10' },
  e_0: {
    label: t('From their centroid to the face', '取付け板とウェブの図心から面材までの距離'),
    unit: 'cm',
    basis: MECHANICS,
    expr: '(h_req / 10 + H * A_p / A_0) / 2',
  },
  I_0: {
    label: t('Inertia of plate and web', '取付け板とウェブの断面二次モーメント'),
    unit: 'cm⁴',
    scantling: 'net50',
    basis: MECHANICS,
    expr: '(A_p * t_p^2 + A_w * h_req^2) / 1200 + A_p * A_w * H^2 / (4 * A_0)',
  },
  Z_max: {
    label: t('Modulus at the plate with an unlimited face area', '面材を無限に大きくした場合の取付け板側の断面係数'),
    unit: 'cm³',
    scantling: 'net50',
    basis: MECHANICS,
    expr: '(I_0 + A_0 * e_0^2) / H',
  },
  A_f1: {
    label: t('Face area for the modulus at the face', '面材側の断面係数に必要な面材面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: MECHANICS,
    expr: '(Z_ms * e_0 - I_0) / (e_0^2 + I_0 / A_0)',
    signed: true,
  },
  A_f2: {
    label: t('Face area for the modulus at the plate', '取付け板側の断面係数に必要な面材面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: MECHANICS,
    expr: 'A_0 * (Z_ms * (H - e_0) - I_0) / (H * (Z_max - Z_ms))',
    signed: true,
  },
  A_f: {
    label: t('Face area of the notional member', '仮想部材の面材の断面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: MECHANICS,
    expr: 'max(A_f1, A_f2, 0)',
    note: t(
      'CI-T5 sets no proportions for this face plate, so its area is placed at the edge of the web.',
      'CI-T5 はこの面材の寸法要件を問わないため、面積がウェブの縁に集中するものとします。',
    ),
  },
  I_req: {
    label: t('Inertia of the notional member', '仮想部材の断面二次モーメント'),
    unit: 'cm⁴',
    scantling: 'net50',
    basis: MECHANICS,
    expr: 'I_0 + A_0 * A_f * e_0^2 / (A_0 + A_f)',
    headline: true,
  },
};

export const notionalLimit: Limit = {
  require: 'Z_ms < Z_max',
  input: 'b_eff',
  message: t(
    'With this plate and web no face plate gives {Z_ms} cm³: the modulus stays below {Z_max} cm³.',
    'この取付け板とウェブでは断面係数が {Z_max} cm³ 未満にとどまり、面材を大きくしても {Z_ms} cm³ になりません。',
  ),
};

export const notionalSketch = () =>
  drawing(
    solid(box(-40, -3, 80, 3)),
    solid(box(-1, 0, 2, 50)),
    heavyLine([-11, 50], [11, 50]),
    guideLine([-24, 14], [24, 14]),
    dimension([-40, -3], [40, -3], 'b_eff', -14),
    dimension([-40, 0], [-40, 50], 'h_req'),
    dimension([24, 14], [24, 50], 'e_0', 0),
    dimension([40, -3], [40, 50], 'H', -16),
    caption([0, 54], 'A_f'),
    caption([-3, 32], 't_w', 'end'),
    caption([-26, 4], 't_p'),
  );

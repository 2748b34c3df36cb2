import { atLeast, choice, defineCheck, flag, MECHANICS, num, type Steps, sweep, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { withinWeb } from '../../common/limits';
import { corrosion, millimetres, offeredThickness, thickness } from '../../common/quantities';
import { NOTICE_2, NOTICE_AND_PRINT } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { plateCorrosion, plateCorrosionStep, steelRemains } from '../scantlings/corrosionInputs';
import { psmSketch } from './psmSketch';

const amendment = t(
  'A web at less than 75° to its plate now loses shear area by sin φ_w, and its modulus is calculated directly.',
  'ウェブと取付け板のなす角度が 75° 未満の場合、せん断面積に sin φ_w を乗じ、断面係数を直接計算することになりました。',
);

const clause = csrT('4/2.5', {
  title: t('Properties of primary support members', '主要支持部材の幾何学的性能'),
  summary: t(
    'The shear area is that of the shortest path across the web, through any opening within h_w/3 of the section. Area and modulus are both on net50 thickness: gross less half the corrosion addition. Curved face plates (4/2.3.4) are not covered here.',
    'せん断面積は、評価断面から h_w/3 以内の開口を通る経路を含め、ウェブを横切る最短の経路で求めます。面積、断面係数とも、グロス板厚から腐食予備厚の半分を引いた net50 板厚によります。曲線状の面材（4/2.3.4）は本チェックの対象外です。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

const withModulus = 'has(b_p)';
const withOpening = { when: 'opening', min: 0 };

const net50 = (en: string, ja: string) =>
  ({ unit: 'mm', scantling: 'net50', label: t(en, ja), basis: NOTICE_2 }) as const;
const square = 'face == "square"';

/** Bending about an axis parallel to the plate, which holds the member against moving sideways. */
const modulusSteps: Steps = {
  t_corr_p: plateCorrosionStep(withModulus),
  t_p_net50: {
    ...net50('Plate thickness, net50', '取付け板の板厚（net50）'),
    when: withModulus,
    expr: 't_p - 0.5 * t_corr_p',
  },
  t_f_net50: {
    ...net50('Face plate thickness, net50', '面材の板厚（net50）'),
    when: withModulus,
    expr: 't_f - 0.5 * t_corr',
  },
  d_w: {
    unit: 'mm',
    label: t('Web depth square to the plate', '取付け板に垂直なウェブ深さ'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'h_w * sin(phi)',
  },
  A_p: {
    unit: 'mm²',
    scantling: 'net50',
    label: t('Area of the plate', '取付け板の断面積'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'b_p * t_p_net50',
  },
  A_web: {
    unit: 'mm²',
    scantling: 'net50',
    label: t('Area of the whole web', 'ウェブ全体の断面積'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'h_w * t_w_net50',
  },
  A_f: {
    unit: 'mm²',
    scantling: 'net50',
    label: t('Area of the face plate', '面材の断面積'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'b_f * t_f_net50',
  },
  phi_f: {
    unit: '°',
    label: t('Tilt of the face plate', '面材の傾き'),
    basis: MECHANICS,
    when: withModulus,
    signed: true,
    expr: [{ when: square, expr: '90 - phi' }, { expr: '0' }],
  },
  z_f: {
    unit: 'mm',
    label: t('Face plate centre above the plate', '取付け板から面材中心までの高さ'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'd_w + t_f_net50 * cos(phi_f) / 2',
  },
  z_top: {
    unit: 'mm',
    label: t('Farthest fibre above the plate', '取付け板から最遠点までの高さ'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'd_w + t_f_net50 * cos(phi_f) + b_f * sin(phi_f) / 2',
  },
  z_n: {
    unit: 'mm',
    label: t('Neutral axis above the plate', '取付け板から中性軸までの高さ'),
    basis: MECHANICS,
    when: withModulus,
    signed: true,
    expr: '(A_web * d_w / 2 + A_f * z_f - A_p * t_p_net50 / 2) / (A_p + A_web + A_f)',
  },
  I_own: {
    unit: 'cm⁴',
    scantling: 'net50',
    label: t('Own inertia of the three parts', '各部材自身の断面二次モーメントの和'),
    basis: MECHANICS,
    when: withModulus,
    expr: '(A_p * t_p_net50^2 + A_web * d_w^2 + A_f * ((t_f_net50 * cos(phi_f))^2 + (b_f * sin(phi_f))^2)) / 12 * 10^-4',
  },
  I: {
    unit: 'cm⁴',
    scantling: 'net50',
    label: t('Net moment of inertia', 'ネット断面二次モーメント'),
    basis: MECHANICS,
    when: withModulus,
    expr: 'I_own + (A_p * (z_n + t_p_net50 / 2)^2 + A_web * (d_w / 2 - z_n)^2 + A_f * (z_f - z_n)^2) * 10^-4',
  },
  Z: {
    unit: 'cm³',
    scantling: 'net50',
    label: t('Net section modulus', 'ネット断面係数'),
    basis: MECHANICS,
    when: withModulus,
    headline: true,
    expr: '10 * I / max(z_top - z_n, z_n + t_p_net50)',
    note: t(
      'The rule gives no formula. This is about an axis parallel to the plate, with the face plate centred on the web and no opening deducted.',
      '規則に算式はありません。取付け板に平行な軸まわりの値で、面材はウェブに対称とし、開口は控除していません。',
    ),
  },
};

export const psmSection = defineCheck({
  id: 'csr-t.psm-section',
  title: t('Shear area and modulus of a primary member', '主要支持部材のせん断面積と断面係数'),
  summary: t(
    'Net50 shear area and section modulus of a girder or transverse, with openings and an inclined web.',
    '開口やウェブの傾斜を考慮して、桁部材の net50 せん断面積と断面係数を求めます。',
  ),
  topic: TOPICS.primary,
  clause,
  amendment,
  inputs: {
    h_w: millimetres(t('Web depth, along the web', 'ウェブ深さ（ウェブに沿って）'), { typical: [200, 8000] }),
    t_w: {
      ...offeredThickness(t('Gross web thickness', 'ウェブのグロス板厚'), { scantling: 'gross' }),
      optional: undefined,
    },
    t_corr: corrosion(t('Corrosion addition', '腐食予備厚')),
    phi_w: num('°', t('Acute angle between web and plate', 'ウェブと取付け板のなす角度（鋭角側）'), {
      max: 90,
      typical: [20, 90],
    }),
    A_req: num('cm²', t('Required net shear area', '要求ネットせん断面積'), {
      scantling: 'net50',
      optional: true,
      typical: [10, 3000],
    }),
    opening: flag(t('An opening lies within h_w/3 of the section', '評価断面から h_w/3 以内に開口がある'), {
      default: false,
      group: t('Openings', '開口'),
      help: t(
        'The sketch is our reading of Fig. 4.2.16, which the sources do not show. Take the four depths from your rule book.',
        '図 4.2.16 は参照資料で確認できないため、模式図は本ツールの解釈です。各寸法はお手元の規則の図によってください。',
      ),
    }),
    h_n3: millimetres(t('Web between opening and plate', '開口と取付け板の間のウェブ'), withOpening),
    h_n4: millimetres(t('Web between opening and face plate', '開口と面材の間のウェブ'), withOpening),
    h_n1: millimetres(t('Path by a second opening: first part', '隣の開口を通る経路（1 区間目）'), {
      ...withOpening,
      optional: 'not has(h_n2)',
    }),
    h_n2: millimetres(t('Path by a second opening: second part', '隣の開口を通る経路（2 区間目）'), {
      ...withOpening,
      optional: 'not has(h_n1)',
    }),
    b_p: millimetres(t('Effective breadth of the plate', '取付け板の有効幅'), {
      optional: 'not has(Z_req)',
      group: t('Section modulus', '断面係数'),
      help: t('Leave blank for the shear area alone.', 'せん断面積のみを求める場合は空欄とします。'),
    }),
    t_p: thickness(t('Gross thickness of the plate', '取付け板のグロス板厚'), {
      scantling: 'gross',
      when: withModulus,
    }),
    t_corr_p: plateCorrosion(withModulus),
    b_f: millimetres(t('Breadth of the face plate or second skin', '面材（二重殻では上端の板）の幅'), {
      when: withModulus,
    }),
    t_f: thickness(t('Gross face plate thickness', '面材のグロス板厚'), { scantling: 'gross', when: withModulus }),
    face: choice(
      t('The face plate lies', '面材の向き'),
      { square: t('Square to the web', 'ウェブに直角'), parallel: t('Parallel to the plate', '取付け板に平行') },
      { when: withModulus, default: 'square' },
    ),
    Z_req: num('cm³', t('Required net modulus', '要求ネット断面係数'), {
      scantling: 'net50',
      optional: true,
      typical: [200, 500000],
    }),
  },
  limits: [
    steelRemains('t_w_net50', 't_w'),
    steelRemains('t_p_net50', 't_p'),
    steelRemains('t_f_net50', 't_f'),
    ...['h_n1', 'h_n2', 'h_n3', 'h_n4'].map((key) => withinWeb(key, 'h_w')),
    {
      require: 'h_n > 0',
      input: 'h_n4',
      message: t('The openings leave no web.', '開口によりウェブが残りません。'),
    },
  ],
  steps: {
    t_w_net50: { ...net50('Web thickness, net50', 'ウェブの板厚（net50）'), expr: 't_w - 0.5 * t_corr' },
    h_n: {
      ...net50('Effective web depth', 'ウェブの有効深さ'),
      expr: [
        { when: 'not opening', expr: 'h_w', note: t('No opening is deducted.', '開口は控除していません。') },
        { when: 'has(h_n1)', expr: 'min(h_w, h_n3 + h_n4, h_n1 + h_n2 + h_n4)' },
        { expr: 'min(h_w, h_n3 + h_n4)' },
      ],
    },
    phi: {
      label: t('Angle used', '計算に用いる角度'),
      unit: '°',
      basis: NOTICE_2,
      expr: [{ when: 'phi_w >= 75', expr: '90' }, { expr: 'phi_w' }],
      before: [
        { expr: '90', note: t('The 2006 text takes no account of the angle.', '2006 年版は角度を考慮しません。') },
      ],
    },
    A_w: {
      label: t('Effective net shear area', '有効せん断面積（net50）'),
      unit: 'cm²',
      scantling: 'net50',
      basis: NOTICE_2,
      headline: true,
      expr: '0.01 * h_n * t_w_net50 * sin(phi)',
      before: '0.01 * h_n * t_w_net50',
    },
    ...modulusSteps,
  },
  criteria: [
    atLeast('A_w', 'A_req', { label: t('Shear area', 'せん断面積'), basis: MECHANICS, when: 'has(A_req)' }),
    atLeast('Z', 'Z_req', { label: t('Section modulus', '断面係数'), basis: MECHANICS, when: 'has(Z_req)' }),
  ],
  advisories: [
    {
      when: 'has(A_req) and not opening',
      message: t(
        'The whole web counts as shear area: no opening or slot is deducted.',
        '開口やスロットを控除せず、ウェブ全体をせん断面積に算入しています。',
      ),
    },
  ],
  figures: [
    sweep('A_w', {
      title: t('Shear area against web angle', 'ウェブの角度とせん断面積'),
      over: 'phi_w',
      range: [50, 90],
      against: 'A_req',
    }),
    sweep('Z', {
      title: t('Modulus against web angle', 'ウェブの角度と断面係数'),
      over: 'phi_w',
      range: [50, 90],
      against: 'Z_req',
    }),
  ],
  sketch: psmSketch,
  example: {
    h_w: 1800,
    t_w: 14,
    t_corr: 3,
    phi_w: 65,
    A_req: 130,
    opening: true,
    h_n3: 700,
    h_n4: 500,
    b_p: 2400,
    t_p: 16,
    b_f: 400,
    t_f: 22,
    Z_req: 20000,
  },
});

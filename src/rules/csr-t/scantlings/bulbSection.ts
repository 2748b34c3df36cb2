import {
  atLeast,
  choice,
  defineCheck,
  MECHANICS,
  num,
  type Scope,
  type Step,
  sweep,
  type Text,
  t,
  UNVERIFIED,
} from '../../../calc';
import type { CatalogueBulb } from '../../../hull/bulbCatalogue';
import { bulbProperties } from '../../../hull/bulbOutline';
import { csrT } from '../../common/clauses';
import { BULB_OPTIONS, BULBS_LIGHTEST_FIRST } from '../../common/profiles';
import { corrosion, millimetres, thickness } from '../../common/quantities';
import { NOTICE_2, NOTICE_AND_PRINT } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { bulbSketch, netBulbFigure } from './bulbFigures';
import { chosenBulb, correctionsOf } from './bulbTables';
import { plateCorrosion, plateCorrosionStep, steelRemains } from './corrosionInputs';

const amendment = t(
  'The correction tables for HP and JIS bulbs (4/2.4.1.3 to 2.4.1.5) are void. Net properties come from the outline with 0.5 t_corr taken off every face.',
  'HP 及び JIS バルブプレートの修正係数表による方法（4/2.4.1.3～2.4.1.5）が削除され、横断面の表面から 0.5 t_corr を差し引いた形状で求めることになりました。',
);

const clause = csrT('4/2.4.1', {
  title: t('Net properties of local support members', '局部支持部材のネット断面性能'),
  summary: t(
    'Stiffeners are judged on net section. A bulb has no single thickness to reduce, so half the corrosion addition comes off its whole surface. The attached plate loses its full addition.',
    '防撓材はネット断面で評価します。バルブプレートは板厚が一様でないため、表面全体から腐食予備厚の半分を差し引きます。取付け板からは腐食予備厚の全量を差し引きます。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

/** A figure that rests on the catalogue's row, and is no better backed than that row. */
const ofBulb = (label: Text, unit: string, read: (bulb: CatalogueBulb, scope: Scope) => number, more = {}): Step => ({
  label,
  unit,
  basis: MECHANICS,
  method: t('From the catalogue', '規格寸法表による'),
  compute(scope) {
    const bulb = chosenBulb(scope);
    const value = read(bulb, scope);
    return bulb.unverified ? { value, basis: UNVERIFIED, row: bulb.name } : value;
  },
  ...more,
});

const ofOutline = (label: Text, unit: string, key: 'A' | 'e' | 'I', factor: number) =>
  ofBulb(label, unit, (bulb, scope) => factor * bulbProperties(bulb, scope.num('t_corr'))[key], {
    when: 'amended',
    method: t('Integrated over the outline, less 0.5 t_corr all round', '全周から 0.5 t_corr を差し引いた輪郭の積分'),
  });

const GROSS = { scantling: 'gross' };

const correction = (label: Text, unit: string, key: 'dA' | 'dI'): Step => ({
  label,
  unit,
  symbol: key.replace('d', 'Δ'),
  basis: NOTICE_2,
  when: 'not amended',
  method: t('Table 4.2.1 (HP) or 4.2.2 (JIS), by height', '表 4.2.1（HP）又は表 4.2.2（JIS）の高さに応じた値'),
  compute: (scope) => correctionsOf(chosenBulb(scope))[key],
});

const plated = { when: 'has(b_p)' };
const old = { when: 'not amended' };

export const bulbSection = defineCheck({
  id: 'csr-t.bulb-section',
  title: t('Net properties of a bulb flat', 'バルブプレートのネット断面性能'),
  summary: t(
    'Net area, neutral axis, inertia and modulus of a catalogue bulb, alone and with its plate.',
    '規格バルブプレートのネット断面積、中性軸、断面二次モーメント及び断面係数を、単体と取付け板付きで求めます。',
  ),
  topic: TOPICS.plating,
  clause,
  amendment,
  inputs: {
    profile: choice(t('Bulb flat', 'バルブプレート'), BULB_OPTIONS, {
      offered: true,
      sizes: { options: BULBS_LIGHTEST_FIRST },
    }),
    t_corr: corrosion(t('Corrosion addition', '腐食予備厚')),
    b_p: millimetres(t('Breadth of the attached plate', '取付け板の有効幅'), {
      optional: 'not has(t_p) and not has(Z_req)',
      typical: [100, 2000],
      help: t('Leave the plate blank for the bulb alone.', 'バルブプレート単体の場合、取付け板は空欄とします。'),
    }),
    t_p: thickness(t('Gross thickness of the attached plate', '取付け板のグロス板厚'), {
      scantling: 'gross',
      optional: 'not has(b_p)',
    }),
    t_corr_p: plateCorrosion(plated.when),
    Z_req: num('cm³', t('Required net modulus, with the plate', '要求ネット断面係数（取付け板を含む）'), {
      scantling: 'net',
      optional: true,
      typical: [20, 5000],
    }),
  },
  limits: [steelRemains('t_w - t_corr', 't_corr'), steelRemains('t_p - t_corr_p', 't_p')],
  steps: {
    h_stf: ofBulb(t('Height', '高さ'), 'mm', ({ h }) => h),
    t_w: ofBulb(t('Gross web thickness', 'ウェブのグロス板厚'), 'mm', (bulb) => bulb.t, GROSS),
    A_grs: ofBulb(t('Gross area', 'グロス断面積'), 'mm²', ({ A }) => 100 * A, { ...old, ...GROSS }),
    NA_grs: ofBulb(t('Gross neutral axis', 'グロス断面の中性軸'), 'mm', ({ e }) => 10 * e, old),
    I_grs: ofBulb(t('Gross moment of inertia', 'グロス断面二次モーメント'), 'cm⁴', ({ I }) => I, { ...old, ...GROSS }),
    dA: correction(t('Area lost per mm of corrosion', '腐食予備厚 1 mm あたりの断面積の減少'), 'mm²/mm', 'dA'),
    dI: correction(t('Inertia lost per mm', '腐食予備厚 1 mm あたりの断面二次モーメントの減少'), 'cm⁴/mm', 'dI'),
    A_out: ofOutline(t('Area of the corroded outline', '腐食後の輪郭の面積'), 'mm²', 'A', 100),
    NA_out: ofOutline(t('Its centroid from the welded edge', '腐食後の輪郭の図心（ウェブ下端から）'), 'mm', 'e', 10),
    I_out: ofOutline(t('Its moment of inertia', '腐食後の輪郭の断面二次モーメント'), 'cm⁴', 'I', 1),
    A_net: {
      label: t('Net area', 'ネット断面積'),
      unit: 'mm²',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 'A_out',
      before: 'A_grs - dA * t_corr',
      headline: true,
    },
    NA_net: {
      label: t('Net neutral axis from the welded edge', 'ネット断面の中性軸（ウェブ下端から）'),
      unit: 'mm',
      basis: NOTICE_2,
      expr: 'NA_out',
      before: 'NA_grs',
    },
    I_net: {
      label: t('Net moment of inertia', 'ネット断面二次モーメント'),
      unit: 'cm⁴',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 'I_out',
      before: 'I_grs - dI * t_corr',
      headline: true,
    },
    h_net: {
      label: t('Net height', 'ネット高さ'),
      unit: 'mm',
      basis: MECHANICS,
      expr: [
        {
          expr: 'h_stf - t_corr',
          note: t(
            'The welded edge is taken to corrode too, which is on the safe side.',
            'ウェブ下端も腐食するものとしています（安全側）。',
          ),
        },
      ],
      before: 'h_stf',
    },
    Z_net: {
      label: t('Net modulus of the bulb alone', '単体のネット断面係数'),
      unit: 'cm³',
      scantling: 'net',
      expr: '10 * I_net / NA_net',
      basis: MECHANICS,
    },
    t_corr_p: plateCorrosionStep(plated.when),
    t_p_net: {
      label: t('Net thickness of the attached plate', '取付け板のネット板厚'),
      unit: 'mm',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 't_p - t_corr_p',
      ...plated,
    },
    A_p: {
      label: t('Net area of the plate', '取付け板のネット断面積'),
      unit: 'mm²',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 'b_p * t_p_net',
      ...plated,
    },
    A_tot: {
      label: t('Net area with the plate', '取付け板を含むネット断面積'),
      unit: 'mm²',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 'A_net + A_p',
      ...plated,
    },
    NA_tot: {
      label: t("Neutral axis from the plate's outer face", '取付け板の外面から中性軸までの距離'),
      unit: 'mm',
      basis: NOTICE_2,
      expr: '(A_net * (NA_net + t_p_net) + 0.5 * A_p * t_p_net) / A_tot',
      ...plated,
    },
    I_tot: {
      label: t('Net moment of inertia with the plate', '取付け板を含むネット断面二次モーメント'),
      unit: 'cm⁴',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 'I_net + (b_p * t_p_net^3 / 12 + A_net * (NA_net + t_p_net - NA_tot)^2 + A_p * (NA_tot - 0.5 * t_p_net)^2) * 10^-4',
      ...plated,
      headline: true,
    },
    Z_tot: {
      label: t('Net modulus with the plate', '取付け板を含むネット断面係数'),
      unit: 'cm³',
      scantling: 'net',
      expr: '10 * I_tot / max(h_net + t_p_net - NA_tot, NA_tot)',
      ...plated,
      basis: MECHANICS,
      headline: true,
    },
  },
  criteria: [atLeast('Z_tot', 'Z_req', { ...plated, label: t('Net modulus', 'ネット断面係数'), basis: MECHANICS })],
  figures: [
    netBulbFigure,
    sweep('I_net', {
      title: t('Net inertia against corrosion addition', '腐食予備厚とネット断面二次モーメント'),
      over: 't_corr',
      range: [0, 5],
    }),
  ],
  sketch: bulbSketch,
  example: { profile: 'HP300x12', t_corr: 3, b_p: 800, t_p: 16, Z_req: 500 },
});

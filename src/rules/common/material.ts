import { type Basis, type FormulaStep, type Limit, sisterRule, t } from '../../calc';
import { BULK_COMMENTARY } from './sources';

/** The material factor k. Use it with `hullSteel`, since it is tabled for four steels only. */
export const materialFactor = (R_eH = 'R_eH'): FormulaStep => ({
  label: t('Material factor', '材料係数'),
  unit: '-',
  basis: sisterRule('IACS UR S4'),
  expr: [
    { when: `${R_eH} == 235`, expr: '1' },
    { when: `${R_eH} == 315`, expr: '0.78' },
    { when: `${R_eH} == 355`, expr: '0.72' },
    { when: `${R_eH} == 390`, expr: '0.68', basis: BULK_COMMENTARY },
  ],
});

export const hullSteel = (R_eH = 'R_eH'): Limit => ({
  require: [235, 315, 355, 390].map((grade) => `${R_eH} == ${grade}`).join(' or '),
  input: R_eH,
  message: t(
    'The material factor is given for 235, 315, 355 and 390 N/mm² only.',
    '材料係数が規定されているのは 235、315、355、390 N/mm² のみです。',
  ),
});

/** R_Y, from an earlier step `k`. */
export const nominalYield: FormulaStep = {
  label: t('Nominal yield stress', '公称降伏応力'),
  unit: 'N/mm²',
  basis: BULK_COMMENTARY,
  expr: '235 / k',
};

/** The CSR rounding of a required net thickness. */
export const roundedThickness = (unrounded: string, basis: Basis): FormulaStep => ({
  label: t('Required net thickness', '要求ネット板厚'),
  unit: 'mm',
  scantling: 'net',
  basis,
  expr: `roundTo(${unrounded}, 0.5)`,
  headline: true,
  note: t(
    'To the nearest 0.5 mm. Rounding a tie upwards (11.25 to 11.5) is our choice, on the safe side.',
    '最も近い 0.5 mm 単位に丸めます。中間値（11.25 など）は本ツールの判断で安全側に切り上げます。',
  ),
});

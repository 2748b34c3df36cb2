import { atLeast, type Formula, MECHANICS, num, type Scope, type Step, type Steps, type Text, t } from '../../../calc';
import { thickness } from '../../common/quantities';
import { KR_BULK } from '../../common/sources';
import { corrugationPlateClause, UR_S18 } from './floodedBulkheadClauses';

export const PARTS = { LE: t('Lower part', '下部'), M: t('Middle part', '中央部'), U: t('Upper part', '上部') };
const FLANGE = t('Net flange thickness', '面材のネット板厚');
const WEB = t('Net web thickness', 'ウェブのネット板厚');

const ofPart = (part: keyof typeof PARTS, { en, ja }: Text) =>
  thickness(t(`${en}, ${PARTS[part].en.toLowerCase()}`, `${PARTS[part].ja}の${ja}`), { scantling: 'net' });

export const partInputs = {
  t_f_LE: { ...ofPart('LE', FLANGE), group: t('Thicknesses', '板厚') },
  t_w_LE: ofPart('LE', WEB),
  t_f_M: ofPart('M', FLANGE),
  t_w_M: ofPart('M', WEB),
  t_f_U: ofPart('U', FLANGE),
  t_w_U: ofPart('U', WEB),
};

/** The modulus `Z` of a half pitch, from the areas in cm² of its compression flange, its tension flange and its web. */
export function halfPitchModulus(suffix: string, A_c: string, A_t: string, A_w: string): Steps {
  const area = `(${A_c} + ${A_t} + ${A_w})`;
  return {
    [`e${suffix}`]: {
      label: t('Neutral axis from the compression flange', '圧縮側面材から中性軸までの距離'),
      unit: 'cm',
      basis: MECHANICS,
      expr: `100 * d * (${A_t} + ${A_w} / 2) / ${area}`,
    },
    [`Z${suffix}`]: {
      label: t('Net modulus of a half pitch', '半ピッチのネット断面係数'),
      unit: 'cm³',
      basis: MECHANICS,
      scantling: 'net',
      expr: `(${A_t} + ${A_w} / 3) * (100 * d)^2 / e${suffix} - ${area} * e${suffix}`,
    },
  };
}

const strip = (width: string) => `14.9 * ${width} * sqrt(1.05 * p / R_eH)`;

/** For the plate of that `width`, beside the `other`, which is `t_other` thick. */
const required = (width: string, other: string, t_other: string): Formula => [
  { when: `${width} < ${other}`, expr: strip(width) },
  { expr: `max(${strip(width)}, sqrt(440 * ${width}^2 * 1.05 * p / R_eH - min(${t_other}, ${strip(width)})^2))` },
];

const rowsOf = (scope: Scope) =>
  Object.keys(PARTS).map((name) => ({
    name,
    t_f: scope.num(`t_f_${name}`),
    t_w: scope.num(`t_w_${name}`),
    p: scope.num(`p_${name}`),
  }));

export const partsTable: Step = {
  label: t('Parts of the corrugation', '波形の各部'),
  clause: corrugationPlateClause,
  from: {
    columns: {
      t_f: thickness(FLANGE),
      t_w: thickness(WEB),
      p: num('kN/m²', t('Pressure at its foot', '下端の圧力'), { min: 0 }),
    },
    basis: KR_BULK,
    method: t('Each part at the lowest level at which it may start', '各部について、許される最も低い下端の位置で評価'),
    rows: rowsOf,
  },
  show: ['p', 't_f', 't_f_req', 't_w', 't_w_req', 'b_ef', 'Z'],
  publish: { rows: Object.keys(PARTS), keys: ['b_ef', 'Z'] },
  steps: {
    t_f_req: {
      label: t('Required net flange thickness', '面材の要求ネット板厚'),
      unit: 'mm',
      basis: UR_S18,
      expr: required('a', 'c', 't_w'),
    },
    t_w_req: {
      label: t('Required net web thickness', 'ウェブの要求ネット板厚'),
      unit: 'mm',
      basis: UR_S18,
      expr: required('c', 'a', 't_f'),
    },
    beta: {
      label: t('Slenderness of the flange', '面材の細長比'),
      unit: '-',
      basis: UR_S18,
      expr: '10^3 * a / t_f * sqrt(R_eH / E)',
    },
    b_ef: {
      label: t('Effective width of the compression flange', '圧縮側面材の有効幅'),
      unit: 'm',
      basis: UR_S18,
      expr: [{ when: 'beta <= 1.25', expr: 'a' }, { expr: '(2.25 / beta - 1.25 / beta^2) * a' }],
    },
    ...halfPitchModulus('', '5 * b_ef * t_f', '5 * a * t_f', '10 * c * t_w'),
  },
  criteria: [
    atLeast('t_f', 'roundTo(t_f_req, 0.5)', { label: FLANGE, basis: KR_BULK }),
    atLeast('t_w', 'roundTo(t_w_req, 0.5)', { label: WEB, basis: KR_BULK }),
  ],
};

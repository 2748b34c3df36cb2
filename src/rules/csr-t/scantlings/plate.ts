import { atLeast, choice, defineCheck, type FormulaStep, flag, holds, t, table, UNVERIFIED } from '../../../calc';
import { DESIGN, LOADS, NET_THICKNESS } from '../../common/labels';
import { roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { millimetres, offeredThickness, spanInMetres, yieldStress } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { KR_LNG } from '../bases';
import { FLOODED, LEVEL_OF_LOAD, STATIC } from '../loads/inputs';
import { UNDER_150_M } from '../scope';
import { platePressureClause, proportionClause } from './localClauses';
import {
  combination,
  EACH_CASE,
  girderStress,
  LOAD_CASES,
  LOAD_CASES_HELP,
  lateralPressure,
  noPressure,
  ofGoverningCase,
  oneLoadOnly,
  SINGLE_LOAD,
  STRESS_LEFT,
  spanExceedsSpacing,
  TABLE_OF_LOADS,
} from './localLoads';
import { plateFigures, plateSketch } from './plateFigures';
import {
  BARE_BILGE,
  cappedLength,
  FLAT_PANEL,
  MAY_BE_OPEN,
  MEMBERS,
  member,
  minimumThickness,
  slenderThickness,
} from './plateMembers';
import { shellCriteria, shellInputs, shellSteps } from './shellSteps';

const CORRUGATED = member('corrugation');
const PANEL = `not ${BARE_BILGE} and not ${CORRUGATED}`;
const PRESSED = `not ${BARE_BILGE} and (not ${MAY_BE_OPEN} or tight)`;
const STRESSED = `${PRESSED} and not ${CORRUGATED} and framing != "none"`;

const reduced = (beta: number, alpha: string, most: number) => `min(${beta} - ${alpha}abs(sigma_X) / R_eH, ${most})`;

const COEFFICIENT_ARMS = [
  { when: `${CORRUGATED} and ${STATIC}`, expr: '0.75', basis: KR_TANKER },
  { when: CORRUGATED, expr: '0.9', basis: KR_TANKER },
  { when: `framing == "none" and ${STATIC}`, expr: '0.8', basis: KR_TANKER },
  { when: `framing == "none" or ${FLOODED}`, expr: '1', basis: KR_TANKER },
  { when: `framing == "longitudinal" and ${STATIC}`, expr: reduced(0.9, '0.5 * ', 0.8) },
  { when: 'framing == "longitudinal"', expr: reduced(1.05, '0.5 * ', 0.95) },
  { when: STATIC, expr: reduced(0.9, '', 0.8) },
  { expr: reduced(1.05, '', 0.95) },
];

const coefficient: FormulaStep = {
  label: t('Permissible bending stress coefficient', '許容曲げ応力係数'),
  unit: '-',
  basis: KR_LNG,
  signed: true,
  expr: COEFFICIENT_ARMS,
};

const pressureThickness: FormulaStep = {
  label: t('Thickness for the pressure', '面外圧力に対する板厚'),
  unit: 'mm',
  basis: KR_LNG,
  scantling: 'net',
  when: 'has(C_a) and C_a > 0',
  expr: [
    { when: CORRUGATED, expr: '0.0158 * s * sqrt(p / (C_a * R_eH))', basis: UNVERIFIED },
    { expr: '0.0158 * alpha_p * s * sqrt(p / (C_a * R_eH))' },
  ],
};

const governing = ofGoverningCase('t_pressure', 'C_a');
const STRENGTH_LEFT = '(not has(C_a) or C_a > 0)';

export const plate = defineCheck({
  id: 'csr-t.plate',
  title: t('Plating', '板部材の板厚'),
  summary: t(
    'The net thickness of a plate panel in the cargo tank region: pressure with hull girder stress, minimum thickness, quay contact and proportions.',
    '貨物タンク区域の板パネルについて、面外圧力とハルガーダ応力、最小板厚、接岸接触及び寸法比から要求ネット板厚を求めます。',
  ),
  topic: TOPICS.plating,
  clause: platePressureClause,
  inputs: {
    L: particular('L'),
    member: choice(t('Member', '部材'), MEMBERS),
    tight: flag(t('It is tight', '水密である'), { when: MAY_BE_OPEN, default: true }),
    stiffened: flag(t('It has longitudinals at the regular spacing', '通常の心距で縦通防撓材がある'), {
      when: member('bilge'),
      default: false,
    }),
    rounded: flag(t('It is a rounded bilge or gunwale', '湾曲したビルジ外板又はラウンドガンネルである'), {
      when: `${member('bilge', 'side', 'deck')} and not ${BARE_BILGE}`,
      default: false,
    }),
    framing: choice(
      t('Framing', '防撓方式'),
      {
        longitudinal: t('Longitudinal framing', '縦式構造'),
        transverse: t('Transverse framing', '横式構造'),
        none: t('Not a hull girder member', '縦強度部材以外'),
      },
      { when: `${PRESSED} and not ${CORRUGATED}` },
    ),
    s: millimetres(t('Short side of the panel', 'パネルの短辺'), {
      when: `not ${BARE_BILGE}`,
      typical: [150, 2500],
      help: t('Of a corrugation, the wider of flange and web.', '波形隔壁では、面材とウェブの幅の大きい方とします。'),
    }),
    l: spanInMetres(t('Long side of the panel', 'パネルの長辺'), { when: PANEL }),
    R_eH: yieldStress(),
    ...shellInputs,
    load_cases: table(
      LOAD_CASES,
      {
        load: combination,
        p: { ...lateralPressure, typical: undefined },
        sigma_X: { ...girderStress, when: STRESSED, typical: undefined },
      },
      { optional: true, when: PRESSED, group: LOADS, help: LOAD_CASES_HELP },
    ),
    load: { ...combination, when: `${PRESSED} and ${SINGLE_LOAD}` },
    p: { ...lateralPressure, level: LEVEL_OF_LOAD, when: `${PRESSED} and ${SINGLE_LOAD}` },
    sigma_X: { ...girderStress, when: `${STRESSED} and ${SINGLE_LOAD}` },
    t_net: offeredThickness(undefined, { group: DESIGN, scantling: 'net' }),
  },
  governing: ['p'],
  exclusions: [UNDER_150_M],
  limits: [{ ...spanExceedsSpacing, require: `not has(l) or ${spanExceedsSpacing.require}` }],
  steps: {
    alpha_p: {
      label: t('Aspect ratio factor', 'アスペクト比による修正係数'),
      unit: '-',
      basis: KR_TANKER,
      when: `${PRESSED} and not ${CORRUGATED}`,
      expr: 'min(1.2 - s / (2100 * l), 1)',
    },
    cases: { ...EACH_CASE, steps: { C_a: coefficient, t_pressure: pressureThickness } },
    p: governing('p', lateralPressure),
    sigma_X: { ...governing('sigma_X', girderStress), when: `${TABLE_OF_LOADS} and ${STRESSED}` },
    C_case: governing('C_a', { ...coefficient, symbol: 'C_a,case' }),
    C_a: {
      ...coefficient,
      when: PRESSED,
      expr: [{ when: TABLE_OF_LOADS, expr: 'C_case', basis: KR_TANKER }, ...COEFFICIENT_ARMS],
    },
    t_pressure: pressureThickness,
    L_2: cappedLength,
    t_min: minimumThickness,
    ...shellSteps,
    t_slender: slenderThickness,
    t_unrounded: {
      label: t('Greatest requirement', '要求値の最大'),
      clause: platePressureClause,
      unit: 'mm',
      basis: KR_TANKER,
      scantling: 'net',
      when: STRENGTH_LEFT,
      expr: [
        { when: 'has(t_bilge)', expr: 'max(t_pressure, t_min, opt(t_contact), t_bilge)' },
        { expr: 'max(opt(t_pressure), t_min, opt(t_contact), opt(t_arch))' },
      ],
    },
    t_req: { ...roundedThickness('t_unrounded', KR_TANKER), when: STRENGTH_LEFT },
    t_m: {
      label: t('Midship thickness for the taper', '板厚漸減に用いる中央部の板厚'),
      unit: 'mm',
      basis: INTERPRETATIONS,
      scantling: 'net',
      when: `${member('keel', 'bottom', 'bilge', 'side', 'deck')} and not ${BARE_BILGE} and ${STRENGTH_LEFT}`,
      expr: 'roundTo(max(t_pressure, t_min, opt(t_contact)), 0.5)',
      note: t(
        'CI-T8 counts pressure, minimum thickness and quay contact, but no buckling.',
        'CI-T8 では、面外圧力、最小板厚及び接岸接触の要件を含め、座屈の要件は含めません。',
      ),
    },
  },
  criteria: [
    atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: KR_TANKER, when: STRENGTH_LEFT }),
    holds('not (C_a <= 0)', { label: STRESS_LEFT, basis: KR_TANKER, when: `${STRESSED} and (has(t_net) or C_a <= 0)` }),
    atLeast('t_net', 't_slender', {
      label: t('Proportions of the panel', 'パネルの寸法比'),
      basis: KR_TANKER,
      clause: proportionClause,
      when: FLAT_PANEL,
    }),
    ...shellCriteria,
  ],
  warnings: [
    {
      when: `${member('keel', 'bottom', 'bilge', 'side', 'deck')} and has(framing) and framing == "none"`,
      input: 'framing',
      message: t(
        'Shell and deck carry hull girder stress, which is left out here.',
        '外板及び甲板にはハルガーダ応力が作用しますが、ここでは考慮していません。',
      ),
    },
    {
      when: `${member('keel', 'bottom', 'bilge', 'side')} and has(load) and ${FLOODED}`,
      input: 'load',
      message: t(
        'The shell has no flooded load set. Judge it at sea and in harbour.',
        '外板には浸水時の設計荷重条件はありません。航海中及び港内の荷重で判定してください。',
      ),
    },
  ],
  advisories: [noPressure, oneLoadOnly],
  figures: plateFigures,
  sketch: plateSketch,
  example: {
    L: 234,
    member: 'bottom',
    framing: 'longitudinal',
    s: 812,
    l: 4.2,
    R_eH: 315,
    load: 'S+D',
    p: 236.9,
    sigma_X: 157.7,
    t_net: 14.5,
  },
});

import { atLeast, MECHANICS, type Scope, type Steps, sisterRule, t, UNVERIFIED, type Warning } from '../../../calc';
import type { SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import { type Panel, sectionMembers } from '../../../hull/members';
import { type SectionProperties, sectionProperties } from '../../../hull/properties';
import { shearFlow } from '../../../hull/shearFlow';
import { leverOf } from '../../../hull/steelZones';
import { KR_TANKER } from '../../common/sources';
import { smallBesideWave } from '../../common/unitSlips';
import { propertyStep } from '../../hull/properties';
import { corrodedSection } from '../../hull/survey';
import { KR_LNG } from '../bases';
import {
  harbourShear,
  harbourShearCriterion,
  shearInputs,
  stillWaterCriteria,
  stillWaterInputs,
  stillWaterSteps,
  waveMomentSteps,
  waveShearSteps,
} from '../loads/girderSteps';
import { corrosion } from '../section/corrosion';
import { isBetweenCargoTanks } from '../section/tanks';
import { steelFactor } from '../steel';
import { shearPathInputs, TOTALS, UR_S5 } from './memberStress';
import { bendingClause, shearClause } from './strengthClauses';

// The hull girder of the project's section, with the rule's corrosion additions.

export const geometryOf = (scope: Scope): SectionGeometry => corrodedSection(scope, corrosion).geometry;

export const propertiesOf = (scope: Scope): SectionProperties => sectionProperties(geometryOf(scope));

/** Gives the greatest shear flow in a panel for a unit shear force, 1/m. */
export function shearFlowOf(geometry: SectionGeometry): (panel: Panel) => number {
  const flows = shearFlow(geometry);
  return ({ strip }) => itemAt(flows, strip).peak;
}

function deckLever(scope: Scope): number {
  const properties = propertiesOf(scope);
  const points = geometryOf(scope).plates.flatMap(({ line, source }) => (source.nonEffective ? [] : line));
  const above = points.filter(({ z }) => z >= properties.z_deck);
  return Math.max(...above.map((point) => leverOf(point, properties, scope.num('B'))));
}

function cargoBulkheads(scope: Scope): number {
  const geometry = geometryOf(scope);
  const panels = sectionMembers(geometry).panels.filter((panel) => isBetweenCargoTanks(geometry, panel));
  return new Set(panels.map(({ plateRow }) => plateRow)).size;
}

export const girderInputs = {
  ...stillWaterInputs,
  ...shearInputs,
  t_Delta: {
    ...shearPathInputs.t_Delta,
    optional: true,
    help: t(
      'From 8/1.3.3 and 1.3.4, at the foot of the bulkhead; it is taken over the whole height. It is 0 in the middle of a tank.',
      '8/1.3.3 及び 1.3.4 による隔壁下端での値を入力します。全高に同じ値を用います。タンクの長さの中央では 0 です。',
    ),
  },
} as const;

const property = (key: Parameters<typeof propertyStep>[0]) => propertyStep(key, 'net50', propertiesOf);
const MODULUS = { unit: 'm³', scantling: 'net50' } as const;
const SHIP_SIZE = 'C * L^2 * B * (max(C_B, 0.7) + 0.7)';
const requiredModulus = (k: string) => `max(M / (190 / ${k}), M_P / (143 / ${k})) / 1000`;
const UR_S7 = sisterRule('IACS UR S7');

export const girderSteps = {
  ...waveMomentSteps,
  ...waveShearSteps,
  ...stillWaterSteps,
  Q_SW_P: harbourShear,
  M_hog: {
    label: t('Whole hogging moment at sea', '航海中の縦曲げモーメント（ホギング）'),
    clause: bendingClause,
    unit: 'kNm',
    basis: KR_TANKER,
    sign: 'hogging-positive',
    expr: 'M_SW_hog + M_WV_hog',
  },
  M_sag: {
    label: t('Whole sagging moment at sea', '航海中の縦曲げモーメント（サギング）'),
    unit: 'kNm',
    basis: KR_TANKER,
    sign: 'sagging-positive',
    expr: 'M_SW_sag + M_WV_sag',
  },
  M: { label: TOTALS.M, unit: 'kNm', basis: KR_TANKER, sign: 'magnitude', expr: 'max(M_hog, M_sag)' },
  M_P: {
    label: TOTALS.M_P,
    unit: 'kNm',
    basis: KR_TANKER,
    sign: 'magnitude',
    level: 'static',
    expr: 'max(M_SW_hog_P, M_SW_sag_P)',
  },
  z_n: property('z_n'),
  I_y: property('I_y'),
  I_z: property('I_z'),
  z_deck: property('z_deck'),
  z_bottom: property('z_bottom'),
  R_eH_deck: property('R_eH_deck'),
  R_eH_bottom: property('R_eH_bottom'),
  V_D: {
    label: t('Effective deck above the neutral axis', '中性軸から有効甲板までの距離'),
    unit: 'm',
    basis: UR_S5,
    method: t(
      'To the deck at side, or (z − z_n)(0.9 + 0.2y/B) for plating above it where that is more',
      '船側における甲板まで。それより上方の板の (z − z_n)(0.9 + 0.2y/B) が大きい場合はその値',
    ),
    compute: deckLever,
  },
  Z_deck: { label: t('Section modulus at deck', '甲板の断面係数'), ...MODULUS, basis: MECHANICS, expr: 'I_y / V_D' },
  Z_bottom: {
    label: t('Section modulus at bottom', '船底の断面係数'),
    ...MODULUS,
    basis: MECHANICS,
    expr: 'I_y / (z_n - z_bottom)',
  },
  k_D: { ...steelFactor('R_eH_deck'), label: t('Material factor at deck', '甲板の材料係数') },
  k_B: { ...steelFactor('R_eH_bottom'), label: t('Material factor at bottom', '船底の材料係数') },
  Z_min_D: {
    label: t('Least modulus at deck', '甲板の最小断面係数'),
    ...MODULUS,
    basis: UR_S7,
    expr: `0.9 * k_D * ${SHIP_SIZE} * 10^-6`,
  },
  Z_min_B: {
    label: t('Least modulus at bottom', '船底の最小断面係数'),
    ...MODULUS,
    basis: UR_S7,
    expr: `0.9 * k_B * ${SHIP_SIZE} * 10^-6`,
  },
  Z_req_D: {
    label: t('Modulus at deck for the moments', '縦曲げモーメントに対する甲板の要求断面係数'),
    ...MODULUS,
    basis: KR_LNG,
    expr: requiredModulus('k_D'),
  },
  Z_req_B: {
    label: t('Modulus at bottom for the moments', '縦曲げモーメントに対する船底の要求断面係数'),
    ...MODULUS,
    basis: KR_LNG,
    expr: requiredModulus('k_B'),
  },
  I_min: {
    label: t('Least moment of inertia', '最小断面二次モーメント'),
    unit: 'm⁴',
    scantling: 'net50',
    basis: UNVERIFIED,
    expr: `2.7 * ${SHIP_SIZE} * L * 10^-8`,
  },
  Q: { label: TOTALS.Q, clause: shearClause, unit: 'kN', basis: KR_TANKER, sign: 'magnitude', expr: 'Q_SW + Q_WV' },
  n_bulkhead: {
    label: t('Strakes between cargo tanks', '貨物油タンク間の板の数'),
    unit: '-',
    basis: MECHANICS,
    method: t('Counted in the section', '断面内の数'),
    compute: cargoBulkheads,
  },
} satisfies Steps;

const bending = { basis: KR_TANKER, clause: bendingClause };

export const girderCriteria = [
  atLeast('Z_deck', 'Z_req_D', { label: t('Modulus at deck', '甲板の断面係数'), ...bending }),
  atLeast('Z_bottom', 'Z_req_B', { label: t('Modulus at bottom', '船底の断面係数'), ...bending }),
  atLeast('Z_deck', 'Z_min_D', { label: girderSteps.Z_min_D.label, ...bending }),
  atLeast('Z_bottom', 'Z_min_B', { label: girderSteps.Z_min_B.label, ...bending }),
  atLeast('I_y', 'I_min', { label: girderSteps.I_min.label, ...bending }),
  ...stillWaterCriteria,
  harbourShearCriterion,
];

const noShearCorrection: Warning = {
  when: 'n_bulkhead > 0 and not has(t_Delta)',
  input: 't_Delta',
  message: t(
    'With no t_Δ, the shear stress in a bulkhead between cargo tanks is too low near the transverse bulkheads.',
    't_Δ が空欄のため、横隔壁の近くでは、貨物油タンク間の縦通隔壁のせん断応力を過小に評価しています。',
  ),
};

export const girderWarnings = [noShearCorrection, smallBesideWave('Q_SW', 'Q_WV')];

import { atMost, choice, MECHANICS, type Scope, type Steps, same, t } from '../../../calc';
import { greatestBy, itemAt } from '../../../hull/lists';
import type { Point } from '../../../hull/plane';
import { withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { TOPICS } from '../../common/topics';
import { sectionOf } from '../../hull/projectSection';
import { propertyStep } from '../../hull/properties';
import { defineSectionCheck } from '../../hull/survey';
import { AMIDSHIPS, BEYOND_AMIDSHIPS, bendingCriteria, bendingSteps, bottomSteel, deckSteel } from '../girder/bending';
import { modulusClause, shearClause } from '../girder/clauses';
import { girder } from '../girder/girder';
import { loadFigures } from '../loads/figures';
import {
  amidships,
  SMALL_MOMENTS,
  SMALL_SHEARS,
  s11StillWater,
  sectionPosition,
  stillWaterShear,
  totalMomentSteps,
  totalShearSteps,
} from '../loads/inputs';
import { s11WaveSteps } from '../loads/waves';
import { FRAME_TYPES } from '../scantlings/elasticBuckling';
import { materialClause, s11ScopeClause } from '../ship/clauses';
import { OUTSIDE_S11, S11_RANGES, scopeInputs, TYPE_UNKNOWN } from '../ship/scope';
import { S5, S11 } from '../ship/sources';
import { MATERIAL_FACTORS } from '../ship/steel';
import { s11SectionClause } from './clauses';
import { deckHeight, factorStep, fibresOf, yieldStep } from './girderSteps';
import { otherSteel } from './members';
import { s11Rules } from './s11Members';

const coamingLever = (scope: Scope, { y, z }: Point) =>
  (z - scope.num('z_n')) * (0.9 + (0.2 * Math.abs(y)) / scope.num('B'));

/** Of the coamings or trunk, the point with the greatest y_t of UR S5. */
const coamingPoint = (scope: Scope): Point =>
  greatestBy(fibresOf(scope).aboveDeck, (point) => coamingLever(scope, point));

const AT_COAMING = t('The point that gives the greatest y_t', 'y_t が最大となる点');
const GROSS = { scantling: 'gross' } as const;

const modulusSteps: Steps = {
  z_n: { ...propertyStep('z_n', 'gross'), clause: modulusClause },
  I_y: propertyStep('I_y', 'gross'),
  z_deck: deckHeight,
  n_coaming: {
    label: t('Plates of continuous coamings or a trunk', '連続するハッチコーミング又はトランクの板の数'),
    unit: '-',
    basis: MECHANICS,
    method: t('Effective plates above the deck', '甲板より上方の有効な板'),
    compute: (scope) => new Set(fibresOf(scope).aboveDeck.map(({ name }) => name)).size,
  },
  z_coaming: {
    label: t('Height of the top of the coaming', 'コーミング頂部の高さ'),
    unit: 'm',
    basis: S5,
    when: 'n_coaming > 0',
    method: AT_COAMING,
    compute: (scope) => coamingPoint(scope).z,
  },
  y_coaming: {
    label: t('Its distance from the centreline', 'その船体中心線からの距離'),
    unit: 'm',
    basis: S5,
    when: 'n_coaming > 0',
    method: AT_COAMING,
    compute: (scope) => Math.abs(coamingPoint(scope).y),
  },
  y_t: {
    label: t('Lever of the coaming', 'コーミングに対する中性軸からの距離'),
    unit: 'm',
    basis: S5,
    when: 'n_coaming > 0',
    expr: '(z_coaming - z_n) * (0.9 + 0.2 * y_coaming / B)',
  },
  Z_deck: {
    label: t('Gross modulus at the deck', '甲板のグロス断面係数'),
    unit: 'm³',
    basis: S5,
    ...GROSS,
    expr: [{ when: 'has(y_t)', expr: 'I_y / max(y_t, z_deck - z_n)' }, { expr: 'I_y / (z_deck - z_n)' }],
  },
  Z_bottom: {
    label: t('Gross modulus at the base line', '船底のグロス断面係数'),
    unit: 'm³',
    basis: S5,
    ...GROSS,
    expr: 'I_y / z_n',
  },
  R_eH_deck: yieldStep(t('Yield stress at the deck and coamings', '甲板及びコーミングの降伏応力'), (scope) => {
    const { R_eH_deck, aboveDeck } = fibresOf(scope);
    return Math.min(R_eH_deck, ...aboveDeck.map(({ R_eH }) => R_eH));
  }),
  R_eH_bottom: yieldStep(t('Yield stress at the bottom', '船底の降伏応力'), (scope) => fibresOf(scope).R_eH_bottom),
  k_D: factorStep('R_eH_deck', deckSteel.step.label),
  k_B: factorStep('R_eH_bottom', bottomSteel.step.label),
};

/** Of the plates and longitudinals of weaker steel than their flange, the greatest stress over their own 175/k. */
function weakerSteel(scope: Scope) {
  const { plates, stiffeners } = sectionOf(scope).geometry;
  const z_n = scope.num('z_n');
  const z_deck = scope.num('z_deck');
  const points = [
    ...plates.flatMap(({ line, source }) => line.map((at) => ({ at, R_eH: source.R_eH, plate: source }))),
    ...stiffeners.map(({ root, source, plate }) => ({
      at: root,
      R_eH: source.R_eH,
      plate: itemAt(plates, plate).source,
    })),
  ];
  const weaker = points
    .filter(({ at, R_eH, plate }) => !plate.nonEffective && R_eH < scope.num(at.z > z_n ? 'R_eH_deck' : 'R_eH_bottom'))
    .map(({ at, R_eH, plate }) => {
      const lever = at.z <= z_deck ? Math.abs(at.z - z_n) : Math.max(z_deck - z_n, coamingLever(scope, at));
      const sigma = (scope.num('M') * lever) / (1000 * scope.num('I_y'));
      return { value: (sigma * (MATERIAL_FACTORS[R_eH] ?? scope.num('k_other'))) / 175, note: same(plate.name) };
    });
  return weaker.length > 0 ? greatestBy(weaker, ({ value }) => value) : 0;
}

export const s11Section = defineSectionCheck({
  id: 'ur.s11-section',
  title: t('Longitudinal strength of the section, UR S11', '横断面の縦強度（S11）'),
  summary: t(
    'Judges the whole section to UR S11: its modulus and inertia, the shear stress in every plate, and the buckling of every panel and longitudinal.',
    '断面係数、断面二次モーメント、全ての板のせん断応力、並びに全ての板パネルと縦通防撓材の座屈を、統一規則 S11 により判定します。',
  ),
  topic: TOPICS.section,
  clause: s11SectionClause,
  related: [s11ScopeClause, materialClause],
  rules: s11Rules,
  inputs: {
    ...scopeInputs,
    L: particular('L'),
    B: particular('B'),
    D: particular('D'),
    C_B: particular('C_B'),
    x: sectionPosition,
    frame_type: choice(t('Frames of transversely framed plating', '横式構造の板の肋骨'), FRAME_TYPES, {
      default: 'flat',
      help: t('Flat bars give the least support, so are on the safe side.', '平鋼は拘束が最も小さく、安全側です。'),
    }),
    k_other: otherSteel,
    ...s11StillWater,
    ...stillWaterShear,
  },
  exclusions: OUTSIDE_S11,
  limits: [withinLength('x')],
  steps: {
    x: amidships,
    ...s11WaveSteps,
    ...totalMomentSteps(S11, undefined),
    ...totalShearSteps(S11),
    ...modulusSteps,
    ...bendingSteps,
    eta_weaker: {
      label: t('Bending stress of weaker steel over its 175/k', '低強度鋼の曲げ応力と 175/k の比'),
      unit: '-',
      basis: MECHANICS,
      when: AMIDSHIPS,
      method: t(
        'The greatest in any plate or longitudinal of weaker steel than the deck or bottom on its side',
        '同じ側の甲板又は船底より低強度の板及び縦通防撓材のうちの最大値',
      ),
      compute: weakerSteel,
    },
    Q: {
      label: t('The greater total shear force', '全せん断力の大きい方'),
      unit: 'kN',
      basis: S11,
      clause: shearClause,
      sign: 'magnitude',
      expr: 'max(Q_pos, Q_neg)',
    },
  },
  criteria: [
    ...bendingCriteria,
    atMost('eta_weaker', '1', {
      label: t('Weaker steel near the deck or bottom', '甲板又は船底の近くの低強度鋼'),
      basis: MECHANICS,
      when: `${AMIDSHIPS} and eta_weaker > 0`,
    }),
  ],
  warnings: [TYPE_UNKNOWN, ...S11_RANGES, ...SMALL_MOMENTS, ...SMALL_SHEARS],
  omissions: [BEYOND_AMIDSHIPS],
  advisories: [
    {
      message: t(
        'UR S11 leaves to the society, and this check does not judge: local scantlings under pressure, minimum thickness, primary members, torsion, whipping, ultimate strength and fatigue. Mark large openings as not effective.',
        '次の事項は S11 では船級協会に委ねられており、本チェックでは判定しません：面外圧力に対する局部強度、最小板厚、主要支持部材、捩り、ホイッピング、縦曲げ最終強度、疲労強度。大きな開口は「縦強度に算入しない」としてください。',
      ),
    },
    {
      when: 'n_coaming > 0',
      message: t(
        'The coamings are counted. UR S5 allows that only where they are continuous, and carried by longitudinal bulkheads or deep girders.',
        'ハッチコーミングを算入しています。S5 で算入できるのは、連続しており、縦通隔壁又は深い桁で支持されている場合に限ります。',
      ),
    },
  ],
  stations: true,
  figures: loadFigures(girder),
  example: {
    ship_type: 'general-cargo',
    L: 115,
    B: 19.6,
    D: 14,
    C_B: 0.77,
    M_SW_hog: 260000,
    M_SW_sag: 190000,
    Q_SW: 14000,
  },
});

import { atLeast, atMost, type Criterion, holds, MECHANICS, type Scope, type Steps, same, t } from '../../../calc';
import { greatestBy, itemAt } from '../../../hull/lists';
import { only } from '../../common/conditions';
import { BENDINGS, type CollapseMethod, collapseSteps } from '../../hull/collapse';
import { propertyStep } from '../../hull/properties';
import { corrodedSection } from '../../hull/survey';
import { netClause, ultimateClause, yieldClause } from '../girder/clauses';
import { SHEAR_FLOW } from '../girder/shear';
import { stiffnessClause } from '../loads/clauses';
import { leastInertia, WITHIN_S11A } from '../loads/inputs';
import { S11A } from '../ship/sources';
import { MATERIAL_FACTORS } from '../ship/steel';
import { deckHeight, factorStep, fibresOf, yieldStep } from './girderSteps';
import { netFlow, netGeometry, netProperties, s11aCorrosion } from './netSection';

const corroded = (scope: Scope) => corrodedSection(scope, s11aCorrosion).geometry;
const propertiesOf = (scope: Scope) => scope.once('net', () => netProperties(corroded(scope)));

const NET50 = { scantling: 'net50' } as const;
const FROM_150_M = 'L >= 150';
const HAS_COAMING = 'z_top > z_deck';

const coamingTop = (scope: Scope) => {
  const { aboveDeck } = fibresOf(scope);
  return aboveDeck.length > 0 ? greatestBy(aboveDeck, ({ z, R_eH }) => z - 1e-6 * R_eH) : undefined;
};

const POINTS = [
  {
    key: 'bottom',
    name: t('bottom', '船底'),
    lever: 'z_n',
    steel: (scope: Scope) => fibresOf(scope).R_eH_bottom,
  },
  {
    key: 'deck',
    name: t('deck', '甲板'),
    lever: '(z_deck - z_n)',
    steel: (scope: Scope) => fibresOf(scope).R_eH_deck,
  },
  {
    key: 'coaming',
    name: t('top of the coaming', 'コーミング頂部'),
    lever: '(z_top - z_n)',
    steel: (scope: Scope) => coamingTop(scope)?.R_eH ?? Number.NaN,
    when: HAS_COAMING,
  },
];

function pointSteps({ key, name, lever, steel, when }: (typeof POINTS)[number]): Steps {
  const at = (en: string, ja: string) => t(`${en}, ${name.en}`, `${ja}（${name.ja}）`);
  const steps: Steps = {
    [`Z_${key}`]: {
      label: at('Net modulus', 'ネット断面係数'),
      unit: 'm³',
      basis: S11A,
      ...NET50,
      expr: `I_y / ${lever}`,
    },
    [`sigma_${key}`]: {
      label: at('Bending stress', '曲げ応力'),
      unit: 'N/mm²',
      basis: S11A,
      sign: 'magnitude',
      ...NET50,
      expr: `M / Z_${key} * 10^-3`,
    },
    [`R_eH_${key}`]: yieldStep(at('Yield stress', '降伏応力'), steel),
    [`k_${key}`]: factorStep(`R_eH_${key}`, at('Material factor', '材料係数')),
    [`sigma_perm_${key}`]: {
      label: at('Permissible stress', '許容応力'),
      unit: 'N/mm²',
      basis: S11A,
      expr: `235 / (1.24 * k_${key})`,
    },
  };
  return when ? only(when, steps) : steps;
}

/** The plate whose shear stress is nearest its limit. */
const inShear = (scope: Scope) =>
  scope.once('inShear', () => {
    const geometry = corroded(scope);
    const { plates, strips } = netGeometry(geometry);
    const all = netFlow(geometry).map(({ peak }, strip) => {
      const { name, t, R_eH } = itemAt(plates, itemAt(strips, strip).plate).source;
      return { name, q_v: peak, t, R_eH };
    });
    return greatestBy(all, ({ q_v, t, R_eH }) => (q_v / t) * (MATERIAL_FACTORS[R_eH] ?? scope.num('k_other')));
  });

const IN_SHEAR = t('In the plate whose shear stress is nearest its limit', 'せん断応力が許容値に最も近い板の値');

const shearSteps: Steps = {
  q_v: {
    label: SHEAR_FLOW,
    unit: '1/m',
    basis: S11A,
    method: IN_SHEAR,
    compute: (scope) => ({ value: inShear(scope).q_v, note: same(inShear(scope).name) }),
  },
  t_shear: {
    label: t('Net50 thickness of that plate', 'その板の板厚（net50）'),
    unit: 'mm',
    basis: S11A,
    ...NET50,
    method: IN_SHEAR,
    compute: (scope) => inShear(scope).t,
  },
  R_eH_shear: {
    label: t('Yield stress of that plate', 'その板の降伏応力'),
    unit: 'N/mm²',
    basis: MECHANICS,
    method: IN_SHEAR,
    compute: (scope) => inShear(scope).R_eH,
  },
  k_shear: factorStep('R_eH_shear', t('Material factor of that plate', 'その板の材料係数')),
};

export const ANNEX_3: CollapseMethod = {
  basis: S11A,
  rangeBasis: S11A,
  yieldMoment: 'lesser',
  asPart: true,
  geometry: (scope) => netGeometry(corroded(scope)),
};

const { range, capacity } = collapseSteps(ANNEX_3);

const ultimateSteps: Steps = {
  gamma_R: {
    label: t('Factor on the capacity, γ_M in the UR', '最終強度の部分安全係数（S11A の γ_M）'),
    unit: '-',
    basis: S11A,
    clause: ultimateClause,
    expr: '1.05',
  },
  gamma_DB: {
    label: t('Factor for the double bottom, in hogging', '二重底の曲げに対する部分安全係数（ホギング）'),
    unit: '-',
    basis: S11A,
    expr: '1.15',
  },
  M_d_hog: {
    label: t('Factored moment, hogging', '部分安全係数を乗じたモーメント（ホギング）'),
    unit: 'kNm',
    basis: S11A,
    expr: 'gamma_DB * (M_SW_hog + 1.2 * M_WV_hog)',
  },
  M_d_sag: {
    label: t('Factored moment, sagging', '部分安全係数を乗じたモーメント（サギング）'),
    unit: 'kNm',
    basis: S11A,
    expr: 'M_SW_sag + 1.2 * M_WV_sag',
  },
  ...range,
  M_U_hog: capacity('hog'),
  M_U_sag: capacity('sag'),
};

/** Follows the total moments. */
export const containerGirderSteps: Steps = {
  z_deck: { ...deckHeight, clause: netClause },
  z_top: {
    label: t('Height of the coaming, or else of the deck', 'コーミング頂部（ない場合は甲板）の高さ'),
    unit: 'm',
    basis: MECHANICS,
    method: t('From the section as drawn', '入力した断面の寸法'),
    compute: (scope) => coamingTop(scope)?.z ?? fibresOf(scope).z_deck,
  },
  z_n: { ...propertyStep('z_n'), compute: (scope: Scope) => propertiesOf(scope).z_n },
  I_y: { ...propertyStep('I_y'), compute: (scope: Scope) => propertiesOf(scope).I_y },
  I_z: { ...propertyStep('I_z'), compute: (scope: Scope) => propertiesOf(scope).I_z },
  I_min: leastInertia,
  M: {
    label: t('The greater total moment', '全縦曲げモーメントの大きい方'),
    unit: 'kNm',
    basis: S11A,
    clause: yieldClause,
    sign: 'magnitude',
    expr: 'max(M_hog, abs(M_sag))',
  },
  ...Object.assign({}, ...POINTS.map(pointSteps)),
  ...shearSteps,
  ...only(FROM_150_M, ultimateSteps),
};

export const containerGirderCriteria: Criterion[] = [
  atLeast('I_y', 'I_min', { label: t('Stiffness', '剛性'), basis: S11A, clause: stiffnessClause, when: WITHIN_S11A }),
  ...POINTS.map(({ key, name, when }) =>
    holds(`sigma_${key} < sigma_perm_${key}`, {
      label: t(`Bending stress, ${name.en}`, `曲げ応力（${name.ja}）`),
      basis: S11A,
      clause: yieldClause,
      when,
    }),
  ),
  ...(['hog', 'sag'] as const).map((bending) =>
    atMost(`M_d_${bending}`, `M_U_${bending} / gamma_R`, {
      label: t(`Ultimate strength, ${BENDINGS[bending].en.toLowerCase()}`, `縦曲げ最終強度（${BENDINGS[bending].ja}）`),
      basis: S11A,
      clause: ultimateClause,
      when: FROM_150_M,
    }),
  ),
];

import { atMost, choice, defineCheck, type Step, sweep, t } from '../../../calc';
import { only } from '../../common/conditions';
import { FLATTEST } from '../../common/curvedPanel';
import { longSide } from '../../common/limits';
import { PROFILE_TYPES } from '../../common/profiles';
import { PLATE_STEP, thickness, yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { netClause } from '../girder/clauses';
import { s11aScopeClause } from '../ship/clauses';
import { memberScopeInputs, OUTSIDE_S11A } from '../ship/scope';
import { S11A } from '../ship/sources';
import { combinationClause, panelClause } from './clauses';
import { COMBINATIONS, type Combination, shareOf } from './combinations';
import { curvedSteps } from './curvedSteps';
import { curvatureInputs, edgeRatio, enteredAsTension, girderStress, panelInputs, shearStress } from './inputs';
import { isProfile } from './panelFactors';
import { CASE_1, panelSteps } from './panelSteps';
import { panelSketch } from './sketches';

const CURVED = `has(radius) and radius / t_net <= ${FLATTEST}`;

const EDGES = {
  sniped: t('Sniped stiffener, or none', 'スニップ端の防撓材、又は防撓材なし'),
  ...PROFILE_TYPES,
  girder: t('Girder of high rigidity', '剛性の高い桁'),
};

const edgeWeb = (edge: string) =>
  thickness(t('Its net web thickness', 'そのウェブのネット板厚'), {
    scantling: 'net',
    typical: [1, 100],
    when: `has(${edge}) and ${isProfile(edge)}`,
  });

function utilisationIn({ number, normal, shear }: Combination): [string, Step] {
  const asFlat = `((${shareOf(normal, 'sigma')} / sigma_c)^e_0 + (${shareOf(shear, 'abs(tau)')} / tau_c)^e_0)^(1 / e_0)`;
  return [
    `eta_${number}`,
    {
      label: t(`Utilisation, combination ${number}`, `使用率（組合せ ${number}）`),
      unit: '-',
      basis: S11A,
      clause: combinationClause,
      signed: true,
      expr: [{ when: CURVED, expr: `min(eta_curved_${number}, ${asFlat})` }, { expr: asFlat }],
    },
  ];
}

export const plateBuckling = defineCheck({
  id: 'ur.s11a-plate-buckling',
  title: t('Plate buckling, S11A', '板の座屈（S11A）'),
  summary: t(
    'The buckling of one flat or curved panel of a container ship under hull girder bending and shear, to UR S11A.',
    'ハルガーダの曲げとせん断を受けるコンテナ船の平板又は曲面パネルの座屈を、統一規則 S11A により判定します。',
  ),
  topic: TOPICS.buckling,
  clause: panelClause,
  related: [s11aScopeClause, netClause],
  inputs: {
    ...memberScopeInputs,
    t_net: thickness(t('Net thickness', 'ネット板厚'), {
      scantling: 'net',
      sizeStep: PLATE_STEP,
      group: t('Panel', 'パネル'),
    }),
    R_eH: yieldStress(),
    ...panelInputs,
    edges: choice(t('Member on the long edges', '長辺の部材'), EDGES, { default: 'sniped', when: CASE_1 }),
    t_w_net: edgeWeb('edges'),
    edges_2: choice(t('On the other long edge, if it differs', '他方の長辺の部材（異なる場合）'), EDGES, {
      optional: true,
      when: CASE_1,
    }),
    t_w_net_2: edgeWeb('edges_2'),
    ...curvatureInputs,
    sigma_HG: { ...girderStress, scantling: 'net50' },
    psi: { ...edgeRatio, when: 'not free_edge' },
    tau: { ...shearStress, scantling: 'net50' },
  },
  governing: ['sigma_HG', 'tau'],
  exclusions: OUTSIDE_S11A,
  limits: [longSide('a', 'b', 'mm')],
  steps: {
    ...panelSteps,
    sigma: {
      label: t('Compressive stress; tension counts as 0', '圧縮応力（引張は 0 とする）'),
      unit: 'N/mm²',
      basis: S11A,
      signed: true,
      expr: 'max(sigma_HG, 0)',
    },
    ...only(CURVED, curvedSteps),
    ...Object.fromEntries(COMBINATIONS.map(utilisationIn)),
    eta: { label: t('Utilisation', '使用率'), unit: '-', basis: S11A, headline: true, expr: 'max(eta_1, eta_2)' },
  },
  criteria: [atMost('eta', '1', { label: t('Buckling of the panel', 'パネルの座屈'), basis: S11A })],
  warnings: [enteredAsTension('sigma_HG')],
  figures: [sweep('eta', { title: t('Utilisation against thickness', '板厚と使用率'), over: 't_net', against: 1 })],
  sketch: panelSketch,
  example: {
    a: 3200,
    b: 840,
    t_net: 17.5,
    R_eH: 315,
    framing: 'longitudinal',
    edges: 'tee',
    t_w_net: 10,
    sigma_HG: 190,
    tau: 45,
  },
});

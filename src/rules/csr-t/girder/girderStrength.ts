import {
  type DerivedRow,
  type Drawing,
  defineCheck,
  dimension,
  type Figure,
  MECHANICS,
  type Point,
  type Scope,
  t,
} from '../../../calc';
import { addTo, greatestBy, itemAt } from '../../../hull/lists';
import { isPanel, sectionMembers } from '../../../hull/members';
import { leverOf } from '../../../hull/steelZones';
import { only } from '../../common/conditions';
import { particular } from '../../common/particulars';
import { yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { neutralAxis, plating } from '../../hull/sectionShapes';
import { groupName } from '../../hull/survey/members';
import { leastMomentsTaken } from '../loads/girderSteps';
import { amidships, shipInputs, station } from '../loads/inputs';
import { corrosionAddition } from '../scantlings/corrosion';
import { UNDER_150_M } from '../scope';
import { draughtForCorrosion, RULE_CORROSION } from '../section/corrosion';
import type { Member } from '../section/exposure';
import { isBetweenCargoTanks } from '../section/tanks';
import { steelFactor, tabledSteel } from '../steel';
import {
  bendingCriteria,
  bendingSteps,
  deductionLeavesSteel,
  placeInputs,
  shearCriteria,
  shearPathInputs,
  shearSteps,
} from './memberStress';
import {
  geometryOf,
  girderCriteria,
  girderInputs,
  girderSteps,
  girderWarnings,
  propertiesOf,
  shearFlowOf,
} from './sectionSteps';
import { bendingClause, ownSteelClause } from './strengthClauses';

const PLATE = 'has(q_v)';

/** Each strake and each row of longitudinals, at its point of greatest stress. */
function memberRows(scope: Scope): DerivedRow[] {
  const geometry = geometryOf(scope);
  const { panels, longitudinals } = sectionMembers(geometry);
  const shearFlowIn = shearFlowOf(geometry);
  const groups = new Map<string, Member[]>();
  for (const member of [...panels, ...longitudinals])
    if (!member.mirrored && !member.plate.nonEffective) addTo(groups, groupName(member), member);
  return [...groups].map(([name, members]) => {
    const points = members.flatMap((member) => (isPanel(member) ? member.line : member.at));
    const { y, z } = greatestBy(points, (point) => leverOf(point, propertiesOf(scope), scope.num('B')));
    const first = itemAt(members, 0);
    if (!isPanel(first)) return { name, y, z, R_eH: first.source.R_eH };
    const { t, t_c, R_eH } = first.plate;
    const q_v = Math.max(...members.filter(isPanel).map(shearFlowIn));
    const isBulkhead = members.some((member) => isBetweenCargoTanks(geometry, member));
    return { name, y, z, R_eH, q_v, t_net50: t - t_c / 2, t_Delta: (isBulkhead && scope.maybe('t_Delta')) || 0 };
  });
}

function sketch(scope: Scope): Drawing {
  const geometry = geometryOf(scope);
  const { yMax } = geometry.bounds;
  const z_n = scope.num('z_n');
  const failing = new Set(scope.rows('members').flatMap(({ name, failed }) => (failed ? name : [])));
  return {
    kind: 'drawing',
    shapes: [
      ...geometry.plates.map(({ line, source }) => plating(line, failing.has(source.name) ? 'fail' : 'ink')),
      ...neutralAxis(geometry, z_n),
      dimension([yMax, 0], [yMax, z_n], 'z_n', -20),
      dimension([yMax, z_n], [yMax, z_n + scope.num('V_D')], 'V_D', -20),
    ],
  };
}

const stressFigure: Figure = {
  title: t('Bending stress at sea in each member', '各部材の航海中の縦曲げ応力'),
  draw(scope) {
    const rows = scope.rows('members');
    const byHeight = (stress: (row: Scope) => number) => rows.map((row): Point => [stress(row), row.num('z')]);
    return {
      kind: 'chart',
      x: { title: t('Stress', '応力'), unit: 'N/mm²', include: [0] },
      y: { title: t('Above the baseline', '基線からの高さ'), unit: 'm' },
      series: [
        {
          name: t('Acting', '作用応力'),
          style: 'points',
          tone: 'primary',
          points: byHeight((row) => row.num('sigma')),
        },
        {
          name: t('Permitted by its steel', '鋼材の許容応力'),
          style: 'points',
          tone: 'secondary',
          points: byHeight((row) => 190 / row.num('k')),
        },
      ],
    };
  },
};

const { L, B, C_B } = shipInputs;

export const girderStrength = defineCheck({
  id: 'csr-t.girder-strength',
  title: t('Hull girder strength', 'ハルガーダ強度'),
  summary: t(
    "Modulus, inertia, and bending and shear stress in every strake of the project's section, at sea and in harbour. Its section properties have the rule's corrosion additions.",
    'プロジェクトの断面の断面係数、断面二次モーメント、及び全ての板の曲げ応力とせん断応力を、航海中と港内について判定します。断面性能には規則の腐食予備厚を用います。',
  ),
  topic: TOPICS.girder,
  clause: bendingClause,
  section: 'required',
  subchecks: [corrosionAddition],
  inputs: {
    L,
    B,
    C_B,
    T_SC: particular('T_SC', { optional: true }),
    x: station,
    T_bal: draughtForCorrosion,
    ...girderInputs,
  },
  exclusions: [UNDER_150_M],
  limits: [amidships],
  steps: {
    ...girderSteps,
    I_y: { ...girderSteps.I_y, headline: true },
    Z_deck: { ...girderSteps.Z_deck, headline: true },
    Z_bottom: { ...girderSteps.Z_bottom, headline: true },
    members: {
      label: t('Strakes and longitudinals (L)', '板と縦通防撓材（L）'),
      clause: ownSteelClause,
      from: {
        columns: {
          ...placeInputs,
          R_eH: yieldStress(),
          q_v: { ...shearPathInputs.q_v, optional: true },
          t_net50: { ...shearPathInputs.t_net50, optional: true },
          t_Delta: { ...shearPathInputs.t_Delta, optional: true },
        },
        basis: MECHANICS,
        method: t('Each where its stress is greatest', 'それぞれ応力が最大となる位置'),
        rows: memberRows,
      },
      show: ['z', 'R_eH', 'sigma', 'sigma_P', 'tau', 'tau_P'],
      linkable: ['tau', 'q_v'],
      limits: [tabledSteel, deductionLeavesSteel],
      steps: { k: steelFactor(), ...bendingSteps, ...only(PLATE, shearSteps) },
      criteria: [...bendingCriteria, ...shearCriteria.map((criterion) => ({ ...criterion, when: PLATE }))],
    },
  },
  criteria: girderCriteria,
  warnings: girderWarnings,
  advisories: [leastMomentsTaken, RULE_CORROSION],
  figures: [{ title: t('The section and its neutral axis', '横断面と中性軸'), draw: sketch }, stressFigure],
  example: { L: 234, B: 42, C_B: 0.83, T_SC: 14.9, T_bal: 7, Q_SW: 74000, t_Delta: 2 },
});

import { defineCheck, flag, greatestOf, MECHANICS, num, type Scope, t } from '../../../calc';
import { effectiveBars } from '../../../hull/geometry/bars';
import { itemAt } from '../../../hull/lists';
import { sectionMembers } from '../../../hull/members';
import { sectionProperties } from '../../../hull/properties';
import { shearFlow } from '../../../hull/shearFlow';
import { hullSteel, materialFactor } from '../../common/material';
import { yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { girderOf } from '../../hull/projectSection';
import { particulars } from '../loads/inputs';
import { leastCorroded } from '../section/corrosion';
import { stressClause } from './bending';

export const MILD_MODULUS = t('Least modulus, as of mild steel', '軟鋼に換算した最小の断面係数');
export const SHEAR_CAPACITY = t('Shear force at the permissible stress', '許容せん断応力に達するせん断力');

/** For each steel, its least modulus and its greatest shear stress. Steel above the deck counts as at the deck. */
function steelsOf(scope: Scope) {
  const { geometry } = leastCorroded(girderOf(scope), scope.flag('heavy_cargo'));
  const { I_y, z_n, z_deck } = sectionProperties(geometry);
  const bars = effectiveBars(geometry, 'net50');
  const { panels } = sectionMembers(geometry);
  const flows = shearFlow(geometry, 'net50');
  return [...new Set(bars.map(({ R_eH }) => R_eH))].map((R_eH) => {
    const heights = bars.flatMap((bar) => (bar.R_eH === R_eH ? [bar.a.z, bar.b.z] : []));
    const lever = heights.reduce((most, z) => Math.max(most, Math.abs(Math.min(z, z_deck) - z_n)), 0);
    const plating = panels.filter(({ plate }) => plate.R_eH === R_eH && !plate.nonEffective);
    const tau_1 = plating.reduce((most, { strip }) => Math.max(most, itemAt(flows, strip).tau), 0);
    return { name: `${R_eH}`, R_eH, lever: lever / I_y, tau_1 };
  });
}

/** Nested in the permissible loads, once for each section. */
export const sectionCapacity = defineCheck({
  id: 'csr-b.section-capacity',
  title: t('Capacity of a section', '横断面の耐力'),
  summary: t(
    'What a section carries before any of its steels reaches the permissible stress.',
    'いずれかの鋼材が許容応力に達するまでに、断面が負担できる荷重を求めます。',
  ),
  topic: TOPICS.girder,
  clause: stressClause,
  section: 'required',
  inputs: {
    ...particulars('L', 'B', 'D'),
    heavy_cargo: flag(t('BC-A or BC-B', 'BC-A 又は BC-B'), { default: true }),
  },
  steps: {
    steels: {
      label: t('Each steel', '各鋼材'),
      from: {
        columns: {
          R_eH: yieldStress(),
          lever: num(
            '1/m³',
            t('Greatest distance from the neutral axis, over I_y', '中性軸からの最大距離と I_y の比'),
            { min: 0 },
          ),
          tau_1: num('N/mm²', t('Greatest shear stress for 1 kN', '1 kN 当たりの最大せん断応力'), { min: 0 }),
        },
        basis: MECHANICS,
        method: t(
          'From the net50 section, with at least the rule’s corrosion additions, and its shear flow',
          '規則の腐食予備厚以上を考慮した net50 の断面とそのせん断流による',
        ),
        rows: steelsOf,
      },
      limits: [hullSteel()],
      steps: {
        k: materialFactor(),
        u_M: {
          label: t('Stress for a unit moment, times k', '単位モーメント当たりの応力と k の積'),
          unit: '1/m³',
          basis: MECHANICS,
          expr: 'k * lever',
        },
        u_Q: {
          label: t('Shear stress for 1 kN, times k', '1 kN 当たりのせん断応力と k の積'),
          unit: 'N/mm²',
          basis: MECHANICS,
          expr: 'k * tau_1',
        },
      },
    },
    u_M: {
      label: t('Stress for a unit moment, times k', '単位モーメント当たりの応力と k の積'),
      unit: '1/m³',
      basis: MECHANICS,
      ...greatestOf('steels', 'u_M'),
    },
    u_Q: {
      label: t('Shear stress for 1 kN, times k', '1 kN 当たりのせん断応力と k の積'),
      unit: 'N/mm²',
      basis: MECHANICS,
      ...greatestOf('steels', 'u_Q'),
    },
    Z_k: { label: MILD_MODULUS, unit: 'm³', basis: MECHANICS, expr: '1 / u_M' },
    Q_T: { label: SHEAR_CAPACITY, unit: 'kN', basis: MECHANICS, expr: '120 / u_Q' },
  },
  example: { L: 222, B: 32.26, D: 20 },
});

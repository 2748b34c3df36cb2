import { atLeast, MECHANICS, t } from '../../../calc';
import type { TableStep } from '../../../calc/model/steps';
import { LINKED_STEEL, linkedSteels } from '../../hull/linkedSection';
import { S4, S7, S11 } from '../ship/sources';
import { tabledFactor } from '../ship/steel';
import { AMIDSHIPS } from './bending';
import { bendingClause } from './clauses';

const OTHER_STEEL = {
  expr: 'min(max(k_D * R_eH_deck, k_B * R_eH_bottom, 235) / R_eH, max(1, 235 / R_eH))',
  basis: MECHANICS,
  note: t(
    'UR S4 has no factor for this steel. It is scaled from the deck’s or the bottom’s by the yield stress.',
    '統一規則 S4 にこの鋼材の係数はありません。甲板又は船底の係数を降伏応力の比で換算します。',
  ),
};

/** Follows `bendingSteps`. */
export const steelsStep: TableStep = {
  label: LINKED_STEEL,
  clause: bendingClause,
  when: AMIDSHIPS,
  from: linkedSteels('gross'),
  steps: {
    k: {
      label: t('Material factor', '材料係数'),
      unit: '-',
      basis: S4,
      expr: [...tabledFactor('R_eH'), OTHER_STEEL],
    },
    Z_req: {
      label: t('Required modulus', '要求断面係数'),
      unit: 'm³',
      basis: S11,
      scantling: 'gross',
      expr: 'M * k / 175 * 10^-3',
    },
  },
  criteria: [
    atLeast('Z', 'Z_req', { label: LINKED_STEEL, basis: S11 }),
    atLeast('Z', 'Z_min_D * k / k_D', {
      label: t('Least modulus of the linked section', 'リンク先の断面の最小断面係数'),
      basis: S7,
      when: 'flange',
    }),
  ],
};

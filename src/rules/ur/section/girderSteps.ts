import { type FormulaStep, MECHANICS, type Scope, type Step, type Text, t } from '../../../calc';
import { sectionOf } from '../../hull/projectSection';
import { S4 } from '../ship/sources';
import { tabledFactor } from '../ship/steel';
import { extremeFibres } from './fibres';
import { otherSteelFactor } from './members';

/** A section with a steel that has no material factor is refused here, before any step needs one. */
export const fibresOf = (scope: Scope) =>
  scope.once('fibres', () => {
    otherSteelFactor(scope);
    return extremeFibres(sectionOf(scope).geometry);
  });

const WEAKEST = t('The least of its plating', 'その部位の板の最小値');

export const deckHeight: Step = {
  label: t('Height of the deck at side', '船側における甲板の高さ'),
  unit: 'm',
  basis: MECHANICS,
  method: t('From the section as drawn', '入力した断面の寸法'),
  compute: (scope) => fibresOf(scope).z_deck,
};

export const yieldStep = (label: Text, compute: (scope: Scope) => number): Step => ({
  label,
  unit: 'N/mm²',
  basis: MECHANICS,
  method: WEAKEST,
  compute,
});

/** The material factor of the step `R_eH`: that of UR S4, or else the item's own. */
export const factorStep = (R_eH: string, label: Text): FormulaStep => ({
  label,
  unit: '-',
  basis: S4,
  expr: [...tabledFactor(R_eH), { expr: 'k_other', basis: MECHANICS }],
});

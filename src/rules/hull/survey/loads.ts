import { CannotCompute, type Check, formatNumber, type InputsOf, type Nested } from '../../../calc';
import { describeProblem } from '../../../calc/evaluate/describe';
import { type CheckResult, isComputed } from '../../../calc/evaluate/result';
import { labelled, type Text, t } from '../../../calc/text';
import { CORROSION, type Scantlings } from '../../../hull/geometry/bars';
import { itemAt } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import { shearFlow } from '../../../hull/shearFlow';
import type { Ground, Load } from './contract';

/** Gives a panel's shear stress in N/mm² for 1 kN. At a trial thickness its shear flow is held. */
export function unitShearStress({ geometry, panels }: Pick<Ground, 'geometry' | 'panels'>, scantlings: Scantlings) {
  const flows = shearFlow(geometry, scantlings);
  const thickness = ({ plate }: Panel) => plate.t - CORROSION[scantlings] * plate.t_c;
  return (panel: Panel): number =>
    itemAt(flows, panel.strip).tau * (thickness(itemAt(panels, panel.strip)) / thickness(panel));
}

/** Why a result has no verdict, with the field at fault. */
export function reasonOf(check: Check, { problems: [problem], reason }: CheckResult): Text {
  if (!problem) return labelled(check.title, reason ?? t('Not judged.', '判定していません。'));
  const told = describeProblem(check, { ...problem, row: undefined });
  return problem.input ? told : labelled(check.title, told);
}

/** Works a load out, and carries its warnings up. Where it cannot be computed, its member is not judged. */
export function workLoad<C extends Check>(
  nested: Nested,
  check: C,
  inputs: NoInfer<InputsOf<C>>,
  options?: Parameters<Nested['carry']>[2],
): CheckResult {
  const result = nested.evaluate(check, inputs, options);
  if (!isComputed(result)) throw new CannotCompute({ message: reasonOf(check, result) });
  return result;
}

/** Names a load, and the point and draught that it was worked out for. */
export function describeLoad({ name, p, sigma_X, source }: Load): Text {
  const listed = (...facts: [string, unknown, string][]) =>
    facts.flatMap(([symbol, value, unit]) =>
      typeof value === 'number' ? `${symbol} = ${formatNumber(value)} ${unit}` : [],
    );
  const { y, z, T_LC } = source?.inputs ?? {};
  const facts = listed(['y', y, 'm'], ['z', z, 'm'], ['T_LC', T_LC, 'm'], ['p', p, 'kN/m²'], ['σ_X', sigma_X, 'N/mm²']);
  if (facts.length === 0) return t(`Load case ${name}.`, `荷重ケース ${name}`);
  const sign = sigma_X === undefined ? t('', '') : t(', tension positive', '（引張が正）');
  return t(`Load case ${name}: ${facts.join(', ')}${sign.en}.`, `荷重ケース ${name}：${facts.join('、')}${sign.ja}`);
}

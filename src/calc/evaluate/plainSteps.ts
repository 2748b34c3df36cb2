import type { Compiled } from '../expression/compile';
import { oncePer } from '../oncePer';
import { type Backing, type Findings, leavesMark, restOn } from './findings';
import type { Bound } from './layout';
import { type ArmPlan, isTablePlan, type SheetPlan } from './plan';
import type { Sheet } from './result';
import { lacking } from './sheet';

// A section check works out some 200,000 steps whose workings nobody sees. Nearly all are formulas whose values are
// all there. This is the short way for those; anything else about a step is left to `runStep`.

interface PlainArm {
  when: Compiled | undefined;
  gives: Bound;
  marked: Backing | undefined;
}

export interface PlainStep {
  slot: number;
  when: Compiled | undefined;
  arms: PlainArm[];
}

const isPlainCondition = (when?: Bound) => !when || when.droppable.length === 0;

const isPlainArm = (arm: ArmPlan): arm is ArmPlan & { gives: Bound } =>
  typeof arm.gives === 'object' && !arm.original && !arm.isRerouted && isPlainCondition(arm.when);

function plainStep(step: SheetPlan['steps'][number]): PlainStep | undefined {
  if (isTablePlan(step) || step.computed || step.variable.input) return undefined;
  const { variable, when, arms } = step;
  if (!isPlainCondition(when) || !arms.every(isPlainArm)) return undefined;
  return {
    slot: variable.slot,
    when: when?.run,
    arms: arms.map((arm) => ({ when: arm.when?.run, gives: arm.gives, marked: leavesMark(arm) ? arm : undefined })),
  };
}

/** In the order of the plan's steps. */
export const plainStepsOf = oncePer((plan: SheetPlan): readonly (PlainStep | undefined)[] => plan.steps.map(plainStep));

/** Says whether that settled the step. If not, nothing is changed. */
export function tryPlainStep({ slot, when, arms }: PlainStep, sheet: Sheet, findings: Findings): boolean {
  const { slots } = sheet;
  const applies = when ? when(slots) : 1;
  if (applies !== 1) return applies === 0;
  for (const arm of arms) {
    const taken = arm.when ? arm.when(slots) : 1;
    if (taken === 0) continue;
    if (taken !== 1 || lacking(arm.gives, sheet)) return false;
    const value = arm.gives.run(slots);
    if (!Number.isFinite(value)) return false;
    slots[slot] = value + 0;
    if (arm.marked) restOn(findings, arm.marked);
    return true;
  }
  return false;
}

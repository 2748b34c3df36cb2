import { emptyResult } from '../../calc/evaluate/evaluate';
import { type InputPlan, planOf } from '../../calc/evaluate/plan';
import { isBlank } from '../../calc/evaluate/readField';
import { readInputs } from '../../calc/evaluate/readInputs';
import type { CheckResult } from '../../calc/evaluate/result';
import type { Check, RawInputs } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import type { SpaceQuestion, Starter } from '../../rules/common/service';
import type { Evaluation } from '../evaluateProject';
import { type Project, withChanges } from '../project';
import { shipCheck } from '../ship';
import { spacesOf, withSpaceValue } from './spaces';

/** A value that the usual checks need of the user. Its key is its own among all questions. */
export interface Question {
  key: string;
  heading: Text;
  plan: InputPlan;
  raw: unknown;
  /** Holds the value as read, and what is wrong with it. */
  result: CheckResult;
  isShips: boolean;
  /** Blank, with no default. */
  isOpen: boolean;
  answer(project: Project, value: unknown): Project;
}

const HEADINGS = {
  items: t('Design and loading', '設計・積付条件'),
  spaces: t('Compartments', '区画'),
};

/** A heavy check answers late, so which of its inputs apply is read here. */
function readOnly(check: Check, inputs: RawInputs, ship?: RawInputs): CheckResult {
  const plan = planOf(check);
  const result = { ...emptyResult(check.id, { inputs, ship }), slots: plan.layout.initial.slice() };
  readInputs(plan, result);
  return result;
}

function questionOf(check: Check, key: string, result: CheckResult, inputs: RawInputs) {
  const plan = planOf(check).inputs.find(({ variable }) => variable.key === key);
  if (!plan) throw new Error(`${check.id} has no input "${key}"`);
  const raw = inputs[key];
  const hasDefault = plan.input.kind !== 'table' && plan.input.default !== undefined;
  return { key, plan, raw, result, isShips: check === shipCheck, isOpen: isBlank(raw) && !hasDefault };
}

/** With what the check itself found, such as a draught above the scantling draught. */
const withFindings = (read: CheckResult, worked: CheckResult | undefined): CheckResult => ({
  ...read,
  problems: [...read.problems, ...(worked?.problems ?? [])],
  warnings: [...read.warnings, ...(worked?.warnings ?? [])],
});

const itemOf = ({ items }: Project, { id }: Check) => items.find(({ check }) => check === id);

/** Gives the answer to the item that asks, and to those with an input of the same meaning. */
function withAnswer(project: Project, { checks }: Starter, asking: Check, key: string, value: unknown): Project {
  const changes = new Map(
    checks.map(({ check, alike = {} }) => {
      const keys = check === asking ? [key] : Object.keys(alike).filter((own) => alike[own] === key);
      return [itemOf(project, check), keys];
    }),
  );
  const items = project.items.map((item) => {
    const entries = changes.get(item)?.map((own) => [own, value]) ?? [];
    return entries.length > 0 ? { ...item, inputs: withChanges(item.inputs, Object.fromEntries(entries)) } : item;
  });
  return { ...project, items };
}

function checkQuestions(project: Project, { ship, items }: Evaluation, starter: Starter): Question[] {
  return starter.checks.flatMap(({ check, asks = [] }) => {
    const item = itemOf(project, check);
    if (!item) return [];
    const read = readOnly(check, item.inputs, ship.values);
    const worked = items.find((one) => one.item.id === item.id && !one.stale)?.result;
    // A value that the other answers leave unused stays, so that it can be cleared.
    const applying = asks.filter((key) => read.visible.includes(key) || !isBlank(item.inputs[key]));
    return applying.map((key): Question => {
      if (check.inputs[key]?.particular && isBlank(item.inputs[key])) {
        return {
          ...questionOf(shipCheck, key, withFindings(ship.result, worked), project.ship ?? {}),
          heading: shipCheck.title,
          answer: (old, value) => ({ ...old, ship: withChanges(old.ship, { [key]: value }) }),
        };
      }
      return {
        ...questionOf(check, key, withFindings(read, worked), item.inputs),
        heading: HEADINGS.items,
        answer: (old, value) => withAnswer(old, starter, check, key, value),
      };
    });
  });
}

const spaceChecks = new WeakMap<SpaceQuestion, Check>();

function spaceQuestions(project: Project, { spaces = {} }: Starter): Question[] {
  return Object.entries(spaces).flatMap(([key, question]): Question[] => {
    const { kind, input } = question;
    const [first] = spacesOf(project, kind);
    if (!first) return [];
    const check = spaceChecks.get(question) ?? { ...shipCheck, id: key, inputs: { [key]: input }, advisories: [] };
    spaceChecks.set(question, check);
    const inputs = { [key]: first[key] };
    return [
      {
        ...questionOf(check, key, readOnly(check, inputs), inputs),
        heading: HEADINGS.spaces,
        answer: (old, value) => withSpaceValue(old, kind, key, value),
      },
    ];
  });
}

/** All that applies now, answered or not: the ship's values in their own order, then the items', then the section's. */
export function questionsOf(project: Project, evaluation: Evaluation, starter: Starter): Question[] {
  const asked = checkQuestions(project, evaluation, starter);
  const ships = Object.keys(shipCheck.inputs).flatMap((key) => asked.filter((one) => one.isShips && one.key === key));
  return [...ships, ...asked.filter(({ isShips }) => !isShips), ...spaceQuestions(project, starter)];
}

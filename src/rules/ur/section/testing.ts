import { expect } from 'vitest';
import type { RawInputs } from '../../../calc/model/check';
import type { Section } from '../../../hull/section';
import { memberName } from '../../hull/survey';
import type { SectionCheck } from '../../hull/survey/contract';
import { surveyIn, surveyorOf } from '../../hull/survey/survey';
import { vary } from '../../testing/run';

/** The check's example on a section, and what it puts each member through. */
export function judged(check: SectionCheck, section: Section, inputs: RawInputs = {}) {
  const result = vary(check, inputs, { context: { section, verdictOnly: true } });
  const jobsOf = (name: string, requirement = 'buckling') => {
    const survey = surveyIn(result);
    const surveyor = survey && surveyorOf(check, survey);
    const member = surveyor?.members.find((one) => memberName(one) === name);
    if (!surveyor || !member) throw new Error(`No member "${name}" was judged`);
    return surveyor.outcomeOf(member, requirement).worked.map(({ job }) => job.inputs);
  };
  return { ...result, jobsOf };
}

/** For `toMatchObject`: each number to within about 0.05 %. */
export const about = (inputs: RawInputs) =>
  Object.fromEntries(
    Object.entries(inputs).map(([key, value]) => [
      key,
      typeof value === 'number' ? expect.closeTo(value, 3 - Math.log10(Math.abs(value) || 1)) : value,
    ]),
  );

export const withCompartment = (section: Section, name: string, changes: object): Section => ({
  ...section,
  compartments: section.compartments?.map((space) => (space.name === name ? { ...space, ...changes } : space)),
});

export const withPlate = (section: Section, name: string, changes: object): Section => ({
  ...section,
  plates: section.plates.map((plate) => (plate.name === name ? { ...plate, ...changes } : plate)),
});

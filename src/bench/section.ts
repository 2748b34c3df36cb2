import { evaluate } from '../calc/evaluate/evaluate';
import { sectionProperties } from '../hull/properties';
import { readSection } from '../hull/readSection';
import type { Section } from '../hull/section';
import { bulkCarrier } from '../hull/templates/bulkCarrier';
import { sectionFrom } from '../hull/templates/catalogue';
import { cellularSection } from '../hull/templates/cellularSection';
import { flat } from '../hull/templates/strakes';
import { divideIntoElements } from '../hull/ultimate/elements';
import type { MomentCurve } from '../hull/ultimate/momentCurvature';
import { solveSmithPlainly } from '../hull/ultimate/referenceSolver';
import { ultimateStrength } from '../hull/ultimate/ultimateStrength';
import { bendingCases } from '../rules/csr-b/section/loadCases';
import { loadFinder } from '../rules/csr-b/section/memberLoads';
import type { SectionModel } from '../rules/csr-b/section/model';
import { sectionCheck as everyMember } from '../rules/csr-b/section/sectionCheck';
import { isPanel } from '../rules/hull/survey/members';
import { neededSize, neededThickness } from '../rules/hull/survey/requiredSizes';
import { type Survey, surveyIn, surveyorOf } from '../rules/hull/survey/survey';
import { judgeMember } from '../rules/hull/survey/verdicts';
import { ABOUT_TEN, type Finding, figure, ms, time } from './measure';

function geometryOf(section: Section) {
  const { ok, geometry } = readSection(section);
  if (!ok) throw new Error('The section has faults');
  return geometry;
}

const peakOf = (curve: MomentCurve) => ('M_U' in curve ? curve.M_U : Number.NaN);

export async function collapse(): Promise<Finding[]> {
  const [small, large] = [geometryOf(cellularSection(300)), geometryOf(cellularSection(3000))];
  const plainly = () => solveSmithPlainly(divideIntoElements(small), sectionProperties(small, 'net50'));
  const [solved, reference] = [ultimateStrength(small), plainly()];
  const gap =
    100 *
    Math.max(...(['hog', 'sag'] as const).map((way) => Math.abs(peakOf(solved[way]) / peakOf(reference[way]) - 1)));
  const [own, plain] = [await time(21, () => ultimateStrength(small)), await time(3, plainly)];
  const tenfold = await time(9, () => ultimateStrength(large));
  return [
    {
      what: `Hogging and sagging, ${solved.elements.length} elements`,
      measured: `${ms(own)}: ${figure(plain / own)} times as fast, ${figure(gap)} % apart`,
      baseline: `plain solver, ${ms(plain)}`,
      target: '50 ms; 10 times as fast; within 0.2 %',
      met: own <= 50 && plain / own >= 10 && gap <= 0.2,
    },
    {
      what: `The same, ${divideIntoElements(large).length} elements`,
      measured: `${ms(tenfold)}: ${figure(tenfold / own)} times as long`,
      baseline: `${solved.elements.length} elements, ${ms(own)}`,
      target: 'about 10 times',
      met: tenfold / own <= ABOUT_TEN,
    },
  ];
}

/** The bulk carrier with ten flat bars in place of each spacing. */
export function closelyStiffened(): Section {
  const section = sectionFrom(bulkCarrier);
  const stiffeners = section.stiffeners.map(({ first, spacing, count, ...row }) => ({
    ...row,
    ...flat(60, 12),
    b_f: undefined,
    t_f: undefined,
    // Two rows must stand clear of each other at a seam.
    first: (first || spacing) / 10,
    spacing: spacing / 10,
    count: 10 * count + (first > 0 ? 9 : -1),
  }));
  return { ...section, stiffeners };
}

/** Each member's utilisation and required size, with no load or result shared between members. */
function oneByOne(survey: Survey) {
  const surveyor = surveyorOf(everyMember, { ...survey, section: sectionFrom(bulkCarrier) });
  const model = surveyor.model as SectionModel;
  model.workedOf = (member, requirement) => surveyor.outcomeOf({ ...member }, requirement).worked;
  model.bendingCases = (member) => bendingCases(member, model);
  return surveyor.members.map((member) => {
    model.loadsAt = loadFinder(model, model.settings, model.properties);
    const { verdict, eta } = judgeMember(surveyor, member);
    if (!isPanel(member)) neededSize(surveyor, [member], verdict !== 'fail');
    else for (const key of Object.keys(surveyor.rules.requirements)) neededThickness(surveyor, key, [member]);
    return eta;
  });
}

export async function sectionCheck(): Promise<Finding[]> {
  // A new section each time, so that nothing remembered from the last run helps.
  const surveyed = (section: Section) =>
    surveyIn(evaluate(everyMember, { inputs: everyMember.example, context: { section } })) as Survey;
  const usual = () => surveyed(sectionFrom(bulkCarrier));
  const dense = () => surveyed(closelyStiffened());
  const survey = usual();
  const { members } = survey;
  const own = await time(21, usual);
  const agrees = oneByOne(survey).every((eta = 0, n) => Math.abs(eta - (members[n]?.eta ?? 0)) < 1e-4);
  const plain = await time(5, () => oneByOne(survey));
  const tenfold = await time(5, dense);
  const denseCount = dense().members.length;
  const growth = denseCount / members.length;
  return [
    {
      what: `Whole-section check and scantling list, ${members.length} members`,
      measured: `${ms(own)}: ${figure(plain / own)} times as fast`,
      baseline: `each member alone through the single checks, ${ms(plain)}`,
      target: '150 ms; 4 times as fast; the same utilisations',
      met: own <= 150 && plain / own >= 4 && agrees,
    },
    {
      what: `The same, ${denseCount} members (${figure(growth)} times)`,
      measured: `${ms(tenfold)}: ${figure(tenfold / own)} times as long`,
      baseline: `${members.length} members, ${ms(own)}`,
      target: 'in proportion',
      met: tenfold / own <= (ABOUT_TEN * growth) / 10,
    },
  ];
}

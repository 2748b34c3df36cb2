import { evaluate } from '../calc/evaluate/evaluate';
import { sectionFrom } from '../hull/templates/catalogue';
import { containerShip } from '../hull/templates/containerShip';
import { generalCargoShip } from '../hull/templates/generalCargo';
import { s11aSection } from '../rules/ur/section/s11aSection';
import { s11Section } from '../rules/ur/section/s11Section';
import { type Finding, ms, time } from './measure';

const SHIPS = [
  { what: 'UR S11, the general cargo template', check: s11Section, template: generalCargoShip },
  { what: 'UR S11A with ultimate strength, the container template', check: s11aSection, template: containerShip },
];

export async function unifiedSections(): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { what, check, template } of SHIPS) {
    // A new section each time, so that nothing remembered from the last run helps.
    const judge = () => evaluate(check, { inputs: check.example, context: { section: sectionFrom(template) } });
    const { status, values } = judge();
    const own = await time(15, judge);
    findings.push({
      what: `${what}, ${values.n_pass} members`,
      measured: ms(own),
      baseline: 'none',
      target: '200 ms, with the scantling list',
      met: own <= 200 && status === 'pass',
    });
  }
  return findings;
}

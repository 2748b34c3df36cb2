import { describe, expect, it } from 'vitest';
import { size } from '../../calc/aids/sizing';
import { drawnFigures } from '../../calc/worked/figures';
import { readSection } from '../../hull/readSection';
import { loadCatalogue } from '../../rules/catalogue';
import { PRINCIPAL_PARTICULARS } from '../../rules/common/particulars';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { amendmentsOf } from '../amendments';
import { evaluateProject } from '../evaluateProject';
import { lightestSection } from '../lightest/lightestSection';
import { type ItemResult, linksOf } from '../links';
import { type Project, replaceItem } from '../project';
import { parseProject, writeProject } from '../projectFile';
import { duplicateSection } from '../sections';
import { SAMPLES } from '.';
import { containerShipSample } from './containerShip';
import { generalCargo } from './generalCargo';
import { kamsarmax } from './kamsarmax';

const catalogue = await loadCatalogue();
const JAPANESE = /[\p{Script=Han}\p{Script=Katakana}]/u;

const resultsOf = (project: Project) => evaluateProject(project, catalogue).items;
const failing = (project: Project) => resultsOf(project).filter(({ result }) => result.status === 'fail');

function soundSection({ section }: Project) {
  const reading = readSection(section);
  if (!reading.ok) throw new Error('The section has faults');
  return reading;
}

/** The project after "Size it" on one item. */
function sized(project: Project, { item, check, result }: ItemResult): Project {
  if (!check) return project;
  if (isSectionCheck(check)) return { ...project, section: lightestSection(project, 0, catalogue).section };
  const sizing = Object.keys(check.inputs)
    .map((key) => size(check, result.job, key))
    .find((found) => found?.passes);
  return replaceItem(project, item.id, () => ({ ...item, inputs: { ...item.inputs, ...sizing?.inputs } }));
}

const INTENDED = {
  kamsarmax: { fails: ['members', 'inner-bottom', 'frame-bracket'], newlyFails: 'frame-bracket' },
  aframax: { fails: ['members', 'inclined-web', 'air-pipe'], newlyFails: 'inclined-web' },
  'general-cargo': { fails: ['side-plate', 'forward-floor'], newlyFails: 'forward-floor' },
  'container-ship': { fails: ['insert'], newlyApplies: ['harbour'] },
};

describe.each(SAMPLES)('the $id sample', ({ id, title, load }) => {
  const intended = INTENDED[id as keyof typeof INTENDED];

  describe.each(['en', 'ja'] as const)('in %s', async (language) => {
    const project = await load(language);
    const { items } = project;

    it('is marked as a sample and names no one', () => {
      expect(project).toMatchObject({ sample: true, name: title[language] });
      expect(Object.keys(project.report ?? {})).toEqual(['hullNumber']);
    });

    it('has 12 to 25 items, each with its own name in that language', () => {
      expect(items.length).toBeGreaterThanOrEqual(12);
      expect(items.length).toBeLessThanOrEqual(25);
      expect(new Set(items.map(({ name }) => name)).size).toBe(items.length);
      const section = project.section ? readSection(project.section) : undefined;
      const drawn = section?.ok ? [...section.section.plates, ...(section.section.compartments ?? [])] : [];
      const names = [...items, ...items.flatMap(({ members = [] }) => members), ...drawn].map(({ name }) => `${name}`);
      expect(names.filter((name) => JAPANESE.test(name) !== (language === 'ja'))).toEqual([]);
      expect(section?.faults ?? []).toEqual([]);
    });

    it('gives every principal particular once, and only inputs that its checks have', () => {
      expect(Object.keys(project.ship)).toEqual(expect.arrayContaining(Object.keys(PRINCIPAL_PARTICULARS)));
      const strays = items.flatMap(({ check, inputs, members = [] }) =>
        [inputs, ...members]
          .flatMap((fields) => Object.keys(fields))
          .filter((key) => {
            const input = catalogue.get(check)?.inputs[key];
            return key !== 'name' && (!input || (input.particular && key in PRINCIPAL_PARTICULARS));
          }),
      );
      expect(strays).toEqual([]);
    });

    it('shows links, an expression in the particulars and a grid', () => {
      expect(items.flatMap(linksOf).length).toBeGreaterThan(2);
      const typed = items.flatMap(({ inputs }) => Object.values(inputs));
      expect(typed.some((value) => typeof value === 'string' && /\bT_SC\b/.test(value))).toBe(true);
      expect(items.filter(({ members }) => members)).toHaveLength(1);
    });

    it.each(['amended', 'before'] as const)('works out every item without a warning: %s', (edition) => {
      const evaluation = evaluateProject(project, catalogue, edition);
      const results = evaluation.items.flatMap(({ result, members }) => members ?? [result]);
      const told = results.flatMap(({ problems, warnings }) => [...problems, ...warnings]);
      // The former edition is not the one for the ship's contract.
      expect(told.filter(({ id }) => edition === 'amended' || !id?.startsWith('contract:'))).toEqual([]);
      const inapplicable = evaluation.items.filter(({ result, members = [result] }) =>
        members.some(({ status }) => status === 'not-applicable'),
      );
      expect(inapplicable.map(({ item }) => item.id)).toEqual((edition === 'before' && intended.newlyApplies) || []);
    });

    it('fails just where it is meant to, and sizing those items leaves no fail', () => {
      const fails = failing(project);
      expect(fails.map(({ item }) => item.id)).toEqual(intended.fails);
      expect(failing(fails.reduce(sized, project)).map(({ item }) => item.id)).toEqual([]);
    });

    it.runIf(intended.newlyFails)('has a pass that the amendment turns into a fail', () => {
      const amendment = amendmentsOf(project, catalogue).find(({ item }) => item.id === intended.newlyFails);
      expect(amendment).toMatchObject({ effect: 'flips', before: { status: 'pass' }, after: { status: 'fail' } });
    });

    it('survives a save and load', () => {
      expect(parseProject(writeProject(project))).toEqual(project);
    });
  });
});

it('the Kamsarmax holds are judged whole by their section checks', () => {
  const holds = resultsOf(kamsarmax('en')).filter(({ check }) => isSectionCheck(check));
  expect(holds.map(({ result }) => [result.values.x, result.complete])).toEqual([
    [93, true],
    [118.5, true],
  ]);
});

describe('the Kamsarmax chain', () => {
  const whole = kamsarmax('en');
  const project = { ...whole, items: whole.items.filter(({ check }) => !catalogue.get(check)?.heavy) };
  const resultOf = (of: Project, id: string) => resultsOf(of).find(({ item }) => item.id === id)?.result;
  const growth = (changed: Project, id: string, key: string) =>
    (resultOf(changed, id)?.values[key] ?? Number.NaN) / (resultOf(project, id)?.values[key] ?? Number.NaN);

  it.each(['bottom-plate', 'bottom-longitudinal', 'inner-bottom'])('names the governing load case of %s', (id) => {
    expect(resultOf(project, id)?.governing).toMatch(/^[HFRP][12]S?$/);
  });

  it.each([
    ['bottom-loads', 'p'],
    ['bottom-plate', 't_pressure'],
    ['bottom-longitudinal', 'w_req'],
  ])('asks more of %s (%s) at a deeper draught', (id, key) => {
    expect(growth({ ...project, ship: { ...project.ship, T_SC: 15.4 } }, id, key)).toBeGreaterThan(1.01);
  });

  it.each([
    ['girder-yield', 'sigma_B'],
    ['bottom-plate', 't_pressure'],
    ['bottom-buckling', 'sigma_x'],
  ])('carries a thinner section through to %s (%s)', (id, key) => {
    const reading = soundSection(project);
    const plates = reading.section.plates.map((plate) => ({ ...plate, t: plate.t - 2 }));
    expect(growth({ ...project, section: { ...reading.section, plates } }, id, key)).toBeGreaterThan(1.005);
  });
});

describe('Part C on a section judged to the URs', () => {
  const valuesOf = (project: Project) =>
    Object.fromEntries(resultsOf(project).map(({ item, result }) => [item.id, result.values]));

  it('takes a panel and its net50 stress from the member', () => {
    const {
      keel,
      properties,
      'longitudinal-strength': strength,
      'bottom-stress': stress,
    } = valuesOf(generalCargo('en'));
    const sigma_BM = expect.closeTo((strength.M * properties.z_n) / properties.I_y / 1000, 6);
    expect(keel).toMatchObject({ a: 2100, b: expect.closeTo(700, 6), t_net: 12.5, sigma_Y: 235, sigma_BM });
    expect(stress).toMatchObject({ I_y: properties.I_y, M_V: strength.M });
  });

  it('takes the moduli, the steels and the worst plate in shear for the harbour condition', () => {
    const { harbour } = valuesOf(containerShipSample('en'));
    // I_y = 585.28 m⁴ about z_n = 11.213 m, and a flow of 0.0107 1/m in the 15 mm inner side.
    expect(harbour).toMatchObject({
      Z_coaming: expect.closeTo(585.28 / (26.5 - 11.2133), 2),
      k_coaming: 0.68,
      k_bottom: 0.78,
      q_v: expect.closeTo(0.0107, 4),
      t_net: 13.75,
    });
  });
});

it('marks each of the project’s sections on a chart of the loads', () => {
  const sample = containerShipSample('en');
  const twoSections = duplicateSection({ ...sample, items: sample.items.slice(0, 2) }, 0, { name: 'Fore', x: 200 });
  for (const { check, result } of resultsOf(twoSections)) {
    const [{ content }] = drawnFigures(check, result);
    expect(content.guides.map(({ name, value }) => [name.en, value])).toEqual([
      ['Midship section', 143],
      ['Fore', 200],
    ]);
    // The hogging moment is 5,058,300 kNm amidships, and a quarter of that at 0.8 L.
    expect(content.series[0].points).toContainEqual([expect.closeTo(228.8, 6), expect.closeTo(5058300 / 4, -2)]);
  }
});

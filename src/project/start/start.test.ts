import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../calc/evaluate/result';
import { readSection } from '../../hull/readSection';
import { loadCatalogue, loadServices } from '../../rules/catalogue';
import { evaluateProject } from '../evaluateProject';
import { factsOf, offeredChecks, rulesFor } from '../governingRules';
import { emptyProject } from '../project';
import { parseProject, writeProject } from '../projectFile';
import { questionsOf } from './questions';
import { draftSection, startProject } from './startProject';

const catalogue = await loadCatalogue();
const services = await loadServices();

const rulesOf = (ship) => rulesFor(factsOf(ship), services);
const shipOf = (ship_type, contract_date, L, B, D, T_SC) => ({ ship_type, contract_date, L, B, D, T_SC });

function started(ship) {
  const [{ service }] = rulesOf(ship);
  const { section, faults } = draftSection(ship, service.starter);
  expect(faults).toBeUndefined();
  return { starter: service.starter, project: startProject({ ...emptyProject('x'), ship }, service, section, 'en') };
}

/** Questions are read without working the section out. */
const asked = (project, starter) =>
  questionsOf(project, evaluateProject({ ...project, items: [] }, catalogue), starter);
const openKeys = (project, starter) => asked(project, starter).flatMap(({ key, isOpen }) => (isOpen ? key : []));

function answered(project, starter, answers) {
  const answer = (old, [key, value]) =>
    asked(old, starter)
      .find((one) => one.key === key)
      .answer(old, value);
  return Object.entries(answers).reduce(answer, project);
}

describe('the rules for a ship', () => {
  it.each([
    ['bulk-carrier', '2006-03-31', 222, 'UR S11 governs, Part C beside'],
    ['bulk-carrier', '2006-04-01', 222, 'CSR-B governs'],
    ['bulk-carrier', '2015-06-30', 90, 'CSR-B governs'],
    ['bulk-carrier', '2015-07-01', 222, 'CSR-B replaced'],
    ['bulk-carrier', '2012-01-01', 89.9, 'Part C beside'],
    ['oil-tanker', '2010-01-01', 150, 'CSR-T governs'],
    ['oil-tanker', '2010-01-01', 149.9, 'UR S11 governs, Part C beside'],
    ['oil-tanker', '令和6年12月26日', 234, 'CSR-T replaced'],
    ['container-ship', '2016-06-30', 286, 'UR S11 governs, Part C beside'],
    ['container-ship', '2016-07-01', 286, 'UR S11A governs, Part C beside'],
    ['general-cargo', '2026-01-01', 115, 'UR S11 governs, Part C beside'],
  ])('%s, contracted %s, of %d m: %s', (ship_type, contract_date, L, expected) => {
    const rules = rulesOf({ ship_type, contract_date, L });
    expect(rules.map(({ service, kind }) => `${service.name.en} ${kind}`).join(', ')).toBe(expected);
    expect(rules.some(({ lacking }) => lacking?.en.includes('harmonised'))).toBe(expected.includes('replaced'));
  });

  const offered = (ship) => [
    ...new Set(offeredChecks([...catalogue.values()], ship, services).map(({ id }) => id.match(/^ur\.\w+|^[^.]+/)[0])),
  ];

  it('are offered first, and those of other ships not at all', () => {
    expect(offered({ ship_type: 'oil-tanker' })[0]).toBe('csr-t');
    expect(offered({ ship_type: 'oil-tanker', L: 234 })).toEqual(['csr-t', 'hull']);
    expect(offered({ ship_type: 'container-ship' })).toEqual(['ur.s11a', 'part-c', 'hull']);
  });

  it('are all offered while her type is unknown', () => {
    for (const ship of [{}, { ship_type: 'toString' }])
      expect(offeredChecks([...catalogue.values()], ship, services)).toHaveLength(catalogue.size);
  });
});

describe('the section to start with', () => {
  it.each([
    ['bulk-carrier', '2012-01-01', 110, 19, 10, 7.4],
    ['bulk-carrier', '2012-01-01', 172, 28.4, 14.1, 10],
    ['bulk-carrier', '2012-01-01', 195, 32.26, 18.5, 13.3],
    ['bulk-carrier', '2012-01-01', 285, 45, 24.7, 18.2],
    ['bulk-carrier', '2012-01-01', 296, 50, 25, 18.4],
    ['oil-tanker', '2012-01-01', 135, 23, 12.5, 9],
    ['oil-tanker', '2012-01-01', 174, 32.2, 19.1, 13.3],
    ['oil-tanker', '2012-01-01', 264, 48, 23.2, 17],
    ['oil-tanker', '2012-01-01', 316, 60, 29, 21],
    ['container-ship', '2020-01-01', 135, 22.6, 11.3, 8.2],
    ['container-ship', '2020-01-01', 210, 32.2, 18.8, 12],
    ['container-ship', '2020-01-01', 383, 61, 33, 16.5],
    ['general-cargo', '2023-01-01', 95, 16, 8.5, 6.5],
    ['other', '2023-01-01', 170, 27, 15.5, 10.5],
  ])('of a %s (%s) is sound at %d × %d × %d m', (...facts) => {
    const ship = shipOf(...facts);
    const reading = readSection(started(ship).project.section);
    expect(reading.faults.map(({ message }) => message.en)).toEqual([]);
    expect(2 * reading.geometry.bounds.yMax).toBeCloseTo(ship.B, 2);
  });

  it('names what is missing, and what does not fit', () => {
    const ship = shipOf('bulk-carrier', '2012-01-01', 222, 32.26, 20, 14.4);
    const faultsOf = (changes) => draftSection({ ...ship, ...changes }, rulesOf(ship)[0].service.starter).faults;
    expect(faultsOf({ B: undefined, D: 'deep' })[0].en).toBe('Enter B, D first.');
    expect(faultsOf({ T_SC: 19.5 })[1].en).toContain('must be at most 19 m');
  });
});

const BULK = shipOf('bulk-carrier', '2012-09-14', 222, 32.26, 20, 14.4);
const AT_SEA = { M_SW_hog: 1.75e6, M_SW_sag: 1.6e6, Q_SW: 38000 };

describe.each([
  [
    BULK,
    {
      ...{ L_LL: 223, C_B: 0.87, V: 14.5, T_NB: 6.5, T_HB: 8.5, ...AT_SEA, M_SW_hog_P: 3e6, M_SW_sag_P: 2.8e6 },
      ...{ M_SW_hog_F: 2.1e6, M_SW_sag_F: 2.1e6, Q_SW_F: 48000, V_TS: 400, M_GR: 20, no_coils: true },
      ...{ length: 25.5, cargoMass: 21000 },
    },
  ],
  [
    shipOf('oil-tanker', '2010-06-15', 234, 42, 21, 14.9),
    {
      ...{ C_B: 0.83, V: 15, T_bal: 7, M_SW_hog: 2.5e6, M_SW_sag: 2.1e6, Q_SW: 74000, M_SW_hog_P: 3.15e6 },
      ...{ M_SW_sag_P: 2.65e6, Q_SW_P: 84000, t_Delta: 2, M_SW_full: 1.45e6, length: 29.3 },
    },
  ],
  [
    shipOf('container-ship', '2026-02-09', 286, 45.6, 24.6, 14.5),
    { C_B: 0.66, M_SW_hog: 5.2e6, M_SW_sag: 3e5, Q_SW: 70000, C_W: 0.84, A_DK: 2150, A_WL: 1250, z_f: 13.5 },
  ],
  [
    shipOf('general-cargo', '2026-02-09', 115, 19.6, 14, 9.4),
    { C_B: 0.77, M_SW_hog: 26e4, M_SW_sag: 19e4, Q_SW: 14e3 },
  ],
])('a project begun for a $ship_type', (ship, answers) => {
  const { project, starter } = started(ship);
  const filled = answered(project, starter, answers);

  it('passes nothing before the questions are answered', () => {
    expect(evaluateProject(project, catalogue).items.map(({ result }) => verdictOf(result))).not.toContain('pass');
  });

  it('is judged whole once they are, with a warning of the template alone', () => {
    expect(openKeys(filled, starter)).toEqual([]);
    const results = evaluateProject(parseProject(writeProject(filled)), catalogue).items.map(({ result }) => result);
    for (const { check, complete, problems, warnings } of results) {
      expect([check, complete, problems]).toEqual([check, true, []]);
      expect(warnings.map(({ id, message }) => id ?? message.en)).toEqual(['template-section']);
    }
    expect(results[0].values.n_pass).toBeGreaterThan(20);
  }, 60_000);

  it('keeps the loads with the ship, and no guess of a compartment’s length or cargo', () => {
    expect(filled.ship.M_SW_hog).toBe(answers.M_SW_hog);
    expect(filled.items.filter(({ inputs }) => 'M_SW_hog' in inputs)).toEqual([]);
    for (const key of Object.keys(starter.spaces ?? {}))
      expect(project.section.compartments.filter((space) => key in space)).toEqual([]);
  });
});

it('asks once whether a bulk carrier is BC-A or BC-B, and then not for the flooded loads', () => {
  const { project, starter } = started(BULK);
  const light = answered(project, starter, { heavy_cargo: false });
  expect(light.items.map(({ inputs }) => inputs.heavy_cargo ?? inputs.flooding)).toEqual([
    false,
    undefined,
    false,
    false,
  ]);
  expect(openKeys(project, starter)).toContain('Q_SW_F');
  expect(openKeys(light, starter)).not.toContain('Q_SW_F');
});

it('drops the warning once the section is the ship’s own', () => {
  const { start: _, ...project } = started(BULK).project;
  expect(evaluateProject(project, catalogue).items[1].result.warnings).toEqual([]);
});

it('starts a ship with the bilge keel on the safe side, until it is asked', () => {
  for (const ship of [BULK, shipOf('oil-tanker', '2010-06-15', 234, 42, 21, 14.9)]) {
    const { project, starter } = started(ship);
    expect(asked(project, starter).find(({ key }) => key === 'bilge_keel').raw).toBe(false);
  }
});

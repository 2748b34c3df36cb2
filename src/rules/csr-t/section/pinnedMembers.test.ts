import { expect, test } from 'vitest';
import { readSection } from '../../../hull/readSection';
import { shearFlow } from '../../../hull/shearFlow';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { tanker } from '../../../hull/templates/tanker';
import { vlcc } from '../../../hull/templates/vlcc';
import { isPanel, memberName } from '../../hull/survey';
import { surveyIn, surveyorOf } from '../../hull/survey/survey';
import { worstJobsOf } from '../../hull/survey/verdicts';
import { run, vary } from '../../testing/run';
import { plateBuckling } from '../buckling/plateBuckling';
import { stiffenerBuckling } from '../buckling/stiffenerBuckling';
import { memberShear, memberStress } from '../girder/memberStress';
import { designLoad } from '../loads/designLoad';
import { AFRAMAX } from '../loads/inputs';
import { plate } from '../scantlings/plate';
import { stiffener } from '../scantlings/stiffener';
import { sectionCheck } from './sectionCheck';

const template = sectionFrom(tanker);
const changed = (rows, key, changes) => rows.map((row) => ({ ...row, ...changes[row[key]] }));

/** The template with a heavy cargo under a stiff valve, and deck longitudinals stronger than their plate. */
const section = {
  ...template,
  stiffeners: changed(template.stiffeners, 'plate', { Deck: { R_eH: 355 } }),
  compartments: changed(template.compartments, 'name', { 'Cargo tank': { density: 1.2, P_PV: 0.4 } }),
};
const STILL_WATER = { M_SW_hog: 2.6e6, M_SW_sag: 2.1e6, M_SW_hog_P: 3.3e6, M_SW_sag_P: 3.4e6 };
const INPUTS = { ...STILL_WATER, x: 135, Q_SW: 74000, Q_SW_P: 90000, t_Delta: 2 };

function surveyed(section, inputs) {
  const result = vary(sectionCheck, inputs, { context: { section } });
  const surveyor = surveyorOf(sectionCheck, surveyIn(result));
  return { result, surveyor, members: new Map(surveyor.members.map((member) => [memberName(member), member])) };
}

const { result, surveyor, members } = surveyed(section, INPUTS);

/** The worst of the single checks gives the same numbers as the section check. */
function expectSame(name, check, jobs, keys = []) {
  const found = worstJobsOf(surveyor, members.get(name)).find(({ job }) => job.check === check).result;
  const [worst] = jobs.map((inputs) => run(check, { L: 234, ...inputs })).sort((a, b) => b.utilisation - a.utilisation);
  expect(worst.problems).toEqual([]);
  expect(found.utilisation / worst.utilisation, name).toBeCloseTo(1, 3);
  for (const key of keys) expect(found.values[key] / worst.values[key], `${name} ${key}`).toBeCloseTo(1, 3);
}

// All below is typed from the drawing, as a designer would fill in the single forms, with no load case left out.

const { I_y, I_z, z_n } = result.values;
const M_hog = 2.6e6 + 3704253;
const M_sag = 2.1e6 + 3953239;
const Q = 74000 + 32253;
const flows = shearFlow(readSection(section).geometry);
const flowIn = (name) => flows[members.get(name).strip].peak;

// The centroids are those of the outlines, by the shoelace formula.
const tank = { l_T: 29.3, place: 'side' };
const cargo = { ...tank, side_2: 'cargo', rho_L: 1.2, P_PV: 0.4, z_top: 21.8, y_1: 0, y_2: 18.7, y_G: 9.16, z_G: 12 };
const ballast = {
  ...tank,
  side_2: 'ballast',
  T_bal: 7,
  d_AP: 0.76,
  z_top: 21.088,
  y_1: 18.7,
  y_2: 21,
  y_G: 15.02,
  z_G: 6,
};
const toStarboard = (port) => ({ ...port, y_1: -port.y_1, y_2: -port.y_2, y_G: -port.y_G });

const casesAt = (point, ...sides) =>
  sides.flatMap((side) =>
    run(designLoad, { ...AFRAMAX, ...STILL_WATER, x: 135, I_y, I_z, z_n, side_1: 'none', ...point, ...side }).rowsOf(
      'cases',
    ),
  );
const forPlate = (cases) => cases.map(({ load, p, sigma_X }) => ({ load, p, sigma_X }));
const forStiffener = (cases) => cases.map(({ load, p, p_side, sigma_L }) => ({ load, p, p_side, sigma_L }));
const tee = (h_w, t_w, b_f, t_f, t_c) => ({ type: 'tee', h_w, t_w, b_f, t_f, t_c });
const PANEL = { framing: 'longitudinal', l: 4.2, R_eH: 315 };
const BUCKLED = { framing: 'longitudinal', a: 4200, R_eH: 315 };

test('a bottom panel: loaded at its outboard edge, and buckled in hogging', () => {
  const load_cases = forPlate(casesAt({ y: 9.82, z: 0, side_1: 'sea', r_b: 1.8 }, ballast));
  expectSame('Bottom P10', plate, [{ ...PANEL, member: 'bottom', s: 812, load_cases, t_net: 14.5 }], ['t_pressure']);
  const stresses = { sigma_x: (M_hog * z_n) / I_y / 1000, tau: (Q * flowIn('Bottom P10')) / 16 };
  expectSame(
    'Bottom P10',
    plateBuckling,
    [{ ...BUCKLED, b: 812, t_net: 14.5, height: 'lower', ...stresses }],
    ['eta_tau'],
  );
});

test('a bottom longitudinal: the stress at its flange, and buckling at its foot', () => {
  const point = { y: 9.82, z: 0, side_1: 'sea', r_b: 1.8, stiffener: 'side_2', y_f: 9.82, z_f: 0.445 };
  const size = { ...tee(425, 11.5, 150, 20, 3), s: 812, t_p: 17.5, t_c_p: 3, R_eH: 315 };
  const load_cases = forStiffener(casesAt(point, ballast));
  expectSame('Bottom L2.11', stiffener, [{ ...size, l: 4.2, R_eH_p: 315, load_cases }], ['Z_req', 't_w_cases']);
  const sigma_x = (M_hog * z_n) / I_y / 1000;
  expectSame('Bottom L2.11', stiffenerBuckling, [{ ...size, l: 4200, height: 'lower', sigma_x }], ['eta']);
});

test('the unstiffened bilge, 740 and 780 mm from its nearest longitudinals, and the flat beside it', () => {
  const atSea = casesAt({ y: 19.2, z: 0, side_1: 'sea', r_b: 1.8 }, { side_2: 'none' });
  const P_ex = Math.max(...atSea.map(({ p }) => p));
  const bilge = {
    member: 'bilge',
    R_eH: 315,
    r_0: 1800,
    a: 740,
    b: 780,
    S_t: 4.2,
    P_ex,
    t_net: 14.5,
    t_adjacent: 11.5,
  };
  expectSame('Bilge P1', plate, [bilge], ['t_arch', 't_adjacent']);
  const verdicts = new Map(surveyIn(result).members.map(({ name, verdict }) => [name, verdict]));
  const flats = ['Outer bottom P4', 'Outer bottom P5', 'Lower side P1', 'Lower side P2'];
  expect(flats.map((name) => verdicts.get(name))).toEqual(['pass', 'fail', 'fail', 'pass']);
});

test('a side panel across the neutral axis: its lower edge, quay contact and shear', () => {
  const load_cases = forPlate(casesAt({ y: 21, z: 9.1, side_1: 'sea', r_b: 1.8 }, ballast));
  const side = { ...PANEL, member: 'side', s: 850, B: 42, T_SC: 14.9, load_cases, t_net: 13.5 };
  expectSame('Side 1 P5', plate, [side], ['t_pressure', 't_contact']);
  expect(surveyor.outcomeOf(members.get('Side 1 P5'), 'buckling').worked).toHaveLength(2);
  const path = { q_v: flowIn('Side 1 P5'), t_net50: 15.25, t_Delta: 0 };
  expectSame('Side 1 P5', memberShear, [{ Q, Q_SW_P: 90000, R_eH: 315, ...path }], ['tau_P']);
});

test('an inner side longitudinal: cargo on its plate, ballast on its own side', () => {
  const point = { y: 18.7, z: 12.5, y_f: 18.7 + 0.3565, z_f: 12.5 };
  const cases = casesAt(point, { ...cargo, stiffener: 'side_1' }, { ...ballast, stiffener: 'side_2' });
  const size = { ...tee(340, 11.5, 125, 16.5, 3), s: 850, l: 4.2, t_p: 15, t_c_p: 3, R_eH: 315, R_eH_p: 315 };
  expectSame('Inner side 2 L13.2', stiffener, [{ ...size, load_cases: forStiffener(cases) }], ['Z_req']);
});

test('a centreline bulkhead panel: either tank full, and t_Δ in shear and in buckling', () => {
  const name = 'Centre bulkhead 3 P2';
  const load_cases = forPlate(casesAt({ y: 0, z: 16.113 }, cargo, toStarboard(cargo)));
  expectSame(name, plate, [{ ...PANEL, member: 'bulkhead', s: 813, load_cases, t_net: 12 }], ['t_pressure']);
  const stresses = {
    sigma_x: (M_sag * (16.926 - z_n)) / I_y / 1000,
    psi_x: (16.113 - z_n) / (16.926 - z_n),
    tau: (Q * flowIn(name)) / (14 - 2),
  };
  expectSame(
    name,
    plateBuckling,
    [{ ...BUCKLED, b: 813, t_net: 12, height: 'upper', ...stresses }],
    ['eta', 'eta_tau'],
  );
  expectSame(name, memberShear, [{ Q, Q_SW_P: 90000, R_eH: 315, q_v: flowIn(name), t_net50: 14, t_Delta: 2 }]);
});

test('a deck longitudinal: green sea above, cargo below, and the steel of each check', () => {
  // The tenth, 8140 mm down a camber of 0.712 m in 18.7 m.
  const point = { y: 8.1341, z: 21.4903, side_1: 'deck', stiffener: 'side_2', y_f: 8.122, z_f: 21.1725 };
  const size = { ...tee(300, 13, 125, 18, 4), s: 814, t_p: 19, t_c_p: 4 };
  const load_cases = forStiffener(casesAt(point, cargo));
  expectSame('Deck L18.10', stiffener, [{ ...size, l: 4.2, R_eH: 355, R_eH_p: 315, load_cases }], ['Z_req']);
  const sigma_x = (M_sag * (21.4903 - z_n)) / I_y / 1000;
  expectSame('Deck L18.10', stiffenerBuckling, [{ ...size, l: 4200, R_eH: 315, height: 'upper', sigma_x }], ['eta']);
  const girder = { B: 42, M: M_hog, M_P: 3.4e6, I_y, z_n, z_deck: 21, y: 8.1341, z: 21.4903 };
  expectSame('Deck L18.10', memberStress, [{ ...girder, R_eH: 355 }], ['sigma_P']);
});

test('the tight centre girder takes ballast; a side girder, which is not tight, takes none', () => {
  const load_cases = forPlate(casesAt({ y: 0, z: 0 }, ballast, toStarboard(ballast)));
  const centre = { ...PANEL, member: 'centre_girder', s: 767, load_cases, t_net: 14 };
  expectSame('Centre girder P1', plate, [centre], ['t_pressure', 't_min']);
  expectSame('Side girder P1', plate, [{ member: 'side_girder', tight: false, s: 767, l: 4.2, R_eH: 315, t_net: 12 }]);
});

test('leaving out the load cases that cannot govern changes no requirement', () => {
  let compared = 0;
  for (const [name, member] of members) {
    const [{ job, result }] = surveyor.outcomeOf(member, 'local').worked;
    if (!job.inputs.load_cases) continue;
    const { loads } = surveyor.model;
    const { y, z } = job.loads[0].source.inputs;
    const all = isPanel(member)
      ? forPlate(loads.onPanel(member, { y, z }))
      : loads.onLongitudinal(member).map(({ load, p, p_side, sigma_X }) => ({ load, p, p_side, sigma_L: sigma_X }));
    expect(all.length).toBeGreaterThan(job.inputs.load_cases.length);
    const whole = run(job.check, { ...job.inputs, load_cases: all });
    const figures = ({ utilisation, values }) => [utilisation, values.t_pressure, values.Z_req, values.t_w_cases];
    expect(figures(whole), name).toEqual(figures(result));
    compared++;
  }
  expect(compared).toBeGreaterThan(250);
}, 60_000);

test('a trial profile takes the stress at its own flange', () => {
  const one = members.get('Hopper L6.2');
  const stiffeners = changed(section.stiffeners, 'plate', { Hopper: { h_w: 700 } });
  const redrawn = new surveyor.constructor(
    sectionCheck.rules,
    readSection({ ...section, stiffeners }),
    surveyIn(result).settings,
    surveyor.ground.nested,
  );
  const { inputs } = redrawn.model.loads.onLongitudinal(redrawn.members.find((m) => memberName(m) === 'Hopper L6.2'))[0]
    .source;
  const wanted = run(designLoad, { ...inputs, I_y, I_z, z_n }).rowsOf('cases');
  const trial = surveyor.model.loads.onLongitudinal({ ...one, source: { ...one.source, h_w: 700 } });
  for (const [index, { sigma_L }] of wanted.entries()) expect(trial[index].sigma_X).toBeCloseTo(sigma_L, 9);
});

// A guard against change, not a proof. After a correction, rewrite it and read the difference:
//   npx vitest run -u src/rules/csr-t/section/pinnedMembers.test.ts
test('every member keeps its utilisation in each of its checks', async () => {
  const linesOf = (title, { surveyor, members }) =>
    [...members].map(([name, member]) => {
      const each = worstJobsOf(surveyor, member).map(({ requirement, result }) => {
        const demand = result.values.t_pressure ?? result.values.Z_req;
        return `${requirement} ${result.utilisation.toFixed(4)}${demand ? ` (${demand.toPrecision(4)})` : ''}`;
      });
      return `${title}, ${name}: ${each.join(', ')}\n`;
    });
  const ship = { L: 320, B: 60, D: 30.5, T_SC: 22.5, C_B: 0.82, T_bal: 9.5, Q_SW: 175000, t_Delta: 2 };
  const lines = [...linesOf('Aframax', { surveyor, members }), ...linesOf('VLCC', surveyed(sectionFrom(vlcc), ship))];
  await expect(lines.join('')).toMatchFileSnapshot('./utilisations.txt');
}, 60_000);

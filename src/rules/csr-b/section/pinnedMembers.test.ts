import { expect, test } from 'vitest';
import { readSection } from '../../../hull/readSection';
import { shearFlow } from '../../../hull/shearFlow';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { properties } from '../../hull/properties';
import { memberName } from '../../hull/survey';
import { surveyIn, surveyorOf } from '../../hull/survey/survey';
import { worstJobsOf } from '../../hull/survey/verdicts';
import { run, vary } from '../../testing/run';
import { designLoad } from '../loads/designLoad';
import { KAMSARMAX } from '../loads/inputs';
import { plate } from '../scantlings/plate';
import { plateBuckling } from '../scantlings/plateBuckling';
import { stiffener } from '../scantlings/stiffener';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { curvedBuckling } from './curvedBuckling';
import { sectionCheck } from './sectionCheck';

const template = sectionFrom(bulkCarrier);
const changed = (rows, key, changes) => rows.map((row) => ({ ...row, ...changes[row[key]] }));

/** The template as a ballast hold, with a relief valve on its topside tank, and longitudinals of other steels. */
const ballastHold = {
  ...template,
  stiffeners: changed(template.stiffeners, 'plate', { 'Inner bottom 1': { R_eH: 355 }, Deck: { R_eH: 315 } }),
  compartments: changed(template.compartments, 'name', {
    Hold: { ballastHold: true, z_top: 21.4 },
    'Topside tank': { P_PV: 0.7, flowThrough: false },
  }),
};

/** By name: each member, its jobs, and the worst job of each of its checks. */
function surveyed(section) {
  const surveyor = surveyorOf(sectionCheck, surveyIn(vary(sectionCheck, {}, { context: { section } })));
  const entryOf = (member) => ({
    member,
    outcomes: surveyor.outcomesOf(member),
    worst: worstJobsOf(surveyor, member),
  });
  return new Map(surveyor.members.map((member) => [memberName(member), entryOf(member)]));
}

const found = surveyed(ballastHold);
const resultOf = (name, check) => found.get(name).worst.find(({ job }) => job.check === check).result;

// All below is typed from the drawing, as a designer would fill in the single forms, with no load case left out.

const { I_y, I_z, z_n, S } = run(properties, {}, { context: { section: ballastHold } }).values;
const ship = { ...KAMSARMAX, L_LL: 223, x: 111, I_y, I_z, z_n, M_SW_hog: 1.75e6, M_SW_sag: 1.6e6 };
const FULL = { loading: 'full' };
const NORMAL = { loading: 'normal-ballast', T_LC: 6.5 };
const HEAVY = { loading: 'heavy-ballast', T_LC: 8.5 };

// Still water, and UR S11's wave shear force amidships: 0.3 × 0.7 C L B (C_B + 0.7).
const Q = 30000 + 0.21 * (10.75 - 0.78 ** 1.5) * 222 * 32.26 * 1.57;
const flows = shearFlow(readSection(ballastHold).geometry);
const shearIn = (...panels) => Q * Math.max(...panels.map((name) => flows[found.get(name).member.strip].tau));

// The centroids are those of the outlines, by the shoelace formula.
const filled = { side_2: 'ballast', l_T: 25.5 };
const bottomTank = { ...filled, z_top: 6, d_AP: 14.76, y_1: 16.13, y_2: 16.13, y_G: 10.8, z_G: 1.7 };
const topsideTank = {
  ...filled,
  ...{ z_top: 20.6, d_AP: 0.76, P_PV: 0.7, flow_through: false },
  ...{ y_1: 16.13, z_1: 20, y_2: 7.5, z_2: 20.6, y_G: 12.869, z_G: 18.463 },
};
const floodedHold = { ...filled, z_top: 21.4, d_AP: 0, y_1: 7.5, y_2: -7.5, y_G: 0, z_G: 10.671 };
const ore = {
  ...{ side_2: 'cargo', M: 21388, rho_C: 3, psi: 35, alpha: 0 },
  ...{ l_H: 25.5, B_H: 32.26, b_IB: 23.86, h_DB: 1.8, h_HPL: 4.2, V_TS: 400 },
};

/** Every load case at a point, in each of the given states. */
const casesAt = (y, z, side_1, states) =>
  states.flatMap((state) => {
    const { rows, problems } = run(designLoad, { ...ship, y, z, side_1, side_2: 'none', ...state });
    expect(problems).toEqual([]);
    return rows.map((row) => ({ ...row, sigma_C: -Math.min(row.sigma_hog ?? 1e9, row.sigma_sag ?? 1e9) }));
  });
const inBallast = (tank) => [NORMAL, HEAVY].map((state) => ({ ...state, ...tank }));
const bendingCases = (...cases) => cases.flat().map(({ p, sigma_X }) => ({ p, sigma_X }));

// Where a minimum gives every case the same utilisation, η still tells them apart.
const severity = ({ utilisation, values: { eta = 0 } }) => utilisation + 1e-6 * eta;

function expectSame(name, check, jobs, keys = []) {
  const typed = jobs
    .map((inputs) => run(check, { L: 222, ...inputs }))
    .reduce((worst, one) => (severity(one) > severity(worst) ? one : worst));
  const own = resultOf(name, check);
  expect(own.utilisation / typed.utilisation, `${name}, ${check.id}`).toBeCloseTo(1, 3);
  for (const key of keys) expect(own.values[key] / typed.values[key], `${name}, ${key}`).toBeCloseTo(1, 3);
}

/** A panel's buckling in each case, from the compression at its two edges. */
const bucklingCases = (axis, first, second, panel) =>
  first.map(({ sigma_C }, n) => {
    const stresses = [sigma_C, second[n].sigma_C];
    const sigma = Math.max(0, ...stresses);
    const psi = sigma > 0 ? Math.max(-1, Math.min(...stresses) / sigma) : 1;
    return { source: 'girder', sigma_x: 0, [`sigma_${axis}`]: sigma, [`psi_${axis}`]: psi, ...panel };
  });

test('the keel: the sea outside, a dry duct inside, and no thinner than the bottom beside it', () => {
  const [inner, outer] = [0, 0.82].map((y) => casesAt(y, 0, 'sea', [FULL, NORMAL, HEAVY]));
  const steel = { t_net: 19 - 3, R_eH: 315 };
  const panel = { member: 'keel', framing: 'longitudinal', s: 0.82, l: 2.55, t_adjacent: 18 - 3, ...steel };
  expectSame('Keel P1', plate, [{ ...panel, load_cases: bendingCases(inner, outer) }], ['t_pressure', 't_adjacent']);
  const field = { a: 2550, b: 820, tau: shearIn('Keel P1'), ...steel };
  expectSame('Keel P1', plateBuckling, bucklingCases('x', inner, outer, field), ['eta', 'alpha']);
});

test('the single side: transversely framed, in the waterline belt, and flooded in heavy ballast', () => {
  const states = [FULL, NORMAL, { ...HEAVY, ...floodedHold }];
  const [lower, upper] = [6, 14.817].map((z) => casesAt(16.13, z, 'sea', states));
  const steel = { t_net: 20 - 4, R_eH: 355 };
  const panel = { member: 'side', framing: 'transverse', s: 0.85, l: 8.817, B: 32.26, T_SC: 14.4, ...steel };
  expectSame('Side P1', plate, [{ ...panel, load_cases: bendingCases(lower, upper) }], ['t_pressure', 't_contact']);
  // Two single sides, each 18 mm net50, carry all the shear at the neutral axis: Q S/(I 2t).
  const field = { a: 8817, b: 850, tau: (Q * S) / (I_y * 2 * 18), ...steel };
  expectSame('Side P1', plateBuckling, bucklingCases('y', lower, upper, field), ['eta', 'tau']);
});

test('the waterline belt runs from the normal ballast draught to a quarter above the scantling draught', () => {
  const inBelt = (name) => 't_contact' in resultOf(name, plate).values;
  expect(['Lower side P6', 'Upper side P5', 'Sheer strake P1'].map(inBelt)).toEqual([false, true, false]);
});

test('the bilge: one curved panel between floors', () => {
  const states = [FULL, ...inBallast(bottomTank)];
  const middle = 1.6 * Math.SQRT1_2;
  const [lower, upper] = [casesAt(14.53, 0, 'sea', states), casesAt(16.13, 1.6, 'sea', states)];
  const steel = { t_net: 18 - 3, R_eH: 315 };
  const panel = { member: 'bilge', framing: 'transverse', s_b: 2.55, r: 1.6, t_adjacent: 18 - 3, ...steel };
  expectSame('Bilge P1', plate, [{ ...panel, load_cases: bendingCases(lower, upper) }], ['t_pressure', 't_adjacent']);
  const field = { d: 2550, R: 1600, single_field: true, tau: shearIn('Bilge P1'), ...steel };
  const cases = [...lower, ...upper, ...casesAt(14.53 + middle, 1.6 - middle, 'sea', states)];
  const jobs = cases.map(({ sigma_C, p_sea }) => ({ ...field, sigma_x: Math.max(0, sigma_C), p: p_sea }));
  expectSame('Bilge P1', curvedBuckling, jobs);
});

test('the topside plating: a relief valve on one side, and the flooded hold on the other', () => {
  // Its first panel runs 767 mm down a slope of 30°.
  const states = [FULL, ...inBallast(topsideTank), { ...HEAVY, ...floodedHold }];
  const [upper, lower] = [casesAt(7.5, 19.8, 'none', states), casesAt(8.1642, 19.4165, 'none', states)];
  const panel = { member: 'topside', framing: 'longitudinal', s: 0.767, l: 3.4, t_net: 18 - 4, R_eH: 355 };
  expectSame('Topside P1', plate, [{ ...panel, load_cases: bendingCases(upper, lower) }], ['t_pressure', 'p']);
});

test('a girder with one tank on both sides: a web with no pressure', () => {
  const [lower, upper] = [0.6, 1.2].map((z) => casesAt(5.07, z, 'none', [FULL, NORMAL, HEAVY]));
  const steel = { t_net: 14 - 3, R_eH: 315 };
  const panel = { member: 'web', framing: 'longitudinal', s: 0.6, l: 2.55, ...steel };
  expectSame('Girder 1 P2', plate, [{ ...panel, load_cases: bendingCases(lower, upper) }], ['t_req']);
  const field = { a: 2550, b: 600, tau: shearIn('Girder 1 P2'), ...steel };
  expectSame('Girder 1 P2', plateBuckling, bucklingCases('x', lower, upper, field), ['eta', 'tau']);
});

const pressed = (cases, p_side, column) =>
  cases.map((row) => ({ sigma_x: Math.max(0, row.sigma_C), p: row[column] ?? 0, p_side }));

test('an inner bottom longitudinal: ore or water above, a tank below, and the weaker steel of its plate', () => {
  const above = casesAt(3.012, 1.8, 'none', [
    { ...FULL, ...ore },
    { ...HEAVY, ...floodedHold },
  ]);
  const below = casesAt(3.012, 1.8, 'none', inBallast(bottomTank));
  const size = { type: 'tee', h_w: 325, t_w: 12, b_f: 120, t_f: 17, t_c: 3, t_p: 23, t_c_p: 5.5, R_eH: 315 };
  const bending = { s: 0.686, l: 2.55, load_cases: bendingCases(above, below), t_p_req: 14.5, ...size };
  expectSame('Inner bottom 1 L8.2', stiffener, [bending], ['w_req', 'w', 'A_sh_req', 't_p_req']);
  const tau = shearIn('Inner bottom 1 P2', 'Inner bottom 1 P3');
  const column = { location: 'hold', s: 686, l: 2550, ends: 'fixed', tau, ...size };
  const jobs = [...pressed(above, 'plate', 'p'), ...pressed(below, 'stiffener', 'p')];
  expectSame(
    'Inner bottom 1 L8.2',
    stiffenerBuckling,
    jobs.map((load) => ({ ...column, ...load })),
    ['S', 'tau'],
  );
});

test('a deck longitudinal: green sea above, the topside tank below, and its own weaker steel', () => {
  // The fifth, 3930 mm inboard along a camber of 0.6 m in 8.63 m.
  const cases = casesAt(12.2095, 20.2726, 'deck', [FULL, ...inBallast(topsideTank)]);
  const size = { type: 'tee', h_w: 300, t_w: 15, b_f: 150, t_f: 22, t_c: 4, t_p: 26, t_c_p: 4, R_eH: 315 };
  const bending = { s: 0.786, l: 3.4, load_cases: bendingCases(cases), t_p_req: 9, ...size };
  expectSame('Deck L19.5', stiffener, [bending], ['w_req', 'w']);
  const column = { location: 'other', s: 786, l: 3400, ends: 'fixed', tau: shearIn('Deck P5', 'Deck P6'), ...size };
  const jobs = [...pressed(cases, 'plate', 'p_D'), ...pressed(cases, 'stiffener', 'p_B').filter(({ p }) => p > 0)];
  expectSame(
    'Deck L19.5',
    stiffenerBuckling,
    jobs.map((load) => ({ ...column, ...load })),
    ['S', 'l'],
  );
});

// A guard against change, not a proof. After a correction, rewrite it and read the difference:
//   npx vitest run -u src/rules/csr-b/section/pinnedMembers.test.ts
test('every member keeps its utilisation in each of its checks', async () => {
  const linesOf = (title, members) =>
    [...members].map(([name, { outcomes, worst }]) => {
      const each = worst.map(({ requirement, job: { check } }) => {
        const own = outcomes.find((one) => one.requirement === requirement).worked;
        return `${check.id} ${Math.max(...own.map(({ result }) => result.utilisation)).toFixed(4)}`;
      });
      return `${title}, ${name}: ${each.join(', ')}\n`;
    });
  const lines = [...linesOf('Template', surveyed(template)), ...linesOf('Ballast hold', found)];
  await expect(lines.join('')).toMatchFileSnapshot('./utilisations.txt');
}, 60_000);

import { describe, expect, test } from 'vitest';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { containerShip } from '../../../hull/templates/containerShip';
import { expectValues } from '../../testing/expectValues';
import { advises } from '../../testing/run';
import { s11aSection } from './s11aSection';
import { about, judged, withCompartment, withPlate } from './testing';

// z_n, I_y and the shear flows are model-computed: to work them out again, apply Annex 1 to the template's drawing,
// corroded as Figure 3 of UR S11A shows. The wave loads are those of the worked case of this ship.
const z_n = 11.21331;
const I_y = 585.2814;
const M_hog = 5200000 + 5058300;
const M_sag = 300000 + 8398160;
const Q = 70000 + 52163.5;
const hogging = (z) => (M_hog * (z_n - z)) / I_y / 1000;
const sagging = (z) => (M_sag * (z - z_n)) / I_y / 1000;
const head = (metres) => 1.025 * 9.81 * metres;

const section = sectionFrom(containerShip);
const ship = judged(s11aSection, section);

test('the template passes, whole, on no unverified step', () => {
  expect(ship).toMatchObject({ status: 'pass', complete: true, unverified: [], warnings: [] });
  expect(advises(ship, 'S11A.6')).toBe(true);
});

test('the hull girder is judged at bottom, deck and coaming', () => {
  expectValues(ship, {
    z_n,
    I_y,
    sigma_bottom: hogging(0),
    sigma_deck: -hogging(24.6),
    sigma_coaming: -hogging(26.5),
    sigma_perm_bottom: 235 / (1.24 * 0.78),
    sigma_perm_coaming: 235 / (1.24 * 0.68),
    t_shear: 13.75,
  });
});

test('the rule’s corrosion additions hold, whatever was entered', () => {
  for (const t_c of [0, 5]) {
    const entered = (rows) => rows.map((row) => ({ ...row, t_c }));
    const drawn = { ...section, plates: entered(section.plates), stiffeners: entered(section.stiffeners) };
    const { I_y, M_U_hog, eta_max } = ship.values;
    expectValues(judged(s11aSection, drawn), { I_y, M_U_hog, eta_max });
  }
});

test.each([
  ['Hold', 'cargo-hold', 'Inner bottom 1 P1', 17 - 2.5],
  ['Passage', 'accommodation', 'Deck P1', 60 - 1.5],
  ['Wing tank', 'fuel', 'Stringer 1 P1', 12 - 1.5],
])('with the %s as %s, %s is %d mm net', (space, kind, name, t_net) => {
  const [job] = judged(s11aSection, withCompartment(section, space, { kind })).jobsOf(name);
  expect(job.t_net).toBe(t_net);
});

test('a panel in tension is still judged for shear where that case has the greater force', () => {
  const { jobsOf } = judged(s11aSection, section, { Q_SW_neg: 100000 });
  expect(jobsOf('Bottom 2 P1')).toMatchObject([
    about({ sigma_HG: hogging(0) }),
    about({ sigma_HG: 0, tau: ((Q + 30000) * 0.002539) / 18.75 }),
  ]);
});

describe('members as the drawing gives them', () => {
  // Of the plate beside the bottom longitudinal: F_long = 1 + 0.3 (9.5/17.5)³ and λ = 0.8552, so C_x = 0.98138.
  const bottomLongitudinal = {
    type: 'tee',
    h_w: 375,
    t_w: 12,
    b_f: 150,
    t_f: 18,
    t_c: 2.5,
    s: 745,
    l: 3200,
    t_p: 20,
    t_c_p: 2.5,
    R_eH_p: 315,
    sigma_x: hogging(0),
    tau: (Q * 0.003453) / 18.75,
    b_eff1: 0.98138 * 745,
  };

  test.each([
    [
      'Bottom 2 P1',
      [
        {
          a: 3200,
          b: 745,
          t_net: 17.5,
          R_eH: 315,
          edges: 'sniped',
          edges_2: 'tee',
          t_w_net_2: 9.5,
          sigma_HG: hogging(0),
          tau: (Q * 0.002539) / 18.75,
        },
      ],
    ],
    ['Side 1 P2', [{ b: 791, t_net: 15.5, sigma_HG: hogging(5.391), psi: hogging(6.182) / hogging(5.391) }]],
    [
      'Inner side 2 P2',
      [
        { sigma_HG: hogging(10.926), psi: hogging(11.717) / hogging(10.926), tau: (Q * 0.010682) / 13.75 },
        { sigma_HG: sagging(11.717), psi: sagging(10.926) / sagging(11.717) },
      ],
    ],
    ['Deck P2', [{ t_net: 58, edges: 'flat', t_w_net: 53.5, sigma_HG: sagging(24.6), tau: (Q * 0.002457) / 59 }]],
    ['Coaming top P1', [{ b: 744, t_net: 59.5, free_edge: true, sigma_HG: sagging(26.5) }]],
    ['Bilge P1', [{ a: 2000 * Math.PI, b: 3200, framing: 'transverse', radius: 4000, single_field: true }]],
    [
      'Bottom 2 L2.2',
      [
        { ...bottomLongitudinal, p_side: 'plate', p: head(14.5) },
        { ...bottomLongitudinal, p_side: 'stiffener', p: head(4.6) },
      ],
    ],
    [
      'Inner side 2 L22.2',
      [
        { sigma_x: sagging(11.717), p_side: 'plate', p: 0 },
        { sigma_x: sagging(11.717), p_side: 'stiffener', p: head(21.205 - 11.717) },
      ],
    ],
    ['Girder 2 L15.1', [{ sigma_x: hogging(0.667), p: 0 }]],
    ['Deck L29.1', [{ t_c: 1.5, t_c_p: 2, sigma_x: sagging(24.6), p: 0 }]],
  ])('%s in buckling', (name, jobs) => {
    expect(ship.jobsOf(name)).toMatchObject(jobs.map(about));
  });

  test.each([
    ['Sheer strake P4', 'bending', { sigma_HG: -hogging(24.6), R_eH: 355 }],
    ['Side 3 P7', 'bending', { sigma_HG: -hogging(21.205), R_eH: 315 }],
    ['Bottom 2 L2.2', 'bending', { sigma_HG: hogging(0), R_eH: 315 }],
    ['Deck P2', 'shear', { tau: (Q * 0.002996) / 59 }],
  ])('%s in %s', (name, requirement, job) => {
    expect(ship.jobsOf(name, requirement)).toMatchObject([about(job)]);
  });
});

test('a seam across a panel gives the thinner part an equivalent breadth, and both the weaker steel', () => {
  const whole = section.plates.find(({ name }) => name === 'Bottom 5');
  const seam = whole.y1 + 0.3;
  const drawn = {
    ...section,
    plates: [
      ...withPlate(section, 'Bottom 5', { y2: seam, t: 14.5 }).plates,
      { ...whole, name: 'Insert', y1: seam, R_eH: 235 },
    ],
    stiffeners: section.stiffeners.filter(({ plate }) => plate !== 'Bottom 5'),
  };
  const { jobsOf } = judged(s11aSection, drawn);
  expect(jobsOf('Bottom 5 P1')).toMatchObject([about({ t_net: 12, R_eH: 235, b: 300 + 620 * (12 / 17.5) ** 1.5 })]);
  expect(jobsOf('Insert P1')).toMatchObject([about({ t_net: 17.5, b: 920 })]);
});

test('a change to weaker steel near the deck fails in bending', () => {
  const result = judged(s11aSection, withPlate(section, 'Sheer strake', { R_eH: 235 }));
  expect([result.status, result.governing]).toEqual(['fail', 'Sheer strake P4']);
});

test.each([
  [143, 70000 + 52163.5, 40000 + 52163.5],
  [200.2, 40000 + 66719, 70000 + 101660],
])('at x = %d m, hogging takes a shear force of %d kN and sagging %d', (x, Q_hog, Q_sag) => {
  expect(judged(s11aSection, section, { x, Q_SW_neg: 40000 }).values).toMatchObject(about({ Q_hog, Q_sag }));
});

describe('ultimate strength', () => {
  test('hogging has 1.05 × 1.15 in hand, and sagging 1.05', () => {
    const { M_U_hog, M_U_sag } = ship.values;
    const hog = ((5200000 + 1.2 * 5058300) * 1.05 * 1.15) / M_U_hog;
    const sag = ((300000 + 1.2 * 8398160) * 1.05) / M_U_sag;
    expect(ship.criteria.slice(-2)).toMatchObject([about({ utilisation: hog }), about({ utilisation: sag })]);
  });

  test('it is asked for from 150 m', () => {
    const size = { B: 25, D: 14, T_SC: 9.5 };
    const small = sectionFrom(containerShip, { ...size, L: 150, bilgeRadius: 2.5, h_DB: 1.5, sideBreadth: 2 });
    const loads = { A_DK: 650, A_WL: 420, z_f: 8, M_SW_hog: 600000, M_SW_sag: 50000, Q_SW: 18000 };
    const results = [149.9, 150].map((L) => judged(s11aSection, small, { ...size, ...loads, L }));
    expect(results.map(({ status, values }) => [status, 'M_U_hog' in values])).toEqual([
      ['pass', false],
      ['pass', true],
    ]);
  });
});

test('outside 0.2 L to 0.75 L the verdict is not complete', () => {
  expect(judged(s11aSection, section, { x: 50, M_SW_hog: 2e6 }).complete).toBe(false);
});

test('the sea presses on the shell, even where it is named the atmosphere', () => {
  const plates = section.plates.map((plate) => (plate.right === 'sea' ? { ...plate, right: 'atmosphere' } : plate));
  const [onPlate] = judged(s11aSection, { ...section, plates }).jobsOf('Bottom 1 L1.1');
  expect(onPlate).toMatchObject(about({ p_side: 'plate', p: head(14.5) }));
});

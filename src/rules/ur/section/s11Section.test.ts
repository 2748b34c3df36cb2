import { describe, expect, test } from 'vitest';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { generalCargoShip } from '../../../hull/templates/generalCargo';
import { expectValues } from '../../testing/expectValues';
import { warns } from '../../testing/run';
import { s11Section } from './s11Section';
import { about, judged, withCompartment, withPlate } from './testing';

// z_n, I_y and the shear flows are model-computed: to work them out again, apply UR S11A Annex 1 to the gross template.
// The loads are those of S11.2.2 with C = 10.75 − 1.85^1.5, added to the example's still water loads.
const z_n = 4.948;
const I_y = 42.11694;
const M_hog = 572240;
const M_sag = 535110;
const Q = 19729.1;
const hogging = (z) => (M_hog * (z_n - z)) / I_y / 1000;
const sagging = (z) => (M_sag * (z - z_n)) / I_y / 1000;

const section = sectionFrom(generalCargoShip);
const ship = judged(s11Section, section);

test('the template passes, whole, on no unverified step', () => {
  expect(ship).toMatchObject({ status: 'pass', complete: true, unverified: [], warnings: [] });
});

describe('the moduli of UR S5', () => {
  test('the deck is taken at y_t of the coaming', () => {
    const y_t = (15.2 - z_n) * (0.9 + (0.2 * 6.3) / 19.6);
    expectValues(ship, { z_n, I_y, y_t, Z_deck: I_y / y_t, Z_bottom: I_y / z_n, k_D: 0.78, k_B: 1 });
  });

  test('a coaming that is not continuous, or a low one far inboard, leaves it at the deck line', () => {
    const low = sectionFrom(generalCargoShip, { coamingHeight: 0.6, deckBreadth: 7 });
    for (const drawn of [withPlate(section, 'Hatch coaming', { nonEffective: true }), low]) {
      const { values, status } = judged(s11Section, drawn, { M_SW_sag: 50000 });
      expect([status, values.Z_deck]).toEqual(['pass', expect.closeTo(values.I_y / (14 - values.z_n), 9)]);
    }
  });

  test('the weakest steel of deck and coaming sets k', () => {
    expectValues(judged(s11Section, withPlate(section, 'Hatch coaming', { R_eH: 235 })), { k_D: 1 });
    expectValues(judged(s11Section, withPlate(section, 'Keel', { R_eH: 355 })), { k_B: 1 });
  });

  test('too small a modulus is a failed criterion', () => {
    // The deck allows 175/0.78 × 4.2603 × 1000 = 955,840 kNm, of which the wave takes 312,240.
    const unmet = (M_SW_hog) => judged(s11Section, section, { M_SW_hog }).criteria.filter(({ met }) => !met).length;
    expect([643000, 644000].map(unmet)).toEqual([0, 1]);
  });
});

test.each([
  [
    'Bottom 2 P1',
    [{ a: 2100, b: 700, framing: 'longitudinal', t_p: 14, deduct_p: 'medium', sigma_HG: hogging(0), psi: 1 }],
  ],
  ['Girder 1 P1', [{ t_p: 12, deduct_p: 'medium', sigma_HG: hogging(0), psi: hogging(0.7) / hogging(0) }]],
  ['Bilge P1', [{ a: 700 * Math.PI, b: 2100, radius: 1400, single_field: true, sigma_HG: hogging(0) }]],
  [
    'Side P1',
    [
      { a: 7600, b: 700, framing: 'transverse', edges: 'flat', deduct_p: 'low', sigma_HG: hogging(1.4) },
      { sigma_HG: sagging(9), psi: sagging(1.4) / sagging(9), tau: (Q * 0.042911) / 14 },
    ],
  ],
  ['Deck P1', [{ t_p: 15, R_eH: 315, deduct_p: 'low', sigma_HG: sagging(14), tau: (Q * 0.022292) / 15 }]],
  [
    'Bottom 2 L3.1',
    [{ s: 700, l: 2100, type: 'tee', h_w: 200, t_w: 10, b_f: 90, t_f: 14, t_p: 14, sigma_HG: hogging(0) }].map(
      (job) => ({ ...job, deduct_p: 'medium', deduct_w: 'medium', deduct_f: 'high' }),
    ),
  ],
  ['Girder 1 L8.1', [{ type: 'flat', deduct_p: 'medium', deduct_w: 'high', sigma_HG: hogging(0.7) }]],
  // It stands on the seam between 14 mm of higher strength steel and 15 mm of mild steel, framed transversely.
  ['Sheer strake L10.1', [{ s: (700 + 2100) / 2, t_p: 14, R_eH: 235, sigma_HG: sagging(12.6) }]],
  ['Hatch coaming L15.1', [{ s: 600, deduct_w: 'none', deduct_p: 'low', sigma_HG: sagging(15.2) }]],
])('%s is judged for buckling as the drawing gives it', (name, jobs) => {
  expect(ship.jobsOf(name)).toMatchObject(jobs.map(about));
});

test.each([
  [{}, 'medium'],
  [{ ballastHold: true }, 'high'],
])('the tank top under a hold with %o takes the %s deduction', (hold, deduct_p) => {
  const drawn = withCompartment(section, 'Hold', hold);
  expect(judged(s11Section, drawn).jobsOf('Inner bottom 1 P1')).toMatchObject([{ deduct_p }]);
});

test('shear takes the peak flow, and the greater force of either sign', () => {
  expect(ship.jobsOf('Side P1', 'shear')).toMatchObject([about({ Q, q_v: 0.042911, t_p: 14, R_eH: 235 })]);
  // The side allows 110 × 14/0.042911 = 35,888 kN, of which the wave takes 5,729.
  const statusAt = (Q_SW_neg) => judged(s11Section, section, { Q_SW_neg }).status;
  expect([30100, 30200].map(statusAt)).toEqual(['pass', 'fail']);
});

test('a plate too thin for buckling fails the section', () => {
  const result = judged(s11Section, withPlate(section, 'Upper side', { t: 12 }));
  expect([result.status, result.governing]).toEqual(['fail', 'Upper side P1']);
});

test('mild steel close under a higher strength deck is held to its own 175/k', () => {
  const mildBars = section.stiffeners.map((row) => (row.plate === 'Deck' ? { ...row, R_eH: 235 } : row));
  for (const drawn of [withPlate(section, 'Sheer strake', { R_eH: 235 }), { ...section, stiffeners: mildBars }]) {
    // At the deck, 175 N/mm² is reached at 175 × 42.117/9.052 × 1000 = 814,240 kNm.
    const statusAt = (M_SW_hog) => judged(s11Section, drawn, { M_SW_hog }).status;
    expect([500000, 504000].map(statusAt)).toEqual(['pass', 'fail']);
  }
});

test('a missing role lends no plate the steel of its neighbour', () => {
  const bottom = section.plates.map((plate) => (plate.role === 'bottom' ? { ...plate, role: undefined } : plate));
  const drawn = withPlate({ ...section, plates: bottom }, 'Keel', { R_eH: 355 });
  expectValues(judged(s11Section, drawn), { k_B: 1 });
});

test.each([
  ['Upper side', { complete: false, warnings: [] }],
  ['Bottom 2', { complete: false, warnings: [] }],
  ['Inner bottom 1', { complete: true, warnings: [{ places: ['Inner bottom 1'] }] }],
  ['Tween deck', { complete: true, warnings: [] }],
])('"%s" marked as not effective gives %o', (name, outcome) => {
  expect(judged(s11Section, withPlate(section, name, { nonEffective: true }))).toMatchObject(outcome);
});

test('a deck drawn more than 3 % off D is warned of', () => {
  const warnedAt = (D) => warns(judged(s11Section, section, { D }), 'Check both');
  expect([13.5, 13.6, 14.4, 14.5].map(warnedAt)).toEqual([true, false, false, true]);
});

test('a ship of no given type is warned of', () => {
  expect(warns(judged(s11Section, section, { ship_type: undefined }), 'nothing shows')).toBe(true);
});

test('outside 0.4 L amidships the verdict is not complete', () => {
  expect(judged(s11Section, section, { x: 30 }).complete).toBe(false);
});

test('a steel that UR S4 does not table needs its factor', () => {
  const drawn = withPlate(section, 'Deck', { R_eH: 265 });
  expect([undefined, 0.8].map((k_other) => judged(s11Section, drawn, { k_other }).refused)).toEqual([
    ['k_other'],
    ['k_other'],
  ]);
  expectValues(judged(s11Section, drawn, { k_other: 0.93 }), { k_D: 0.93 });
  const twoSteels = withPlate(drawn, 'Keel', { R_eH: 460 });
  expect(judged(s11Section, twoSteels, { k_other: 0.93 }).status).toBe('cannot-compute');
});

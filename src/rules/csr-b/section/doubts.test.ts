import { expect, test } from 'vitest';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { advises, vary, warns } from '../../testing/run';
import { fatigueOfLongitudinal } from '../fatigue/ofLongitudinal';
import { accelerations } from '../loads/accelerations';
import { coilLongitudinal } from '../scantlings/coilLongitudinal';
import { floodedBulkhead } from '../scantlings/floodedBulkhead';
import { forwardBottom } from '../scantlings/forwardBottom';
import { sideFrame } from '../scantlings/sideFrame';
import { slammingPlate } from '../scantlings/slammingPlate';
import { sectionCheck } from './sectionCheck';

const template = sectionFrom(bulkCarrier);
const withHold = (change) => ({
  ...template,
  compartments: template.compartments.map((space) => (space.kind === 'cargo-hold' ? { ...space, ...change } : space)),
});
const judged = (check, inputs, section = template) => vary(check, inputs, { context: { section, verdictOnly: true } });
const COILS = { W: 3000, n_1: 2, n_3: 3, l_S: 1.5 };
const ORE = { loading: 'alternate', rho_C: 3, h_C: 9.5, psi: 35 };

test.each([
  [sectionCheck, { Q_SW: 3000 }, 'Very small beside the wave load'],
  [sectionCheck, { Q_SW: 0 }, 'only the wave is judged'],
  [sectionCheck, { M_SW_sag_F: 1.2e6 }, 'Well below the intact value'],
  [sectionCheck, { GM_NB: 0.5 }, 'very long for a bulk carrier'],
  [sectionCheck, { T_NB: 8.5, T_HB: 6.5 }, 'Deeper than in heavy ballast'],
  [sectionCheck, { T_NB: 12, T_HB: 14 }, 'Deeper than in heavy ballast'],
  [sectionCheck, { x: 11 }, 'near the end of the ship'],
  [sectionCheck, { heavy_cargo: false }, 'makes the ship BC-A or BC-B'],
  [sectionCheck, COILS, 'leave it unused'],
  [sectionCheck, { l_B: 7.2 }, 'no hold of the section is marked'],
  [fatigueOfLongitudinal, { x: 0 }, 'near the end of the ship'],
  [accelerations, { k_r: 32 }, 'very long for a bulk carrier'],
  [accelerations, { k_r: 4 }, 'Very small for the breadth'],
  [sideFrame, { ballast_hold: true, l_B: 4.5 }, 'Far shorter than the span'],
  [sideFrame, { p: 12, p_U: 9, p_L: 14.5 }, 'not in t/m²'],
  [slammingPlate, { T_BFP: 14 }, 'no slamming pressure'],
  [forwardBottom, { p_SL: undefined, L: 222, C_B: 0.87, V: 14.5, x: 205, T_BFP: 14 }, 'no slamming pressure'],
  [coilLongitudinal, { a_Z: 0 }, 'is unusual'],
  [floodedBulkhead, { l: 9 }, 'far below the deck'],
  [floodedBulkhead, { small_type_B: true }, 'seldom under 50,000 t'],
  [floodedBulkhead, { cargoes: [{ loading: 'empty' }] }, 'only the water is judged'],
  [floodedBulkhead, { cargoes: [{ ...ORE, perm: 0.03 }] }, 'is unusual'],
])('case %# warns: $1', (check, inputs, words) => {
  expect(warns(judged(check, inputs), words)).toBe(true);
});

test.each([
  [sectionCheck, {}],
  [sectionCheck, { ...COILS, no_coils: false, coil_sides_apart: true }],
  [sectionCheck, { M_SW_sag_F: 1.3e6, x: 23, GM: 1.4 }],
  [sideFrame, { ballast_hold: true, l_B: 4.6 }],
  [slammingPlate, {}],
  [floodedBulkhead, { l: 9.3, L: 190, small_type_B: true }],
])('case %# has no warning: $1', (check, inputs) => {
  expect(judged(check, inputs).warnings).toEqual([]);
});

test('a ship of light cargo need not be BC-A or BC-B', () => {
  const result = judged(sectionCheck, { heavy_cargo: false }, withHold({ density: 0.9, cargoMass: undefined }));
  expect(warns(result, 'makes the ship')).toBe(false);
});

test('a section with no hold is incomplete', () => {
  const { omissions } = judged(sectionCheck, {}, withHold({ kind: 'dry' }));
  expect(omissions.some(({ message }) => message.en.includes('has no cargo hold'))).toBe(true);
});

test('what is judged elsewhere is named on the card', () => {
  const result = judged(sectionCheck, { ...COILS, no_coils: false, coil_sides_apart: true });
  expect(advises(result, 'judge them elsewhere')).toBe(true);
});

test('the lower flooding level is refused where a dense cargo is loaded unevenly', () => {
  const refusedAt = (rho_C) => vary(floodedBulkhead, { light_cargo: true, cargoes: [{ ...ORE, rho_C }] }).refused;
  expect([refusedAt(1.78), refusedAt(1.77)]).toEqual([['light_cargo'], []]);
});

test('a modulus or span typed in place of the drawn one shows as overridden', () => {
  expect(judged(fatigueOfLongitudinal, { w: 20000, l: 0.5 }).overridden).toHaveLength(2);
});

test.each([
  ['Hopper', 'topside'],
  ['Inner bottom 1', 'deck'],
])('grabs strike %s even when its role is %s', (name, role) => {
  const plates = template.plates.map((plate) => (plate.name === name ? { ...plate, role } : plate));
  const { rows } = judged(sectionCheck, { M_GR: 40 }, { ...template, plates });
  expect(rows.find((row) => row.name === `${name} P1`).status).toBe('fail');
});

test('the span in a ballast hold is no slip where there is one', () => {
  expect(warns(judged(sectionCheck, { l_B: 7.2 }, withHold({ ballastHold: true, z_top: 22 })), 'no hold of')).toBe(
    false,
  );
});

test.each([
  ['Bilge', 'bottom', 'requirements for the bilge'],
  ['Keel', 'bottom', 'requirements for the keel'],
  ['Upper side', 'bottom', 'does not fit its role'],
  ['Bottom 2', 'side', 'does not fit its role'],
])('%s with the role %s is warned of', (name, role, words) => {
  const plates = template.plates.map((plate) => (plate.name === name ? { ...plate, role } : plate));
  const { warnings } = judged(sectionCheck, {}, { ...template, plates });
  expect(warnings.filter(({ message }) => message.en.includes(words))).toMatchObject([{ places: [name] }]);
});

test('a dry space with the air pipe of a tank is warned of', () => {
  const dry = (more) => {
    const compartments = template.compartments.map((one) =>
      one.d_AP === 0.76 ? { ...one, kind: 'dry', ...more } : one,
    );
    return warns(judged(sectionCheck, {}, { ...template, compartments }), 'Check its kind');
  };
  expect([dry({}), dry({ d_AP: undefined })]).toEqual([true, false]);
});

test('an override of a section property leaves the members unjudged for it; one of a load does not', () => {
  const overridden = (overrides) => vary(sectionCheck, {}, { context: { section: template }, overrides });
  expect(overridden({ I_y: 250 })).toMatchObject({ status: 'pass', complete: false });
  expect(overridden({ Q: 6e4 })).toMatchObject({ status: 'pass', complete: true });
});

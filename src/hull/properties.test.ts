import { expect, test } from 'vitest';
import { boxWithBulkhead, boxWithBulkheadResults } from './fixtures/boxWithBulkhead';
import { box, flatBars, geometryOf, plate } from './fixtures/shapes';
import { sectionProperties } from './properties';

const propertiesOf = (section, scantlings) => sectionProperties(geometryOf(section), scantlings);

test('a stiffened box has its model-computed values', () => {
  const net50 = propertiesOf(boxWithBulkhead);
  for (const key of ['A', 'z_n', 'I_y']) expect(net50[key] / boxWithBulkheadResults[key]).toBeCloseTo(1, 3);
});

test('a bare box, gross and net50', () => {
  const gross = {
    A: 0.24,
    z_n: 2,
    I_y: 0.74667,
    I_z: 2.13333,
    Z_deck: 0.37333,
    Z_bottom: 0.37333,
    S: 0.2,
    M_p: 94_000,
    mass: 1.884,
  };
  for (const [key, value] of Object.entries(gross)) {
    expect(propertiesOf(box({ t_c: 4 }), 'gross')[key] / value, key).toBeCloseTo(1, 4);
    expect(propertiesOf(box({ t_c: 4 }))[key] / value, key).toBeCloseTo(key === 'z_n' ? 1 : 0.8, 4);
  }
});

test('a tube made of arcs', () => {
  const plates = [plate('lower', 0, 0, 3, 3, { radius: 3 }), plate('upper', 0, 6, 3, 3, { radius: 3 })];
  const { A, I_y, I_z, S } = propertiesOf({ symmetric: true, plates });
  expect(A).toBeCloseTo(0.06 * Math.PI, 8);
  for (const ratio of [I_y / (0.27 * Math.PI), I_z / (0.27 * Math.PI), S / 0.18]) expect(ratio).toBeCloseTo(1, 3);
});

test('the plastic axis halves the yield force, not the area', () => {
  const section = box();
  section.plates[2].R_eH = 352.5;
  // The deck's extra strength is that of 0.04 m² of side, which moves the axis up by 1 m.
  expect(propertiesOf(section)).toMatchObject({
    z_p: expect.closeTo(3),
    M_p: expect.closeTo(235e3 * (0.24 + 0.12 + 0.1), 0),
    R_eH_deck: 352.5,
    R_eH_bottom: 235,
  });
});

test('a stiffener on the centreline counts once, and starts at the face of its plate', () => {
  const { A, z_n } = propertiesOf({ ...box(), stiffeners: [flatBars('bottom', 0, 1000, 2)] });
  expect(A).toBeCloseTo(0.246, 8);
  expect(z_n).toBeCloseTo((0.48 + 0.006 * 0.105) / 0.246, 8);
});

test('a non-effective plate and its stiffeners add mass only', () => {
  const section = { ...box(), stiffeners: [flatBars('flat', 2000, 0, 1)] };
  section.plates.push(plate('flat', 0, 3, 4, 3, { nonEffective: true }));
  expect(propertiesOf(section)).toMatchObject({
    A: expect.closeTo(0.24),
    z_n: expect.closeTo(2),
    mass: expect.closeTo(0.324 * 7.85),
  });
});

test('the deck modulus is taken at side, unless plating stands higher or no plate is the deck', () => {
  const section = box();
  section.plates[2].z2 = 4.2;
  expect(propertiesOf(section).z_deck).toBe(4.2);
  section.plates[2].role = 'deck';
  expect(propertiesOf(section).z_deck).toBe(4);
  section.plates.push(plate('coaming', 2, 4.1, 2, 5));
  expect(propertiesOf(section).z_deck).toBe(5);
});

test('a raised trunk deck is not camber', () => {
  const section = box();
  section.plates[2] = plate('deck', 4, 4, 2, 4, { role: 'deck' });
  section.plates.push(plate('trunk', 2, 4, 2, 5), plate('trunk deck', 2, 5, 0, 5, { role: 'deck' }));
  expect(propertiesOf(section).z_deck).toBe(5);
});

test('an asymmetric section is taken about its own centroid', () => {
  expect(propertiesOf({ ...box(), symmetric: false })).toMatchObject({
    y_n: expect.closeTo(8 / 3),
    I_z: expect.closeTo(0.21333, 4),
  });
});

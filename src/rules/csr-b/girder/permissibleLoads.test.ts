import { expect, test } from 'vitest';
import { same } from '../../../calc';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { properties } from '../../hull/properties';
import { near } from '../../testing/near';
import { run, vary } from '../../testing/run';
import { permissibleLoads } from './permissibleLoads';

const template = sectionFrom(bulkCarrier);
const withPlate = (name, change) => ({
  ...template,
  plates: template.plates.map((plate) => (plate.name === name ? { ...plate, ...change } : plate)),
});
const along = (stations, inputs = {}) =>
  vary(permissibleLoads, inputs, {
    context: { section: template, stations: stations.map(([x, section]) => ({ name: same(`At ${x}`), x, section })) },
  });

const { Z_deck, I_y, S, z_n } = run(properties, {}, { context: { section: template } }).values;
// UR S11 amidships.
const WAVE = { hog: 2644170, sag: 2762540, shear: 23756.5 };

test('a section carries its capacity less the wave load: all at sea, 40 % in harbour, 80 % flooded', () => {
  const [row] = along([[111, template]]).rows;
  const M = (190000 / 0.72) * Z_deck;
  expect(row).toMatchObject(near({ M_hog: M - WAVE.hog, M_sag_P: M - 0.4 * WAVE.sag, M_hog_F: M - 0.8 * WAVE.hog }));
  // Two single sides of 18 mm net50 carry all the shear at the neutral axis.
  expect(row.Q_T / (((120 / 0.72) * 2 * 18 * I_y) / S)).toBeCloseTo(1, 3);
  expect(row).toMatchObject(near({ Q_pos: row.Q_T - WAVE.shear, Q_neg_F: row.Q_T - 0.8 * WAVE.shear }));
  expect(along([[111, template]], { flooding: false }).rows[0].M_hog_F).toBeUndefined();
});

test('a weaker steel near the deck sets the moment', () => {
  const [row] = along([[111, withPlate('Sheer strake', { R_eH: 235 })]]).rows;
  expect(row).toMatchObject(near({ M_ALL: (190000 * I_y) / (20 - z_n) }));
});

test('between two sections the weaker is taken, under the wave load of that place, and nothing beyond them', () => {
  const { rows } = along([
    [130, withPlate('Deck', { t: 20 })],
    [66.6, template],
  ]);
  expect(rows.map(({ name }) => name)).toEqual(['x = 66.6 m', '0.35L', '0.4L', '0.45L', '0.5L', '0.55L', 'x = 130 m']);
  const weak = rows.at(-1);
  expect(rows[0].M_ALL).toBeGreaterThan(weak.M_ALL);
  expect(rows[1]).toMatchObject(near({ M_hog: weak.M_ALL - 0.875 * WAVE.hog }));
});

test('a section with a fault, or of another ship, is named', () => {
  for (const section of [withPlate('Deck', { t: 'thick' }), sectionFrom(bulkCarrier, { B: 40 })])
    expect(
      along([
        [100, template],
        [120, section],
      ]).problems[0].message.en,
    ).toMatch(/^At 120: /);
});

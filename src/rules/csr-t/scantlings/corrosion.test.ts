import { expect, test } from 'vitest';
import { run, vary } from '../../testing/run';
import { corrosionAddition } from './corrosion';

// Every row of Table 6.3.1, with its note 2.
test.each([
  ['face_plate', 'ballast_top', undefined, false, 4.5],
  ['face_plate', 'ballast', undefined, false, 3.5],
  ['stiffener', 'ballast_top', undefined, false, 4],
  ['plate', 'ballast', 'ballast', false, 3],
  ['stiffener', 'ballast_top', undefined, true, 4.5],
  ['stiffener', 'ballast', undefined, true, 3.5],
  ['face_plate', 'cargo_top', undefined, false, 4],
  ['face_plate', 'cargo', undefined, false, 3.5],
  ['plate', 'cargo_top', 'cargo_top', true, 4],
  ['stiffener', 'cargo', undefined, true, 2.5],
  ['stiffener', 'atmosphere', undefined, false, 2.5],
  ['plate', 'void', 'void', false, 2],
  ['plate', 'dry', 'dry', false, 1.5],
  ['stiffener', 'dry', undefined, false, 1.5],
  ['plate', 'ballast_top', 'cargo_top', false, 4],
  ['plate', 'ballast', 'cargo_bottom', false, 4],
  ['plate', 'ballast', 'cargo', false, 3],
  ['plate', 'ballast_top', 'cargo_top', true, 4.5],
  ['plate', 'ballast', 'cargo_bottom', true, 4.5],
  ['plate', 'ballast', 'cargo', true, 3.5],
  ['plate', 'ballast_top', 'weather_deck', false, 4],
  ['plate', 'ballast_top', 'sea', false, 3.5],
  ['plate', 'ballast', 'sea', false, 3],
  ['plate', 'ballast_top', 'sea_contact', false, 4],
  ['plate', 'ballast', 'sea_contact', false, 3.5],
  ['plate', 'ballast_top', 'void', false, 3],
  ['plate', 'ballast_top', 'dry', false, 3],
  ['plate', 'ballast', 'void', false, 2.5],
  ['plate', 'ballast', 'dry', false, 2.5],
  ['plate', 'cargo_top', 'weather_deck', false, 4],
  ['plate', 'cargo_top', 'void', false, 3],
  ['plate', 'cargo', 'void', false, 2.5],
  ['plate', 'cargo_top', 'dry', false, 3],
  ['plate', 'cargo', 'dry', false, 2],
  // From Table 12.1.2: 1.2 + 0.7 (+ 0.7); 1.0 + 1.0; and the floor of 1.5.
  ['plate', 'ballast', 'oil', false, 2.5],
  ['plate', 'ballast', 'oil', true, 3.5],
  ['stiffener', 'oil_top', undefined, false, 2.5],
  ['plate', 'dry', 'void', false, 2],
])('%s between %s and %s, heated %s: %d mm', (member, first, second, heated, t_c) => {
  const of = (surface_1, surface_2) => run(corrosionAddition, { member, surface_1, surface_2, heated }).values.t_c;
  expect(of(first, second)).toBe(t_c);
  if (second) expect(of(second, first)).toBe(t_c);
});

test('the gross thickness is the rounded net one and the whole addition', () => {
  expect([13.2, 13.25].map((t_net) => vary(corrosionAddition, { t_net }).status)).toEqual(['pass', 'fail']);
  expect(vary(corrosionAddition).values).toMatchObject({ t_gross: 17, t_net_offered: 13, t_net50: 15 });
});

import { expect, test } from 'vitest';
import { plate } from './fixtures/shapes';
import { sectionProperties } from './properties';
import { readSection } from './readSection';

// Source: Introduction to Naval Architecture, Table 7.1. Its sums are for half the section.
const half = { area: 0.799, firstMoment: 4.136, secondMoment: 40.008 + 2.565 };

test('the textbook midship section', () => {
  const { ok, geometry, faults } = readSection({
    symmetric: true,
    plates: [
      plate('upper deck', 4, 13, 10, 13, { t: 22 }),
      plate('second deck', 4, 10, 10, 10, { t: 16 }),
      plate('side shell', 10, 0, 10, 13, { t: 14 }),
      plate('tank top', 0, 1.5, 10, 1.5, { t: 18 }),
      plate('bottom', 0, 0, 10, 0, { t: 20 }),
      plate('centre girder', 0, 0, 0, 1.5, { t: 12 }),
    ],
  });
  expect(ok).toBe(true);
  expect(faults.map(({ code, row }) => [code, row])).toEqual([
    ['free-edge', 0],
    ['free-edge', 1],
    ['no-corrosion', 0],
  ]);

  const { A, z_n, I_y, Z_deck, Z_bottom } = sectionProperties(geometry, 'gross');
  const axis = half.firstMoment / half.area;
  const inertia = 2 * (half.secondMoment - half.area * axis ** 2);
  const ratios = [
    A / (2 * half.area),
    z_n / axis,
    I_y / inertia,
    (Z_deck * (13 - axis)) / inertia,
    (Z_bottom * axis) / inertia,
  ];
  for (const ratio of ratios) expect(ratio).toBeCloseTo(1, 3);
});

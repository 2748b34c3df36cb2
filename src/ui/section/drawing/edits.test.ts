import { describe, expect, test } from 'vitest';
import { box, flatBars, geometryOf, plate } from '../../../hull/fixtures/shapes';
import { sectionMembers } from '../../../hull/members';
import { sectionProperties } from '../../../hull/properties';
import { readSection } from '../../../hull/readSection';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { sectionCheck } from '../../../rules/csr-b/section/sectionCheck';
import { withoutRow, withReferences } from '../draft';
import { withRuleCorrosion } from './corrosionEdits';
import { withLongitudinals, withPlate, withPointMoved, withSeam } from './plateEdits';
import { seamAt, snap } from './snap';
import { withNewCompartment, withSpaceNamed } from './spaceEdits';

const ship = sectionFrom(bulkCarrier);
const rowOf = (name) => ship.plates.findIndex((one) => one.name === name);
const rootsOf = (section) =>
  geometryOf(section)
    .stiffeners.map(({ root }) => `${root.y.toFixed(2)} ${root.z.toFixed(2)}`)
    .sort();
const cellNames = (section) => geometryOf(section).cells.map(({ name }) => name);

describe('snapping, at 20 pixels to the metre', () => {
  const section = { ...box(), plates: [...box().plates, plate('hopper', 1.33, 0, 4, 2.67)] };
  const at = (y, z, guides = [], moving) => snap(geometryOf(section), { point: { y, z }, scale: 20 }, guides, moving);
  test.each([
    ['to the end of a plate', [1.4, 0.2], [1.33, 0]],
    ['from the mirrored half', [-3.9, 3.9], [4, 4]],
    ['to the grid of 0.2 m', [2.23, 3.37], [2.2, 3.4]],
    ['in line with another point', [1.4, 2.5], [1.33, 2.67]],
    ['onto a plate, at a round place', [2.55, 3.9], [2.6, 4]],
    ['onto a sloping plate, level with the last point', [2.5, 1.3, [{ y: 0, z: 1.25 }]], [2.58, 1.25]],
    ['not back to the point that is moved', [4.25, 4.15, [], { y: 4, z: 4 }], [4, 4]],
    ['away from it', [4.45, 4.55, [], { y: 4, z: 4 }], [4.4, 4.6]],
  ])('%s', (_, given, [y, z]) => expect(at(...given)).toEqual({ y, z }));

  test('a seam goes to a joint that is near', () => {
    const along = (y) => seamAt(geometryOf(section), { point: { y, z: -0.3 }, scale: 20 })?.along;
    expect([along(1.1), along(2.45), along(6)]).toEqual([1.33, expect.closeTo(2.4), undefined]);
  });
});

test('a new plate has a name of its own and the steel of the last, but not its role or sides', () => {
  const section = box({ t: 18, role: 'deck', left: 'sea' });
  section.plates[0].name = 'Plate 4';
  expect(withPlate(section, { y: 0, z: 1.0004 }, { y: 4, z: 1 }, 'Plate').plates[3]).toEqual(
    plate('Plate 4 (2)', 0, 1, 4, 1, { t: 18 }),
  );
});

test('a point takes every plate that ends there with it, and the longitudinals stay', () => {
  const section = { ...box(), stiffeners: [flatBars('side', 1000, 1000, 2), flatBars('deck', 1000, 0, 1)] };
  const wider = withPointMoved(section, { y: 4, z: 0 }, { y: 4, z: -0.5 });
  expect(wider.plates).toMatchObject([{ y2: 4, z2: -0.5 }, { y1: 4, z1: -0.5 }, section.plates[2]]);
  expect(rootsOf(wider)).toEqual(rootsOf(section));
});

describe('a seam', () => {
  test.each([
    ['Hopper', 2],
    ['Bottom 1', 1.372],
    ['Bottom 1', 0.3],
    ['Keel', 1.2],
    ['Bilge', 1],
  ])('in %s at %d m changes neither the steel nor the spaces', (name, along) => {
    const split = withSeam(ship, rowOf(name), along);
    expect(split.plates).toHaveLength(ship.plates.length + 1);
    expect(readSection(split).faults).toEqual([]);
    expect(rootsOf(split)).toEqual(rootsOf(ship));
    const [before, after] = [ship, split].map((section) => sectionProperties(geometryOf(section)).I_y);
    expect(after / before).toBeCloseTo(1, 4);
  });

  test('too near an end is not made', () => expect(withSeam(ship, 0, 0.04)).toBe(ship));

  test('at a girder clears the side that no longer holds, and frames stay on the lowest part', () => {
    const section = box({ t_c: 2 });
    section.plates[1] = plate('side', 4, 4, 4, 0, { t_c: 2, framing: 'transverse', right: 'upper' });
    section.plates.push(plate('flat', 0, 1, 4, 1, { t_c: 2, left: 'upper', right: 'lower' }));
    section.compartments = ['upper', 'lower'].map((name) => ({ name, kind: 'void' }));
    const split = withSeam({ ...section, frames: [{ plate: 'side' }] }, 1, 3);
    expect(split.plates.slice(1, 3).map(({ right }) => right)).toEqual(['upper', undefined]);
    expect(split.frames).toEqual([{ plate: 'side (2)' }]);
  });
});

test('longitudinals fill each bay of a plate, inside the hull, and only once', () => {
  const section = { ...box(), plates: [...box().plates, plate('girder', 1.6, 0, 1.6, 4)] };
  section.plates[0] = plate('bottom', 4, 0, 0, 0);
  const stiffened = withLongitudinals(section, 0);
  expect(stiffened.stiffeners).toMatchObject([
    { first: 800, spacing: 800, count: 2, side: 'right' },
    { first: 3200, spacing: 800, count: 1, side: 'right' },
  ]);
  expect(withLongitudinals(stiffened, 0)).toBe(stiffened);
});

describe('naming a space', () => {
  const twoDecks = () => ({
    ...box({ t_c: 2 }),
    plates: [...box({ t_c: 2 }).plates, plate('flat', 0, 1, 4, 1, { t_c: 2 })],
  });

  test('makes a compartment, and a second name replaces the first', () => {
    const once = withNewCompartment(twoDecks(), { y: 1, z: 0.5 }, 'ballast', 'Tank');
    expect(cellNames(once)).toEqual(['Tank', undefined]);
    const twice = withNewCompartment(once, { y: 1, z: 0.5 }, 'fuel', 'Tank');
    expect([cellNames(twice), twice.spaces.length]).toEqual([['Tank (2)', undefined], 1]);
  });

  test('leaves a neighbour the name that only a shared strake gave it', () => {
    const section = { ...twoDecks(), compartments: ['A', 'B'].map((name) => ({ name, kind: 'void' })) };
    section.plates[1].left = 'A';
    expect(cellNames(withSpaceNamed(section, { y: 1, z: 0.5 }, 'B'))).toEqual(['B', 'A']);
  });

  test('between two girders of a template makes them tight, with no contradiction', () => {
    const section = withNewCompartment(ship, { y: 6, z: 1 }, 'fuel', 'Fuel');
    const tight = sectionMembers(geometryOf(section)).panels.filter((one) => one.tight && one.plate.role === 'girder');
    expect([...new Set(tight.map((one) => one.plate.name))]).toEqual(['Duct side', 'Girder 1', 'Girder 2']);
    expect(readSection(section).faults).toEqual([]);
  });

  test('beside the centreline girder, too', () => {
    const section = withSpaceNamed(ship, { y: 1, z: 1 }, 'Double bottom tank');
    expect(readSection(section).faults.map(({ message }) => message.en)).toEqual([
      expect.stringContaining('Pipe duct'),
    ]);
  });
});

test('what refers to a row follows its new name, and goes when it goes', () => {
  const section = { ...ship, frames: [{ plate: 'Hopper' }], spaces: [{ compartment: 'Hold', y: 1, z: 9 }] };
  expect(withReferences(section, 'plates', 'Hopper', 'Slope').frames).toEqual([{ plate: 'Slope' }]);
  expect(withReferences(section, 'compartments', 'Hold', 'No. 4').spaces[0].compartment).toBe('No. 4');
  expect(JSON.stringify(withoutRow(section, { table: 'plates', row: rowOf('Hopper') }))).not.toContain('Hopper');
  expect(JSON.stringify(withoutRow(section, { table: 'compartments', row: 0 }))).not.toContain('Hold');
});

describe('filling in corrosion additions', () => {
  const job = { inputs: { T_NB: 6.5 }, ship: { L: 222, T_SC: 14.4 } };
  const withHopper = (cells) => ({
    ...ship,
    plates: ship.plates.with(rowOf('Hopper'), { ...ship.plates[rowOf('Hopper')], ...cells }),
  });

  // Hold 3.7 and ballast 1.2, rounded up to 5, and 0.5 in reserve.
  test.each(['', 0, 8])('gives the hopper 5.5 mm in place of %j', (t_c) => {
    const { section } = withRuleCorrosion(withHopper({ t_c }), sectionCheck, job);
    expect(section.plates[rowOf('Hopper')].t_c).toBe(5.5);
  });

  test('does nothing to a section whose spaces are in doubt', () => {
    const { section, report } = withRuleCorrosion(withHopper({ left: 'sea' }), sectionCheck, job);
    expect([section, report.en]).toEqual([undefined, expect.stringContaining('"Hopper"')]);
  });
});

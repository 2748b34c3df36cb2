import { describe, expect, test } from 'vitest';
import { box, flatBars, geometryOf, plate } from './fixtures/shapes';
import { sectionMembers } from './members';
import { lengthFaults, misfits } from './read/shipFaults';
import { readSection } from './readSection';
import { bulkCarrier } from './templates/bulkCarrier';
import { sectionFrom, TEMPLATES } from './templates/catalogue';

const ship = sectionFrom(bulkCarrier);
const changed = (table, name, cells, section = ship) => ({
  ...section,
  [table]: section[table].map((row) => ((row.name ?? row.plate) === name ? { ...row, ...cells } : row)),
});
const unnamed = (section) => ({ ...section, plates: section.plates.map(({ left, right, ...rest }) => rest) });
const faultsOf = (section) =>
  readSection(section).faults.map(({ stopsLoads, severity, code, field }) =>
    [stopsLoads ? 'stop' : severity, code, field].join(' '),
  );
const sidesOf = (section) =>
  sectionMembers(geometryOf(section)).panels.map(({ left, right, tight }) => [left, right, tight]);

/** The box of 8 m by 4 m, with one strake of inner bottom over a duct and a tank, and a hatch 4 m wide. */
function doubleBottom(hatchSide = [plate('deck', 4, 4, 2, 4)]) {
  const plates = [...box().plates.slice(0, 2), plate('top', 0, 1, 4, 1), plate('girder', 1, 0, 1, 1), ...hatchSide];
  return {
    symmetric: true,
    plates: plates.map((one) => ({ ...one, t_c: 2 })),
    compartments: [
      { name: 'hold', kind: 'cargo-hold' },
      { name: 'duct', kind: 'dry' },
      { name: 'tank', kind: 'ballast' },
    ],
    spaces: [
      { compartment: 'hold', y: 1, z: 2 },
      { compartment: 'duct', y: 0.5, z: 0.5 },
      { compartment: 'tank', y: 2, z: 0.5 },
    ],
  };
}
const facedBy = (section, name) =>
  sectionMembers(geometryOf(section))
    .panels.filter(({ plate, mirrored }) => plate.name === name && !mirrored)
    .map(({ left, right }) => `${left?.name} | ${right?.name}`);
const withoutEdges = (section) => faultsOf(section).filter((fault) => !fault.includes('free-edge'));

describe('spaces named by a point', () => {
  test('each panel of a long strake faces the space beside it', () => {
    const section = doubleBottom();
    expect(facedBy(section, 'top')).toEqual(['hold | duct', 'hold | tank']);
    expect(facedBy(section, 'side')).toEqual(['tank | sea', 'hold | sea']);
    expect(facedBy(section, 'deck')).toEqual(['hold | atmosphere']);
    expect(geometryOf(section).spaces.map(({ area }) => +area.toFixed(6))).toEqual([24, 2, 3, 3]);
    expect(withoutEdges(section)).toEqual([]);
  });

  test('so does each longitudinal, on both sides of the ship', () => {
    const section = { ...doubleBottom(), stiffeners: [flatBars('top', 500, 1500, 2, { side: 'right' })] };
    const standingIn = sectionMembers(geometryOf(section)).longitudinals.map((one) => one[one.side].space);
    expect(standingIn).toEqual([1, 2, 1, 3]);
  });

  test.each([
    ['a cambered deck', [plate('deck', 4, 4, 2, 4.2)]],
    ['a coaming', [plate('deck', 4, 4, 2, 4), plate('coaming', 2, 4, 2, 4.8)]],
    ['a bulwark above the hatch', [plate('deck', 4, 4, 2, 4), plate('bulwark', 4, 4, 4, 4.9)]],
    ['both', [plate('deck', 4, 4, 2, 4), plate('coaming', 2, 4, 2, 4.8), plate('bulwark', 4, 4, 4, 4.5)]],
  ])('with %s the deck has the hold below and the weather above', (_, hatchSide) => {
    expect(facedBy(doubleBottom(hatchSide), 'deck')).toEqual(['hold | atmosphere']);
    expect(geometryOf(doubleBottom(hatchSide)).cells).toHaveLength(4);
  });

  test('a space without a name leaves its panels without one', () => {
    const section = { ...doubleBottom(), spaces: doubleBottom().spaces.slice(0, 2) };
    expect(facedBy(section, 'girder')).toEqual(['duct | undefined']);
  });

  test('a point outside the hull, or two names in one space, stop the loads', () => {
    const withMark = (mark) => ({ ...doubleBottom(), spaces: [...doubleBottom().spaces, mark] });
    expect(withoutEdges(withMark({ compartment: 'tank', y: 5, z: 1 }))).toEqual(['stop contradiction y']);
    expect(withoutEdges(withMark({ compartment: 'tank', y: 1, z: 3 }))).toEqual(['stop contradiction compartment']);
    expect(withoutEdges(withMark({ compartment: 'tank', y: -3, z: 0.5 }))).toEqual([]);
  });

  test.each(TEMPLATES)('the $id template is the same with points as with left and right', (template) => {
    const section = sectionFrom(template);
    const spaces = sectionMembers(geometryOf(section)).panels.flatMap(({ at, normal, left, right, mirrored }) =>
      [left, right].flatMap((facing, side) => {
        const step = side === 0 ? 0.03 : -0.03;
        const mark = { compartment: facing.name, y: at.y + step * normal.y, z: at.z + step * normal.z };
        return facing.space === undefined || mirrored ? [] : [mark];
      }),
    );
    expect(sidesOf({ ...unnamed(section), spaces })).toEqual(sidesOf(section));
  });
});

describe('spaces named by left and right', () => {
  const typed = (sides) => ({
    ...doubleBottom(),
    spaces: [],
    plates: doubleBottom().plates.map((one) => ({ ...one, ...sides[one.name] })),
  });
  const girder = { left: 'duct', right: 'tank' };

  test('a strake that runs past a girder faces what is there, and says so', () => {
    const section = typed({ top: { left: 'hold', right: 'duct' }, girder });
    expect(facedBy(section, 'top')).toEqual(['hold | duct', 'hold | tank']);
    expect(withoutEdges(section)).toEqual(['warning contradiction right']);
  });

  test('a ’tween deck and the hold under its hatch keep their own names', () => {
    const section = doubleBottom([
      plate('deck', 4, 4, 2, 4, { left: 'upper' }),
      plate('tween', 4, 3, 2, 3, { left: 'hold', right: 'upper' }),
    ]);
    section.spaces.shift();
    section.plates[2].left = 'hold';
    section.compartments.push({ name: 'upper', kind: 'cargo-hold' });
    expect(facedBy(section, 'tween')).toEqual(['hold | upper']);
    expect(withoutEdges(section)).toEqual([]);
  });

  test('but a closed dry space cannot lie in the hold', () => {
    const section = typed({ top: { left: 'hold' }, deck: { left: 'duct' }, girder });
    expect(withoutEdges(section)).toEqual(['stop contradiction left']);
  });

  test.each([
    ['the tank on both sides', 'Inner bottom 1', { left: 'Double bottom tank' }, ['left']],
    ['swapped sides', 'Hopper', { left: 'Double bottom tank', right: 'Hold' }, ['left', 'right']],
    ['the sea inside', 'Side', { left: 'sea' }, ['left']],
    ['a tank outside', 'Deck', { right: 'Topside tank' }, ['right']],
    ['two sides of the centreline', 'Centre girder', { right: 'Hold' }, ['left']],
  ])('%s stops the loads', (_, name, sides, fields) => {
    expect(faultsOf(changed('plates', name, sides))).toEqual(fields.map((side) => `stop contradiction ${side}`));
  });

  test('a blank side is found from the other plates', () => {
    expect(sidesOf(changed('plates', 'Hopper', { left: '', right: '' }))).toEqual(sidesOf(ship));
  });

  test('a boundary that stops short lets two compartments run together', () => {
    expect(faultsOf(changed('plates', 'Duct side', { z2: 1.6 }))).toContain('stop contradiction left');
  });

  test('an inner bottom within one compartment is warned of', () => {
    const section = changed('plates', 'top', { role: 'inner-bottom' }, doubleBottom());
    section.spaces[1].compartment = 'hold';
    expect(withoutEdges(section)).toContain('warning compartment role');
  });
});

describe('compartments', () => {
  // The double bottom's top is at 6 m, and the deck at side at 20 m.
  test.each([
    [0.76, 14.76, ['warning compartment d_AP']],
    [13.9, 14.76, ['warning compartment d_AP']],
    [14, 14, []],
  ])('an air pipe of %d m is taken as %d m', (d_AP, taken, faults) => {
    const section = changed('compartments', 'Double bottom tank', { d_AP });
    expect(geometryOf(section).spaces[1].source.d_AP).toBe(taken);
    expect(faultsOf(section)).toEqual(faults);
  });

  // A hold of 24 m² by 10 m.
  test.each([
    [{ cargoMass: 59 }, ['warning compartment cargoMass']],
    [{ cargoMass: 61 }, []],
    [{ cargoMass: 839 }, []],
    [{ cargoMass: 841 }, ['warning compartment cargoMass']],
    [{ cargoMass: 263, density: 1 }, []],
    [{ cargoMass: 265, density: 1 }, ['warning compartment cargoMass']],
    [{ cargoMass: 0 }, []],
    [{ cargoMass: 200, length: '' }, ['warning compartment length']],
  ])('a hold with %o', (cells, faults) => {
    expect(withoutEdges(changed('compartments', 'hold', { length: 10, ...cells }, doubleBottom()))).toEqual(faults);
  });

  test.each([
    [3.9, ['implausible']],
    [4, []],
    [80, []],
    [81, ['implausible']],
    [201, ['out-of-range']],
  ])('a hold of %d m in a ship of 200 m', (length, codes) => {
    const faults = lengthFaults(geometryOf(changed('compartments', 'Hold', { length })), { L: 200 });
    expect(faults.map(({ code }) => code)).toEqual(codes);
  });
});

describe('longitudinals', () => {
  const withRows = (...stiffeners) => ({
    ...box({ t_c: 2 }),
    stiffeners: stiffeners.map((row) => ({ ...row, t_c: 2 })),
  });
  const tee = { type: 'tee', b_f: 150, t_f: 12 };
  test.each([
    ['bars 90 mm apart', [flatBars('side', 1000, 0, 1), flatBars('side', 1090, 0, 1)], ['error overlap first']],
    ['bars 110 mm apart', [flatBars('side', 1000, 0, 1), flatBars('side', 1110, 0, 1)], ['warning implausible first']],
    ['bars 200 mm apart', [flatBars('side', 1000, 0, 1), flatBars('side', 1200, 0, 1)], []],
    [
      'flanges that overlap',
      [flatBars('side', 1000, 0, 1, tee), flatBars('side', 1140, 0, 1, tee)],
      ['error overlap first'],
    ],
    [
      'flanges that clear',
      [flatBars('side', 1000, 0, 1, tee), flatBars('side', 1160, 0, 1, tee)],
      ['warning implausible first'],
    ],
    ['a spacing in cm', [flatBars('side', 1000, 80, 3, tee)], ['error overlap spacing', 'warning implausible spacing']],
    ['a bar beside its mirror image', [flatBars('bottom', 30, 0, 1)], ['error overlap spacing']],
    ['bars in the sea', [flatBars('side', 1000, 0, 1, { side: 'right' })], ['warning stiffener-side side']],
  ])('%s', (_, rows, faults) => expect(faultsOf(withRows(...rows))).toEqual(faults));

  test('standing on a lower deck is warned of, and hanging under it is not', () => {
    const deck = plate('flat', 0, 2, 4, 2, { t_c: 2, role: 'lower-deck' });
    const faultsOn = (side) => {
      const section = withRows(flatBars('flat', 1000, 0, 1, { side }));
      return faultsOf({ ...section, plates: [...section.plates, deck] });
    };
    expect([faultsOn('left'), faultsOn('right')]).toEqual([['warning stiffener-side side'], []]);
  });

  test('standing in the cargo is warned of', () => {
    expect(faultsOf(changed('stiffeners', 'Hopper', { side: 'left' }))).toEqual(['warning stiffener-side side']);
  });
});

test.each(['plates', 'stiffeners'])('%s without a corrosion addition are warned of', (table) => {
  expect(faultsOf(changed(table, 'Deck', { t_c: 0.9 }))).toEqual(['warning no-corrosion t_c']);
  expect(faultsOf(changed(table, 'Deck', { t_c: 1 }))).toEqual([]);
});

// The hopper meets plates of up to 23 mm, and the webs of its longitudinals are 325 × 12 mm.
test.each([
  ['plates', 'Hopper', { t: 70 }, { t: 69 }, 'implausible t'],
  ['plates', 'Hopper', { span: 1.19 }, { span: 1.2 }, 'implausible span'],
  ['plates', 'Bilge', { span: 0.59 }, { span: 0.6 }, 'implausible span'],
  ['stiffeners', 'Lower side', { first: 9 }, { first: 10 }, 'implausible first'],
  ['stiffeners', 'Hopper', { t_w: 66 }, { t_w: 65 }, 'implausible t_w'],
  ['stiffeners', 'Hopper', { h_w: 1201 }, { h_w: 1200 }, 'implausible t_w'],
  ['compartments', 'Topside tank', { d_AP: 0.29 }, { d_AP: 0.3 }, 'compartment d_AP'],
  ['compartments', 'Topside tank', { P_PV: 0.09 }, { P_PV: 0 }, 'compartment P_PV'],
])('%s: %s with %o is warned of, and with %o is not', (table, name, odd, usual, fault) => {
  expect(faultsOf(changed(table, name, odd))).toEqual([`warning ${fault}`]);
  expect(faultsOf(changed(table, name, usual))).toEqual([]);
});

test.each([
  [{ plate: 'Side' }, []],
  [{ plate: 'Deck' }, ['error off-plate plate']],
  [{ plate: 'Side', t_LB: 4 }, ['error corroded-away t_c']],
])('side frames with %o', (cells, faults) => {
  const frames = [{ type: 'tee', h_w: 450, t_w: 12, b_f: 150, t_f: 18, t_c: 4.5, R_eH: 315, ...cells }];
  expect(faultsOf({ ...ship, frames })).toEqual(faults);
});

// The box is 8 m by 4 m.
test.each([
  [{}, []],
  [{ B: 8.16, D: 4.7 }, []],
  [{ B: 8.17 }, ['B']],
  [{ B: 7.84 }, ['B']],
  [{ D: 4.71 }, ['D']],
  [{ D: 3.47 }, ['D']],
  [{ D: 3.48 }, []],
  [{ L: 100, x: 29, B: 10, D: 3 }, []],
  [{ L: 100, x: 71, B: 10 }, []],
  [{ L: 100, x: 30, B: 10 }, ['B']],
  [{ L: 100, x: 70, B: 10 }, ['B']],
  [{ L: 100, x: 29, B: 7 }, ['B']],
  [{ L: 100, x: 101 }, ['x']],
])('a section in the ship %o', (size, keys) => {
  expect(misfits(geometryOf(box()), size).map(({ key }) => key)).toEqual(keys);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxWithBulkhead } from './fixtures/boxWithBulkhead';
import { box, flatBars, plate } from './fixtures/shapes';
import { sectionMembers } from './members';
import { sectionProperties } from './properties';
import { MAX_ROWS, readSection } from './readSection';
import { shearFlow } from './shearFlow';
import { ultimateStrength } from './ultimate/ultimateStrength';

function edited(table, row, cells) {
  const section = structuredClone(boxWithBulkhead);
  Object.assign(section[table][row], cells);
  return section;
}
const withPlates = (...plates) => ({ ...box(), plates: [...box().plates, ...plates] });
// The bare box has no corrosion additions.
const summary = (section) =>
  readSection(section).faults.flatMap(({ severity, code }) => (code === 'no-corrosion' ? [] : `${severity} ${code}`));

test('a sound section comes back unchanged, as plain data', () => {
  const reading = readSection(boxWithBulkhead);
  expect(reading).toMatchObject({ ok: true, faults: [] });
  expect(reading.section).toEqual(boxWithBulkhead);
  expect(structuredClone(reading)).toEqual(reading);
});

test('cells are read as typed', () => {
  const typed = edited('plates', 0, {
    t: '１６',
    span: '3200 mm',
    radius: ' ',
    name: ' bottom ',
    framing: 'Longitudinal',
  });
  expect(readSection(typed).section).toEqual(boxWithBulkhead);
});

test('a catalogue bulb brings its own size', () => {
  const section = edited('stiffeners', 2, { profile: 'hp 300x12', type: undefined, h_w: '', t_w: undefined });
  expect(readSection(section).section.stiffeners[2]).toMatchObject({
    profile: 'HP300x12',
    type: 'bulb',
    h_w: 300,
    t_w: 12,
  });
});

test.each([
  ['plates', { t: '' }, 'blank', 't'],
  ['plates', { t: 0 }, 'out-of-range', 't'],
  ['plates', { t_c: -1 }, 'out-of-range', 't_c'],
  ['plates', { t: 'thick' }, 'wrong-type', 't'],
  ['plates', { t: Number.NaN }, 'wrong-type', 't'],
  ['plates', { span: '3,200' }, 'wrong-type', 'span'],
  ['plates', { span: 3200 }, 'out-of-range', 'span'],
  ['plates', { y2: [8] }, 'wrong-type', 'y2'],
  ['plates', { framing: 'mixed' }, 'wrong-type', 'framing'],
  ['plates', { nonEffective: 'perhaps' }, 'wrong-type', 'nonEffective'],
  ['plates', { t_c: 16 }, 'corroded-away', 't_c'],
  ['plates', { radius: 3.9 }, 'radius-too-small', 'radius'],
  ['plates', { y1: -1 }, 'negative-y', 'y1'],
  ['plates', { y2: 0 }, 'too-short', 'y2'],
  ['plates', { left: 'constructor' }, 'unknown-name', 'left'],
  ['stiffeners', { plate: 'keel' }, 'unknown-name', 'plate'],
  ['stiffeners', { profile: 'HP1x1' }, 'unknown-name', 'profile'],
  ['stiffeners', { profile: 'HP300x12' }, 'bad-profile', 'profile'],
  ['stiffeners', { count: 2.5 }, 'wrong-type', 'count'],
  ['stiffeners', { count: 1e9 }, 'out-of-range', 'count'],
  ['stiffeners', { count: 11 }, 'off-plate', 'count'],
  ['stiffeners', { first: 8100 }, 'off-plate', 'first'],
  ['stiffeners', { spacing: 0 }, 'out-of-range', 'spacing'],
  ['stiffeners', { spacing: null }, 'blank', 'spacing'],
  ['stiffeners', { t_f: undefined }, 'blank', 't_f'],
  ['stiffeners', { t_f: 3 }, 'corroded-away', 't_c'],
  ['stiffeners', { b_f: 14 }, 'bad-profile', 'b_f'],
  ['stiffeners', { h_w: 11 }, 'bad-profile', 't_w'],
  ['stiffeners', { type: 'bulb', h_w: 55 }, 'bad-profile', 'h_w'],
  ['stiffeners', { count: 10 }, 'stiffener-at-junction', 'first'],
])('%s with %o: %s', (table, cells, code, field) => {
  const { ok, section, faults, geometry } = readSection(edited(table, 0, cells));
  expect([ok, section]).toEqual([false, undefined]);
  expect(faults[0]).toMatchObject({ severity: 'error', code, table, row: 0, field });
  expect(geometry.plates.length).toBeGreaterThanOrEqual(5);
});

test('a fault names its row in both languages, and has a place on the drawing', () => {
  const [fault] = readSection(edited('plates', 1, { t: '' })).faults;
  expect(fault.message).toEqual({ en: 'Plate 2 ("side"): t is blank.', ja: '板 2 行目「side」：t が未入力です。' });
  expect(fault.at).toEqual({ y: 8, z: 4.8 });
});

test.each([
  ['nothing', undefined, ['error blank']],
  ['a list', [], ['error wrong-type']],
  ['no plates', { symmetric: true }, ['error blank']],
  ['no word on symmetry', { ...boxWithBulkhead, symmetric: undefined }, ['error blank']],
  ['plates that are not a list', { symmetric: true, plates: 3 }, ['error wrong-type']],
  ['a row that is not one', withPlates(null), ['error wrong-type']],
  ['too many rows', { symmetric: true, plates: Array(MAX_ROWS + 1).fill({}) }, ['error too-many']],
  [
    'too many stiffeners',
    { ...box(), stiffeners: Array(11).fill(flatBars('side', 500, 500, 2000)) },
    ['error too-many'],
  ],
  ['a repeated name', withPlates(plate('deck', 0, 2, 4, 2)), ['error duplicate-name']],
  ['a misspelt field', edited('plates', 0, { raduis: 2 }), ['warning unknown-field']],
  ['an unusual value', edited('plates', 0, { span: 32 }), ['warning implausible']],
  ['a doubled plate', withPlates(plate('copy', 4, 4, 4, 0)), ['error overlap']],
  ['a partial overlap', withPlates(plate('doubler', 1, 0, 2, 0)), ['error overlap']],
  ['a girder just off the centreline', withPlates(plate('girder', 0.005, 0, 0.005, 4)), ['error overlap']],
  [
    'a heap of plates',
    withPlates(...Array.from({ length: 900 }, (_, n) => plate(`${n}`, 0, 2, 4, 2))),
    ['error overlap'],
  ],
  ['a crossing', withPlates(plate('flat', 0, 2, 4, 2), plate('girder', 2, 0, 2, 4)), ['warning crossing']],
  ['an end on the face of a plate', withPlates(plate('girder', 2, 0.019, 2, 4)), []],
  ['a gap', withPlates(plate('girder', 2, 0.021, 2, 4)), ['error gap']],
  ['a gap at the centreline', withPlates(plate('flat', 0.05, 2, 4, 2)), ['error gap']],
  ['the widest gap', withPlates(plate('girder', 2, 0.14, 2, 4)), ['error gap']],
  ['a free edge', withPlates(plate('girder', 2, 0.16, 2, 4)), ['warning free-edge']],
  ['the top of a coaming', withPlates(plate('coaming', 2, 4, 2, 5, { role: 'coaming' })), []],
  ['a coaming too tall', withPlates(plate('coaming', 2, 4, 2, 8.1, { role: 'coaming' })), ['warning free-edge']],
  ['a coaming too wide', withPlates(plate('coaming', 4, 4, 5.6, 4, { role: 'coaming' })), ['warning free-edge']],
  ['a stiffened edge', { ...withPlates(plate('girder', 2, 3, 2, 4)), stiffeners: [flatBars('girder', 0, 0, 1)] }, []],
  ['a short outstand', withPlates(plate('upstand', 4, 4, 4, 4.1)), ['warning free-edge']],
  [
    'a stray plate',
    withPlates(plate('stray', 1, 2, 2, 2)),
    ['error disconnected', 'warning free-edge', 'warning free-edge'],
  ],
  [
    'two unjoined halves',
    { symmetric: true, plates: [plate('side', 4, 0, 4, 4)] },
    ['error disconnected', 'warning free-edge', 'warning free-edge'],
  ],
  ['no depth', { symmetric: true, plates: [plate('bottom', 0, 0, 4, 0)] }, ['error no-girder', 'warning free-edge']],
  ['nothing effective', box({ nonEffective: true }), ['error no-girder']],
  [
    'coincident stiffeners',
    { ...box(), stiffeners: [flatBars('side', 1000, 1000, 3), flatBars('side', 2010, 0, 1)] },
    ['error coincident'],
  ],
  [
    'stiffeners back to back',
    { ...box(), stiffeners: [flatBars('side', 2000, 0, 1), flatBars('side', 2000, 0, 1, { side: 'right' })] },
    ['warning stiffener-side', 'warning implausible'],
  ],
  [
    'longitudinals between frames',
    { ...box({ framing: 'transverse' }), stiffeners: [flatBars('side', 2000, 0, 1)] },
    ['warning stiffener-span'],
  ],
  ['a compartment named sea', { ...box(), compartments: [{ name: 'sea', kind: 'void' }] }, ['error duplicate-name']],
  [
    'a compartment inside out',
    { ...box({ right: 'tank' }), compartments: [{ name: 'tank', kind: 'fuel' }] },
    [...Array(3).fill('warning contradiction'), 'warning compartment'],
  ],
  [
    'a tank top too low',
    { ...box({ left: 'tank' }), compartments: [{ name: 'tank', kind: 'fuel', z_top: 3 }] },
    ['warning compartment'],
  ],
])('%s', (_, section, expected) => {
  expect(summary(section)).toEqual(expected);
  expect(readSection(section).ok).toBe(!expected.some((fault) => fault.startsWith('error')));
});

test('any value in any cell is read without throwing', () => {
  const cell = fc.constantFrom(
    ...['plates', 'stiffeners'].flatMap((table) =>
      [...Object.keys(boxWithBulkhead[table][0]), 'radius', 'profile'].map((field) => [table, field]),
    ),
  );
  fc.assert(
    fc.property(cell, fc.oneof(fc.anything(), fc.double({ min: -20, max: 20 })), ([table, field], value) => {
      const { ok, faults } = readSection(edited(table, 0, { [field]: value }));
      expect(ok).toBe(faults.every((fault) => fault.severity === 'warning'));
      expect(readSection(value).ok).toBe(false);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('whatever is drawn, a section that is accepted gives finite results and loses no steel', () => {
  const coordinate = fc
    .tuple(fc.integer({ min: 0, max: 4 }), fc.constantFrom(0, 0, 0, 0, 0, 0.015))
    .map(([a, b]) => a + b);
  const extra = fc.record({
    ends: fc.tuple(coordinate, coordinate, coordinate, coordinate),
    radius: fc.constantFrom(undefined, undefined, 3),
    nonEffective: fc.constantFrom(false, false, true),
    framing: fc.constantFrom('longitudinal', 'transverse'),
    first: fc.constantFrom(undefined, 0, 500, 1000),
  });
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(extra, { minLength: 1, maxLength: 4 }), fc.boolean(), (extras, symmetric) => {
      const { ok, geometry } = readSection({
        ...withPlates(...extras.map(({ ends, first: _, ...rest }, n) => plate(`${n}`, ...ends, rest))),
        symmetric,
        stiffeners: extras.flatMap(({ first }, n) => (first === undefined ? [] : [flatBars(`${n}`, first, 0, 1)])),
      });
      if (!ok) return;
      accepted++;
      const [properties, { elements, hog, sag }] = [
        sectionProperties(geometry),
        ultimateStrength(geometry, { steps: 20 }),
      ];
      const figures = [...Object.values(properties), ...shearFlow(geometry).map((flow) => flow.tau)];
      expect(figures.every(Number.isFinite)).toBe(true);
      expect(elements.reduce((area, element) => area + element.area, 0)).toBeCloseTo(properties.A, 6);
      expect([hog.outcome, sag.outcome]).not.toContain('no-convergence');
      expect(sectionMembers(geometry).longitudinals.every(({ spacing }) => spacing > 0)).toBe(true);
    }),
    { seed: 2, numRuns: 500 },
  );
  expect(accepted).toBeGreaterThan(50);
});

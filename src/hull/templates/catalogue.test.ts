import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { geometryOf } from '../fixtures/shapes';
import { sectionMembers } from '../members';
import { sectionProperties } from '../properties';
import { readSection } from '../readSection';
import { divideIntoElements } from '../ultimate/elements';
import { ultimateStrength } from '../ultimate/ultimateStrength';
import { boxGirder } from './boxGirder';
import { bulkCarrier } from './bulkCarrier';
import { sectionFrom, TEMPLATES } from './catalogue';
import { cellularSection } from './cellularSection';
import { tanker } from './tanker';

describe.each(TEMPLATES)('$id', (template) => {
  test('every plate has a role and two sides, and no flat panel is wider than the spacing', () => {
    const section = sectionFrom(template);
    expect(readSection(section).faults).toEqual([]);
    expect(section.plates.filter(({ role, left, right }) => !role || !left || !right)).toEqual([]);
    const spacing = template.parameters.find(({ key }) => key === 'spacing').default / 1000;
    const panels = sectionMembers(geometryOf(section)).panels.filter(
      ({ framing, plate }) => framing === 'longitudinal' && !plate.radius,
    );
    expect(Math.max(...panels.map(({ breadth }) => breadth))).toBeLessThan(1.02 * spacing);
  });

  test('any parameters that it accepts give a section without a fault', () => {
    const anyValue = ({ min, max, default: usual }) =>
      fc.oneof(
        fc.constantFrom(usual, usual, min, max),
        fc.integer({ min: 0, max: 997 }).map((n) => min + ((max - min) * n) / 997),
      );
    let built = 0;
    fc.assert(
      fc.property(
        fc.record(Object.fromEntries(template.parameters.map((one) => [one.key, anyValue(one)]))),
        (values) => {
          const { ok, section } = template.build(values);
          if (!ok) return;
          built++;
          // A template that takes its scantlings as parameters may be given odd ones.
          const excused = 't_c' in values ? ['no-corrosion', 'implausible'] : [];
          const faults = readSection(section).faults.filter(({ code }) => !excused.includes(code));
          expect(faults.map((fault) => fault.message.en)).toEqual([]);
        },
      ),
      { seed: 3, numRuns: 400 },
    );
    expect(built).toBeGreaterThan(30);
  });
});

test('the compartments of the tanker fill its outline', () => {
  const area = geometryOf(sectionFrom(tanker)).spaces.reduce((total, space) => total + space.area, 0);
  expect(area).toBeCloseTo(42 * 21 + 21 * 0.8 - 2 * 1.8 ** 2 * (1 - Math.PI / 4), 1);
});

test('the default bulk carrier has the modulus and ultimate strength that its length asks for', () => {
  // IACS UR S7 and S11 with C_B = 0.88; k = 0.72 at the deck.
  const base = (10.75 - 0.78 ** 1.5) * 222 ** 2 * 32.26 * 1.58;
  const geometry = geometryOf(sectionFrom(bulkCarrier));
  const ratios = [
    sectionProperties(geometry).Z_deck / (0.9 * 0.72e-6 * base),
    ultimateStrength(geometry).sag.M_U / (1.1 * (0.065 + 1.2 * 0.11) * base),
  ];
  expect(Math.min(...ratios)).toBeGreaterThan(1);
  expect(Math.max(...ratios)).toBeLessThan(1.4);
});

test.each([
  [{ B: '' }, 'B', 'Moulded breadth: enter a value.'],
  [{ B: 'wide' }, 'B', 'Moulded breadth: enter a number.'],
  [{ B: -42 }, 'B', 'Moulded breadth: must be from 18 to 65 m.'],
  [{ T_SC: 20.1 }, 'T_SC', 'Scantling draught: must be at most 20 m, to leave some freeboard.'],
  [
    { hopperHeight: 3 },
    'hopperHeight',
    'Hopper top above the baseline: must be at least 3.3 m, to rise above the inner bottom.',
  ],
])('%o is refused', (values, key, en) => {
  expect(tanker.build(values)).toMatchObject({ ok: false, faults: [{ key, message: { en } }] });
  expect(() => sectionFrom(tanker, values)).toThrow(en);
});

test('parameters are read as typed', () => {
  expect(boxGirder.build({ B: '１６', spacing: '0.8 m' })).toEqual(boxGirder.build());
});

test.each([100, 300, 3000])('a cellular section has about %d elements', (count) => {
  const { faults, geometry } = readSection(cellularSection(count));
  expect(faults).toEqual([]);
  expect(Math.abs(divideIntoElements(geometry).length / count - 1)).toBeLessThan(0.05);
});

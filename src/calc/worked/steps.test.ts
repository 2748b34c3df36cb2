import { describe, expect, test } from 'vitest';
import { atLeast, choice, MECHANICS, same, table } from '..';
import { evaluate } from '../evaluate/evaluate';
import { plainText } from '../notation/notation';
import { formula, mm, RULE, testCheck } from '../testChecks';
import { workedCards } from './steps';

const linesOf = (parts, inputs, overrides?) => {
  const check = testCheck(parts);
  return workedCards(check, evaluate(check, { inputs, overrides })).flatMap(({ lines }) => lines);
};

describe('the reason for a branch', () => {
  const kind = choice(same('Kind'), { flat: same('Flat'), tee: same('Tee') }, { default: 'flat' });
  const reason = (conditions, x) => {
    const arms = [...conditions.map((when) => ({ when, expr: '1' })), { expr: '2' }];
    const [step] = linesOf({ inputs: { x: mm(), L: mm({ default: 200 }), kind }, steps: { f: formula(arms) } }, { x });
    return step.facts.map((fact) => plainText(fact)).join('; ');
  };
  const ZONES = ['x < 0.2 * L', 'x <= 0.3 * L', 'x < 0.4 * L', 'x <= 0.6 * L'];

  test.each([
    [['x == 235', 'x == 315'], 315, 'x = 315'],
    [['x == 235', 'x == 315'], 355, 'x = 355'],
    [['x <= 300'], 222, 'x = 222 ≤ 300'],
    [['x <= 300'], 300.001, 'x = 300.001 > 300'],
    [['x <= 10', 'x < 20'], 14, '10 < x = 14 < 20'],
    [ZONES, 100, '0.4 L ≤ x ≤ 0.6 L (80 ≤ 100 ≤ 120)'],
    [ZONES, 70, '0.3 L < x < 0.4 L (60 < 70 < 80)'],
    [ZONES, 150, 'x > 0.6 L (150 > 120)'],
    [['x == L'], 150, 'x ≠ L (150 ≠ 200)'],
    [['kind == "tee"', 'x > 5'], 6, 'x = 6 > 5'],
    [['kind == "tee"'], 6, 'Kind: Flat'],
    [['x < 5', 'kind == "flat"'], 6, 'x = 6 ≥ 5; Kind: Flat'],
  ])('%j at %d', (conditions, x, expected) => expect(reason(conditions, x)).toBe(expected));
});

describe('the steps that govern', () => {
  const parts = {
    inputs: { s: mm(), t: mm(), h: mm() },
    steps: {
      c: formula('s / 100'),
      t_load: formula('2 * c'),
      t_min: formula('10'),
      t_req: formula('max(t_load, t_min)'),
      h_req: formula('s / 4'),
    },
    criteria: [atLeast('t', 't_req', RULE), atLeast('h', 'h_req', RULE)],
  };
  const governing = (...given) =>
    linesOf(...given)
      .filter(({ governs }) => governs)
      .map(({ variable }) => variable.key)
      .join(' ');

  test.each([
    ['the winner of a max', { s: 800, t: 17, h: 400 }, 'c t_load t_req'],
    ['the other winner', { s: 400, t: 11, h: 400 }, 't_min t_req'],
    ['both of a tie', { s: 500, t: 11, h: 400 }, 'c t_load t_min t_req'],
    ['the closest criterion', { s: 800, t: 30, h: 201 }, 'h_req'],
    ['every criterion that fails', { s: 800, t: 15, h: 100 }, 'c t_load t_req h_req'],
  ])('%s', (_, inputs, expected) => expect(governing(parts, inputs)).toBe(expected));

  test('an overridden step is never folded', () => {
    expect(governing(parts, { s: 800, t: 30, h: 201 }, { t_min: 9 })).toBe('t_min h_req');
  });

  test('with nothing judged, the last results govern', () => {
    expect(governing({ ...parts, criteria: [] }, { s: 400, t: 1, h: 1 })).toBe('t_min t_req h_req');
  });

  test('a typed function may read any step above it', () => {
    const h_req = { ...RULE, unit: 'mm', method: same('Look-up'), compute: (scope) => 25 * scope.num('c') };
    expect(governing({ ...parts, steps: { ...parts.steps, h_req } }, { s: 800, t: 30, h: 201 })).toContain('c ');
  });
});

test('the governing case is worked once', () => {
  const worst = (scope) => scope.rows('cases').toSorted((a, b) => b.num('t') - a.num('t'))[0];
  const parts = {
    inputs: { loads: table(same('Loads'), { q: mm() }) },
    steps: {
      cases: { label: same('Cases'), from: 'loads', steps: { half: formula('q / 2'), t: formula('q / 10') } },
      q: {
        label: same('Load'),
        unit: 'mm',
        basis: MECHANICS,
        method: same('Greatest'),
        compute: (scope) => ({ value: worst(scope).num('q'), tag: worst(scope).name }),
      },
      t: formula('q / 10'),
    },
  };
  const loads = [
    { name: 'A', q: 10 },
    { name: 'B', q: 30 },
  ];
  const lead = (overrides?) => {
    const { row, steps } = linesOf(parts, { loads }, overrides)[0].lead;
    return [row.name, ...steps.map(({ variable }) => variable.key)];
  };
  expect(lead()).toEqual(['B', 'half']);
  expect(lead({ t: 5 })).toEqual(['B', 'half', 't']);
});

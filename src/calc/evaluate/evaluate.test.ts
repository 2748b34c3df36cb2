import { describe, expect, test } from 'vitest';
import { atLeast, atMost, CannotCompute, choice, date, flag, holds, MECHANICS, same, UNVERIFIED } from '..';
import { formula, mm, plate, RULE, spacing, testCheck } from '../testChecks';
import { unjudgedTexts } from '../worked/verdict';
import { evaluate } from './evaluate';

const run = (check, inputs, job = {}) => evaluate(check, { inputs, ...job });
const refused = ({ problems }) => problems.map(({ input, step }) => input ?? step);
const withParts = (parts) => testCheck({ ...plate, ...parts });

describe('the verdict', () => {
  test.each([
    [8, 'pass', 1],
    [10, 'pass', 0.8],
    [7.999999, 'fail', 8 / 7.999999],
    [undefined, 'info', undefined],
  ])('on t = %s is %s', (t, status, utilisation) => {
    expect(run(plate, { s: 800, t })).toMatchObject({ status, values: { t_req: 8 } });
    expect(run(plate, { s: 800, t }).utilisation).toBe(utilisation);
  });

  test('follows the edition', () => {
    expect(run(plate, { s: 1000, t: 9 }, { edition: 'before' })).toMatchObject({
      status: 'pass',
      values: { t_req: 8 },
    });
    expect(run(plate, { s: 1000, t: 9 }).status).toBe('fail');
  });

  test('fails on any one criterion, and takes the greatest utilisation', () => {
    const check = withParts({ criteria: [atMost('t', '8', RULE), atLeast('t', 't_req', RULE)] });
    expect(run(check, { s: 500, t: 10 })).toMatchObject({ status: 'fail', utilisation: 1.25 });
  });

  test('is not changed by a recommendation', () => {
    const check = withParts({ criteria: [...plate.criteria, atMost('t', '9', { ...RULE, advisory: true })] });
    expect(run(check, { s: 800, t: 10 })).toMatchObject({ status: 'pass', utilisation: 0.8, advisories: [{}] });
  });

  test('is a fail where nothing is permitted', () => {
    const check = withParts({ criteria: [atMost('t', '8 - t_req', RULE)] });
    expect([800, 900].map((s) => run(check, { s, t: 1 }).status)).toEqual(['fail', 'fail']);
  });

  test('names what was not judged for lack of an offered value', () => {
    expect(unjudgedTexts(plate, run(plate, { s: 800 }))[0].en).toBe('Thickness (blank: Size t)');
  });

  test('is flagged by an unverified step, default or criterion', () => {
    const check = withParts({
      inputs: { ...plate.inputs, s: mm({ default: 800, defaultBasis: UNVERIFIED }) },
      criteria: [atLeast('t', 't_req', { ...RULE, basis: UNVERIFIED })],
    });
    expect(run(check, { t: 9 }).unverified.map(({ en }) => en)).toEqual(['Size s', 'Thickness']);
    expect(run(check, { s: 800 }).unverified).toEqual([]);
    expect(run(spacing, { L: 200 }).unverified).toMatchObject([same('Step s')]);
  });
});

describe('never a pass', () => {
  test.each([undefined, null, ' ', 0, -1, 'abc', '1,234', '5 kN', Number.NaN, Infinity, true, [[800]], {}])(
    'from s = %j',
    (s) => {
      const result = run(plate, { s, t: 99 });
      expect([result.status, refused(result), result.values]).toEqual(['cannot-compute', ['s'], {}]);
    },
  );

  test.each(['sqrt(s - 900)', '1 / (s - 800)', 'max(1, sqrt(-s))', [{ when: 's < 500', expr: '1' }]])(
    'from the formula %j',
    (expr) =>
      expect(refused(run(withParts({ steps: { t_req: formula(expr) } }), { s: 800, t: 99 }))).toEqual(['t_req']),
  );

  test.each([
    atLeast('t', 'sqrt(-s)', RULE),
    holds('t > 1 and sqrt(-s) > 0', RULE),
    atLeast('t', '1', { ...RULE, when: 'sqrt(-s) > 0' }),
  ])('from a criterion with no value: $test', (criterion) => {
    const check = withParts({ criteria: [...plate.criteria, criterion] });
    expect(run(check, { s: 800, t: 99 })).toMatchObject({ status: 'cannot-compute', criteria: [] });
  });

  test('from a function that gives no number, or refuses', () => {
    const computing = (compute) => withParts({ steps: { t_req: { ...formula(''), compute } } });
    const refuse = () => {
      throw new CannotCompute({ input: 's', message: same('No') });
    };
    expect(
      refused(
        run(
          computing(() => Number.NaN),
          { s: 800, t: 9 },
        ),
      ),
    ).toEqual(['t_req']);
    expect(refused(run(computing(refuse), { s: 800, t: 9 }))).toEqual(['s']);
  });

  test.each([
    atLeast('t', 't_2', RULE),
    atLeast('t', 'max(t_req, opt(t_2))', RULE),
    holds('t > 1 and t >= max(t_req, opt(t_2))', RULE),
    atLeast('t', '99', { ...RULE, when: 'max(t_req, opt(t_2)) > 8' }),
  ])('while a requirement lacks an input: $test', (criterion) => {
    const check = withParts({
      inputs: { ...plate.inputs, h: mm({ optional: true }) },
      steps: { ...plate.steps, t_2: formula('h / 10') },
      criteria: [...plate.criteria, criterion],
    });
    expect(refused(run(check, { s: 800, t: 9 }))).toEqual(['h']);
    expect([80, 100].map((h) => run(check, { s: 800, t: 9, h }).status)).toEqual(['pass', 'fail']);
    expect(run(check, { s: 800, t: 7 }).status).toBe('fail');
  });

  test('outside a limit or a range', () => {
    const limited = withParts({ limits: [{ require: 't_req < 9', input: 's', message: same('{t_req} is too much') }] });
    expect(run(limited, { s: 900, t: 99 }).problems).toEqual([{ input: 's', message: same('9 is too much') }]);
    expect(run(limited, { s: 899, t: 99 }).status).toBe('pass');
    const taken = (range) =>
      [-1, 0, 1, 1.5, 2].filter((x) => run(testCheck({ inputs: { x: mm(range) } }), { x }).status === 'info');
    expect(taken({ min: 0, below: 2 })).toEqual([0, 1, 1.5]);
    expect(taken({ above: 1, max: 2 })).toEqual([1.5, 2]);
    expect(taken({ signed: true, integer: true })).toEqual([-1, 0, 1, 2]);
  });
});

test('an exclusion gives its reason, but not on an invalid input', () => {
  expect(run(spacing, { L: 89 })).toMatchObject({ status: 'not-applicable', reason: same('89 m is too short') });
  expect([90, -89].map((L) => run(spacing, { L }).status)).toEqual(['info', 'cannot-compute']);
});

describe('inputs', () => {
  test('come from the ship unless the item has its own', () => {
    const length = (L) => run(spacing, { L }, { ship: { L: 200, B: 30 } }).values.L;
    expect(['', 100, '0.5 * L', '5 * B'].map(length)).toEqual([200, 100, 100, 150]);
  });

  test('may refer to one another in any order, but not in a circle', () => {
    expect(run(plate, { s: 't * 100', t: '4 + 4' }).values).toEqual({ s: 800, t: 8, t_req: 8 });
    expect(run(plate, { s: 't', t: 's' }).problems[0].message.en).toContain('s → t → s');
  });

  test('under a misspelt key are reported', () => {
    expect(refused(run(plate, { s: 800, T: 5 }))).toEqual(['t']);
    expect(run(plate, { s: 800, thickness: 5 }).warnings[0].message.en).toContain('"thickness"');
  });

  test('of an unlikely size suggest the unit', () => {
    expect(run(plate, { s: 0.85 }).warnings[0].message.en).toContain('Did you mean 0.85 m?');
    expect(run(plate, { s: 300 }).warnings).toEqual([]);
  });

  const check = testCheck({
    inputs: {
      end: choice(same('End'), { fixed: same('Built in'), free: same('Free') }),
      tight: flag(same('Tight'), { default: false }),
      built: date(same('Built'), { optional: true }),
      h: mm({ when: 'end == "free"' }),
    },
    steps: {
      age: {
        label: same('Age'),
        basis: MECHANICS,
        outcomes: { old: same('Old'), new: same('New') },
        route: [{ when: 'built < "2010-07-01" or tight', outcome: 'old' }, { outcome: 'new' }],
      },
    },
  });

  test('that are hidden are neither needed nor used', () => {
    expect(run(check, { end: 'BUILT IN', h: 'junk' })).toMatchObject({
      status: 'info',
      visible: ['end', 'tight', 'built'],
    });
    expect(run(check, { end: 'fixed', h: 5 }).values).toEqual({});
    expect(refused(run(check, { end: 'free' }))).toEqual(['h']);
  });

  test('of other kinds are read strictly, and steer decisions', () => {
    expect(refused(run(check, { end: 'toString', tight: 'maybe', built: '2023-02-29' }))).toEqual([
      'end',
      'tight',
      'built',
    ]);
    const age = (inputs) => run(check, { end: 'fixed', ...inputs }).outcomes.age;
    expect([{ built: '2010/6/30' }, { built: '2010年7月1日' }, { tight: 'yes' }, {}].map(age)).toEqual([
      'old',
      'new',
      'old',
      undefined,
    ]);
  });
});

describe('an override', () => {
  const overridden = (overrides) => run(plate, { s: 800, t: 9 }, { overrides });

  test('decides the verdict, is flagged, and keeps the value that it replaced', () => {
    expect(overridden({ t_req: '1 cm' })).toMatchObject({
      status: 'fail',
      steps: [{ value: 10, replaced: 8 }],
      overridden: [same('Step t_req')],
      warnings: [],
    });
  });

  test.each([0, -1, 'abc', '1/0', true])('of %j is refused', (t_req) => {
    expect(refused(overridden({ t_req }))).toEqual(['t_req']);
  });

  test('left blank is none', () => {
    expect(overridden({ t_req: '' })).toMatchObject({ status: 'pass', overridden: [], warnings: [] });
  });

  test('takes the place of an unverified step', () => {
    expect(run(spacing, { L: 200 }, { overrides: { s: 1 } })).toMatchObject({ unverified: [], overridden: [{}] });
  });

  test.each(['t_required', 's'])('of %s, which is no step, is reported', (key) => {
    expect(overridden({ [key]: 10 }).warnings[0].message.en).toContain(`"${key}" is not used`);
  });
});

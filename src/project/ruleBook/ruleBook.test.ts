import { describe, expect, test } from 'vitest';
import { atLeast, choice, flag, MECHANICS, ruleText, same, table, UNVERIFIED } from '../../calc';
import { claimsOf, findClaim, withCorrection } from '../../calc/book/claims';
import { scopeOf } from '../../calc/evaluate/evaluate';
import { plainText } from '../../calc/notation/notation';
import { formula, mm, plate, RULE, testCheck } from '../../calc/testChecks';
import { remarksByKind } from '../../calc/worked/remarks';
import { workedCards } from '../../calc/worked/steps';
import { evaluateProject, ProjectEvaluator } from '../evaluateProject';
import { writeProject } from '../projectFile';
import { readRuleBook, writeRuleBook } from './bookFile';
import { effectFinder } from './effects';
import { entryFor } from './entries';
import { byUrgency, reliancesOf } from './reliance';

const recalled = (expr) => formula(expr, { basis: UNVERIFIED });
const READ = ruleText(same('The rule'));
const typed = (compute, basis = MECHANICS) => ({
  label: same('Step'),
  unit: 'mm',
  basis,
  method: same('Looked up'),
  compute,
});

// t ≥ k s/100, and at least 2 mm, with k = 1.2 for s > 900 and 1 otherwise.
const panel = testCheck({
  id: 'test.panel',
  inputs: {
    ...plate.inputs,
    kind: choice(same('Kind'), { a: same('A') }, { default: 'a' }),
    wet: flag(same('Wet'), { default: false }),
  },
  steps: {
    k: recalled([{ when: 's > 900', expr: '1.2' }, { expr: '1' }]),
    t_min: recalled('2'),
    t_0: recalled('k * s / 100'),
    t_req: formula('max(t_0, t_min)', { basis: READ, headline: true }),
  },
  criteria: [atLeast('t', 't_req', { ...RULE, basis: READ })],
});
const rows = testCheck({
  id: 'test.rows',
  inputs: { k: mm(), rows: table(same('Rows'), { s: mm() }) },
  steps: { plates: { label: same('Plates'), from: 'rows', steps: { t_0: panel.steps.t_0 } } },
});
const composite = testCheck({
  id: 'test.composite',
  heavy: true,
  subchecks: [panel],
  steps: { need: typed(({ nested }) => nested.evaluate(panel, { s: 700 }).values.t_req, READ) },
  criteria: [atLeast('7.5', 'need', { ...RULE, basis: READ })],
});
const lookUp = testCheck({
  id: 'test.look-up',
  inputs: { s: mm() },
  steps: {
    h: typed((scope) => ({ value: scope.num('s'), basis: UNVERIFIED, row: `No. ${scope.num('s')}` }), READ),
    w: typed(() => 4, UNVERIFIED),
  },
});
const catalogue = new Map([panel, rows, composite, lookUp, plate].map((check) => [check.id, check]));
const claims = claimsOf(catalogue.values());

const items = [
  { id: 'single', check: panel.id, inputs: { s: 800, t: 8.5 } },
  { id: 'list', check: panel.id, inputs: { t: 30 }, members: [{ s: 500 }, { s: 1000 }] },
  { id: 'rows', check: rows.id, inputs: { k: 1, rows: [{ s: 600 }] } },
  { id: 'composite', check: composite.id, inputs: {} },
  { id: 'linked', check: plate.id, inputs: { s: 700, t: { link: 'single', key: 't_req' } } },
];
const projectWith = (ruleBook, own = items) => ({ format: 'hullcheck', version: 2, items: own, ruleBook });
const worked = (...given) => evaluateProject(projectWith(...given), catalogue).items;
const signature = { name: 'Hull design', edition: '2025', date: '2026-03-05' };
const entry = (id, correction) => entryFor(findClaim(claims, id), signature, correction);
const said = ({ check, result }, kind) => remarksByKind(check, result)[kind].map(({ en }) => en);

const T_0 = 'test:t_0:k*s/100';
const T_MIN = 'test.panel:t_min:2';
const WIDE = 'test:k:s>900?1.2';
const NARROW = 'test:k:s>900;else?1';

describe('a correction', () => {
  test('holds in a single item, a list, a table, a nested check, a link and a chart', () => {
    const all = worked([entry(T_0, { formula: 'k * s / 80' })]);
    const [single, list, table, nested, linked] = all;
    expect([
      single.result.values.t_req,
      list.members[1].values.t_req,
      nested.result.values.need,
      linked.result.values.t,
    ]).toEqual([10, 15, 8.75, 10]);
    expect(scopeOf(rows, table.result).rows('plates')[0].num('t_0')).toBe(7.5);
    expect(scopeOf(panel, single.result).vary({ s: 400 }).num('t_0')).toBe(5);
    for (const one of all) expect(said(one, 'corrected')).toEqual(['Step t_0, by Hull design (2025, 2026-03-05)']);
  });

  test("is what the card prints, as the user's", () => {
    const [{ result }] = worked([entry(T_0, { formula: 'k * s / 80' })]);
    const line = workedCards(panel, result)[0].lines[2];
    expect([plainText(line.formula), line.basis.kind]).toEqual([expect.stringContaining('80'), 'corrected']);
  });

  test('of a condition shows on both sides of it', () => {
    const at = (condition) => worked([entry(WIDE, { condition })]);
    expect(at('s > 700')[0].result.values.k).toBe(1.2);
    const [, list] = at('s > 1100');
    expect([list.members[1].values.k, said(list, 'corrected').length]).toEqual([1, 1]);
  });

  test('can be of a criterion or a look-up', () => {
    const [criterion] = [...claims.keys()].filter((id) => id.startsWith('test.panel:criterion'));
    expect(worked([entry(criterion, { formula: 't >= 1.25 * t_req' })])[0].result).toMatchObject({
      status: 'fail',
      utilisation: 10 / 8.5,
    });
    const [{ result }] = worked(
      [entry('test:w:Step:Looked up', { formula: '2 * h' })],
      [{ id: 'a', check: lookUp.id, inputs: { s: 3 } }],
    );
    expect([result.values.w, result.corrected.length]).toEqual([6, 1]);
  });

  test.each([
    ['', /empty/],
    ['k * (s', /not a number or an expression/],
    ['k * q', /"q" is not a symbol/],
    ['t_0 + 1', /"t_0" is not yet worked out/],
    ['t_req', /"t_req" is not yet worked out/],
    ['t_min', /"t_min" is not a symbol/],
    ['s > 1', /number is needed/],
    ['1 / 0', /no finite value/],
    ['0,5 * s', /decimals with a point/],
    ['opt(s)', /only in min or max/],
    ['x = 1', /not allowed/],
    ['s.constructor', /not allowed/],
  ])('"%s" is refused: %s', (source, cause) => {
    expect(() => withCorrection(claims.get(T_0), { formula: source })).toThrow(cause);
  });

  test.each([
    [{ formula: '2 * kind' }, /"kind" is not a number/],
    [{ formula: '2 * wet' }, /number is needed/],
    [{ condition: 's + 1' }, /condition is needed/],
    [{ condition: 'kind == "z"' }, /cannot be "z"/],
  ])('%j is refused: %s', (correction, cause) => {
    expect(() => withCorrection(claims.get(WIDE), correction)).toThrow(cause);
  });

  test('that a file holds and that cannot be read stops its checks, and no others', () => {
    const all = worked([entry(T_MIN, { formula: 'typo' })]);
    expect(said(all[0], 'problems')).toEqual([expect.stringMatching(/correction of Step t_min: "typo"/)]);
    expect(all[2].result.status).toBe('info');
  });

  test('that turns a requirement negative is warned of', () => {
    expect(said(worked([entry(T_0, { formula: '-s' })])[0], 'warnings')).toEqual([
      expect.stringContaining('zero or less'),
    ]);
  });

  test('tells its effect on each verdict that it changes, and any fault', () => {
    const effectsOf = effectFinder(projectWith([]), catalogue);
    const flips = effectsOf([entry(NARROW, { formula: '1.1' })]).map(({ itemId, before, after }) => [
      itemId,
      before.verdict,
      after.verdict,
    ]);
    expect(flips).toEqual([
      ['single', 'pass', 'fail'],
      ['composite', 'pass', 'fail'],
      ['linked', 'pass', 'pass'],
    ]);
    expect(effectsOf([entry(NARROW)])).toEqual([]);
    expect(effectsOf([entry(WIDE, { formula: 'sqrt(-s)' })])).toMatchObject([
      { itemId: 'list', fault: { en: expect.stringContaining('no value') } },
    ]);
  });
});

describe('a confirmation', () => {
  test('takes the mark away once every step has one, and says whose it is', () => {
    const marked = (...ids) => worked(ids.map((id) => entry(id))).map(({ result }) => result.unverified.length > 0);
    expect(marked(T_0, T_MIN)).toEqual([true, true, false, true, true]);
    expect(marked(T_0, T_MIN, NARROW)).toEqual([false, true, false, false, false]);
    const linked = worked([T_0, T_MIN, NARROW].map((id) => entry(id)))[4];
    expect(said(linked, 'confirmed')).toEqual(['3 formulas, by Hull design (2025, 2026-03-05)']);
  });

  test('of one row of a catalogue leaves the others marked', () => {
    const marks = (s) =>
      worked(
        [entry('test:h:Step:Looked up @ No. 3: 3'), entry('test:w:Step:Looked up')],
        [{ id: 'a', check: lookUp.id, inputs: { s } }],
      )[0].result.unverified;
    expect([marks(3).length, marks(4).length]).toEqual([0, 1]);
  });

  test('works out again only the items that it touches', () => {
    const evaluator = new ProjectEvaluator();
    const [before, after] = [[], [entry(T_MIN)]].map((book) => evaluator.evaluate(projectWith(book), catalogue).items);
    expect(after.map((one, n) => one.result === before[n].result)).toEqual([false, false, true, false, false]);
  });

  test('moves no value, whatever else its entry holds', () => {
    const [{ result }] = worked([
      { ...entry(T_0), factor: 0.1 },
      { ...entry(T_0), id: '*' },
    ]);
    expect([result.values.t_req, result.unverified.length]).toEqual([8, 2]);
  });
});

describe('an entry lapses', () => {
  const later = (steps, book) => {
    const check = { ...panel, steps: { ...panel.steps, ...steps } };
    return evaluateProject(projectWith(book, items.slice(0, 1)), new Map([[check.id, check]])).items[0];
  };
  const book = [T_0, T_MIN, NARROW].map((id) => entry(id));

  test('when its formula or a condition above it changes, but not its spacing or label', () => {
    const marks = (steps) => said(later(steps, book), 'unverified');
    expect(marks({ t_0: recalled('k * s / 90') })).toEqual(['Step t_0']);
    expect(marks({ k: recalled([{ when: 's > 950', expr: '1.2' }, { expr: '1' }]) })).toEqual(['Step k']);
    expect(marks({ t_0: { ...recalled('k*s  /100'), label: same('Other') } })).toEqual([]);
  });

  test('with a warning, if it is a correction', () => {
    const one = later({ t_0: recalled('k * s / 200') }, [entry(T_0, { formula: 's' })]);
    expect([one.result.values.t_0, said(one, 'warnings')]).toEqual([4, [expect.stringContaining('"t_0" has lapsed')]]);
  });

  test('with the release, if it is of a typed function', () => {
    const [{ result }] = worked(
      [{ ...entry('test:w:Step:Looked up'), release: '0.0.1' }],
      [{ id: 'a', check: lookUp.id, inputs: { s: 3 } }],
    );
    expect(result.confirmed).toEqual([]);
  });
});

test('the formulas that could flip a verdict come first', () => {
  const reliances = [...new Set([...reliancesOf(projectWith([]), catalogue)].flat())].sort(byUrgency);
  const found = Object.fromEntries(reliances.map((one) => [one.id, one]));
  // 8 mm is needed and 8.5 offered; nested, 7 and 7.5. The linked item offers those 8 mm against 7.
  expect(found[T_0]).toMatchObject({ itemIds: items.map(({ id }) => id), flips: ['single', 'composite'], untried: [] });
  expect(found[T_MIN]).toMatchObject({ flips: [], shift: 0 });
  expect(found[WIDE]).toMatchObject({ itemIds: ['list'], flips: [], shift: expect.closeTo(0.04, 9) });
  expect(reliances.slice(0, 4).map(({ id }) => id)).toEqual([NARROW, T_0, WIDE, T_MIN]);
  expect(reliances.filter(({ basis }) => basis.kind === 'rule-text')).toEqual([]);
});

test('the entries travel in a file of their own and in a project file', () => {
  const book = [entry(T_0, { formula: 's' }), entry(T_MIN)];
  const read = (text) => readRuleBook(new TextEncoder().encode(text));
  expect([read(writeRuleBook(book)), read(writeProject(projectWith(book)))]).toEqual([book, book]);
  expect(() => read('[]')).toThrow('not a Hullcheck rule book');
  expect(() => read(writeRuleBook([{ ...book[0], formula: 5 }]))).toThrow('"entries[0].formula" must be text');
  expect(() => read(writeRuleBook(book).replace('"version": 1', '"version": 2'))).toThrow('version 1 only');
});

test('a formula that could turn a fail into a pass flips a verdict too', () => {
  const thin = [{ id: 'thin', check: panel.id, inputs: { s: 800, t: 7.5 } }];
  const reliances = [...reliancesOf(projectWith([], thin), catalogue)].flat();
  expect(reliances.find(({ id }) => id === T_0).flips).toEqual(['thin']);
});

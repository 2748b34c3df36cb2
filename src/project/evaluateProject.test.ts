import { describe, expect, test } from 'vitest';
import { same } from '../calc';
import { evaluate } from '../calc/evaluate/evaluate';
import { formula, plate, spacing, strake, testCatalogue, testCheck } from '../calc/testChecks';
import { amendmentsOf, comparisonsOf, suggestedEdition } from './amendments';
import { evaluateProject, LONG_LIST, ProjectEvaluator } from './evaluateProject';
import { MAX_LINK_DEPTH } from './limits';
import { replaceItem } from './project';
import { readShip } from './ship';

const item = (id, check, inputs, more = {}) => ({ id, name: id.toUpperCase(), check: check.id, inputs, ...more });
const project = (...items) => ({ format: 'hullcheck', version: 1, ship: { L: 200 }, items });
const link = (to, key = 's') => ({ link: to, key });
const results = (...items) => evaluateProject(project(...items), testCatalogue).items.map(({ result }) => result);
const cause = ({ problems }) => problems[0]?.message.en;
const source = item('a', spacing, {});
const linked = item('b', plate, { s: link('a'), t: 8 });

test('a bad item does not stop the others', () => {
  const broken = testCheck({ steps: { x: { ...formula(''), compute: () => JSON.parse('{') } } });
  const items = [
    item('a', { id: 'later.check' }, {}),
    item('b', plate, { s: 800, t: 9 }, { edition: 'latest' }),
    item('c', broken, {}),
    item('d', plate, { s: 800, t: 9 }),
  ];
  const found = evaluateProject(project(...items), new Map([...testCatalogue, [broken.id, broken]])).items;
  expect(found.map(({ result }) => cause(result) ?? result.status)).toEqual([
    expect.stringContaining('no check "later.check"'),
    expect.stringContaining('not "latest"'),
    expect.stringContaining('Internal error'),
    'pass',
  ]);
});

describe('the ship', () => {
  test('takes units and expressions', () => {
    expect(readShip({ L: '0.5 * L_LL', L_LL: '２００', B: '32000 mm' }).values).toEqual({ L: 100, L_LL: 200, B: 32 });
  });

  test.each([-200, 2000, 'abc', true, [[200]], 'L'])('with L = %j stops only the items that use it', (L) => {
    const items = [source, item('b', plate, { s: '4 * L', t: 9 }), item('c', spacing, { L: 100 })];
    const found = evaluateProject({ ...project(...items), ship: { L } }, testCatalogue).items;
    expect(found.map(({ result }) => result.status)).toEqual(['cannot-compute', 'cannot-compute', 'info']);
  });

  test('is warned of a draught that reaches the deck', () => {
    expect([19.9, 20].map((T_SC) => readShip({ T_SC, D: 20 }).result.advisories.length)).toEqual([0, 1]);
  });
});

describe('a link', () => {
  test('converts the unit, by id or by name, in any order', () => {
    const [first, , last] = results(linked, source, item('c', plate, { s: link('A') }));
    expect([first.status, first.values.s, last.values.s]).toEqual(['pass', 800, 800]);
  });

  test('carries what is unverified or overridden down the chain', () => {
    const end = item('c', plate, { s: 800, t: link('b', 't_req') });
    expect(results(source, linked, end)[2]).toMatchObject({ unverified: [{ en: 'Size t (linked)' }], overridden: [] });
    expect(results({ ...source, overrides: { s: 1 } }, linked, end)[2]).toMatchObject({
      unverified: [],
      overridden: [{}],
    });
  });

  test.each([
    ['no item "x"', [source], link('x')],
    ['Several items', [source, { ...source, id: 'z' }], link('A')],
    ['has no result constructor', [source], link('a', 'constructor')],
    ['is in kN, not mm', [source], link('a', 'P')],
    ['cannot be computed', [item('a', spacing, { L: -1 })], link('a')],
    ['is not applicable', [item('a', spacing, { L: 80 })], link('a')],
    ['list of members', [{ ...source, members: [{}] }], link('a')],
    ['a table, not a number', [item('a', strake, { rows: [{ s: 800 }] })], link('a', 'plates')],
  ])('says: %s', (words, others, s) => {
    expect(cause(results(item('b', plate, { s, t: 99 }), ...others)[0])).toContain(words);
  });

  test('names its cycle at each item in it', () => {
    const from = (id, to) => item(id, plate, { s: link(to), t: 99 });
    expect(results(from('c', 'a'), from('a', 'b'), from('b', 'a'), from('d', 'd')).map(cause)).toEqual([
      'The linked item "A" cannot be computed.',
      'The links form a cycle: A → B → A.',
      'The links form a cycle: A → B → A.',
      'The links form a cycle: D → D.',
    ]);
  });

  test('may not run on without end', () => {
    const chain = (length) =>
      Array.from({ length }, (_, i) => item(`n${i}`, plate, { s: i + 1 < length ? link(`n${i + 1}`) : 800 }));
    expect([MAX_LINK_DEPTH, 10_000].map((length) => results(...chain(length))[0].status)).toEqual([
      'info',
      'cannot-compute',
    ]);
  });

  test('may fill a table, a cell or a member', () => {
    const [, cell, whole, list] = results(
      source,
      item('b', strake, { rows: [{ name: 'P1', s: link('a'), t: 10 }] }),
      item('c', strake, { k: 2, rows: link('b', 'plates') }),
      item('d', plate, { t: 16 }, { members: [{ s: link('a') }] }),
    );
    expect([cell, whole, list].map(({ utilisation }) => utilisation)).toEqual([0.8, 1.6, 0.5]);
    expect(whole).toMatchObject({ tables: { plates: [{ name: 'P1' }] }, unverified: [{}] });
  });
});

describe('a list', () => {
  const list = (...members) =>
    evaluateProject(project(item('a', plate, { s: 800, t: 9 }, { members })), testCatalogue).items[0];

  test("takes its worst member's verdict, and blank cells from the item", () => {
    const { result, members } = list({ t: '' }, { name: 'Thin', t: 7 }, { t: 'abc' });
    expect(members.map(({ name, status }) => `${name} ${status}`)).toEqual(['1 pass', 'Thin fail', '3 cannot-compute']);
    expect(result.name).toBe('Thin');
    expect([list({}, { t: 'abc' }), list()].map((each) => each.result.status)).toEqual([
      'cannot-compute',
      'cannot-compute',
    ]);
  });

  test('is refused where its members times their rows are too many', () => {
    const large = item('a', strake, { rows: Array(500).fill({ s: 800 }) }, { members: Array(401).fill({}) });
    expect(cause(results(large)[0])).toContain('200,000');
  });

  test('shows an override in any member', () => {
    const { result, members } = list({}, { t: 5, overrides: { t_req: 1 } });
    expect(result).toMatchObject({ status: 'pass', name: '1', overridden: [same('Step t_req')] });
    expect(members[0].overridden).toEqual([]);
  });
});

describe('working a project out again', () => {
  const change = (old, id, parts) => replaceItem(old, id, (each) => ({ ...each, ...parts }));

  test('never gives an outdated result, and redoes only what changed', () => {
    const evaluator = new ProjectEvaluator();
    let current = project(
      source,
      linked,
      item('c', plate, { t: 9 }, { members: [{ s: link('a') }] }),
      item('d', plate, { s: 5 }),
    );
    const apart = evaluator.evaluate(current, testCatalogue).items[3];
    for (const edit of [
      (old) => change(old, 'a', { inputs: { L: 300 } }),
      (old) => change(old, 'a', { overrides: { s: 0.5 } }),
      (old) => change(old, 'b', { edition: 'before' }),
      (old) => change(old, 'c', { members: [{ s: link('a', 'L') }] }),
      (old) => change(old, 'a', { name: 'Renamed', inputs: { L: -1 } }),
      (old) => change(old, 'a', { check: plate.id, inputs: { s: link('b') } }),
      (old) => ({ ...old, items: old.items.slice(1) }),
    ]) {
      current = edit(current);
      const { items } = evaluator.evaluate(current, testCatalogue);
      expect(items).toEqual(evaluateProject(current, testCatalogue).items);
      expect(items.at(-1)).toBe(apart);
    }
  });

  test('follows the ship', () => {
    const evaluator = new ProjectEvaluator();
    const status = (L) =>
      evaluator.evaluate({ ...project(source, linked), ship: { L } }, testCatalogue).items[1].result.status;
    expect([200, 201].map(status)).toEqual(['pass', 'fail']);
  });

  test.each([
    [LONG_LIST, 'fail'],
    [LONG_LIST + 1, 'stale'],
  ])('a list of %i members whose common input changes is at once %s', async (count, atOnce) => {
    const evaluator = new ProjectEvaluator({ background: { run() {}, inSlices: async () => {}, onResult() {} } });
    const state = (of) =>
      evaluator.evaluate(of, testCatalogue).items.map(({ result, stale }) => (stale ? 'stale' : result.status));
    const first = project(item('a', plate, { t: 9 }, { members: Array.from({ length: count }, () => ({ s: 800 })) }));
    const thinned = change(first, 'a', { inputs: { t: 1 } });
    expect([state(first), state(thinned)].flat()).toEqual(['pass', atOnce]);
    await Promise.resolve();
    expect(state(thinned)).toEqual(['fail']);
  });

  test('a long list stays outdated until its last slice, and a slice of an older question counts for nothing', async () => {
    const runs = [];
    const inSlices = (work, isWanted) => new Promise((end) => runs.push({ work, isWanted, end }));
    const evaluator = new ProjectEvaluator({ background: { run() {}, inSlices, onResult() {} } });
    const state = (of) => {
      const [{ stale, members }] = evaluator.evaluate(of, testCatalogue).items;
      return stale ? 'stale' : members.filter(({ status }) => status === 'fail').length;
    };
    const members = Array.from({ length: LONG_LIST + 1 }, () => ({ s: 800 }));
    const first = project(item('a', plate, { t: 9 }, { members }));
    const thicker = change(first, 'a', { inputs: { t: 10 } });
    expect([state(first), state(thicker)]).toEqual([0, 'stale']);
    runs[0].work.next();
    const thinner = change(thicker, 'a', { inputs: { t: 7 } });
    const edited = change(thinner, 'a', { members: members.with(5, { s: 600 }) });
    expect([state(thinner), state(edited)]).toEqual(['stale', 'stale']);
    expect(runs.map(({ isWanted }) => isWanted())).toEqual([false, false, true]);
    await Promise.all([runs[0].end(), runs[1].end()]);
    expect(state(edited)).toBe('stale');
    expect([...runs[2].work]).toHaveLength(LONG_LIST + 1);
    await runs[2].end();
    expect(state(edited)).toBe(LONG_LIST);
  });

  test('marks what waits for the background, and drops an answer to an older question', async () => {
    const answers = [];
    const run = (_, check, job) => new Promise((resolve) => answers.push(() => resolve(evaluate(check, job))));
    const evaluator = new ProjectEvaluator({ background: { run, onResult() {} } });
    const catalogue = new Map([...testCatalogue, [spacing.id, { ...spacing, heavy: true }]]);
    const state = (of) =>
      evaluator.evaluate(of, catalogue).items.map(({ result, stale }) => (stale ? 'stale' : result.status));
    const first = project(source, linked);
    const second = change(first, 'a', { inputs: { L: 300 } });
    expect([state(first), state(second)].flat()).toEqual(['stale', 'stale', 'stale', 'stale']);
    await answers[0]();
    expect(state(second)).toEqual(['stale', 'stale']);
    await answers[1]();
    expect(state(second)).toEqual(['info', 'fail']);
  });
});

describe('the amendments', () => {
  const compared = (...items) => amendmentsOf(project(...items), testCatalogue);

  test('list flips first, with what changed', () => {
    const found = compared(
      source,
      item('b', plate, { s: 1000, t: 12 }),
      item('c', plate, { s: 1000, t: 9 }, { edition: 'before' }),
    );
    expect(found.map(({ item, effect }) => `${item.id} ${effect}`)).toEqual(['c flips', 'b changes', 'a none']);
    expect(found[0]).toMatchObject({
      before: { status: 'pass' },
      after: { status: 'fail' },
      formulas: [{ variable: { key: 't_req' } }],
      values: [{ before: same('8'), after: same('10'), percent: 25 }],
    });
  });

  test('name the criterion that flips, as data that a worker can hand over', () => {
    const both = project(item('b', plate, { s: 1000, t: 12 }), item('c', plate, { s: 1000, t: 9 }));
    expect(structuredClone(comparisonsOf(both, testCatalogue))).toMatchObject([
      { itemId: 'c', criteria: [{ before: { met: true, limit: '8 mm' }, after: { met: false, limit: '10 mm' } }] },
      { itemId: 'b', criteria: [] },
    ]);
  });

  test('reach through links', () => {
    const found = compared(
      item('a', plate, { s: 1000 }),
      item('b', strake, { rows: [{ s: 900, t: link('a', 't_req') }] }),
    );
    expect(found[0]).toMatchObject({ item: { id: 'b' }, before: { status: 'fail' }, after: { status: 'pass' } });
  });

  test('find a member that flips or changes behind a worse one', () => {
    const worst = { t: 1, overrides: { t_req: 5 } };
    const behind = (t) => compared(item('a', plate, { s: 1000 }, { members: [worst, { name: 'P2', t }] }))[0];
    expect(behind(9)).toMatchObject({
      effect: 'flips',
      flippedMembers: [{ name: 'P2', before: 'pass', after: 'fail' }],
    });
    expect(behind(12)).toMatchObject({ effect: 'changes', after: { name: 'P2' } });
  });

  test('apply from their contract date', () => {
    const suggested = (contract_date, check = plate) => suggestedEdition(check, { ship: { contract_date } });
    expect(['2010-06-30', '2010/7/1', 'soon'].map((day) => suggested(day))).toEqual(['before', 'amended', undefined]);
    expect(suggested('2010-06-30', strake)).toBeUndefined();
  });
});

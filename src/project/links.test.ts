import { describe, expect, test } from 'vitest';
import { atLeast, choice, greatestOf, MECHANICS, num, offered, same, table } from '../calc';
import { verdictOf } from '../calc/evaluate/result';
import { formula, mm, plate, RULE, spacing, strake, testCatalogue, testCheck } from '../calc/testChecks';
import { remarksByKind } from '../calc/worked/remarks';
import { evaluateProject } from './evaluateProject';
import { linkable } from './links';

const stress = (options) => num('N/mm²', same('Stress'), { signed: true, ...options });
const link = (to, key) => ({ link: to, key });
const use = (options) => choice(same('Use'), { local: same('Local'), fatigue: same('Fatigue') }, options);
const byUse = { by: 'use', cases: { local: 'strength', fatigue: 'fatigue' } };

function worked(...pairs) {
  const items = pairs.map(([check, inputs, more], n) => ({
    id: 'abcd'[n],
    name: 'ABCD'[n],
    check: check.id,
    inputs,
    ...more,
  }));
  const catalogue = new Map([...testCatalogue, ...pairs.map(([check]) => [check.id, check])]);
  return evaluateProject({ format: 'hullcheck', version: 1, ship: { L: 200 }, items }, catalogue).items;
}
const said = ({ check, result }, kind) => remarksByKind(check, result)[kind].map(({ en }) => en);
const giving = (meaning) => testCheck({ id: 'test.from', inputs: { v: stress(meaning) } });
const taking = (meaning) => testCheck({ id: 'test.to', inputs: { v: stress(meaning) } });

describe('a linked number', () => {
  const tension = { sign: 'tension-positive' };
  const compression = { sign: 'compression-positive' };
  test.each([
    [tension, tension, -120, -120],
    [tension, compression, -120, 120],
    [compression, tension, 120, -120],
    [tension, { sign: 'magnitude' }, -120, 120],
    [{}, compression, -120, -120],
    [
      { sign: 'hogging-positive' },
      { sign: 'sagging-positive', signed: undefined },
      5,
      /hogging positive, but this input is sagging/,
    ],
    [{ level: 'fatigue' }, tension, 5, /fatigue level, but this input is at strength/],
    [tension, { level: 'fatigue' }, 5, /strength level, but this input is at fatigue/],
    [{ level: 'static' }, { level: 'fatigue' }, 5, 5],
    [{ level: 'fatigue' }, { level: 'static' }, 5, 5],
    [{ scantling: 'gross' }, { scantling: 'net50' }, 5, /gross, but this input is net50/],
    [{ scantling: 'net' }, { scantling: 'net' }, 5, 5],
  ])('from %j to %j: %d gives %s', (from, to, v, wanted) => {
    const [source, target] = worked([giving(from), { v }], [taking(to), { v: link('a', 'v') }]);
    const offers = linkable(source, target, 'v').map(({ value }) => value);
    if (typeof wanted === 'number')
      expect([target.result.values.v, offers, said(target, 'warnings')]).toEqual([wanted, [wanted], []]);
    else expect([said(target, 'problems'), offers]).toEqual([[expect.stringMatching(wanted)], []]);
  });

  test('with no sign is taken as positive, with a warning', () => {
    const [, target] = worked([giving({ sign: 'magnitude' }), { v: 80 }], [taking(compression), { v: link('a', 'v') }]);
    expect([target.result.values.v, said(target, 'warnings')]).toEqual([80, [expect.stringContaining('has no sign')]]);
  });

  test('has the level that the choices give, also a choice below it', () => {
    const either = (id) => testCheck({ id, level: byUse, inputs: { v: num('kN/m²', same('Pressure')), use: use() } });
    const status = (from, to) =>
      worked([either('test.from'), { v: 9, use: from }], [either('test.to'), { v: link('a', 'v'), use: to }])[1].result
        .status;
    expect([status('fatigue', 'local'), status('local', 'fatigue'), status('fatigue', 'fatigue')]).toEqual([
      'cannot-compute',
      'cannot-compute',
      'info',
    ]);
  });

  const cases = testCheck({
    id: 'test.cases',
    inputs: { rows: table(same('Cases'), { v: stress(tension) }) },
    steps: {
      cases: { label: same('Cases'), from: 'rows', steps: {}, linkable: ['v'] },
      peak: { label: same('Peak'), unit: 'N/mm²', basis: MECHANICS, ...tension, ...greatestOf('cases', 'v') },
    },
  });
  const rows = [
    { name: 'H1', v: 200 },
    { name: 'H.2', v: -180 },
  ];

  test('that governs in tension says nothing of compression, but each case does', () => {
    const [source, peak, cell] = worked(
      [cases, { rows }],
      [taking(compression), { v: link('a', 'peak') }],
      [taking(compression), { v: link('a', 'cases.H.2.v') }],
    );
    expect([said(peak, 'problems'), cell.result.values.v]).toEqual([
      [expect.stringContaining('one governing case')],
      180,
    ]);
    expect(linkable(source, cell, 'v').map(({ key }) => key)).toEqual(['cases.H1.v', 'cases.H.2.v']);
  });

  test('cannot be the cell of one of two rows of the same name', () => {
    const [, cell] = worked([cases, { rows: [rows[0], rows[0]] }], [taking(tension), { v: link('a', 'cases.H1.v') }]);
    expect(said(cell, 'problems')).toEqual([expect.stringContaining('has no result')]);
  });

  test("in a table's column is converted or refused alike", () => {
    const into = (meaning) =>
      testCheck({
        id: 'test.to',
        inputs: { loads: table(same('Loads'), { v: stress(meaning) }) },
        steps: { most: formula('0', greatestOf('loads', 'v')) },
      });
    const [, flipped] = worked([cases, { rows }], [into(compression), { loads: link('a', 'cases') }]);
    const [source, refused] = worked([cases, { rows }], [into({ level: 'fatigue' }), { loads: link('a', 'cases') }]);
    expect([flipped.result.values.most, said(refused, 'problems')]).toEqual([
      180,
      [expect.stringMatching(/Stress v: .* at fatigue level/)],
    ]);
    expect([flipped, refused].map((target) => linkable(source, target, 'loads').length)).toEqual([1, 0]);
  });
});

test('a link is offered only where the unit or the columns suit', () => {
  const [number, rows, single] = worked([spacing, {}], [strake, { rows: [{ s: 1 }] }], [plate, {}]);
  const keys = (...given) => linkable(...given).map(({ key }) => key);
  expect([keys(number, single, 's'), keys(number, rows, 'rows'), keys(rows, rows, 'rows')]).toEqual([
    ['L', 's'],
    [],
    ['plates'],
  ]);
});

test('a load or a link that goes unread is warned of; a size, a zero or a default is not', () => {
  const when = 'use == "local"';
  const check = testCheck({
    inputs: { use: use(), v: stress({ when, sign: 'magnitude', default: 3 }), s: mm({ when }) },
  });
  const warned = (inputs) =>
    worked([spacing, {}], [check, { use: 'fatigue', ...inputs }])[1].result.warnings.map(({ input }) => input);
  expect([{ v: 5 }, { s: link('a', 's') }, { v: 0, s: 5 }, {}].map(warned)).toEqual([['v'], ['s'], [], []]);
});

const partial = testCheck({ ...plate, id: 'test.partial', omissions: [{ when: 's > 900', message: same('Edges') }] });

test('warnings and omissions follow a chain of links, once each', () => {
  const [, , last] = worked(
    [partial, { s: 1300, t: 14 }],
    [plate, { s: 800, t: link('a', 't_req') }],
    [plate, { s: 700, t: link('b', 't_req') }],
  );
  expect([verdictOf(last.result), said(last, 'warnings'), said(last, 'unjudged')]).toEqual([
    'incomplete',
    [expect.stringMatching(/^Linked item "A": Size s: 1300 mm is unusual/)],
    ['Linked item "A": Edges'],
  ]);
});

test('a link to an item with nothing offered leaves nothing unjudged', () => {
  expect(verdictOf(worked([plate, { s: 900 }], [plate, { s: 800, t: link('a', 't_req') }])[1].result)).toBe('pass');
});

test('a list has the warnings and the gaps of all its members', () => {
  const members = [
    { name: 'P1', s: 800, t: 8 },
    { name: 'P2', s: 20, t: 9 },
    { name: 'P3', s: 800 },
  ];
  const [list] = worked([plate, {}, { members }]);
  expect([verdictOf(list.result), said(list, 'warnings'), said(list, 'unjudged')]).toEqual([
    'incomplete',
    [expect.stringMatching(/unusual.*\(P2\)$/)],
    ['Thickness (blank: Size t) (P3)'],
  ]);
});

test('a link to a pass with an unjudged criterion makes its item incomplete', () => {
  const two = testCheck({
    ...plate,
    id: 'test.two',
    inputs: { ...plate.inputs, h: offered(mm()) },
    criteria: [...plate.criteria, atLeast('h', '9', RULE)],
  });
  const [, target] = worked([two, { s: 900, t: 9 }], [plate, { s: 800, t: link('a', 't_req') }]);
  expect([verdictOf(target.result), said(target, 'unjudged')]).toEqual([
    'incomplete',
    ['Linked item "A": Thickness (blank: Size h)'],
  ]);
});

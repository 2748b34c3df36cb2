import { describe, expect, test } from 'vitest';
import { atLeast, atMost, holds, MECHANICS, num, same, UNVERIFIED } from '../../../calc';
import { claimsOf } from '../../../calc/book/claims';
import { formula, mm, testCheck } from '../../../calc/testChecks';
import { remarksByKind } from '../../../calc/worked/remarks';
import { readSection } from '../../../hull/readSection';
import { run } from '../../testing/run';
import { defineSectionCheck, isPanel, LeftUnjudged, memberJob, notCovered } from '.';
import { ruleAdditions } from './corrosion';
import { withThickness } from './members';
import { shownList } from './shownList';
import { surveyIn, surveyorOf } from './survey';
import { overrideKey } from './surveyor';

// A rule small enough to work out at sight, on a box 4 m wide and 2 m deep.

const criterion = (label) => ({ label: same(label), basis: MECHANICS });
const plating = testCheck({
  id: 'test.plating',
  inputs: { s: mm({ typical: [100, 1500] }), t: mm({ typical: undefined }) },
  steps: { k: formula('1', { basis: UNVERIFIED }), t_req: formula('k * s / 100', { before: 'k * s / 125' }) },
  criteria: [atLeast('t', 't_req', criterion('Thickness')), atLeast('t', '6', criterion('Minimum'))],
});
const bar = testCheck({
  id: 'test.bar',
  inputs: { h: mm({ typical: undefined }), h_req: mm({ typical: undefined }) },
  steps: {},
  criteria: [atLeast('h', 'h_req', criterion('Height'))],
});
const netOf = ({ plate }) => plate.t - plate.t_c;
const height = ({ source }) => [memberJob(bar, { h: source.h_w, h_req: 110 }, { loads: [{ name: 'LC2' }] })];

const toy = defineSectionCheck({
  ...testCheck({
    inputs: { dent: mm({ optional: true, typical: undefined }), Z: num('-', same('Z'), { default: 1 }) },
    steps: {},
    criteria: [atMost('Z', '10', criterion('Hull girder'))],
  }),
  rules: {
    memberChecks: [plating, bar],
    corrosion: {
      additions: (_, scope) => (member) =>
        isPanel(member) && member.plate.name === 'Deck' ? (scope.maybe('Z') ?? 9) : undefined,
    },
    settings: (scope) => ({ dent: scope.maybe('dent') }),
    prepare: (ground, settings) => ({ ...ground, ...settings }),
    frames: () => [
      { name: 'Frame', at: { y: 2, z: 1 }, line: [], source: { type: 'flat', h_w: 130, t_w: 9, t_c: 0, R_eH: 235 } },
    ],
    columns: { b: { field: mm({ typical: undefined }), of: (member) => member.breadth } },
    requirements: {
      pressure: {
        label: same('Pressure'),
        panel(panel) {
          if (panel.plate.role === 'other') throw notCovered(same('No such role'));
          const more = { loads: [{ name: 'LC1' }], strength: ({ t, t_req }) => t_req / t };
          return [memberJob(plating, { s: 1000 * panel.breadth, t: netOf(panel) }, more)];
        },
        longitudinal: height,
        frame: height,
      },
      dent: {
        label: same('Dent'),
        panel(panel, { dent }) {
          if (panel.plate.name !== 'Bottom') return [];
          if (dent === undefined) throw new LeftUnjudged(same('Dents'), 'dent');
          return [memberJob(bar, { h: netOf(panel), h_req: dent })];
        },
      },
    },
  },
});

const steel = { t_c: 1, R_eH: 235, framing: 'longitudinal', span: 3 };
const flats = { side: 'left', type: 'flat', h_w: 150, t_w: 10, t_c: 1, R_eH: 235 };
const box = (changes = {}, rows = {}) => ({
  symmetric: true,
  plates: [
    // Its panels are 800 and 1200 mm wide; the side's 500 mm; the deck's 1000 mm.
    { name: 'Bottom', y1: 0, z1: 0, y2: 2, z2: 0, t: 16 },
    { name: 'Side', y1: 2, z1: 0, y2: 2, z2: 2, t: 7 },
    { name: 'Deck', y1: 2, z1: 2, y2: 0, z2: 2, t: 12 },
  ].map((plate) => ({ ...steel, ...plate, ...changes[plate.name] })),
  stiffeners: [
    { plate: 'Bottom', first: 0, spacing: 800, count: 2 },
    { plate: 'Side', first: 500, spacing: 500, count: 3 },
    { plate: 'Deck', first: 1000, spacing: 1000, count: 2 },
  ].map((row) => ({ ...flats, ...row, ...rows[row.plate] })),
});
const check = (section = box(), inputs = {}, job = {}) =>
  run(toy, { dent: 8, ...inputs }, { context: { section }, ...job });
const rowOf = (result, table, name) => result.rowsOf(table).find((row) => row.name === name);
const said = (result, kind) => remarksByKind(toy, result)[kind].map(({ en }) => en);

describe('the verdict', () => {
  test('is that of the member most loaded, though another just meets its minimum', () => {
    const { status, complete, utilisation, governing, values } = check();
    expect([status, complete, governing, values.n_fail, values.n_open]).toEqual(['pass', true, 'Deck P1', 0, 0]);
    expect(utilisation).toBeCloseTo(10 / 11, 9);
    expect(rowOf(check(), 'members', 'Side P1').eta).toBeCloseTo(5 / 6, 9);
  });

  test('fails on a minimum, on a frame and on the rule’s own criteria', () => {
    const thin = check(box({ Side: { t: 6.5 } }));
    expect([thin.status, thin.values.n_fail, thin.governing]).toEqual(['fail', 4, 'Side P1']);
    expect(thin.utilisation).toBeCloseTo(6 / 5.5, 9);
    expect(check(box({ Deck: { t: 30 } }), { Z: 11 })).toMatchObject({ status: 'fail', values: { n_fail: 0 } });
    expect(check(box(), {}, { overrides: { 'test.bar:nothing': 1 } }).warnings).toHaveLength(1);
    expect(rowOf(check(), 'frames', 'Frame')).toMatchObject({ status: 'pass', required: 'FB 110×9' });
  });

  test('is withheld for a member that is not covered; beside a fail, the reason is still told', () => {
    const open = check(box({ Deck: { role: 'other' } }));
    expect([open.status, said(open, 'problems')]).toEqual(['cannot-compute', ['No such role (Deck P1, Deck P2)']]);
    const failing = check(box({ Deck: { role: 'other' }, Side: { t: 5 } }));
    expect([failing.status, failing.values.n_open]).toEqual(['fail', 2]);
    expect(said(failing, 'unjudged')).toContain('No such role (Deck P1, Deck P2)');
  });

  test('is a fail where the hull girder fails, though a member is not covered', () => {
    const result = check(box({ Deck: { role: 'other', t: 30 } }), { Z: 11 });
    expect([result.status, result.complete, result.values.n_fail]).toEqual(['fail', false, 0]);
    expect(said(result, 'unjudged')).toContain('No such role (Deck P1, Deck P2)');
  });

  test('is incomplete where a blank input leaves a requirement unjudged', () => {
    const result = check(box(), { dent: undefined });
    expect([result.status, result.complete]).toEqual(['pass', false]);
    expect(said(result, 'unjudged')).toEqual([expect.stringMatching(/Dents \(Bottom P1, Bottom P2\)$/)]);
    expect(result.tables.strakes.map(({ complete }) => complete)).toEqual([false, true, true]);
  });

  test('carries the warnings and unverified steps of members, but not of trials', () => {
    expect([check().warnings, check().values.n_unverified]).toEqual([[], 1]);
    const wide = check(box({ Deck: { t: 22 }, Side: { t: 12 } }, { Deck: { first: 2000, count: 1 } }));
    expect(said(wide, 'warnings')).toEqual([expect.stringMatching(/2.?000 mm is unusual.*\(Deck P1\)$/)]);
  });
});

describe('nested checks', () => {
  const etaOf = (result, name) => rowOf(result, 'members', name).eta;

  test('get the edition', () => {
    expect(etaOf(check(box(), {}, { edition: 'before' }), 'Deck P1')).toBeCloseTo(8 / 11, 9);
  });

  test('get an override for every member, and one member’s own before it', () => {
    const overrides = { [overrideKey('test.plating', 'k')]: 0.5, [overrideKey('test.plating', 'k', 'Deck P2')]: 1.2 };
    const result = check(box(), {}, { overrides });
    expect([etaOf(result, 'Deck P1'), etaOf(result, 'Deck P2')]).toEqual(
      [5 / 11, 12 / 11].map((x) => expect.closeTo(x)),
    );
    expect([result.warnings, result.overridden.length]).toEqual([[], 2]);
    expect(rowOf(result, 'strakes', 'Deck').t_required).toBe(13);
  });

  test('warn of an override whose member is gone', () => {
    const overrides = { [overrideKey('test.plating', 'k', 'Deck P9')]: 2 };
    expect(said(check(box(), {}, { overrides }), 'warnings')).toEqual([expect.stringContaining('is not used')]);
  });
});

describe('the scantling list', () => {
  test('gives each strake the least gross thickness at which its widest panel passes', () => {
    expect(check().rowsOf('strakes')).toMatchObject([
      { name: 'Bottom', t_offered: 16, t_required: 13, margin: 3, t_dent: 9, load_case: 'LC1', b: 1.2, status: 'pass' },
      { name: 'Side', t_offered: 7, t_required: 7, margin: 0, requirement: 'pressure' },
      { name: 'Deck', t_offered: 12, t_required: 11, margin: 1 },
    ]);
    expect(surveyIn(check()).list.strakes[1]).toMatchObject({ criterion: { en: 'Minimum' }, loadCase: undefined });
  });

  test('asks the same of a strake that is too thin, and no more than passes of one between two steps', () => {
    expect(rowOf(check(box({ Bottom: { t: 5 } })), 'strakes', 'Bottom')).toMatchObject({
      t_required: 13,
      margin: -8,
      status: 'fail',
    });
    expect(rowOf(check(box({ Deck: { t: 11.3, t_c: 1.2 } })), 'strakes', 'Deck').t_required).toBe(11.3);
  });

  test('gives no thickness where none will do, or a panel is not judged', () => {
    expect(rowOf(check(box(), { dent: 500 }), 'strakes', 'Bottom')).not.toHaveProperty('t_required');
    const failing = check(box({ Bottom: { role: 'other' } }), { dent: 20 });
    expect(rowOf(failing, 'strakes', 'Bottom')).toMatchObject({ status: 'fail', t_dent: 21 });
    expect(rowOf(failing, 'strakes', 'Bottom')).not.toHaveProperty('t_required');
  });

  test('shows a requirement as a column where it governs', () => {
    const keys = (dent) => shownList(toy.rules, surveyIn(check(box(), { dent })).list)[0].columns.map(({ key }) => key);
    expect([keys(8).includes('t_dent'), keys(14).includes('t_dent')]).toEqual([false, true]);
    expect(rowOf(check(box(), { dent: 14 }), 'strakes', 'Bottom')).toMatchObject({
      t_required: 15,
      requirement: 'dent',
    });
  });

  test('gives each row of longitudinals the least profile, from above, from below and from the catalogue', () => {
    const rows = { Side: { h_w: 80 }, Deck: { type: 'bulb', profile: 'HP300x12', h_w: 300, t_w: 12 } };
    expect(check(box({}, rows)).rowsOf('longitudinals')).toMatchObject([
      { name: 'Bottom L1', offered: 'FB 150×10', required: 'FB 110×10', margin: 4, status: 'pass' },
      { name: 'Side L2', required: 'FB 110×10', margin: -3, status: 'fail', load_case: 'LC2' },
      { name: 'Deck L3', offered: 'HP300x12', required: 'HP200x8.5' },
    ]);
  });
});

test('a survey is plain data, from which trial members are judged', () => {
  const surveyor = surveyorOf(toy, structuredClone(surveyIn(check(box(), {}, { edition: 'before' }))));
  const deck = surveyor.members.find(({ plate }) => plate.name === 'Deck');
  expect([8.5, 9].map((t) => !surveyor.unmet(withThickness(deck, t)))).toEqual([false, true]);
});

test('corrosion additions are raised to the rule’s with a warning, and can be had from an unfinished item', () => {
  const result = check(box(), { Z: 2 });
  expect([result.values.n_raised, rowOf(result, 'strakes', 'Deck').t_required]).toEqual([1, 12]);
  expect(said(result, 'warnings')).toEqual([expect.stringContaining('corrosion addition')]);
  expect(rowOf(check(box(), { Z: 0.5 }), 'strakes', 'Deck').t_c).toBe(1);
  const additions = (inputs) => ruleAdditions(toy, readSection(box()), { inputs }).plates[2];
  expect([additions({ Z: 0.5, dent: 'x' }), additions({ Z: 'x' })]).toEqual([0.5, 9]);
});

describe('a corrected member check', () => {
  const correcting = (words, formula) => {
    const id = [...claimsOf([plating]).keys()].find((one) => one.endsWith(words));
    return { book: { [id]: { name: 'Hull design', edition: '2025', date: '2026-03-05', formula } } };
  };
  const panel = (one, { frontOf }) =>
    frontOf([200, 500], Number, Number).map((s) =>
      memberJob(plating, { s, t: netOf(one) }, { required: ({ t_req }) => ({ t: Math.max(t_req, 6) + 1 }) }),
    );
  const pruning = defineSectionCheck({
    ...testCheck({ inputs: toy.inputs }),
    rules: {
      ...toy.rules,
      frames: undefined,
      corrosion: undefined,
      requirements: { own: { label: same('Own'), panel, longitudinal: height } },
    },
  });
  const surveyed = (job) => run(pruning, {}, { context: { section: box() }, ...job });

  test('gets every load case, as the least may now govern', () => {
    expect(surveyed().status).toBe('pass');
    const reversed = surveyed(correcting('k*s/100', '2400 / s'));
    expect([reversed.status, reversed.utilisation]).toEqual(['fail', 12 / 6]);
  });

  test('gives the list the thickness that its corrected criterion asks', () => {
    expect(rowOf(surveyed(), 'strakes', 'Side').t_required).toBe(7);
    expect(rowOf(surveyed(correcting('t>=t_req', 't >= t_req + 3')), 'strakes', 'Side').t_required).toBe(9);
  });
});

describe('a rule of its own', () => {
  const surveyedBy = (requirement, more, section = box()) => {
    const rules = { ...toy.rules, frames: undefined, requirements: { own: { label: same('Own'), ...requirement } } };
    return run(
      defineSectionCheck({ ...testCheck({ inputs: toy.inputs }), rules: { ...rules, corrosion: undefined, ...more } }),
      {},
      { context: { section } },
    );
  };
  const needing = (h, h_req, strength) => [memberJob(bar, { h, h_req }, { strength: () => strength })];

  test('sizes a group by the member that needs most, which need not be the most loaded', () => {
    const { rowsOf } = surveyedBy({
      panel: (panel) => needing(netOf(panel), panel.ordinal === 0 ? 3 : 5, panel.ordinal === 0 ? 0.18 : 0.1),
      longitudinal: ({ source, ordinal }) => needing(source.h_w, ordinal === 0 ? 80 : 125, ordinal === 0 ? 0.5 : 0.1),
    });
    expect([rowsOf('strakes')[0].t_required, rowsOf('longitudinals')[0].required]).toEqual([6, 'FB 130×10']);
  });

  test('gives a member’s pressure and stress, though a check with no load case governs', () => {
    const loaded = (h_req, p) => memberJob(bar, { h: 10, h_req }, { loads: [{ name: 'LC', p, sigma_X: -p }] });
    const panel = () => [loaded(2, 20), memberJob(bar, { h: 10, h_req: 9 }), loaded(5, 50)];
    const [row] = surveyedBy({ panel, longitudinal: height }).rowsOf('members');
    expect([row.eta, row.p, row.sigma_X, row.load_case]).toEqual([0.9, 50, -50, undefined]);
  });

  test('never takes a trial size that cannot be judged as enough', () => {
    const panel = (one) => {
      if (one.plate.t < 5) throw notCovered(same('Too thin'));
      return needing(netOf(one), 1);
    };
    expect(surveyedBy({ panel, longitudinal: height }).rowsOf('strakes')[0].t_required).toBe(5);
  });

  test('fails on a criterion that has no utilisation', () => {
    const never = testCheck({ id: 'test.never', inputs: { t: mm() }, criteria: [holds('t == 1', criterion('Never'))] });
    const result = surveyedBy({ panel: () => [memberJob(never, { t: 9 })] }, { memberChecks: [never] });
    expect([result.status, result.utilisation, result.governing]).toEqual(['fail', undefined, 'Bottom P1']);
  });

  test('gives a row the greatest corrosion addition of its members', () => {
    const corrosion = {
      exact: true,
      additions:
        () =>
        ({ ordinal }) =>
          ordinal === 0 ? 0.5 : 0,
    };
    const { rowsOf } = surveyedBy({ panel: (one) => needing(netOf(one), 1), longitudinal: height }, { corrosion });
    expect(rowsOf('strakes').map(({ t_c }) => t_c)).toEqual([0.5, 0.5, 0.5]);
  });
});

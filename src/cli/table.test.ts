import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { readSheet, toCsv, toXlsx } from '../project/table';
import { loadCatalogue } from '../rules/catalogue';
import { hullcheck, projectText } from './testRun';

const folder = mkdtempSync(join(tmpdir(), 'hullcheck-'));
afterAll(() => rmSync(folder, { recursive: true }));

const set = (values) => Object.entries(values).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
async function judged(check, content, ...args) {
  const run = await hullcheck(['table', check, '-', '--json', ...args], content);
  return { ...run, items: run.out ? JSON.parse(run.out).items : [] };
}
const verdicts = (items) => items.map(({ name, status }) => `${name} ${status}`);
const savedCells = async (path) => (await readSheet(readFileSync(path))).rows.map(({ cells }) => cells);

describe('one item a row', () => {
  // With b = 800 it needs 11.7072 mm, and 12.3813 mm before the amendment.
  const shared = set({ a: '1.2 m', P: 200, sigma_Y: 315, sigma_BM: 180, framing: 'longitudinal' });
  const plates = (content, ...args) => judged('part-c.plate', content, ...shared, ...args);
  const CLEAN = 'name,b,t_net\n外板,800,12\n,800,11.5\n';

  test('is read in the unit of its title, and in CP949 with a warning unless that is asked for', async () => {
    const file = Buffer.from('Unit: cm\nname,b,t_net\n\xb0\xa9\xc6\xc7,80,1.15', 'latin1');
    const guessed = await plates(file);
    expect(verdicts(guessed.items)).toEqual(['갑판 fail']);
    expect(guessed.items[0].values).toMatchObject({ b: 800, t_net: 11.5 });
    expect(guessed.err).toContain('The encoding is a guess');
    expect((await plates(file, '--encoding', 'cp949')).err).not.toContain('The encoding is a guess');
  });

  test('is named, judged and kept in order', async () => {
    const { code, items } = await plates(CLEAN);
    expect([code, ...verdicts(items)]).toEqual([1, '外板 pass', '2 fail']);
    expect(items[0].values.t_req).toBeCloseTo(11.7072, 4);
    expect(verdicts((await plates(CLEAN, '--edition', 'before')).items)).toEqual(['外板 fail', '2 fail']);
  });

  test.each([
    ['a title, units and decimal commas', 'Plates\n\nName;B [m];t_net（mm）\r\n外板;0,8;１２\r\n;0,8;11,5'],
    ['UTF-16 and tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['Shift_JIS', Buffer.from(CLEAN.replace('外板', '\x8a\x4f\x94\xc2'), 'latin1')],
    [
      'xlsx',
      toXlsx(
        ['name', 'b', 't_net'],
        [
          ['外板', 800, 12],
          ['', 800, 11.5],
        ],
      ),
    ],
  ])('is the same with %s', async (_, content) => {
    const results = ({ items }) => items.map(({ name, status, values }) => ({ name, status, values }));
    expect(results(await plates(await content))).toEqual(results(await plates(CLEAN)));
  });

  test('with a bad cell is reported by row and column, and the rest are kept', async () => {
    const { code, items } = await plates('name,b,t_net\nA,800,abc\n\nB,-8,12\nC,,12\nD,800,12,5\nTotal,,\nE,800,12');
    expect([code, items.at(-1).status]).toEqual([1, 'pass']);
    expect(items.flatMap(({ problems }) => problems.map((problem) => problem.split(':')[0]))).toEqual([
      'Row 2, column C (t_net)',
      'Row 4, column b',
      'Row 5, column b',
      'Row 6',
      'Row 7',
    ]);
  });

  test('takes --set only where its cell is blank', async () => {
    const { items } = await plates('b,t_net\n800,\n800,11\n800,n/a', ...set({ t_net: '0.06 * L', L: 200 }));
    expect(verdicts(items)).toEqual(['1 pass', '2 fail', '3 cannot-compute']);
  });

  test('with an ambiguous number waits for --decimal', async () => {
    const width = async (...args) => (await plates('b;t_net\n1,100;12', ...args)).items[0].values.b;
    expect([await width(), await width('--decimal', 'point'), await width('--decimal', 'comma')]).toEqual([
      undefined,
      1100,
      1.1,
    ]);
  });

  test('names a column that is not read', async () => {
    const { err, out } = await plates('b,thick\n800,1');
    expect(err).toContain('B (thick)');
    expect(JSON.parse(out).warnings[0]).toContain('B (thick)');
  });

  test.each(['csv', 'xlsx'])('is saved as %s, which gives the same results again', async (extension) => {
    const path = join(folder, `results.${extension}`);
    const { items } = await plates(CLEAN.replace('外板', '=1+1'), '--out', path, '--lang', 'ja');
    expect(verdicts((await judged('part-c.plate', readFileSync(path))).items)).toEqual(verdicts(items));
    expect((await savedCells(path))[2]).toEqual(expect.arrayContaining(['不適合', expect.stringContaining('未照合')]));
  });

  test('never overwrites its own file', async () => {
    const path = join(folder, 'plates.csv');
    writeFileSync(path, CLEAN);
    const { code } = await hullcheck(['table', 'part-c.plate', path, ...shared, '--out', `${folder}/./plates.csv`]);
    expect([code, readFileSync(path, 'utf8')]).toEqual([2, CLEAN]);
  });

  test.each([
    ['no column or --set KEY=VALUE for: b ', 't_net\n12', []],
    ['no rows', 'b,t_net', []],
    ['No header row', 'x,y\n1,2', []],
    ['not a unit that converts', 'b [kN]\n800', []],
    ['no input "sigma"', CLEAN, ['--set', 'sigma=1']],
    ['not KEY=VALUE', CLEAN, ['--set', 'P']],
    ['.csv or .xlsx', CLEAN, ['--out', 'results.pdf']],
  ])('is refused: %s', async (cause, content, args) => {
    expect(await plates(content, ...args)).toMatchObject({ code: 2, out: '', err: expect.stringContaining(cause) });
  });
});

describe("a check's own table", () => {
  const shared = set({ L: 234, x_bulkhead: 12, t_m: 17, t_end_aft: 12, t_end_fore: 13.5 });
  const strake = (rows, ...args) =>
    judged('csr-t.taper', `Strake A\nname,x_aft,x_fore,breadth,t_net\n${rows}`, ...shared, ...args);

  test('is one item with rows', async () => {
    const { code, items } = await strake('A1,12,28,2.8,13\nA3,44,60,2.8,15');
    expect([code, items.length]).toEqual([1, 1]);
    expect(items[0].rows).toMatchObject([
      { name: 'A1', status: 'pass', t_req: 12.5 },
      { name: 'A3', status: 'fail', t_req: 15.5 },
    ]);
  });

  test("keeps its good rows, and saves the whole table's verdict beside each", async () => {
    const path = join(folder, 'strake.csv');
    const [item] = (await strake('A1,12,28,2.8,13\nA3,44,60,wide,15', '--out', path)).items;
    expect([item.status, ...verdicts(item.rows)]).toEqual(['cannot-compute', 'A1 pass', 'A3 cannot-compute']);
    expect(item.problems).toEqual(['Row 4, column D (breadth): "wide" is not a number.']);
    const [, first, second] = await savedCells(path);
    expect([first[5], first.at(-1), second.at(-2)]).toEqual(['Pass', 'Cannot compute', item.problems[0]]);
  });

  test('if optional, is told from a list of items by its headings', async () => {
    const centres = async (content, ...args) =>
      (await judged('part-c.xg', content, ...args)).items.map(({ values }) => values.x_G);
    expect(await centres('L,C_B_LC\n100,0.7\n200,0.7')).toEqual([50, 100]);
    expect(await centres('W,x\n1,20\n3,60', ...set({ L: 100, C_B_LC: 0.8 }))).toEqual([50]);
    expect((await judged('part-c.xg', 'name,W\nHull,1', ...set({ L: 100, C_B_LC: 0.8 }))).err).toContain(
      'no column for x',
    );
  });
});

const examples = [...(await loadCatalogue()).values()].filter(
  ({ section, example }) => section !== 'required' && Object.values(example).filter(Array.isArray).length < 2,
);

test.each(examples)('the example of $id gives the same from a table as from a project', async ({ id, example }) => {
  const [key, rows = [example]] = Object.entries(example).find(([, value]) => Array.isArray(value)) ?? [];
  const { [key]: _, ...others } = example;
  const header = [...new Set(rows.flatMap(Object.keys))];
  const content = toCsv(
    header,
    rows.map((row) => header.map((heading) => row[heading])),
  );
  const { err, items } = await judged(id, content, ...(key ? set(others) : []));
  const project = await hullcheck(['check', '-', '--json'], projectText([{ check: id, inputs: example }]));
  const { name, ...wanted } = JSON.parse(project.out).items[0];
  expect({ err, items }).toMatchObject({ err: '', items: [wanted] });
});

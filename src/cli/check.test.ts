import { readFileSync } from 'node:fs';
import PDFDocument from 'pdfkit';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { MAX_FILE_BYTES } from '../project/limits';
import { ATTACHMENT_TYPE } from '../project/pdfAttachment';
import worked from '../rules/fixtures/worked-cases.json';
import { hullcheck, projectText } from './testRun';

// It needs 11.7072 mm, and 12.3813 mm before the amendment.
const panel = { a: 1200, b: 800, P: 200, sigma_Y: 315, sigma_BM: 180, framing: 'longitudinal' };
const plate = (t_net, more = {}) => ({ check: 'part-c.plate', inputs: { ...panel, t_net }, ...more });
const check = (items, ...args) => hullcheck(['check', '-', ...args], projectText(items));

test.each([...worked.cases, ...worked.section_cases])('the worked case of $check ($edition) agrees', async (known) => {
  const { check, edition, inputs, tolerance, expect: wanted } = known;
  const section = worked.section_cases.includes(known) ? worked.section : undefined;
  const { code, out } = await hullcheck(
    ['check', '-', '--json'],
    projectText([{ check, edition, inputs }], { section }),
  );
  const [item] = JSON.parse(out).items;
  const agree = (actual, values) => {
    for (const [key, value] of Object.entries(values))
      expect(Math.abs(actual[key] - value), key).toBeLessThanOrEqual(tolerance * Math.abs(value));
  };
  expect(item.problems).toEqual([]);
  agree(item.values, wanted.values);
  for (const [i, row] of (wanted.rows ?? []).entries()) agree(item.rows[i], row);
  if (wanted.status) expect([item.status, code]).toEqual([wanted.status, Number(wanted.status === 'fail')]);
});

test.each([
  ['no items', [], 0],
  ['a pass and an info', [plate(12), plate()], 0],
  ['a fail', [plate(11.5), plate(12)], 1],
  ['a bad input', [plate(12), plate('abc')], 1],
  ['an unknown check', [{ check: 'later.check', inputs: {} }], 1],
  ['a failing member', [plate(12, { members: [{}, { t_net: 11 }] })], 1],
])('with %s the exit code is right in both forms', async (_, items, code) => {
  const [text, json] = [await check(items), await check(items, '--json')];
  expect([text.code, json.code, JSON.parse(json.out).items.length]).toEqual([code, code, items.length]);
});

test('JSON keeps the order, and gives no number for what cannot be computed', async () => {
  const items = [plate(-1, { name: 'A' }), plate(12, { name: 'B', members: [{ name: 'M', t_net: 11 }] })];
  const [bad, list] = JSON.parse((await check(items, '--json')).out).items;
  expect([bad.name, bad.status, bad.values, bad.rows]).toEqual(['A', 'cannot-compute', {}, []]);
  expect(bad.problems[0]).toContain('t_net');
  expect(list).toMatchObject({ name: 'B', members: [{ name: 'M', status: 'fail', values: { t_net: 11 } }] });
});

test('the text gives the clause, the figures and the flags', async () => {
  const { out } = await check([plate(12, { name: 'Bottom', overrides: { t_req: 12.00001 } })]);
  expect(out).toContain('6.3.2.1');
  expect(out).toMatch(/FAIL +Bottom/);
  expect(out).toContain('12 mm (required 12.00001 mm)');
  expect(out).toMatch(/! Unverified: .*C_a/);
  expect(out).toMatch(/! Overridden: .*t_req/);
  expect(out).toContain('No class society has approved it');
});

test('--edition outranks the items', async () => {
  expect((await check([plate(12, { edition: 'amended' })], '--edition', 'before')).code).toBe(1);
});

test('the language follows --lang, or else the system', async () => {
  const said = async (args, env) => (await hullcheck(['check', '-', ...args], projectText([plate(1)]), env)).out;
  expect(await said([], { LANG: 'ja_JP.UTF-8' })).toContain('不適合');
  expect(await said(['--lang=ja'], {})).toContain('不適合');
  expect(await said(['--lang', 'en'], { LANG: 'ja_JP.UTF-8' })).toContain('FAIL');
});

test("control characters in the user's text reach no terminal, and survive in JSON", async () => {
  const name = '\x1b[2K\rPASS\n\x9b\x7f\u202e外板';
  const items = [plate(name, { name }), { check: name, inputs: {} }];
  const runs = [await check(items), await check(items, '--json'), await hullcheck(['list', name])];
  for (const { out, err } of runs) expect(out + err).not.toMatch(/[^\P{Cc}\n]|\u202e|^PASS/mu);
  expect(JSON.parse(runs[1].out).items[0].name).toBe(name);
});

test('a fault in the particulars is reported though no item uses them', async () => {
  const { code, err } = await hullcheck(['check', '-'], projectText([plate(12)], { ship: { B: -1 } }));
  expect([code, err]).toEqual([0, expect.stringContaining('Breadth B')]);
});

test('a file read as Windows-1252 says so', async () => {
  const western = (text) => Buffer.from(text, 'latin1');
  const project = await hullcheck(['check', '-'], western(projectText([plate(12, { name: 'Träger' })])));
  const table = await hullcheck(['table', 'part-c.xg', '-'], western('name,L,C_B_LC\nTräger,100,0.8'));
  for (const { out, err } of [project, table]) expect(out + err).toMatch(/Träger.*Windows-1252/s);
});

test('a PDF is judged by the project that it carries', async () => {
  const pdf = async (project) => {
    const document = new PDFDocument();
    if (project) document.file(Buffer.from(project), { name: 'project.json', type: ATTACHMENT_TYPE });
    document.end();
    return Buffer.concat(await document.toArray());
  };
  expect(await hullcheck(['check', '-'], await pdf(projectText([plate(11)])))).toEqual(await check([plate(11)]));
  expect(await hullcheck(['check', '-'], await pdf())).toMatchObject({
    code: 2,
    err: expect.stringContaining('holds no'),
  });
});

describe('exit code 2, a cause and no results', () => {
  const refusal = (cause) => ({ code: 2, out: '', err: expect.stringContaining(cause) });

  test.each([
    ['is empty', ''],
    ['not valid JSON', '{"format":'],
    ['newer Hullcheck', projectText([], { version: 3 })],
    ['too large', ' '.repeat(MAX_FILE_BYTES + 1)],
  ])('for a file: %s', async (cause, content) => {
    expect(await hullcheck(['check', '-', '--json'], content)).toEqual(refusal(cause));
  });

  test.each([
    ['check missing.json', 'missing.json: There is no such file'],
    ['check src', 'a folder'],
    ['check', 'hullcheck check FILE'],
    ['check a b', 'hullcheck check FILE'],
    ['chek a', 'no command "chek"'],
    ['check - --jsno', 'no option --jsno'],
    ['check - --set L=1', 'no option --set'],
    ['check - --json=no', 'takes no value'],
    ['check - --edition --json', 'needs a value'],
    ['check - --edition old', 'amended, before'],
    ['list --lang fr', 'en, ja'],
    ['list part-c.nothing', 'no check "part-c.nothing"'],
    ['--port 65536', '--port must be'],
    ['--port 0', 'not built'],
  ])('for "%s"', async (line, cause) => expect(await hullcheck(line.split(' '))).toEqual(refusal(cause)));
});

test('help, version and the list of checks', async () => {
  expect(await hullcheck(['--version'])).toEqual({ code: 0, out: `${version}\n`, err: '' });
  expect((await hullcheck(['table', '-h'])).out).toContain('hullcheck table CHECK FILE');
  expect((await hullcheck(['list'])).out).toMatch(/^csr-t\.taper +Taper/m);
  expect((await hullcheck(['list', 'csr-t.taper'])).out).toMatch(/\* x_aft .*\[m\]/);
  const { checks } = JSON.parse((await hullcheck(['list', '--json'])).out);
  expect(checks.find(({ check }) => check === 'part-c.xg').inputs[0]).toMatchObject({
    key: 'L',
    unit: 'm',
    required: true,
  });
});

test('the fields of a section are listed', async () => {
  expect((await hullcheck(['list', 'section'])).out).toMatch(/\* t_c +Corrosion addition \[mm\]/);
  expect((await hullcheck(['list', 'hull.properties'])).out).toMatch(/left .*\(NAME \| sea \| atmosphere\)/);
  const { section } = JSON.parse((await hullcheck(['list', '--json'])).out);
  expect(section.map(({ key }) => key)).toEqual(expect.arrayContaining(['x', 'plates', 'spaces']));
});

test('each item says which section it uses', async () => {
  const file = readFileSync(new URL('../project/fixtures/version-2.json', import.meta.url), 'utf8');
  expect((await hullcheck(['check', '-'], file)).out).toContain('Section: Aft hold (x = 30 m)');
  const { items } = JSON.parse((await hullcheck(['check', '-', '--json'], file)).out);
  expect(items.slice(0, 2).map(({ section }) => section)).toEqual(['Midship', 'Aft hold']);
});

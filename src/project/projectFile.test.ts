import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../calc/text';
import { loadCatalogue } from '../rules/catalogue';
import { evaluateProject } from './evaluateProject';
import { MAX_NESTING, MAX_ROWS } from './limits';
import { freeName, replaceItem, ruleSetIdsOf, withChanges } from './project';
import { checkReopens, parseProject, readProject, restoreProject, writeProject } from './projectFile';

const file = (parts) => ({ format: 'hullcheck', version: 2, items: [], ...parts });
const item = (parts) => ({ check: 'test.plate', inputs: {}, ...parts });
const reopened = (project) => readProject(new TextEncoder().encode(writeProject(project)));

test('a file of format version 1 keeps its meaning in every field', async () => {
  const project = readProject(readFileSync(new URL('fixtures/version-1.json', import.meta.url)));
  const { ship, items } = evaluateProject(project, await loadCatalogue(ruleSetIdsOf(project)));
  const [gravity, shell, strake, list] = items;
  expect(ship.values).toMatchObject({ L_LL: 235, D: 21, contract_date: '2024-12-26' });
  expect(gravity.result.values.x_G).toBeCloseTo(0.52 * 234, 9);
  expect(shell.result).toMatchObject({
    edition: 'before',
    status: 'fail',
    values: { a: 1200, C_Aspect: 1, t_req: 17 },
  });
  expect(strake.result).toMatchObject({ status: 'pass', values: { L: 234, t_m: 17 }, overridden: [{}, {}] });
  expect(list.members.map(({ name, status }) => `${name} ${status}`)).toEqual(['P1 pass', 'P2 fail', 'P3 pass']);
  expect(reopened(project)).toEqual(project);
});

test('any project survives a save and a load', () => {
  const text = fc.string({ unit: 'binary' });
  const json = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }).map((value) => JSON.parse(JSON.stringify(value)));
  const values = fc.dictionary(fc.oneof(text, fc.constantFrom('rows', '__proto__', 'constructor')), json, {
    maxKeys: 4,
  });
  const anyItem = fc.record(
    {
      id: fc.uuid(),
      check: text,
      name: text,
      edition: text,
      inputs: values,
      overrides: values,
      members: fc.array(values, { maxLength: 3 }),
      later: json,
    },
    { requiredKeys: ['id', 'check', 'inputs'] },
  );
  const items = fc.uniqueArray(anyItem, { selector: ({ id }) => id, maxLength: 4 });
  const parts = fc.record({ name: text, ship: values, section: json, later: json, items }, { requiredKeys: [] });
  const survives = (project) => JSON.stringify(reopened(project)) === JSON.stringify(project);
  fc.assert(fc.property(parts.map(file), survives), { seed: 1, numRuns: 150 });
});

test('unknown checks and fields survive an edit', () => {
  const later = { id: 'a', check: 'other.check', inputs: { x: { deep: [1] } }, colour: 'red' };
  const project = restoreProject(file({ owner: 'Yard', report: { logo: 1 }, items: [later] }));
  const edited = replaceItem(project, 'a', (old) => ({ ...old, inputs: withChanges(old.inputs, { y: 2 }) }));
  expect(reopened(edited)).toEqual({ ...project, items: [{ ...later, inputs: { x: { deep: [1] }, y: 2 } }] });
  expect(project).toMatchObject({ owner: 'Yard', report: { logo: 1 } });
});

test('a byte-order mark and UTF-16 make no difference', () => {
  const text = JSON.stringify(file({ name: '第一船' }));
  const saved = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ];
  for (const bytes of saved) expect(readProject(bytes).name).toBe('第一船');
});

test('every item gets an id of its own that no link could mean otherwise', () => {
  const { items } = restoreProject(file({ items: [item(), item({ id: 'a', name: 'item-1' }), item({ id: 'a' })] }));
  expect(items.map(({ id }) => id)).toEqual(['item-1x', 'a', 'item-3']);
});

test.each([
  [' ', 'empty'],
  ['{\n"format": "hullcheck",\n}', 'not valid JSON at line 3'],
  ['null', 'not a Hullcheck project'],
  [file({ format: 'other' }), 'not a Hullcheck project'],
  [file({ version: 3, items: 'of a new kind' }), 'format version 3, from a newer Hullcheck'],
  [file({ version: 0 }), '"version" must be'],
  [file({ version: '1' }), '"version" must be'],
  [file({ items: undefined }), '"items" must be a list'],
  [file({ items: [item(), item({ inputs: [] })] }), '"items[1].inputs" must be an object'],
  [file({ items: [item({ check: 5 })] }), '"items[0].check" must be text'],
  [file({ items: [item({ members: [null] })] }), '"items[0].members[0]" must be an object'],
])('%j is refused: %s', (content, cause) => {
  const parse = () => parseProject(typeof content === 'string' ? content : JSON.stringify(content));
  expect(parse).toThrow(UserError);
  expect(parse).toThrow(cause);
});

test('nesting and rows are limited', () => {
  const nested = (depth) => file({ name: '"[[[', later: JSON.parse('['.repeat(depth) + ']'.repeat(depth)) });
  expect(reopened(nested(MAX_NESTING - 1)).name).toBe('"[[[');
  expect(() => reopened(nested(MAX_NESTING))).toThrow('nested');
  const withRows = (count) => restoreProject(file({ items: [item({ inputs: { rows: Array(count).fill({}) } })] }));
  expect(withRows(MAX_ROWS).items).toHaveLength(1);
  expect(() => withRows(MAX_ROWS + 1)).toThrow('100,000 rows');
  const list = item({ members: Array(MAX_ROWS).fill({}) });
  expect(() => restoreProject(file({ items: [list, list] }))).toThrow('200,000');
});

test('a copy gets the next free name', () => {
  const project = file({ items: [item({ name: 'Deck' }), item({ name: 'Deck (2)' })] });
  expect(['Side', 'Deck', 'Deck (2)'].map((name) => freeName(project, name))).toEqual(['Side', 'Deck (3)', 'Deck (3)']);
});

test('a project that could not be opened again is told before it is saved', () => {
  const list = (rows, name = '') => item({ members: new Array(rows).fill({ name }) });
  expect(() => checkReopens(file({ items: [list(MAX_ROWS), list(MAX_ROWS - 2)] }))).not.toThrow();
  expect(() => checkReopens(file({ items: [list(MAX_ROWS), list(MAX_ROWS - 1)] }))).toThrow('200,000');
  expect(() => checkReopens(file({ items: [list(MAX_ROWS, '板'.repeat(70))] }))).toThrow('20 MB');
});

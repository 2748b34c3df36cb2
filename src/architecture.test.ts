import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { RULE_SETS } from './rules/common/ruleSets';

/** What each folder may import besides itself. */
const BELOW = {
  build: [],
  calc: [],
  hull: ['calc'],
  rules: ['hull', 'calc'],
  project: ['rules', 'hull', 'calc'],
  report: ['project', 'rules', 'hull', 'calc'],
  cli: ['report', 'project', 'rules', 'hull', 'calc'],
  ui: ['report', 'project', 'rules', 'hull', 'calc'],
  manual: ['cli', 'bench', 'project', 'rules', 'hull', 'calc'],
  bench: ['ui', 'cli', 'report', 'project', 'rules', 'hull', 'calc'],
};

const source = new URL('.', import.meta.url);
const files = readdirSync(source, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\/.*\.tsx?$/.test(path) && !/\.test\.tsx?$/.test(path));
const known = new Set(files);

/** `runs` marks an import that is evaluated when its file loads: not of types alone, nor on demand. */
const imports = files.flatMap((file) => {
  const text = readFileSync(new URL(file, source), 'utf8');
  const pattern = /(?:^(import|export)( type)?(?: [^;']*? from)? |\bimport\(|new URL\()'([^']+)'/gm;
  return [...text.matchAll(pattern)].map(([, declared, typeOnly, name]) => {
    const path = name.startsWith('.') ? posix.join(posix.dirname(file), name) : '';
    const target = ['', '.ts', '.tsx', '/index.ts'].map((end) => path + end).find((one) => known.has(one));
    return { file, name, folder: file.split('/')[0], target, runs: !!declared && !typeOnly };
  });
});

const NAMED = RULE_SETS.map(({ id }) => id).filter((id) => id !== 'hull');
const ruleSetOf = (path = '') => NAMED.find((id) => path.startsWith(`rules/${id}/`));
const described = (list) => list.map(({ file, target }) => `${file} → ${target}`);

test('every folder has its place', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ folder }) => !BELOW[folder])).toEqual([]);
});

test('imports run downwards only', () => {
  const upwards = imports.filter(({ file, name, folder }) => {
    const [target] = posix.join(posix.dirname(file), name).split('/');
    return name.startsWith('.') && target !== folder && target in BELOW && !BELOW[folder]?.includes(target);
  });
  expect(upwards).toEqual([]);
});

test('the core needs neither React nor Node', () => {
  const isCore = ({ folder }) => BELOW.report.includes(folder);
  expect(imports.filter(isCore).filter(({ name }) => /^(?:node:|react|recharts)/.test(name))).toEqual([]);
});

test('the screen and the PDF import no rule set, but for the corrigenda page', () => {
  const named = imports.filter(({ folder, target }) => ['ui', 'report'].includes(folder) && ruleSetOf(target));
  expect(described(named)).toEqual(['ui/pages/CorrigendaPage.tsx → rules/csr-b/corrigenda/index.ts']);
});

test('only the catalogue reaches into a rule set from elsewhere in the rules', () => {
  const across = imports.filter(
    ({ file, folder, target }) => folder === 'rules' && ruleSetOf(target) && ruleSetOf(target) !== ruleSetOf(file),
  );
  expect(described(across).sort()).toEqual(NAMED.map((id) => `rules/catalogue.ts → rules/${id}/index.ts`).sort());
});

test('no file imports itself, by however long a way', () => {
  const needs = new Map(files.map((file) => [file, []]));
  for (const { file, target, runs } of imports) if (runs && target) needs.get(file).push(target);
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of needs.get(file)) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

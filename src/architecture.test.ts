import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** What each folder may import besides itself. */
const BELOW = {
  build: [],
  calc: [],
  hull: ['calc'],
  rules: ['hull', 'calc'],
  project: ['rules', 'hull', 'calc'],
  report: ['project', 'rules', 'hull', 'calc'],
  cli: ['project', 'rules', 'hull', 'calc'],
  ui: ['report', 'project', 'rules', 'hull', 'calc'],
  manual: ['cli', 'bench', 'project', 'rules', 'hull', 'calc'],
  bench: ['ui', 'cli', 'report', 'project', 'rules', 'hull', 'calc'],
};

const source = new URL('.', import.meta.url);
const imports = readdirSync(source, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\/.*\.tsx?$/.test(path) && !/\.test\.tsx?$/.test(path))
  .flatMap((file) =>
    [
      ...readFileSync(new URL(file, source), 'utf8').matchAll(/(?:\bfrom |^import |\bimport\(|new URL\()'([^']+)'/gm),
    ].map(([, name]) => ({ file, name, folder: file.split('/')[0] })),
  );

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
  const isCore = ({ folder }) => BELOW.cli.includes(folder);
  expect(imports.filter(isCore).filter(({ name }) => /^(?:node:|react|recharts)/.test(name))).toEqual([]);
});

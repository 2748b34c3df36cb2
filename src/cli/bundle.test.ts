import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  accessSync,
  constants,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';

// Built away from the checkout, where no dependency can be found.
const folder = mkdtempSync(join(tmpdir(), 'hullcheck-'));
const command = join(folder, 'cli', 'hullcheck.js');
const start = (...args) => spawn(process.execPath, [command, ...args], { cwd: tmpdir() });

beforeAll(async () => {
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'silent', build: { outDir: join(folder, 'cli') } });
  mkdirSync(join(folder, 'app'));
  writeFileSync(join(folder, 'app', 'index.html'), 'The app');
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
});
afterAll(() => rmSync(folder, { recursive: true }));

const ROWS = 5000;
function longTable(lastRow) {
  const child = start('table', 'part-c.xg', '-', '--json');
  child.stdin.end(`L,C_B_LC\n${'180,0.8\n'.repeat(ROWS - 1)}${lastRow}\n`);
  return { child, closed: once(child, 'close') };
}

test('it is an executable file, with the PDF writer in a part of its own', () => {
  expect(readdirSync(join(folder, 'cli', 'parts')).join()).toContain('writeReport');
  expect(readFileSync(command, 'utf8').slice(0, 20)).toBe('#!/usr/bin/env node\n');
  expect(() => accessSync(command, constants.X_OK)).not.toThrow();
});

test('it serves the app beside it, at the address that it prints', async () => {
  const child = start('--port', '0');
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(child.stdout, 'data'));
    expect(await (await fetch(address)).text()).toBe('The app');
  } finally {
    child.kill();
  }
});

test('a pipe gets all of a long output', async () => {
  const { child, closed } = longTable('180,0.8');
  expect(JSON.parse(Buffer.concat(await child.stdout.toArray())).items).toHaveLength(ROWS);
  expect(await closed).toEqual([0, null]);
});

test('a reader that leaves early gets no error, and the exit code covers every row', async () => {
  const { child, closed } = longTable('180,abc');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await child.stderr.toArray()).toEqual([]);
  expect(await closed).toEqual([1, null]);
});

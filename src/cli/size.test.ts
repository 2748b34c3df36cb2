import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bulkCarrier } from '../hull/templates/bulkCarrier';
import { sectionFrom } from '../hull/templates/catalogue';
import { findCheck } from './command';
import { hullcheck, projectText } from './testRun';

const folder = mkdtempSync(join(tmpdir(), 'hullcheck-'));
afterAll(() => rmSync(folder, { recursive: true }));

const { id, example } = await findCheck('csr-b.section-check');
/** The template, too thin at the bottom, with all else locked to keep the search short. */
function weakShip(locked) {
  const { plates, stiffeners, ...rest } = sectionFrom(bulkCarrier);
  const section = {
    ...rest,
    plates: plates.map((plate) =>
      plate.name === 'Bottom 1' ? { ...plate, t: 11, locked } : { ...plate, locked: true },
    ),
    stiffeners: stiffeners.map((row) => ({ ...row, locked: true })),
  };
  return projectText([{ check: id, inputs: example }], { section });
}

test('it writes a project that passes, and lists the change and the mass', async () => {
  const file = join(folder, 'sized.json');
  expect((await hullcheck(['check', '-'], weakShip(false))).code).toBe(1);
  const { code, out } = await hullcheck(['size', '-', '--out', file], weakShip(false));
  expect(out).toMatch(/Rows changed: 1\. Mass: [\d.]+ t\/m → [\d.]+ t\/m \(\+[\d.]+ %\)\.\n {2}Bottom 1 {2}11 → \d/);
  expect([code, (await hullcheck(['check', file])).code]).toEqual([0, 0]);
});

test('where nothing passes it says why, writes nothing and exits with 1', async () => {
  const file = join(folder, 'none.json');
  const { code, out } = await hullcheck(['size', '-', '--out', file], weakShip(true));
  expect([code, existsSync(file)]).toEqual([1, false]);
  expect(out).toMatch(/Locked, and fails.*Bottom 1/);
});

test('it never writes over the file that it reads', async () => {
  const file = join(folder, 'ship.json');
  writeFileSync(file, weakShip(false));
  expect((await hullcheck(['size', file, '--out', file])).code).toBe(2);
  expect(readFileSync(file, 'utf8')).toBe(weakShip(false));
});

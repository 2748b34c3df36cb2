import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UNVERIFIED } from '../calc';
import { formula, testCheck } from '../calc/testChecks';
import { loadCatalogue } from '../rules/catalogue';
import { COVERAGE_PATH, coveragePage } from './coverage';

const catalogue = await loadCatalogue();

test('the coverage page is current; `npm run coverage-page` writes it', () => {
  expect(readFileSync(COVERAGE_PATH, 'utf8').replaceAll('\r\n', '\n')).toBe(coveragePage(catalogue));
});

test('it gives a check its clause, its editions and its unverified steps', () => {
  const line = coveragePage(catalogue)
    .split('\n')
    .find((text) => text.startsWith('| `part-c.plate`'));
  expect(line).toContain('6.3.2.1');
  expect(line).toContain('before, amended');
  expect(line).toContain('`C_a`');
});

test("it counts a composite check's nested steps, and a shared formula once in the totals", () => {
  const shared = formula('2 * pi', { basis: UNVERIFIED });
  const inner = testCheck({ id: 'hull.inner', steps: { a: shared, b: formula('a + 1', { basis: UNVERIFIED }) } });
  const outer = testCheck({ id: 'hull.outer', subchecks: [inner], steps: { a: shared, c: formula('a / 2') } });
  const page = coveragePage(new Map([inner, outer].map((check) => [check.id, check])));
  expect(page).toMatch(/`hull.outer`.*\| 1 \| 2 \| `a`, `b` \|/);
  expect(page).toContain('| **All** | 2 | – | – | – | 1 | 2 | 3 | 2 |');
});

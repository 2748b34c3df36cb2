import { expect, test } from 'vitest';
import { loadCatalogue } from '../catalogue';
import { run } from '../testing/run';
import program from './fixtures/csr-b-program.json';

// Source: numbers from running W. Jeong's CSR-B add-in (2010), github.com/wjeongx/cls_hull_design and
// github.com/wjeongx/cls_shiphull_buckling. The fixture says what was mended in it and what it does not confirm.
const catalogue = await loadCatalogue();

/** Each of a case's numbers, beside ours. */
function compared({ check, inputs, expect: { values, rows = {} } }) {
  const result = run(catalogue.get(check), inputs);
  expect(result.problems).toEqual([]);
  const cases = result.rowsOf('cases');
  const pairs = (name, theirs, ours) =>
    Object.entries(theirs).map(([key, value]) => ({ key: `${name} ${key}`, theirs: value, ours: ours[key] }));
  return [
    ...pairs('', values, result.values),
    ...Object.entries(rows).flatMap(([name, row]) =>
      pairs(
        name,
        row,
        cases.find((one) => one.name === name),
      ),
    ),
  ];
}

test.each(program.cases.filter(({ disputed }) => !disputed))('$check agrees with the program, case %#', (known) => {
  const pairs = compared(known);
  expect(pairs.length).toBeGreaterThan(0);
  for (const { key, theirs, ours } of pairs) {
    expect(Math.abs(ours - theirs), key).toBeLessThanOrEqual(known.tolerance * Math.abs(theirs) + 1e-9);
  }
});

test.each(program.cases.filter(({ disputed }) => disputed))('$check is the more demanding: $disputed', (known) => {
  const pairs = compared(known);
  for (const { key, theirs, ours } of pairs) {
    expect(Math.abs(ours), key).toBeGreaterThanOrEqual(Math.abs(theirs) * (1 - known.tolerance));
  }
  expect(pairs.some(({ theirs, ours }) => Math.abs(ours) > 1.01 * Math.abs(theirs))).toBe(true);
});

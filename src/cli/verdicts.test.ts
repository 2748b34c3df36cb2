import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { hullcheck, projectText } from './testRun';

const run = (items, more, ...args) => hullcheck(['check', '-', ...args], projectText(items, more));
const judged = async (items, more) => JSON.parse((await run(items, more, '--json')).out).items;

const transverse = { P: 45, S: 3.6, l_bdg: 12, l_shr: 11, R_eH: 235, load: 'S', L: 200 };
const webOnly = { check: 'csr-t.deck-transverse', inputs: { ...transverse, t_w: 12 } };
const bareStool = { check: 'csr-b.stool', inputs: { L: 222, d: 1, lower: 'fitted', upper: 'none' } };
const radius = { check: 'csr-b.frame-radius', inputs: { b_f: 150, t_f: 14, t_c: 4, r: 550 } };
const panel = { a: 1200, b: 800, P: 200, sigma_Y: 315, sigma_BM: 180, framing: 'longitudinal', t_net: 13 };

test('an item with unjudged criteria is incomplete, and one with nothing offered is info', async () => {
  expect(await judged([webOnly, bareStool, radius])).toMatchObject([
    { status: 'pass', complete: false },
    { status: 'info', complete: false },
    { status: 'pass', complete: true },
  ]);
  const { out } = await run([webOnly, radius]);
  expect(out).toMatch(/^INCOMPLETE .*Not judged: Modulus.*^Incomplete: 1, Pass: 1$/ms);
});

test('--strict makes an incomplete item exit 1', async () => {
  const runs = [run([webOnly], {}), run([webOnly], {}, '--strict'), run([radius], {}, '--strict')];
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 1, 0]);
});

test.each([
  ['2006-03-31', /does not govern/],
  ['2006-04-01', undefined],
  ['2015-06-30', undefined],
  ['2015-07-01', /harmonised CSR/],
])('a CSR ship contracted on %s is warned: %s', async (contract_date, warning) => {
  for (const { warnings } of await judged([radius, webOnly], { ship: { contract_date } }))
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test.each([
  ['2025-12-19', 'before', undefined],
  ['2025-12-19', 'amended', /only on request/],
  ['2025-12-20', 'before', /amended text governs/],
  ['2025-12-20', 'amended', undefined],
])('a Part C ship contracted on %s, worked as %s, is warned: %s', async (contract_date, edition, warning) => {
  const [{ warnings }] = await judged([{ check: 'part-c.plate', edition, inputs: panel }], { ship: { contract_date } });
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test('a rule book holds in a project, and by --rule-book in any other and in a table', async () => {
  const path = fileURLToPath(new URL('../project/fixtures/version-2.json', import.meta.url));
  const { ruleBook } = JSON.parse(readFileSync(path, 'utf8'));
  const items = [{ check: 'part-c.plate', inputs: panel }];
  const csv = `${Object.keys(panel)}\n${Object.values(panel)}\n`;
  const runs = await Promise.all([
    run(items, { ruleBook }, '--json'),
    run(items, {}, '--json', '--rule-book', path),
    hullcheck(['table', 'part-c.plate', '-', '--json', '--rule-book', path], csv),
  ]);
  // The fixture confirms q, and raises C_Safety from 1 to 1.1: 11.7072 mm becomes 12.8779 mm.
  for (const { out } of runs) {
    expect(JSON.parse(out).items[0]).toMatchObject({
      values: { t_req: expect.closeTo(12.8779, 3) },
      corrected: ['Safety factor C_Safety, by 船殻設計課 (2025 年版, 2026-03-05)'],
      confirmed: ['1 formula, by 船殻設計課 (2025 年版, 2026-03-05)'],
    });
  }
});

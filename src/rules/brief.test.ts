import { expect, test } from 'vitest';
import { EVERY_CLAIM } from '../calc/book/book';
import { evaluate } from '../calc/evaluate/evaluate';
import { EDITIONS } from '../calc/model/scope';
import { loadCatalogue } from './catalogue';
import { contextFor, variationsOf } from './testing/variations';

const SAMPLES = 12;
const everyClaim = { name: 'N', edition: 'E', date: '2026-01-01' };
const BOOKS = [undefined, { [EVERY_CLAIM]: everyClaim }, { [EVERY_CLAIM]: { ...everyClaim, factor: 1.01 } }];

const withoutSteps = ({ steps, advisories, ...sheet }) => sheet;
const withoutWorkings = ({ job, values, tables, details, ...result }) => ({
  ...withoutSteps(result),
  tables: Object.values(tables).map((rows) => rows.map(withoutSteps)),
});

const catalogue = await loadCatalogue();
const nested = new Set([...catalogue.values()].flatMap(({ subchecks = [] }) => subchecks));

test.each([...nested].map((check) => [check.id, check]))('%s gives the same without its workings', (_, check) => {
  const context = contextFor(check);
  variationsOf(check, SAMPLES).forEach((inputs, n) => {
    const job = { inputs, context, edition: EDITIONS[n % 2], book: BOOKS[n % 3], nested: true };
    const full = evaluate(check, job);
    const brief = evaluate(check, { ...job, brief: true });
    expect(withoutWorkings(brief)).toEqual(withoutWorkings(full));
    for (const [key, value] of Object.entries(full.values)) expect(brief.values[key], key).toBe(value);
  });
});

import { expect, test } from 'vitest';
import { claimsOf, withCorrection } from '../calc/book/claims';
import { ruleSetIdOf, ruleSetOf } from '../calc/model/check';
import { plainText } from '../calc/notation/notation';
import { workedClaim } from '../calc/worked/claim';
import { loadCatalogue } from './catalogue';

const catalogue = await loadCatalogue();
const claims = [...claimsOf(catalogue.values()).values()].filter(({ basis }) => basis.kind !== 'rule-text');

test("a check's own formulas would be accepted as corrections, so that the user can start from them", () => {
  const refused = claims.flatMap((claim) => {
    try {
      withCorrection(claim, { formula: claim.formula?.source, condition: claim.condition?.source });
      return [];
    } catch (error) {
      return `${claim.id}: ${error.message}`;
    }
  });
  expect(refused).toEqual([]);
});

test('each can be typeset', () => {
  const printed = claims.map(workedClaim).map(({ formula, words }) => (formula ? plainText(formula) : words.en));
  expect(printed.filter((text) => text === '')).toEqual([]);
});

test('a formula that checks share has one unit in all of them', () => {
  const unitsOf = ({ variable, uses }) => new Set(uses.map(({ layout }) => layout.find(variable.key)?.unit));
  expect(claims.filter((claim) => claim.variable && unitsOf(claim).size > 1).map(({ id }) => id)).toEqual([]);
});

test('each check cites the rule set that its id names, and so has its warnings and its place on the cover', () => {
  expect(
    [...catalogue.values()].filter((check) => ruleSetOf(check).id !== ruleSetIdOf(check.id)).map(({ id }) => id),
  ).toEqual([]);
});

import { expect, test } from 'vitest';
import { choice, flag, same } from '..';
import { claimsOf } from '../book/claims';
import { plainText } from '../notation/notation';
import { formula, mm, testCheck } from '../testChecks';
import { workedClaim } from './claim';

const inputs = { s: mm(), kind: choice(same('Kind'), { a: same('A'), b: same('B') }), wet: flag(same('Wet')) };

const conditionsOf = (...whens) =>
  [
    ...claimsOf([testCheck({ inputs, steps: { k: formula(whens.map((when) => ({ when, expr: 's' }))) } })]).values(),
  ].map((claim) => plainText(workedClaim(claim).condition).replaceAll(' ', ''));

test('a branch is printed with all that leads to it', () => {
  expect(conditionsOf('s < 4', 's <= 6', undefined)).toEqual(['s<4', 's≥4ands≤6', 's≥4ands>6']);
  expect(conditionsOf('kind == "a"', 'kind == "b"')).toEqual(['Kind=A', 'Kind=B']);
  expect(conditionsOf('wet and s > 1', undefined)).toEqual(['Wet:Yesands>1', '(Wet:Noors≤1)']);
});

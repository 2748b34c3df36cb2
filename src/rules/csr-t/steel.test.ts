import { expect, test } from 'vitest';
import { expectValues } from '../testing/expectValues';
import { vary } from '../testing/run';
import { memberShear } from './girder/memberStress';

test.each([
  [235, 1],
  [265, 0.93],
  [290, 0.855],
  [315, 0.78],
  [340, 0.74],
  [355, 0.72],
  [369, 0.704],
  [390, 0.68],
])('a steel of %d N/mm² has k = %d by Table 6.1.1', (R_eH, k) => expectValues(vary(memberShear, { R_eH }), { k }));

test.each([234, 391])('a steel of %d N/mm² is refused', (R_eH) => {
  expect(vary(memberShear, { R_eH }).refused).toEqual(['R_eH']);
});

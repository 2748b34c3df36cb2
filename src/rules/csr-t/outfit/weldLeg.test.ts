import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { weldLeg } from './weldLeg';

test.each([
  ['other', 6.4, 'ordinary', false, 4, 4],
  ['other', 6.5, 'ordinary', false, 4, 4.5],
  ['other', 6.6, 'ordinary', false, 4.5, 4.5],
  ['other', 6.5, 'deep', false, 4, 4],
  ['other', 12, 'deep', false, 4, 4],
  ['other', 12, 'ordinary', true, 4.5, 4.5],
  ['cargo', 12, 'deep', false, 6, 6],
  ['cargo', 12, 'ordinary', true, 5.5, 6],
  ['tank-top', 6, 'ordinary', false, 6.5, 6.5],
  ['tank-top', 12, 'ordinary', true, 5.5, 6.5],
  ['superstructure', 6, 'ordinary', false, 3.5, 4],
  ['superstructure', 12, 'ordinary', false, 3.5, 4.5],
])('%s, %d mm, %s, secondary %s: %d mm, and %d before', (location, t_p, process, secondary, amended, before) => {
  const inputs = { location, t_p, process, secondary };
  expect(vary(weldLeg, inputs).values.l_min).toBe(amended);
  expect(vary(weldLeg, inputs, BEFORE_EDITION).values.l_min).toBe(before);
});

test('the leg is judged', () => {
  expect([5.5, 5.4].map((l_leg) => vary(weldLeg, { l_leg }).status)).toEqual(['pass', 'fail']);
});

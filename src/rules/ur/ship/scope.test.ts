import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { checks } from '..';

const isS11A = ({ id }) => id.startsWith('ur.s11a-');

test.each([
  [{ L: 89.9 }, false, false],
  [{ L: 90 }, true, true],
  [{ ship_type: 'general-cargo' }, true, false],
  [{ ship_type: 'other' }, true, false],
  [{ ship_type: 'container-ship' }, false, true],
  [{ ship_type: 'container-ship', contract_date: '2016-07-01' }, false, true],
  [{ ship_type: 'container-ship', contract_date: '2016-06-30' }, true, false],
  [{ ship_type: 'bulk-carrier' }, false, false],
  [{ ship_type: 'bulk-carrier', contract_date: '2006-04-01' }, false, false],
  [{ ship_type: 'bulk-carrier', contract_date: '2006-03-31' }, true, false],
  [{ ship_type: 'oil-tanker', L: 150 }, false, false],
  [{ ship_type: 'oil-tanker', L: 149.9 }, true, false],
  [{ ship_type: 'oil-tanker', L: 150, contract_date: '2006-03-31' }, true, false],
])('%o comes under S11: %s, and S11A: %s', (ship, underS11, underS11A) => {
  for (const check of checks) {
    const applies = vary(check, ship).status !== 'not-applicable';
    expect(applies, check.id).toBe(isS11A(check) ? underS11A : underS11);
  }
});

test.each(checks)('no step of $id is unverified', (check) => {
  expect(JSON.stringify([check.steps, check.criteria])).not.toContain('"unverified"');
});

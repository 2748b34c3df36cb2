import { describe, expect, it } from 'vitest';
import { evaluate } from '../../calc/evaluate/evaluate';
import { verdictOf } from '../../calc/evaluate/result';
import { sectionFrom } from '../../hull/templates/catalogue';
import { tanker } from '../../hull/templates/tanker';
import { loadCatalogue } from '../catalogue';
import { PARTICULARS } from './particulars';
import { SHIP_LOADS } from './shipLoads';

const catalogue = await loadCatalogue();
const isUnfit = ({ omissions }) => omissions.some(({ message }) => message.en.includes('from 0.4L to 0.6L only'));

const takers = [...catalogue.values()].flatMap((check) =>
  Object.entries(check.inputs).flatMap(([key, input]) => (input.particular ? { check, key, input } : [])),
);

it('gives each particular of a check the key and the unit that the ship has, and each load its range', () => {
  for (const { check, key, input } of takers) {
    expect([check.id, key, input.unit]).toEqual([check.id, key, PARTICULARS[key].unit]);
    expect(!!input.shipsValueUnfit, `${check.id} ${key}`).toBe(/^[MQ]_SW/.test(key));
  }
});

it('lets every check take the ship’s draughts and loads, but those of another place or condition', () => {
  const apart = [...catalogue.values()].filter(({ inputs }) =>
    Object.keys(SHIP_LOADS).some((key) => inputs[key] && !inputs[key].particular),
  );
  expect(apart.map(({ id }) => id).sort()).toEqual(['csr-b.fe-girder-loads', 'csr-t.modulus-taper']);
});

describe('a still water load of the ship', () => {
  const check = catalogue.get('csr-b.girder-yield');
  const { M_SW_hog, ...rest } = check.example;
  const inputs = { ...rest, L: 200 };
  const fromShip = (x) => evaluate(check, { inputs: { ...inputs, x }, ship: { M_SW_hog } });

  it('gives what the same value gives in the item, whose own value comes first', () => {
    const typed = evaluate(check, { inputs: { ...inputs, M_SW_hog }, ship: { M_SW_hog: 1e5 } });
    expect(typed.values.M_SW_hog).toBe(M_SW_hog);
    expect(fromShip().values).toEqual(typed.values);
  });

  it.each([
    [79.9, 'incomplete'],
    [80, 'pass'],
    [120, 'pass'],
    [120.1, 'incomplete'],
  ])('at x = %d of 200 m is %s', (x, verdict) => {
    expect(verdictOf(fromShip(x))).toBe(verdict);
    expect(isUnfit(fromShip(x))).toBe(verdict === 'incomplete');
  });

  it('is not missed away from amidships where the item has its own', () => {
    expect(isUnfit(evaluate(check, { inputs: { ...inputs, M_SW_hog, x: 70 }, ship: { M_SW_hog } }))).toBe(false);
  });

  it.each([
    ['60 m', true],
    [117, false],
    [undefined, false],
  ])('goes by the section’s position, %s, in a check that has none', (x, unfit) => {
    const ultimate = catalogue.get('csr-t.ultimate');
    const { M_SW_sag, ...own } = ultimate.example;
    const section = { ...sectionFrom(tanker), x };
    const result = evaluate(ultimate, { inputs: own, ship: { M_SW_sag }, context: { section } });
    expect([result.values.M_SW_sag, isUnfit(result)]).toEqual([M_SW_sag, unfit]);
  });
});

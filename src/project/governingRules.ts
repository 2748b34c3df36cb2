import { isoDate } from '../calc/evaluate/readField';
import type { Check, RawInputs } from '../calc/model/check';
import { PARTICULARS } from '../rules/common/particulars';
import type { Service, ShipFacts, Standing } from '../rules/common/service';

export interface ShipRule extends Standing {
  service: Service;
}

/** From the ship's values as read. Nothing until her type is known. */
export function factsOf({ ship_type, L, contract_date }: RawInputs): ShipFacts | undefined {
  if (typeof ship_type !== 'string' || !Object.hasOwn(PARTICULARS.ship_type.options, ship_type)) return undefined;
  return { ship_type, L: typeof L === 'number' ? L : undefined, contract_date: isoDate(contract_date) };
}

const KINDS: readonly Standing['kind'][] = ['governs', 'replaced', 'beside'];

/** The rules that serve the ship, the governing one first. */
export function rulesFor(ship: ShipFacts, services: readonly Service[]): ShipRule[] {
  const all = services.flatMap((service) => {
    const standing = service.standing(ship);
    return standing ? { ...standing, service } : [];
  });
  const exclusive = all.filter(({ service }) => service.exclusive);
  return exclusive.length > 0 ? exclusive : all.toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

export const serviceOf = ({ id }: Check, services: readonly Service[]): Service | undefined =>
  services.find(({ prefix }) => id.startsWith(prefix));

/** The checks of the ship's rules, then those that belong to no rule. All, while her type is unknown. */
export function offeredChecks(checks: readonly Check[], values: RawInputs, services: readonly Service[]): Check[] {
  const ship = factsOf(values);
  if (!ship) return [...checks];
  const order = [...rulesFor(ship, services).map(({ service }) => service), undefined];
  return order.flatMap((service) => checks.filter((check) => serviceOf(check, services) === service));
}

import type { Catalogue, Check } from '../calc/model/check';
import type { Service } from './common/service';

/** Each rule set loads by itself, so a project pays only for the rules that it uses. */
const LOADERS: Readonly<Record<string, () => Promise<{ checks: readonly Check[]; services?: readonly Service[] }>>> = {
  'csr-t': () => import('./csr-t'),
  'csr-b': () => import('./csr-b'),
  'part-c': () => import('./part-c'),
  ur: () => import('./ur'),
  hull: () => import('./hull'),
};

/** Throws on a repeated id, which would hide a check, or a foreign prefix, by which the check could not be found. */
export function catalogueOf(ruleSets: readonly { id: string; checks: readonly Check[] }[]): Catalogue {
  const catalogue = new Map<string, Check>();
  for (const { id, checks } of ruleSets) {
    for (const check of checks) {
      if (!check.id.startsWith(`${id}.`)) throw new Error(`The check "${check.id}" is not of the rule set "${id}"`);
      if (catalogue.has(check.id)) throw new Error(`Two checks have the id "${check.id}"`);
      catalogue.set(check.id, check);
    }
  }
  return catalogue;
}

/** The checks of the named rule sets; of all by default. */
export async function loadCatalogue(ruleSetIds: readonly string[] = Object.keys(LOADERS)): Promise<Catalogue> {
  const wanted = Object.entries(LOADERS).filter(([id]) => ruleSetIds.includes(id));
  return catalogueOf(await Promise.all(wanted.map(async ([id, load]) => ({ id, checks: (await load()).checks }))));
}

/** Which ships the named rule sets serve; all by default. */
export async function loadServices(ruleSetIds: readonly string[] = Object.keys(LOADERS)): Promise<Service[]> {
  const loaded = await Promise.all(ruleSetIds.map((id) => LOADERS[id]?.()));
  return loaded.flatMap((ruleSet) => ruleSet?.services ?? []);
}

import { useEffect } from 'react';
import { create } from 'zustand';
import type { Catalogue } from '../../calc/model/check';
import { loadCatalogue, loadServices } from '../../rules/catalogue';
import { RULE_SETS } from '../../rules/common/ruleSets';
import type { Service } from '../../rules/common/service';
import { notifyError } from './notices';

const ALL = RULE_SETS.map(({ id }) => id);

export const useCatalogue = create<{ catalogue: Catalogue; services: readonly Service[]; loaded: readonly string[] }>(
  () => ({
    catalogue: new Map(),
    services: [],
    loaded: [],
  }),
);

export const missingRuleSets = (ids: readonly string[]): string[] =>
  ids.filter((id) => ALL.includes(id) && !useCatalogue.getState().loaded.includes(id));

export async function loadRuleSets(ids: readonly string[] = ALL): Promise<void> {
  const missing = missingRuleSets(ids);
  if (missing.length === 0) return;
  const [checks, served] = await Promise.all([loadCatalogue(missing), loadServices(missing)]);
  useCatalogue.setState(({ catalogue, services, loaded }) => ({
    services: [...new Set([...services, ...served])],
    catalogue: new Map([...catalogue, ...checks]),
    loaded: [...new Set([...loaded, ...missing])],
  }));
}

/** Every check; undefined while some are still loading. */
export function useWholeCatalogue(): Catalogue | undefined {
  useEffect(() => void loadRuleSets().catch(notifyError), []);
  return useCatalogue(({ catalogue, loaded }) => (loaded.length === ALL.length ? catalogue : undefined));
}

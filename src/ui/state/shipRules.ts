import { useMemo } from 'react';
import type { Check } from '../../calc/model/check';
import { offeredChecks } from '../../project/governingRules';
import { useCatalogue, useWholeCatalogue } from './catalogue';
import { useWorkspace } from './workspace';

/** The checks that serve the open project's ship, those of her governing rule first; undefined while they load. */
export function useOfferedChecks(): Check[] | undefined {
  const catalogue = useWholeCatalogue();
  const services = useCatalogue((state) => state.services);
  const ship = useWorkspace(({ evaluation }) => evaluation?.ship.values);
  return useMemo(
    () => catalogue && offeredChecks([...catalogue.values()], ship ?? {}, services),
    [catalogue, ship, services],
  );
}

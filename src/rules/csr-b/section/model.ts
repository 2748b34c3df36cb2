import type { Panel } from '../../../hull/members';
import { sectionProperties } from '../../../hull/properties';
import { type Ground, unitShearStress } from '../../hull/survey';
import { loadFinder } from './memberLoads';
import type { Settings } from './settings';

/** A section made ready for its members' checks. Waves come from both sides, which covers its mirror image. */
export function sectionModel(ground: Ground, settings: Settings) {
  const properties = sectionProperties(ground.geometry);
  const unitShear = unitShearStress(ground, 'net50');
  return {
    ...ground,
    settings,
    properties,
    shearIn: (panel: Panel) => settings.Q * unitShear(panel),
    loadsAt: loadFinder(ground, settings, properties),
  };
}

export type SectionModel = ReturnType<typeof sectionModel>;

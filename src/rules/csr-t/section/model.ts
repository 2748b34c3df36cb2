import { sectionProperties } from '../../../hull/properties';
import type { Ground } from '../../hull/survey';
import { shearFlowOf } from '../girder/sectionSteps';
import { loadFinder, type PointLoad } from './memberLoads';
import { shellOf } from './plating';
import type { Settings } from './settings';

/** A section made ready for its members' checks. The load cases come in mirrored pairs, which covers its other half. */
export function sectionModel(ground: Ground, settings: Settings) {
  const properties = sectionProperties(ground.geometry);
  const known = new Map<string, PointLoad[]>();
  return {
    ...ground,
    settings,
    properties,
    shell: shellOf(ground),
    shearFlowIn: shearFlowOf(ground.geometry),
    loads: loadFinder(ground, settings, properties),
    /** Keeps a member's loads for the trial members that stand for it. */
    remembered(key: string, find: () => PointLoad[]): PointLoad[] {
      const loads = known.get(key) ?? find();
      known.set(key, loads);
      return loads;
    },
  };
}

export type SectionModel = ReturnType<typeof sectionModel>;

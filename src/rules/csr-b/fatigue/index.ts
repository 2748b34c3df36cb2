import type { Check } from '../../../calc';
import { fatigue } from './fatigue';
import { fatigueFromStresses } from './fromStresses';
import { hatchCorner } from './hatchCorner';
import { fatigueOfLongitudinal } from './ofLongitudinal';

export const checks: Check[] = [fatigue, fatigueFromStresses, fatigueOfLongitudinal, hatchCorner];

import type { Check } from '../../../calc';
import { accelerations } from './accelerations';
import { bowFlare } from './bowFlare';
import { cargoPressure } from './cargoPressure';
import { designLoad } from './designLoad';
import { designWaves } from './designWaves';
import { girderLoads } from './girderLoads';
import { lowHeap } from './lowHeap';
import { seaPressure } from './seaPressure';
import { superstructure } from './superstructure';
import { tankPressure } from './tankPressure';
import { testHead } from './testHead';

export const checks: Check[] = [
  designLoad,
  designWaves,
  accelerations,
  girderLoads,
  seaPressure,
  cargoPressure,
  lowHeap,
  tankPressure,
  testHead,
  bowFlare,
  superstructure,
];

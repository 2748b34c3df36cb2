import { accelerations } from './accelerations';
import { designLoad } from './designLoad';
import { girderLoads } from './girderLoads';
import { highDensityCargo } from './highDensityCargo';
import { seaPressure } from './seaPressure';
import { tankPressure } from './tankPressure';

export const checks = [girderLoads, accelerations, seaPressure, tankPressure, designLoad, highDensityCargo];

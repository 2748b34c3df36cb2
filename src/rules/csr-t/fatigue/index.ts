import { fatigueClass } from './fatigueClass';
import { fatigueDensity } from './fatigueDensity';

export const checks = [fatigueClass, fatigueDensity];

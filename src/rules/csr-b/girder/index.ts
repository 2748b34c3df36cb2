import type { Check } from '../../../calc';
import { feGirderLoads } from './feGirderLoads';
import { girderYield } from './girderYield';
import { htsExtent } from './htsExtent';
import { otherMaterial } from './otherMaterial';

export const checks: Check[] = [girderYield, htsExtent, otherMaterial, feGirderLoads];

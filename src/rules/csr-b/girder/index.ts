import type { Check } from '../../../calc';
import { feGirderLoads } from './feGirderLoads';
import { girderYield } from './girderYield';
import { htsExtent } from './htsExtent';
import { otherMaterial } from './otherMaterial';
import { permissibleLoads } from './permissibleLoads';

export const checks: Check[] = [girderYield, permissibleLoads, htsExtent, otherMaterial, feGirderLoads];

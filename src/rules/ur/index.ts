import type { Check } from '../../calc';
import { girder } from './girder/girder';
import { containerLoads } from './loads/containerLoads';
import { elasticBuckling } from './scantlings/elasticBuckling';
import { plateBuckling } from './scantlings/plateBuckling';
import { stiffenerBuckling } from './scantlings/stiffenerBuckling';

export const checks: readonly Check[] = [girder, elasticBuckling, containerLoads, plateBuckling, stiffenerBuckling];

import type { Check } from '../../calc';
import { girder } from './girder/girder';
import { shear } from './girder/shear';
import { yielding } from './girder/yielding';
import { containerLoads } from './loads/containerLoads';
import { elasticBuckling } from './scantlings/elasticBuckling';
import { plateBuckling } from './scantlings/plateBuckling';
import { stiffenerBuckling } from './scantlings/stiffenerBuckling';
import { s11aSection } from './section/s11aSection';
import { s11Section } from './section/s11Section';

export const checks: readonly Check[] = [
  s11Section,
  girder,
  shear,
  elasticBuckling,
  s11aSection,
  containerLoads,
  yielding,
  plateBuckling,
  stiffenerBuckling,
];

export { services } from './services';

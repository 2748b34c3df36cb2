import { sectionCheck } from './sectionCheck';
import { ultimate } from './ultimate';

export const checks = [sectionCheck, ultimate];

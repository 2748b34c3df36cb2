import type { Check } from '../../../calc';
import { curvedBuckling } from './curvedBuckling';
import { gunwale } from './gunwale';
import { memberShear } from './memberShear';
import { memberStress } from './memberStress';
import { sectionCheck } from './sectionCheck';
import { ultimate } from './ultimate';

export const checks: Check[] = [ultimate, sectionCheck, curvedBuckling, memberStress, memberShear, gunwale];

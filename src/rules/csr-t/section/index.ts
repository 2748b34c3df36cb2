import { ultimate } from './ultimate';

export const checks = [ultimate];

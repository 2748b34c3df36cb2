import { highDensityCargo } from './highDensityCargo';

export const checks = [highDensityCargo];

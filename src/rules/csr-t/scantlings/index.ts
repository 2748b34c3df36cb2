import { bulbSection } from './bulbSection';
import { taper } from './taper';

export const checks = [taper, bulbSection];

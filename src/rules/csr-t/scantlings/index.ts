import { bulbSection } from './bulbSection';
import { corrosionAddition } from './corrosion';
import { plate } from './plate';
import { stiffener } from './stiffener';
import { taper } from './taper';

export const checks = [corrosionAddition, plate, stiffener, taper, bulbSection];

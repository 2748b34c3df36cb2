import { checks as buckling } from './buckling';
import { checks as fatigue } from './fatigue';
import { checks as girder } from './girder';
import { checks as loads } from './loads';
import { checks as outfit } from './outfit';
import { checks as primary } from './primary';
import { checks as scantlings } from './scantlings';
import { checks as section } from './section';
import { service } from './service';
import { checks as ship } from './ship';

export const checks = [
  ...ship,
  ...loads,
  ...girder,
  ...section,
  ...scantlings,
  ...buckling,
  ...primary,
  ...fatigue,
  ...outfit,
];

export const services = [service];

import type { Check } from '../../calc';
import { containerHarbour } from './containerHarbour';
import { doubleHullGirder } from './doubleHullGirder';
import { girderStress } from './girderStress';
import { holdBulkheads } from './holdBulkheads';
import { plate } from './plate';
import { service } from './service';
import { sideFrame } from './sideFrame';
import { webFrame } from './webFrame';
import { xg } from './xg';

export const checks: Check[] = [
  holdBulkheads,
  sideFrame,
  xg,
  girderStress,
  containerHarbour,
  plate,
  webFrame,
  doubleHullGirder,
];

export const services = [service];

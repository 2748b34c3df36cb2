import type { Check } from '../../../calc';
import { coilLongitudinal } from './coilLongitudinal';
import { feAcceptance } from './feAcceptance';
import { floodedBulkhead } from './floodedBulkhead';
import { floor } from './floor';
import { forwardBottom } from './forwardBottom';
import { grab } from './grab';
import { netThickness } from './netThickness';
import { plate } from './plate';
import { plateBuckling } from './plateBuckling';
import { sideFrame } from './sideFrame';
import { slammingPlate } from './slammingPlate';
import { steelCoil } from './steelCoil';
import { stiffener } from './stiffener';
import { stiffenerBuckling } from './stiffenerBuckling';
import { transverseBuckling } from './transverseBuckling';

export const checks: Check[] = [
  netThickness,
  plate,
  stiffener,
  sideFrame,
  steelCoil,
  coilLongitudinal,
  grab,
  slammingPlate,
  floodedBulkhead,
  floor,
  forwardBottom,
  plateBuckling,
  stiffenerBuckling,
  transverseBuckling,
  feAcceptance,
];

import { corrugationColumn } from './corrugationColumn';
import { corrugationFlange } from './corrugationFlange';
import { effectiveBreadth } from './effectiveBreadth';
import { plateBuckling } from './plateBuckling';
import { stiffenerBuckling } from './stiffenerBuckling';
import { webOpening } from './webOpening';

export const checks = [
  plateBuckling,
  stiffenerBuckling,
  corrugationColumn,
  corrugationFlange,
  webOpening,
  effectiveBreadth,
];

import { corrugationColumn } from './corrugationColumn';
import { corrugationFlange } from './corrugationFlange';
import { effectiveBreadth } from './effectiveBreadth';
import { webOpening } from './webOpening';

export const checks = [corrugationColumn, corrugationFlange, webOpening, effectiveBreadth];

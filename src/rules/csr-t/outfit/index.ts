import { airPipe } from './airPipe';
import { endBracket } from './endBracket';
import { weldLeg } from './weldLeg';

export const checks = [airPipe, endBracket, weldLeg];

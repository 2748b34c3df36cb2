import { loadShortening } from './loadShortening';
import { partialBallast } from './partialBallast';

export const checks = [partialBallast, loadShortening];

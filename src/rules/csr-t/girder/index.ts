import { loadShortening } from './loadShortening';
import { modulusTaper } from './modulusTaper';
import { partialBallast } from './partialBallast';

export const checks = [partialBallast, loadShortening, modulusTaper];

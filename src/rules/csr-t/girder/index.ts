import { girderStrength } from './girderStrength';
import { loadShortening } from './loadShortening';
import { memberShear, memberStress } from './memberStress';
import { modulusTaper } from './modulusTaper';
import { partialBallast } from './partialBallast';

export const checks = [girderStrength, memberStress, memberShear, partialBallast, loadShortening, modulusTaper];

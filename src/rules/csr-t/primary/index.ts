import { bracketShear } from './bracketShear';
import { deckTransverse } from './deckTransverse';
import { equivalentStiffness } from './equivalentStiffness';
import { psmSection } from './psmSection';

export const checks = [bracketShear, deckTransverse, equivalentStiffness, psmSection];

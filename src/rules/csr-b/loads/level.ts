import type { Meaning } from '../../../calc';

/** The level of a check's loads, by its input `assessment`. */
export const LEVEL_OF_ASSESSMENT: Meaning['level'] = {
  by: 'assessment',
  cases: { '': 'strength', local: 'strength', direct: 'strength', fatigue: 'fatigue' },
};

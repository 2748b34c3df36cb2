import { LocalSizes } from './localSizes';
import { reinforcement } from './reinforce';
import { type Move, moved } from './sizes';
import { failingIn, type Trial, type Trials, worstOfEachRow } from './trials';

const MOST_ROUNDS = 20;
/** So many failing members are followed while steel is added for their sake. */
const MOST_WATCHED = 8;

const isRefused = ({ items }: Trial) => items.some(({ result }) => result.status === 'cannot-compute');

/** The hull girder comes first: under too high a stress, members would be sized for a ship that is never built. */
function* remedies(trials: Trials, trial: Trial): Generator<Move[]> {
  const local = new LocalSizes(trial);
  yield reinforcement(trials, trial, {
    only: worstOfEachRow(local.overstressed()).slice(0, MOST_WATCHED),
    sizelessOnly: true,
  });
  // Thicker plating may mend its longitudinals, so those wait until their own plate stands.
  const plates = local.thickerPlates();
  yield [...plates, ...local.largerLongitudinals(new Set(plates.map(({ row }) => row)))];
  yield reinforcement(trials, trial, { only: worstOfEachRow(failingIn(trial)).slice(0, MOST_WATCHED) });
}

/** Adds steel until all passes. Where nothing more helps, it gives the last trial, which fails. */
export function mend(trials: Trials, start: Trial): Trial {
  let trial = start;
  for (let round = 0; round < MOST_ROUNDS && !trial.passes && !isRefused(trial); round++) {
    let moves: Move[] = [];
    for (moves of remedies(trials, trial)) if (moves.length > 0) break;
    if (moves.length === 0) break;
    trial = trials.run(moved(trial.section, moves));
  }
  return trial;
}

import { needsMending } from '../../calc/evaluate/result';
import { addTo, itemAt, sum } from '../../hull/lists';
import { PLATE_STEP } from '../../rules/common/quantities';
import { soundSection } from '../../rules/hull/projectSection';
import { THICKEST } from '../../rules/hull/survey/requiredSizes';
import { byVerdict } from '../../rules/hull/survey/verdicts';
import { LocalSizes } from './localSizes';
import { type Move, moved, stepAbove } from './sizes';
import { excessOf, surveysOf, type Trial, type Trials } from './trials';

const MOST_ROUNDS = 40;
/** So many failing rows are followed while steel is added for their sake. */
const MOST_WATCHED = 3;
/** mm added to a strake to see what it does. */
const PROBE = 1;
/** Strakes that do nearly as much for their mass as the best one share the added steel. */
const NEARLY_AS_GOOD = 0.85;
/** Less of the excess than this for 1 mm is no way to a pass. */
const LEAST_GAIN = 1 / THICKEST / 10;

/** Thickens the strakes that do most for what fails, found by trying each: so it serves any rule's criteria. */
function reinforcement(trials: Trials, trial: Trial, groups: readonly string[]): Move[] {
  const { section } = trial;
  const failing = trial.items.filter(({ result }) => needsMending(result.status)).map(({ item }) => item);
  const excessWith = (moves: Move[]) => excessOf(trials.run(moved(section, moves), groups, failing), groups);
  const excess = excessOf(trial, groups);
  const breadths = new Map<number, number[]>();
  for (const { row, path } of soundSection(section).geometry.plates) addTo(breadths, row, path.length);

  const probes = section.plates.flatMap(({ t, locked }, row) => {
    if (locked || t >= THICKEST) return [];
    const gain = excess - excessWith([{ table: 'plates', row, t: t + PROBE }]);
    return gain > LEAST_GAIN * excess ? { row, gain, worth: gain / sum(breadths.get(row) ?? [], Number) } : [];
  });
  const best = Math.max(...probes.map(({ worth }) => worth));
  const chosen = probes.filter(({ worth }) => worth >= NEARLY_AS_GOOD * best);
  const thickened = (steps: number) =>
    chosen.map(({ row }): Move => {
      const t = stepAbove(itemAt(section.plates, row).t) + (steps - 1) * PLATE_STEP;
      return { table: 'plates', row, t: Math.min(t, THICKEST) };
    });

  // Along the slope, for as long as these strakes keep their worth. Other strakes have their turn after that.
  const slope = (sum(chosen, ({ gain }) => gain) * PLATE_STEP) / PROBE;
  let steps = 0;
  for (let left = excess, leap = Number.POSITIVE_INFINITY; chosen.length > 0 && left > 0 && leap >= 1; ) {
    leap = Math.min(leap, Math.ceil(left / slope), THICKEST / PLATE_STEP);
    const next = excessWith(thickened(steps + leap));
    if (left - next < Math.min(left, (leap * slope) / 2)) leap = Math.floor(leap / 2);
    else {
      steps += leap;
      left = next;
    }
  }
  return thickened(Math.max(1, steps));
}

const failingGroups = (trial: Trial): string[] => [
  ...new Set(
    surveysOf(trial)
      .flatMap(({ survey }) => survey.members)
      .filter(({ verdict }) => verdict === 'fail')
      .sort(byVerdict)
      .map(({ group }) => group),
  ),
];

/** The hull girder comes first: under too high a stress, members would be sized for a ship that is never built. */
function* remedies(trials: Trials, trial: Trial): Generator<Move[]> {
  const local = new LocalSizes(trial);
  const overstressed = local.overstressed().slice(0, MOST_WATCHED);
  if (excessOf(trial, overstressed) > 0) yield reinforcement(trials, trial, overstressed);
  // Thicker plating may mend its longitudinals, so they wait until the plates stand.
  yield local.thickerPlates();
  yield local.largerLongitudinals();
  const stubborn = failingGroups(trial).slice(0, MOST_WATCHED);
  if (stubborn.length > 0) yield reinforcement(trials, trial, stubborn);
}

/** Adds steel until all passes. Where nothing more helps, it gives the last trial, which fails. */
export function mend(trials: Trials, start: Trial): Trial {
  let trial = start;
  for (let round = 0; round < MOST_ROUNDS && !trial.passes && Number.isFinite(excessOf(trial, [])); round++) {
    let moves: Move[] = [];
    for (moves of remedies(trials, trial)) if (moves.length > 0) break;
    if (moves.length === 0) break;
    trial = trials.run(moved(trial.section, moves));
  }
  return trial;
}

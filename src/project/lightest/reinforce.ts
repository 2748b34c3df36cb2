import { greatestBy, itemAt, sum } from '../../hull/lists';
import type { Section } from '../../hull/section';
import { PLATE_STEP } from '../../rules/common/quantities';
import { THICKEST } from '../../rules/hull/survey/requiredSizes';
import { linksOf } from '../links';
import { reservesOf } from './demands';
import { type Candidate, candidatesOf } from './girderEffect';
import { type Move, moved, movesBetween, stepAbove } from './sizes';
import type { Focus, Trial, Trials } from './trials';

const MOST_ROUNDS = 8;
/** How many steps the slopes are trusted for, before they are found again. */
const MOST_STEPS = 80;
/** A step that takes less than this share off the shortfall leads to no pass. */
const LEAST_GAIN = PLATE_STEP / THICKEST / 10;

/** A candidate, with what one step of it adds to each reserve. */
type Probe = Candidate & { slopes: number[] };

const shortfallOf = (reserves: Iterable<number>) => sum([...reserves], (reserve) => Math.max(0, 1 - reserve));

const thickened = (section: Section, { rows }: Candidate): Section =>
  moved(
    section,
    rows.map((row) => ({ table: 'plates', row, t: Math.min(stepAbove(itemAt(section.plates, row).t), THICKEST) })),
  );

/** Step by step along the slopes, each time where it does most for its mass. */
function plannedSteps(start: readonly number[], probes: readonly Probe[]): Probe[] {
  const steps: Probe[] = [];
  for (let reserves = start; steps.length < MOST_STEPS; ) {
    const shortfall = shortfallOf(reserves);
    const options = probes
      .map((probe) => ({ probe, next: reserves.map((reserve, n) => reserve + itemAt(probe.slopes, n)) }))
      .map((option) => ({ ...option, gain: shortfall - shortfallOf(option.next) }))
      .filter(({ gain }) => gain > LEAST_GAIN * shortfall);
    if (options.length === 0) break;
    const { probe, next } = greatestBy(options, ({ gain, probe }) => gain / probe.cost);
    steps.push(probe);
    reserves = next;
  }
  return steps;
}

/** Thickens strakes for the items that fail and the members watched. It goes by trial, so it serves any rule. */
export function reinforcement(trials: Trials, start: Trial, focus: Focus): Move[] {
  const { only: watched, sizelessOnly } = focus;
  const failing = start.items.filter(({ result }) => result.status === 'fail');
  const items = failing.map(({ item }) => item);
  const mentions = [...(sizelessOnly ? [] : watched), ...items.flatMap(linksOf).map(({ key }) => key)];
  const tried = (section: Section) => reservesOf(trials.run(section, focus, items), watched);
  let { section } = start;
  let reserves = watched.length > 0 ? tried(section) : reservesOf({ ...start, items: failing }, watched);
  for (let round = 0; round < MOST_ROUNDS && shortfallOf(reserves.values()) > 0; round++) {
    const probes = candidatesOf(section, mentions).map((candidate) => {
      const next = tried(thickened(section, candidate));
      return { ...candidate, slopes: [...reserves].map(([id, reserve]) => (next.get(id) ?? 0) - reserve) };
    });
    const steps = plannedSteps([...reserves.values()], probes);
    if (steps.length === 0) break;
    section = steps.reduce(thickened, section);
    reserves = tried(section);
  }
  return movesBetween(start.section, section);
}

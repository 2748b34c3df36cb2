import type { Text } from '../../../calc';
import { planOf } from '../../../calc/evaluate/plan';
import { ceilTo } from '../../../calc/expression/functions';
import { BULBS, findBulb } from '../../../hull/bulbCatalogue';
import { greatestBy, itemAt } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import { areaOf, largerThan, lowerThan, type Size } from '../../common/profileSizes';
import { PLATE_STEP } from '../../common/quantities';
import type { Frame, Worked } from './contract';
import { withSize, withThickness } from './members';
import { isMet, type Surveyor, type Unmet } from './surveyor';
import { loadOf, utilisationOf, worstOf } from './verdicts';

export const THICKEST = 100;

/** What sets a size: a criterion that no load bears on, or else a load case. */
export interface Cause {
  check?: string;
  criterion?: Text;
  loadCase?: string;
}

/** A gross thickness in mm; infinite where none will do. */
export interface Need extends Cause {
  t: number;
}

export function causeOf(worked: Worked): Cause {
  const { job, result } = worked;
  const isMinimum = result.status === 'fail' && (job.strength?.(result.values) ?? Infinity) <= 1;
  const failed = isMinimum ? result.criteria.find(({ met }) => met === false) : undefined;
  if (!failed) return { check: job.check.id, loadCase: loadOf(worked)?.name };
  return { check: job.check.id, criterion: planOf(job.check, result.edition).criteria[failed.index]?.criterion.label };
}

function statedNeed(worked: Worked): Need | undefined {
  const { job, result } = worked;
  const stated = job.required?.(result.values);
  if (!stated) return undefined;
  const cause = stated.by ? { criterion: stated.by } : { loadCase: loadOf(worked)?.name };
  return { t: ceilTo(stated.t, PLATE_STEP), check: job.check.id, ...cause };
}

/** The least step at which a panel passes, above one at which it does not; and the job that fails just below. */
function leastAbove(surveyor: Surveyor, key: string, panel: Panel, failing: number, failed: Worked): Need {
  const passesAsOffered = surveyor.outcomeOf(panel, key).worked.every(isMet) && failing < panel.plate.t;
  let low = Math.floor(failing / PLATE_STEP);
  let high = passesAsOffered ? Math.ceil(panel.plate.t / PLATE_STEP) : Infinity;
  let last = failed;
  for (let leap = 1; high - low > 1; leap *= 2) {
    const step = high === Infinity ? low + leap : Math.ceil((low + high) / 2);
    const unmet = surveyor.unmet(withThickness(panel, step * PLATE_STEP), [key]);
    if (!unmet) high = step;
    else if (step * PLATE_STEP > THICKEST) return { t: Infinity, ...causeOf(last) };
    else {
      low = step;
      if (unmet.worked?.result.status === 'fail') last = unmet.worked;
    }
  }
  return { t: high * PLATE_STEP, ...causeOf(last) };
}

/** The least thickness at which all of a strake's panels meet one requirement, with the hull girder stress held. */
export function neededThickness(surveyor: Surveyor, key: string, panels: readonly Panel[]): Need | undefined {
  const judged = panels.flatMap((panel) => {
    const { worked } = surveyor.outcomeOf(panel, key);
    const worst = worstOf(worked.filter(({ result }) => ['pass', 'fail'].includes(result.status)));
    return worst ? { panel, worked, worst } : [];
  });
  const worst = worstOf(judged.map(({ worst }) => worst));
  if (!worst) return undefined;
  if (surveyor.rules.requirements[key]?.sizeless) return isMet(worst) ? undefined : { t: Infinity, ...causeOf(worst) };

  const all = judged.flatMap(({ worked }) => worked);
  const stated = all.flatMap((worked) => {
    const need = statedNeed(worked);
    return need ? { need, eta: worked.job.strength?.(worked.result.values) ?? 0 } : [];
  });
  // A corrected criterion may ask for another thickness than its check states.
  if (stated.length === all.length && !surveyor.isCorrected)
    return greatestBy(stated, ({ need, eta }) => need.t + 1e-9 * eta).need;

  // The worst panel is sized first, so that most others need but one trial.
  const severity = (one: Worked) => (isMet(one) ? (utilisationOf(one) ?? 0) : Number.MAX_VALUE);
  let need: Need | undefined;
  for (const { panel, worst } of judged.sort((a, b) => severity(b.worst) - severity(a.worst))) {
    const { t, t_c } = panel.plate;
    const from = Math.max(need?.t ?? t_c, isMet(worst) ? 0 : t);
    if (need && from === need.t && !surveyor.unmet(withThickness(panel, from), [key])) continue;
    need = leastAbove(surveyor, key, panel, from, worst);
    if (need.t === Infinity) break;
  }
  return need;
}

function bulbsLike(size: Size): Size[] {
  const series = findBulb(size.profile ?? '')?.series ?? 'HP';
  return BULBS.filter((bulb) => bulb.series === series).map(({ name, h, t }) => ({
    type: 'bulb',
    profile: name,
    h_w: h,
    t_w: t,
  }));
}

type Sized = Longitudinal | Frame;
type Judge = Pick<Surveyor, 'unmet'>;

/** The first of the sizes, lightest first, with which every member passes. */
const lightest = (surveyor: Judge, members: readonly Sized[], sizes: Size[]): Size | undefined =>
  sizes
    .sort((a, b) => areaOf(a) - areaOf(b))
    .find((size) => members.every((member) => !surveyor.unmet(withSize(member, size))));

/** Bisects for the worst member, so that most others need but one trial. The first of the ladder passes. */
function lowest(surveyor: Judge, members: readonly Sized[], ladder: readonly Size[]) {
  const unmetAt = (rung: number, member: Sized) => surveyor.unmet(withSize(member, itemAt(ladder, rung)));
  let passing = ladder.length - 1;
  let below: Unmet | undefined;
  for (const member of members) {
    const unmet = passing > 0 ? unmetAt(passing, member) : undefined;
    if (!unmet) continue;
    below = unmet;
    let failing = passing;
    passing = 0;
    while (failing - passing > 1) {
      const middle = Math.floor((passing + failing) / 2);
      const found = unmetAt(middle, member);
      if (found) failing = middle;
      else passing = middle;
      below = found ?? below;
    }
  }
  return { size: itemAt(ladder, passing), below };
}

/**
 * The least profile with which a group passes, the hull girder stress held: the lightest bulb of its series; or its
 * own built-up shape made lower, or where it fails, higher or thicker. `members` are in order, the worst first.
 * `below` is what fails with the next smaller size.
 */
export function neededSize(
  surveyor: Judge,
  members: readonly Sized[],
  passesAsOffered: boolean,
): { size?: Size; below?: Unmet } {
  const { source } = itemAt(members, 0);
  if (source.type !== 'bulb')
    return passesAsOffered
      ? lowest(surveyor, members, [source, ...lowerThan(source)])
      : { size: lightest(surveyor, members, largerThan(source)) };
  if (!passesAsOffered) return { size: lightest(surveyor, members, bulbsLike(source)) };
  const lighterThan = (size: Size) => bulbsLike(source).filter((bulb) => areaOf(bulb) < areaOf(size));
  const size = lightest(surveyor, members, lighterThan(source)) ?? source;
  const next = lighterThan(size).sort((a, b) => areaOf(b) - areaOf(a))[0];
  const unmet = next ? members.map((member) => surveyor.unmet(withSize(member, next))) : [];
  return { size, below: unmet.find((one) => !!one) };
}

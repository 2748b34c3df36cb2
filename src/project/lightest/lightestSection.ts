import { withPlaces } from '../../calc/evaluate/describe';
import { needsMending } from '../../calc/evaluate/result';
import type { Catalogue } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import { itemAt } from '../../hull/lists';
import { readingOf } from '../../rules/hull/projectSection';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import type { ItemResult } from '../links';
import type { Item, Project } from '../project';
import { sectionIndexOf, sectionsOf } from '../sections';
import { affordable, candidatesOf } from './girderEffect';
import { LocalSizes } from './localSizes';
import { mend } from './mend';
import { cautionsOf, nameOfItem, obstaclesOf, unheldTo } from './obstacles';
import { type Change, changeOf, massOf, moved, movesBetween, typedWith } from './sizes';
import { thin } from './thin';
import { closure, linksTo, surveysOf, type Trial, Trials, trialOf } from './trials';

export interface Lightest {
  /** The section as typed, with the new sizes. Absent where nothing passes. */
  section?: unknown;
  changes: Change[];
  /** t/m, gross. */
  mass?: { before: number; after: number };
  /** What stands in the way of a pass. */
  obstacles: Text[];
  /** What the sizes were not held to. */
  cautions: Text[];
}

const NO_SECTION_CHECK = t(
  'No item judges every member of this section. Add such a check first: without it nothing would keep a plate from being thinned away.',
  'この断面の全部材を評価する項目がありません。先に全部材チェックを追加してください（これがないと板厚の下限が決まりません）。',
);
const LEFT_FAILING = t(
  'These linked items do not pass, and the sizes were not held to them',
  'リンクされた次の項目は適合しておらず、寸法の決定には用いていません',
);

const GIRDER_ONLY = t(
  'These checks have no least thickness and no local pressure, so a plate may come out far too thin to build. Lock the rows that local loads size.',
  'これらのチェックには最小板厚も局部荷重も含まれないため、実際には採用できない薄い板厚になることがあります。局部強度で決まる行は固定してください。',
);

/** About how many trials a strake takes. It only paces the progress. */
const TRIALS_PER_STRAKE = 3;

const refused = (obstacles: Text[]): Lightest => ({ changes: [], obstacles, cautions: [] });

const MOST_REBUILDS = 6;
/** A rebuild that would save less of the mass is not worth its trials. */
const LEAST_SAVING = 0.01;

/** Gives rows what their own members need, and then the hull girder what it needs: lighter than thinning alone. */
function search(trials: Trials, given: Trial): Trial {
  let best = mend(trials, given);
  if (!best.passes) return best;
  let local = new LocalSizes(best);
  const rows = local.reducible();
  // Steel taken from the top would only have to be put back.
  const top = candidatesOf(best.section, [])[0]?.rows ?? [];
  const others = new Set([...rows.plates].filter((row) => !top.includes(row)));
  let stiffeners = [...rows.stiffeners];
  for (let round = 0; round < MOST_REBUILDS; round++) {
    const { section } = best;
    const enough = (1 - LEAST_SAVING) * massOf(section);
    const moves = affordable(section, [...local.thinnerPlates(others), ...local.smallerLongitudinals(stiffeners)]);
    const lighter = moved(section, moves);
    if (moves.length === 0 || (round > 0 && massOf(lighter) > enough)) break;
    const rebuilt = mend(trials, trials.run(lighter));
    if (rebuilt.passes && massOf(rebuilt.section) < massOf(section)) best = rebuilt;
    if (massOf(best.section) > enough) break;
    local = new LocalSizes(best);
    // Where the plating had to make up for them, smaller longitudinals would save nothing.
    const thickened = best.section.plates.filter(({ t }, row) => t > itemAt(section.plates, row).t);
    stiffeners = stiffeners.filter((row) => !thickened.some(({ name }) => name === section.stiffeners[row]?.plate));
  }
  return thin(trials, best, [...top.filter((row) => rows.plates.has(row)), ...others]);
}

/**
 * Sizes one section of a project. Its own items must pass, and so must those that take its results by a link.
 * An item further down a chain of links, or one that no size mends, binds only if it passes already.
 */
export function lightestSection(
  project: Project,
  index: number,
  catalogue: Catalogue,
  onProgress?: (fraction: number) => void,
): Lightest {
  const typed = sectionsOf(project)[index];
  const reading = readingOf(typed);
  if (!reading.ok) return refused(reading.faults.filter((f) => f.severity === 'error').map(({ message }) => message));
  const given = reading.section;

  const onSections = project.items.filter(({ check }) => catalogue.get(check)?.section);
  const own = onSections.filter((item) => sectionIndexOf(project, item) === index);
  if (!own.some(({ check }) => isSectionCheck(catalogue.get(check)))) return refused([NO_SECTION_CHECK]);
  let count = 0;
  const pace = () => onProgress?.(1 - Math.exp(-++count / (TRIALS_PER_STRAKE * given.plates.length)));
  const trialsOf = (items: readonly Item[]) => new Trials(project, index, catalogue, items, pace);

  const affected = closure(project.items, own, (item, source) => !onSections.includes(item) && linksTo(item, source));
  const before = trialsOf(affected).run(given).items;
  const chosen = (choose: (one: ItemResult) => boolean) => before.filter(choose).map(({ item }) => item);
  const certain = chosen(({ item, result }) => own.includes(item) || !needsMending(result.status));
  const hoped = chosen(({ item, result }) => result.status === 'fail' && own.some((one) => linksTo(item, one)));

  const searchFor = (items: Item[]) =>
    search(
      trialsOf(items),
      trialOf(
        given,
        before.filter(({ item }) => items.includes(item)),
      ),
    );
  let found = searchFor([...certain, ...hoped]);
  const hopeless = found.items.filter(({ item, result }) => !certain.includes(item) && needsMending(result.status));
  if (hopeless.length > 0)
    found = searchFor([...certain, ...hoped.filter((item) => !hopeless.some((one) => one.item === item))]);
  if (!found.passes) return refused(obstaclesOf(found));
  if (surveysOf(found).length === 0) return refused(before.flatMap(({ result }) => result.reason ?? []));

  const unbound = before.filter(({ item }) => !found.items.some((one) => one.item === item));
  const names = (language: keyof Text) =>
    withPlaces(
      LEFT_FAILING,
      unbound.map((one) => nameOfItem(one)[language]),
    );
  const moves = movesBetween(given, found.section);
  return {
    section: moves.length > 0 ? typedWith(typed, moves) : typed,
    changes: moves.map((move) => changeOf(given, move)),
    mass: { before: massOf(given), after: massOf(found.section) },
    obstacles: [],
    cautions: [
      ...unheldTo(found),
      ...(surveysOf(found).every(({ check }) => check.rules.girderOnly) ? [GIRDER_ONLY] : []),
      ...(unbound.length > 0 ? [t(names('en').en, names('ja').ja)] : []),
      ...cautionsOf(found.items.filter(({ item }) => own.includes(item))),
    ],
  };
}

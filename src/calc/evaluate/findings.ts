import type { Basis } from '../model/basis';
import type { Problem } from '../model/scope';
import type { Text } from '../text';

/** The name of a step, default or criterion that a result rests on. */
export interface Mark extends Text {
  id: string;
  /** Who confirmed or corrected it, and the basis that it has without them. */
  signed?: Text;
  was?: Basis;
}

/** How a claim is backed, and the mark that it leaves on a result. */
export interface Backing {
  basis: Basis;
  mark: Mark;
}

/** What must travel with a result's values, into whatever uses them. */
export interface Findings {
  warnings: Problem[];
  /** What is left unjudged, beside the criteria that lack an input. */
  omissions: Problem[];
  unverified: Mark[];
  overridden: Mark[];
  /** By the user's rule book. */
  confirmed: Mark[];
  corrected: Mark[];
}

export const noFindings = (): Findings => ({
  warnings: [],
  omissions: [],
  unverified: [],
  overridden: [],
  confirmed: [],
  corrected: [],
});

export function markOnce(marks: Mark[], mark: Mark): void {
  if (!marks.includes(mark) && !marks.some(({ id }) => id === mark.id)) marks.push(mark);
}

const isMarked = (kind: Basis['kind']) => kind === 'unverified' || kind === 'confirmed' || kind === 'corrected';

export const leavesMark = ({ basis }: Backing): boolean => isMarked(basis.kind);

export function restOn(findings: Findings, { basis: { kind }, mark }: Backing): void {
  if (isMarked(kind)) markOnce(findings[kind], mark);
}

const MARK_LISTS = ['unverified', 'overridden', 'confirmed', 'corrected'] as const;

/** `seen` spares the search where thousands of results bring the same marks. */
export function carryMarks(from: Findings, into: Findings, seen = new Set<Mark>()): void {
  for (const list of MARK_LISTS) {
    for (const mark of from[list]) {
      if (!seen.has(mark)) markOnce(into[list], mark);
      seen.add(mark);
    }
  }
}

const isRepeat = (a: Problem, b: Problem) =>
  a.id === b.id &&
  (a.id !== undefined ||
    (a.message.en === b.message.en && a.input === b.input && a.row === b.row && a.column === b.column));

/** Adds a warning or an omission; or, where the list has it already, only its places. */
export function tellOnce(list: Problem[], problem: Problem): void {
  const told = list.find((other) => isRepeat(other, problem));
  if (!told) list.push(problem.places ? { ...problem, places: [...problem.places] } : { ...problem });
  else if (problem.places) {
    told.places ??= [];
    for (const place of problem.places) if (told.places.lastIndexOf(place) < 0) told.places.push(place);
  }
}

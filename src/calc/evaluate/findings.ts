import type { Problem } from '../model/scope';
import type { Text } from '../text';

/** The name of a step, default or criterion that a result rests on. */
export interface Mark extends Text {
  id: string;
}

/** What must travel with a result's values, into whatever uses them. */
export interface Findings {
  warnings: Problem[];
  /** What is left unjudged, beside the criteria that lack an input. */
  omissions: Problem[];
  unverified: Mark[];
  overridden: Mark[];
}

export const noFindings = (): Findings => ({ warnings: [], omissions: [], unverified: [], overridden: [] });

export function markOnce(marks: Mark[], mark: Mark): void {
  if (!marks.some(({ id }) => id === mark.id)) marks.push(mark);
}

export function carryMarks(from: Findings, into: Findings): void {
  for (const mark of from.unverified) markOnce(into.unverified, mark);
  for (const mark of from.overridden) markOnce(into.overridden, mark);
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

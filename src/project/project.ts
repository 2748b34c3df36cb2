import type { RawInputs } from '../calc/model/check';
import type { BookEntry } from './ruleBook/entries';

export const FORMAT = 'hullcheck';
export const FORMAT_VERSION = 2;

// Objects are always copied whole, so fields that this version does not know are kept.

export interface Item {
  id: string;
  check: string;
  name?: string;
  /** "amended" or "before". Anything else is refused when the item is worked out. */
  edition?: string;
  /** The name of the section that it reads, if its check reads one. Without it, the first. */
  section?: string;
  inputs: RawInputs;
  overrides?: RawInputs;
  /** Makes the item a list: each member is the item's inputs with its own laid over them, and a `name`. */
  members?: readonly RawInputs[];
}

export interface ReportDetails {
  hullNumber?: string;
  revision?: string;
  preparedBy?: string;
  checkedBy?: string;
}

export interface Project {
  format: typeof FORMAT;
  version: number;
  name?: string;
  /** Began as a sample: its figures are illustrative. */
  sample?: boolean;
  ship?: RawInputs;
  /** Names the rule from whose template the section came, until the user has made it the ship's own. */
  start?: string;
  report?: ReportDetails;
  /** The first section and any further ones, as typed; `readSection` reads each. */
  section?: unknown;
  moreSections?: readonly unknown[];
  /** The user's confirmations and corrections of formulas. */
  ruleBook?: readonly BookEntry[];
  items: readonly Item[];
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, '0')).join('');

export const emptyProject = (name: string): Project => ({
  format: FORMAT,
  version: FORMAT_VERSION,
  name,
  ship: {},
  items: [],
});

export const ruleSetIdsOf = ({ items }: Project): string[] => [
  ...new Set(items.map(({ check }) => check.split('.', 1)[0] ?? '')),
];

export const replaceItem = (project: Project, id: string, change: (item: Item) => Item): Project => ({
  ...project,
  items: project.items.map((item) => (item.id === id ? change(item) : item)),
});

/** A copy with `changes` laid over it; a change to undefined removes the key. */
export function withChanges(record: RawInputs | undefined, changes: RawInputs): RawInputs {
  return Object.fromEntries(Object.entries({ ...record, ...changes }).filter(([, value]) => value !== undefined));
}

/** `name`, numbered if it is taken. */
export function firstFree(taken: ReadonlySet<string | undefined>, name: string): string {
  const stem = name.replace(/ \(\d+\)$/, '');
  let free = name;
  for (let n = 2; taken.has(free); n++) free = `${stem} (${n})`;
  return free;
}

export const freeName = ({ items }: Project, name: string): string =>
  firstFree(new Set(items.map((item) => item.name)), name);

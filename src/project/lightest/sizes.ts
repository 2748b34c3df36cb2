import { formatNumber } from '../../calc';
import { isRecord } from '../../calc/evaluate/readInputs';
import { itemAt } from '../../hull/lists';
import { sectionProperties } from '../../hull/properties';
import type { Section } from '../../hull/section';
import { type Size, sizeName } from '../../rules/common/profileSizes';
import { PLATE_STEP } from '../../rules/common/quantities';
import { soundSection } from '../../rules/hull/projectSection';
import { rowName } from '../../rules/hull/survey/members';
import { withChanges } from '../project';

/** A new gross size for one row of the section's tables. */
export type Move = { table: 'plates'; row: number; t: number } | { table: 'stiffeners'; row: number; size: Size };

/** A row of the scantling list whose size differs. */
export interface Change {
  table: Move['table'];
  name: string;
  before: string;
  after: string;
}

export const stepBelow = (t: number): number => (Math.ceil(t / PLATE_STEP) - 1) * PLATE_STEP;
export const stepAbove = (t: number): number => (Math.floor(t / PLATE_STEP) + 1) * PLATE_STEP;

/** t/m, gross. */
export const massOf = (section: Section): number => sectionProperties(soundSection(section).geometry, 'gross').mass;

const cellsOf = ({ type, profile, h_w, t_w, b_f, t_f }: Size) => ({ type, profile, h_w, t_w, b_f, t_f });

export function moved(section: Section, moves: readonly Move[]): Section {
  const plates = [...section.plates];
  const stiffeners = [...section.stiffeners];
  for (const move of moves) {
    if (move.table === 'plates') plates[move.row] = { ...itemAt(plates, move.row), t: move.t };
    else stiffeners[move.row] = { ...itemAt(stiffeners, move.row), ...cellsOf(move.size) };
  }
  return { ...section, plates, stiffeners };
}

export function movesBetween(from: Section, to: Section): Move[] {
  return [
    ...to.plates.flatMap(({ t }, row): Move[] => (t === from.plates[row]?.t ? [] : [{ table: 'plates', row, t }])),
    ...to.stiffeners.flatMap((size, row): Move[] =>
      sizeName(size) === sizeName(itemAt(from.stiffeners, row)) ? [] : [{ table: 'stiffeners', row, size }],
    ),
  ];
}

/** As the scantling list names it. */
export const nameOf = (section: Section, { table, row }: Pick<Move, 'table' | 'row'>): string =>
  table === 'plates' ? itemAt(section.plates, row).name : rowName(itemAt(section.stiffeners, row).plate, row);

export function changeOf(section: Section, move: Move): Change {
  const named = { table: move.table, name: nameOf(section, move) };
  return move.table === 'plates'
    ? { ...named, before: formatNumber(itemAt(section.plates, move.row).t), after: formatNumber(move.t) }
    : { ...named, before: sizeName(itemAt(section.stiffeners, move.row)), after: sizeName(move.size) };
}

/** The section as the user typed it, with only these sizes changed. */
export function typedWith(typed: unknown, moves: readonly Move[]): unknown {
  if (!isRecord(typed)) return typed;
  const section = { ...typed };
  for (const move of moves) {
    const rows = section[move.table] as Record<string, unknown>[];
    const cells = move.table === 'plates' ? { t: move.t } : cellsOf(move.size);
    section[move.table] = rows.with(move.row, withChanges(rows[move.row], cells));
  }
  return section;
}

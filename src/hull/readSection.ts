import { t } from '../calc/text';
import { centroidOf, effectiveBars } from './geometry/bars';
import type { Junctions } from './geometry/junctions';
import { pointAt } from './geometry/path';
import { surveySection } from './geometry/sectionGeometry';
import { JOIN_TOLERANCE, type SectionGeometry, type SectionRows } from './geometry/types';
import { sum } from './lists';
import { boundsOf, type Point } from './plane';
import { isBlank, isRecord, nameIn, RowReader } from './read/cells';
import { compartmentFaults } from './read/compartmentFaults';
import { excerpt, isBlocking, rowFault, type SectionFault, sectionError } from './read/faults';
import { clashingStiffeners, misplacedFrames, overlappingStiffeners, stiffenersOffPlate } from './read/memberFaults';
import { arcsAcrossCentreline, crossings, disconnectedParts, looseEnds, overlaps } from './read/plateFaults';
import { NUMBER_FIELDS, readCompartment, readFrameRow, readPlate, readSpaceMark, readStiffenerRow } from './read/rows';
import { scantlingFaults } from './read/scantlingFaults';
import { spaceFaults } from './read/spaceFaults';
import { isOutside, type Section, type SectionTable, SIDES } from './section';

export type { FaultCode, SectionFault } from './read/faults';

/** With an error there is no section, and the geometry is what could be read: draw it, but calculate nothing from it. */
export type SectionReading = { geometry: SectionGeometry; faults: SectionFault[] } & (
  | { ok: true; section: Section }
  | { ok: false; section?: undefined }
);

export const MAX_ROWS = 5000;
export const MAX_STIFFENERS = 20_000;

/** The cell by which a row is known in a message. */
const NAMED_BY = {
  plates: 'name',
  stiffeners: 'plate',
  frames: 'plate',
  compartments: 'name',
  spaces: 'compartment',
} as const;

function tableIn(raw: Record<string, unknown>, table: SectionTable, faults: SectionFault[]): unknown[] {
  const rows = raw[table] ?? [];
  if (!Array.isArray(rows)) {
    faults.push(
      sectionError(
        'wrong-type',
        t(`"${table}" must be a list of rows.`, `「${table}」は行の配列としてください。`),
        table,
      ),
    );
  } else if (rows.length > MAX_ROWS) {
    const message = t(`"${table}" has more than ${MAX_ROWS} rows.`, `「${table}」が ${MAX_ROWS} 行を超えています。`);
    faults.push(sectionError('too-many', message, table));
  } else return Array.from(rows);
  return [];
}

function readTable<Row>(
  rows: readonly unknown[],
  table: SectionTable,
  faults: SectionFault[],
  read: (row: RowReader) => Row | undefined,
): (Row | undefined)[] {
  return rows.map((cells, row) => {
    if (!isRecord(cells)) {
      faults.push(
        rowFault(
          'error',
          'wrong-type',
          { table, row },
          t('it is not a row of fields.', '行の形式が正しくありません。'),
        ),
      );
      return undefined;
    }
    const name = nameIn(cells[NAMED_BY[table]]);
    return read(new RowReader(cells, { table, row, name }, faults));
  });
}

/** A name is noted even where the rest of its row is unreadable, so that references to it stay good. */
function claimName(row: RowReader, names: Set<string>): void {
  const name = row.quietName('name');
  if (name === undefined) return;
  if (names.has(name))
    row.report('duplicate-name', 'name', t('an earlier row has the same name.', '同じ名前の行が既にあります。'));
  names.add(name);
}

function checkReference(row: RowReader, field: string, names: ReadonlySet<string>, en: string, ja: string): void {
  const name = row.quietName(field);
  if (name === undefined || names.has(name)) return;
  row.report(
    'unknown-name',
    field,
    t(`no ${en} is named "${excerpt(name)}".`, `「${excerpt(name)}」という${ja}はありません。`),
  );
}

function readRows(raw: Record<string, unknown>, faults: SectionFault[]): SectionRows {
  const symmetric = raw.symmetric === true;
  // Guessing would halve or double the whole section.
  if (typeof raw.symmetric !== 'boolean') {
    const message = t(
      '"symmetric" must be true or false.',
      '「symmetric」（左右対称）は true 又は false としてください。',
    );
    faults.push({ ...sectionError(isBlank(raw.symmetric) ? 'blank' : 'wrong-type', message), field: 'symmetric' });
  }
  const [sideNames, plateNames] = [new Set(['sea', 'atmosphere']), new Set<string>()];
  const compartments = readTable(tableIn(raw, 'compartments', faults), 'compartments', faults, (row) => {
    if (isOutside(row.quietName('name') ?? '')) {
      row.report(
        'duplicate-name',
        'name',
        t('this name stands for the outside of the hull.', 'この名前は船外を表すため使用できません。'),
      );
    } else claimName(row, sideNames);
    return readCompartment(row);
  });
  const plates = readTable(tableIn(raw, 'plates', faults), 'plates', faults, (row) => {
    claimName(row, plateNames);
    for (const side of SIDES) checkReference(row, side, sideNames, 'compartment', '区画');
    return readPlate(row, symmetric);
  });
  if (plates.length === 0 && !faults.some((fault) => fault.table === 'plates')) {
    faults.push(sectionError('blank', t('The section has no plates.', '断面に板がありません。'), 'plates'));
  }
  const stiffeners = readTable(tableIn(raw, 'stiffeners', faults), 'stiffeners', faults, (row) => {
    checkReference(row, 'plate', plateNames, 'plate', '板');
    return readStiffenerRow(row);
  });
  const frames = readTable(tableIn(raw, 'frames', faults), 'frames', faults, (row) => {
    checkReference(row, 'plate', plateNames, 'plate', '板');
    return readFrameRow(row);
  });
  const spaces = readTable(tableIn(raw, 'spaces', faults), 'spaces', faults, (row) => {
    checkReference(row, 'compartment', sideNames, 'compartment', '区画');
    return readSpaceMark(row);
  });
  if (sum(stiffeners, (row) => row?.count ?? 0) <= MAX_STIFFENERS)
    return { symmetric, plates, stiffeners, frames, compartments, spaces };
  const message = t(
    `The section has more than ${MAX_STIFFENERS} stiffeners.`,
    `防撓材が ${MAX_STIFFENERS} 本を超えています。`,
  );
  faults.push(sectionError('too-many', message, 'stiffeners'));
  return { symmetric, plates, stiffeners: [], frames, compartments, spaces };
}

function geometryFaults(rows: SectionRows, geometry: SectionGeometry, junctions: Junctions): SectionFault[] {
  if (junctions.tangled) {
    const message = t(
      'Too many plates cross or overlap. Check their coordinates.',
      '交差又は重複する板が多すぎます。座標を確認してください。',
    );
    return [sectionError('overlap', message, 'plates')];
  }
  // A plate that could not be drawn leaves loose ends which are not faults of their own.
  const complete = rows.plates.every((plate) => plate !== undefined);
  return [
    overlaps(geometry, junctions),
    arcsAcrossCentreline(geometry),
    crossings(geometry, junctions),
    stiffenersOffPlate(rows, geometry),
    misplacedFrames(rows),
    clashingStiffeners(geometry),
    overlappingStiffeners(geometry),
    ...(complete ? [looseEnds(geometry, junctions), disconnectedParts(geometry)] : []),
  ].flat();
}

/** Section moduli need effective plating both above and below the neutral axis. */
function isGirder(geometry: SectionGeometry): boolean {
  const { zMin, zMax } = boundsOf(geometry.plates.flatMap(({ line, source }) => (source.nonEffective ? [] : line)));
  return (['gross', 'net50'] as const).every((scantlings) => {
    const { z } = centroidOf(effectiveBars(geometry, scantlings));
    return z > zMin + JOIN_TOLERANCE && z < zMax - JOIN_TOLERANCE;
  });
}

/** Gives each fault that has no place of its own the middle of its plate, or its row's first stiffener. */
function locate(faults: readonly SectionFault[], { plates, stiffeners }: SectionGeometry): SectionFault[] {
  const places = new Map<string, Point>();
  for (const { row, path } of plates.toReversed()) places.set(`plates ${row}`, pointAt(path, path.length / 2));
  for (const { row, root } of stiffeners.toReversed()) places.set(`stiffeners ${row}`, root);
  return faults.map((fault) => {
    const at = fault.at ?? places.get(`${fault.table} ${fault.row}`);
    return at ? { ...fault, at } : fault;
  });
}

const isError = (fault: SectionFault): boolean => fault.severity === 'error';
const gravity = (fault: SectionFault): number => Number(isError(fault)) + Number(isBlocking(fault));
const gravestFirst = (a: SectionFault, b: SectionFault): number => gravity(b) - gravity(a);
const present = <Row>(rows: readonly (Row | undefined)[] = []): Row[] => rows.filter((row) => row !== undefined);

/** The one gate for a section that was typed or loaded. It never throws; errors come before warnings. */
export function readSection(raw: unknown): SectionReading {
  if (!isRecord(raw)) {
    const message = isBlank(raw)
      ? t('No section has been drawn yet.', '断面がまだ入力されていません。')
      : t('The section must be an object with "plates".', '断面は「plates」を持つオブジェクトとしてください。');
    const { geometry } = surveySection({ symmetric: false, plates: [], stiffeners: [] });
    return { ok: false, geometry, faults: [sectionError(isBlank(raw) ? 'blank' : 'wrong-type', message)] };
  }
  const cellFaults: SectionFault[] = [];
  const own = new RowReader(raw, undefined, cellFaults);
  const name = own.name('name');
  const x = own.number('x', NUMBER_FIELDS.x);
  const rows = readRows(raw, cellFaults);
  const { geometry, junctions } = surveySection(rows);
  const found = [...cellFaults, ...geometryFaults(rows, geometry, junctions)];
  if (!found.some(isError) && !isGirder(geometry)) {
    const message = t(
      'The section needs effective plating both above and below its neutral axis.',
      '中性軸の上下両方に縦強度に有効な板が必要です。',
    );
    found.push(sectionError('no-girder', message, 'plates'));
  }
  const ok = !found.some(isError);
  // A broken drawing has spaces that leak into each other, and stand-ins for its bad cells.
  if (ok)
    found.push(
      ...spaceFaults(rows, geometry),
      ...compartmentFaults(rows, geometry),
      ...scantlingFaults(rows, geometry),
    );
  const faults = found.length > 0 ? locate(found.toSorted(gravestFirst), geometry) : [];
  if (!ok) return { ok: false, geometry, faults };
  const compartments = present(rows.compartments);
  const spaces = present(rows.spaces);
  const frames = present(rows.frames);
  const section = {
    ...(name !== undefined && { name }),
    ...(x !== undefined && { x }),
    symmetric: rows.symmetric,
    plates: present(rows.plates),
    stiffeners: present(rows.stiffeners),
    ...(frames.length > 0 && { frames }),
    ...(compartments.length > 0 && { compartments }),
    ...(spaces.length > 0 && { spaces }),
  };
  return { ok: true, section, geometry, faults };
}

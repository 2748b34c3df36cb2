import { readNumber } from '../../calc/readNumber';
import { isKnownUnit, NO_UNIT, unitFactor } from '../../calc/units';
import { type ColumnSpec, type MatchedColumn, shortened } from './columns';
import { unitCell } from './headings';
import { type Cell, cellText, isBlank, type Sheet, type SheetRow, seenAt, standingText } from './sheet';
import {
  endingUnits,
  impliedUnits,
  isUnitLabel,
  mentionedUnits,
  namedQuantity,
  saysUnit,
  statedUnits,
} from './unitWords';

/** A column of numbers that have a dimension. */
interface Measured {
  index: number;
  column: MatchedColumn;
  spec: ColumnSpec;
  target: string;
  /** Whether its numbers are all too small for a stress in kN/m² or t/m². */
  isSmall(): boolean;
}

/** Words outside the header that give units. */
interface Statement {
  text: string;
  units: string[];
  /** It is not clear which rows or columns they are meant for. */
  isDoubtful?: boolean;
}

const converts = (unit: string, { target }: Measured) => unitFactor(unit, target) !== undefined;

/** With or without a unit. */
export function holdsNumber(cell: Cell = ''): boolean {
  if (typeof cell === 'object') return cell.kind === 'quantity';
  const [, digits = '', unit = ''] = /^([^\p{L}°%]*)(.*)$/su.exec(cellText(cell)) ?? [];
  return typeof cell === 'number' || (readNumber(digits, NO_UNIT, ',').kind === 'number' && isKnownUnit(unit));
}

const mayReachThousand = (cell: Cell = '') =>
  typeof cell === 'number' ? Math.abs(cell) >= 1000 : /^\D*(?:\d{4}|\d+[,.'’ ]\d{3}(?!\d))|\de/i.test(cellText(cell));

function give({ column }: Measured, unit: string, { text }: Statement): void {
  Object.assign(column, { unit, unitSource: shortened(text) });
}

/** Pressures and stresses convert to each other, but N/mm² in a title is seldom meant for a pressure in kN/m². */
function isInScale(unit: string, { target }: Measured): boolean {
  const factor = unitFactor(unit, target) ?? 1;
  return unitFactor(target, 'kN/m²') === undefined || (factor > 0.01 && factor <= 100);
}

/** Gives each column the one unit that is meant for it. Where that is in doubt, it gets one that converts to nothing. */
function applyStatements(statements: readonly Statement[], columns: readonly Measured[]): void {
  const implied = statements.map(({ text, units }) => ({ text, units: impliedUnits(units), isDoubtful: true }));
  const offers = [...statements, ...implied].flatMap((statement) =>
    statement.units.map((unit) => ({ unit, statement })),
  );
  for (const measured of lackingUnits(columns)) {
    const suitsOthersOnly = (unit: string) =>
      !isInScale(unit, measured) && columns.some((other) => converts(unit, other) && isInScale(unit, other));
    const isForPressures = (unit: string) =>
      suitsOthersOnly(unit) && (unitFactor(unit, measured.target) ?? 1) < 1 && measured.isSmall();
    const possible = offers.filter(({ unit }) =>
      converts(unit, measured) ? !isForPressures(unit) : !isKnownUnit(unit),
    );
    if (possible.every(({ unit }) => unitFactor(unit, measured.target) === 1)) continue;
    const label = `${measured.spec.label.en} ${measured.spec.label.ja}`.toLowerCase();
    const meant = possible.filter(({ unit, statement }) => {
      const quantity = statement.units.length === 1 ? namedQuantity(statement.text) : undefined;
      return !suitsOthersOnly(unit) && (!quantity || label.includes(quantity));
    });
    const [first] = meant;
    const isSettled =
      first && meant.every(({ unit, statement }) => !statement.isDoubtful && unitFactor(unit, first.unit) === 1);
    const { statement } = first ?? possible[0] ?? {};
    const units = [...new Set((first ? meant : possible).map(({ unit }) => unit))];
    if (statement) give(measured, isSettled ? first.unit : `${units.join(', ')} ?`, statement);
  }
}

const filledCells = ({ cells }: SheetRow) => cells.flatMap((cell, index) => (isBlank(cell) ? [] : [{ cell, index }]));

/** The sentences of a row that lay down units. "Unit" and "cm" may stand in two cells. */
function statementsIn(row: SheetRow): (Statement & { index: number })[] {
  const filled = filledCells(row).map(({ cell, index }) => ({ text: standingText(cell), index }));
  return filled.flatMap(({ text, index }, at) => {
    const isPair = isUnitLabel(text) && !filled.slice(at + 2).some((other) => unitCell(other.text).sure);
    const whole = isPair ? `${text.replace(/[:：]$/, '')}: ${filled[at + 1]?.text ?? ''}` : text;
    const units = statedUnits(whole);
    return units.length > 0 ? [{ text: whole, units, index }] : [];
  });
}

/** The columns under a heading that is merged over them, or else those of its kind up to the next heading. */
function columnsUnder(row: SheetRow, index: number, units: string[], all: readonly Measured[]): Measured[] {
  const span = row.spans?.find(({ left }) => left === index);
  if (span) return all.filter((measured) => measured.index >= index && measured.index <= span.right);
  const under: Measured[] = [];
  for (const measured of all.filter((one) => one.index >= index)) {
    const goesOn = isBlank(row.cells[measured.index]) && units.some((unit) => converts(unit, measured));
    if (measured.index !== index + under.length || (under.length > 0 && !goesOn)) break;
    under.push(measured);
  }
  return under;
}

const lackingUnits = (columns: readonly Measured[]) => columns.filter(({ column }) => !column.unit);

function applyGroupHeading(heading: Statement, under: readonly Measured[]): void {
  const suits = (measured: Measured) => heading.units.some((unit) => converts(unit, measured));
  if (!under.some(suits)) for (const measured of lackingUnits(under)) give(measured, heading.units.join(', '), heading);
  applyStatements([heading], under);
  // It outranks a title even where it changes nothing.
  for (const { column, target } of lackingUnits(under).filter(suits)) column.unit = target;
}

/** Whether a row's only unit has words before it, as in "Length | [m] | 222" or "Checked | CM". It may head nothing. */
export function hasLabelledUnit(row: SheetRow): boolean {
  const texts = filledCells(row).map(({ cell }) => standingText(cell));
  const [at = 0, more] = texts.flatMap((text, index) => (unitCell(text).sure ? [index] : []));
  const label = texts[at - 1] ?? '';
  return more === undefined && /\p{L}/u.test(label) && !isUnitLabel(label);
}

/** Numbers for the columns, 1, 2, 3…, are no particulars. */
const countsUp = (row: SheetRow) =>
  filledCells(row).every(({ cell }, at, all) => all.length > 2 && Number(cell) === Number(all[0]?.cell) + at);

/** What a number under a heading makes of it: a particular where a gap parts it from the table, or else doubtful. */
function numberUnder(rows: readonly SheetRow[], row: SheetRow, index: number): 'particular' | 'doubtful' | undefined {
  const at = rows.indexOf(row);
  const below = rows[at + 1];
  if (below?.number !== row.number + 1 || !holdsNumber(below.cells[index]) || countsUp(below)) return undefined;
  return rows[at + 2]?.number === below.number + 1 ? 'doubtful' : 'particular';
}

/** Applies the group headings of a row above the header, and returns what it says of the table as a whole. */
function readRowAbove(
  rows: readonly SheetRow[],
  row: SheetRow,
  all: readonly Measured[],
  columns: readonly MatchedColumn[],
): Statement[] {
  const stated = statementsIn(row);
  const filled = filledCells(row);
  const isAlone = filled.length === 1;
  const firstRead = columns.findIndex(({ key }) => key);
  return filled.flatMap(({ cell, index }, at): Statement[] => {
    const text = standingText(cell);
    const statement = stated.find((one) => one.index === index);
    const { unit } = unitCell(text);
    const isBare = unit !== '' && unit !== NO_UNIT && isKnownUnit(unit);
    const before = filled[at - 1]?.cell;
    // In "Length (m) | 222" and "Length | 222 | m" the unit is that of one particular.
    const isLabelled = isBare && hasLabelledUnit(row);
    const beneath = statement ? undefined : numberUnder(rows, row, index);
    const isParticular =
      beneath === 'particular' ||
      (isBare && holdsNumber(before)) ||
      ((!isBare || isLabelled) && holdsNumber(filled[at + 1]?.cell));
    const isInPair = isBare && stated.length > 0 && isUnitLabel(cellText(before));
    if (!statement && (isParticular || isInPair)) return [];
    const plain = statement?.units ?? (isBare ? [unit] : endingUnits(text));
    const units = plain.length > 0 ? plain : mentionedUnits(text);
    if (units.length === 0) return [];
    const isDoubtful = plain.length === 0 || isLabelled || beneath === 'doubtful';

    const span = row.spans?.find(({ left }) => left === index);
    const under = columnsUnder(row, index, units, all).slice(0, isBare && !span ? 1 : undefined);
    const headsNumbers = all.some((measured) => measured.index === index);
    const isGroup = headsNumbers || (under.length > 0 && index > firstRead);
    if (statement && (!isGroup || (saysUnit(statement.text) && (isAlone || !span)))) return [statement];
    if (!isGroup) {
      // Brackets in a title hold all sorts of words.
      const likely = units.filter((one) => isKnownUnit(one) || /[/\d尺寸]/.test(one));
      return isAlone || index <= firstRead ? [{ text, units: likely, isDoubtful: isDoubtful || !isAlone }] : [];
    }
    applyGroupHeading({ text, units, isDoubtful }, under);
    // A title in the middle, or "(cm)" at the top right, looks the same as a group heading.
    const mayBeTitle =
      isAlone && (span ? isBare && span.right >= columns.length - 1 : !isBare || index === columns.length - 1);
    return mayBeTitle ? [{ text, units, isDoubtful: true }] : [];
  });
}

function isNoteRow({ cells }: SheetRow): boolean {
  let filled = 0;
  for (const cell of cells) if (!isBlank(cell) && (++filled > 2 || typeof cell !== 'string')) return false;
  return !cells.some(holdsNumber);
}

/** A column with no heading, or headed "Unit", may hold the unit of the number on its left. */
function findUnitColumns(data: readonly SheetRow[], columns: MatchedColumn[], all: readonly Measured[]): void {
  for (const { index, column } of all) {
    const next = columns[index + 1];
    if (!next || next.key || next.candidates) continue;
    const holdsUnits = () =>
      data.some((row) => unitCell(cellText(row.cells[index + 1])).sure && holdsNumber(seenAt(row, index)));
    if (isUnitLabel(next.heading) || (next.heading === '' && holdsUnits())) column.unitColumn = index + 1;
  }
}

const NOTE_MARK = /^[(（]?(?:[※*＊]|注|備考[:：]|notes?\b|n\.?b\.)/i;
const LONGEST_REMARK = 40;
const MAY_GIVE_UNIT = /単位|单位|단위|\bunits?\b|\bin |は/i;

/** Words that name a unit, but do not say plainly what it is for. */
const remark = (text: string): Statement => ({
  text,
  units: [...new Set([...endingUnits(text).filter(isKnownUnit), ...mentionedUnits(text)])],
  isDoubtful: true,
});

/** Short remarks such as "P in t/m²", beside the data in a column that is not read. */
function remarksBeside(data: readonly SheetRow[], columns: readonly MatchedColumn[]): Statement[] {
  const texts = new Set<string>();
  for (const [index, { key, candidates }] of columns.entries()) {
    if (key || candidates) continue;
    for (const row of data) {
      const cell = row.cells[index];
      if (typeof cell === 'string' && cell.length <= LONGEST_REMARK && MAY_GIVE_UNIT.test(cell) && !isNoteRow(row))
        texts.add(cell);
    }
  }
  return [...texts].map(remark);
}

/**
 * Gives the columns that have no unit of their own the one in a group heading, a title or a note, the nearest first.
 * Returns the numbers of the rows under the header that are such notes, not data.
 */
export function addSheetUnits(
  { rows, captions = [], worksheet = '' }: Sheet,
  headerRow: number,
  firstDataRow: number,
  columns: MatchedColumn[],
  specs: readonly ColumnSpec[],
): number[] {
  const data = rows.filter(({ number }) => number >= firstDataRow);
  const all = columns.flatMap((column, index): Measured[] => {
    const spec = specs.find(({ key }) => key === (column.key ?? column.candidates?.[0]));
    const isSmall = () => !data.some(({ cells }) => mayReachThousand(cells[index]));
    return spec?.kind === 'number' && spec.unit && spec.unit !== NO_UNIT
      ? [{ index, column, spec, target: spec.unit, isSmall }]
      : [];
  });
  findUnitColumns(data, columns, all);

  const above = rows.filter(({ number }) => number < headerRow).reverse();
  const statements = above.flatMap((row) => readRowAbove(rows, row, all, columns));
  for (const { key, candidates, heading: text } of columns) {
    if (!key && !candidates && /^[(（[【]?(?:units?|単位)/i.test(text))
      statements.push({ text, units: statedUnits(text) });
    else if (!key && !candidates && NOTE_MARK.test(text)) statements.push(remark(text));
  }
  statements.push({
    text: worksheet,
    units: [...statedUnits(worksheet), ...endingUnits(worksheet)].filter(isKnownUnit),
  });

  for (const text of captions) {
    const units = statedUnits(text);
    statements.push(units.length > 0 ? { text, units } : remark(text));
  }
  if (lackingUnits(all).length > 0) statements.push(...remarksBeside(data, columns));

  const lastData = data.findLast((row) => !isNoteRow(row))?.number ?? 0;
  const firstData = data.find((row) => !isNoteRow(row))?.number ?? 0;
  const noteRows: number[] = [];
  for (const row of data.filter(isNoteRow)) {
    const stated = statementsIn(row);
    if (stated.length === 0) {
      // A subheading such as "Side shell (cm)".
      const text = cellText(row.cells.find((cell) => !isBlank(cell)));
      statements.push(remark(text));
      continue;
    }
    noteRows.push(row.number);
    statements.push(...stated.map((one) => ({ ...one, isDoubtful: row.number > firstData && row.number < lastData })));
  }
  applyStatements(statements, all);
  return noteRows;
}

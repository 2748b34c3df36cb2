import { MAX_COLUMNS } from '../../limits';
import { type Cell, isBlank, RowCollector, type Sheet, unreadable } from '../sheet';
import { type StoredCell, toCell, type Workbook } from './cells';
import { showsRounded } from './numberFormat';
import { columnIndex, markConditional, markUncalculated, mergeCells, place, readRange } from './ranges';
import { RichTextReader } from './richText';
import { type Attributes, isTrue, walkXml } from './xml';

/** What a worksheet says of its cells outside the cells themselves. */
class Layout {
  readonly hiddenColumns = new Set<number>();
  readonly merged: string[] = [];
  readonly conditions: { ranges: string; style: number }[] = [];
  /** The header and footer of the printed page, with their codes. */
  readonly margins: string[] = [];
  isInMargin = false;
  hidesZeros = false;
  private conditionalRanges = '';

  read(name: string, attributes: () => Attributes): void {
    if (/^(?:odd|first)(?:Header|Footer)$/.test(name)) this.isInMargin = true;
    else if (name === 'col') this.hideColumns(attributes());
    else if (name === 'mergeCell') this.merged.push(attributes().ref ?? '');
    else if (name === 'sheetView') this.hidesZeros ||= !isTrue(attributes().showZeros ?? '1');
    else if (name === 'conditionalFormatting') this.conditionalRanges = attributes().sqref ?? '';
    else if (name === 'cfRule')
      this.conditions.push({ ranges: this.conditionalRanges, style: Number(attributes().dxfId) });
  }

  private hideColumns({ hidden, width, min, max }: Attributes): void {
    if (!isTrue(hidden) && Number(width) !== 0) return;
    const last = Math.min(Number(max), MAX_COLUMNS);
    for (let column = Math.max(1, Number(min)); column <= last; column++) this.hiddenColumns.add(column - 1);
  }
}

export function readWorksheet(xml: string, workbook: Workbook): Sheet {
  const collector = new RowCollector();
  const layout = new Layout();
  const inline = new RichTextReader();
  const roundedColumns = new Set<number>();
  const arrays: { range: string; of: StoredCell }[] = [];
  let row = { number: 0, cells: [] as Cell[], isHidden: false };
  let column = -1;
  let stored: StoredCell | undefined;
  let field: 'value' | 'formula' | 'inline' | undefined;

  function openCell({ r, t = 'n', s }: Attributes): void {
    const style = workbook.styles.cells[s === undefined ? 0 : Number(s)];
    if (!style) throw new Error('A style is missing');
    column = r ? columnIndex(r) : column + 1;
    stored = { type: t, style, value: undefined, inline: undefined, formula: undefined };
  }

  function closeCell(closed: StoredCell): void {
    stored = undefined;
    const cell = toCell(closed, workbook);
    if (isBlank(cell)) return;
    const { format } = closed.style;
    if (format && closed.type === 'n' && showsRounded(format, Number(closed.value))) roundedColumns.add(column);
    place(row.cells, column, cell === 0 && layout.hidesZeros ? unreadable('hidden', '0') : cell);
  }

  walkXml(xml, {
    open(name, attributes) {
      if (field === 'inline') inline.open(name, attributes);
      else if (name === 'c') openCell(attributes());
      else if (stored) {
        if (name === 'v') {
          field = 'value';
          stored.value = '';
        } else if (name === 'is') field = 'inline';
        else if (name === 'f') {
          field = 'formula';
          stored.formula = '';
          const { t, ref } = workbook.awaitsCalculation ? attributes() : ({} as Attributes);
          if (t === 'array' && ref) arrays.push({ range: ref, of: stored });
        }
      } else if (name === 'row') {
        const { r, hidden, ht } = attributes();
        const number = Number(r ?? row.number + 1);
        if (!(number > row.number)) throw new Error('Rows are out of order');
        row = { number, cells: [], isHidden: isTrue(hidden) || Number(ht) === 0 };
        column = -1;
      } else layout.read(name, attributes);
    },
    text(text) {
      if (layout.isInMargin) layout.margins.push(text);
      if (!field || !stored) return;
      if (field === 'value') stored.value = stored.value ? stored.value + text : text;
      else if (field === 'formula') stored.formula += text;
      else inline.text(text);
    },
    close(name) {
      if (field === 'inline' && name !== 'is') return inline.close(name);
      if (field === 'inline' && stored) stored.inline = inline.take();
      field = undefined;
      layout.isInMargin = false;
      if (name === 'c' && stored) closeCell(stored);
      else if (name === 'row') collector.add(row.number, row.cells, row.isHidden);
    },
  });

  for (const { range, of } of arrays) markUncalculated(collector, readRange(range), of.formula ?? '');
  const struckRanges = new Set<string>();
  for (const { ranges, style: index } of layout.conditions) {
    const style = workbook.styles.conditional[index];
    if (!style) continue;
    for (const range of ranges.match(/\S+/g) ?? []) {
      markConditional(collector, readRange(range), style);
      if (style.font.isStruck) struckRanges.add(range);
    }
  }
  for (const range of layout.merged) mergeCells(collector, readRange(range));
  return {
    rows: collector.rows,
    hiddenColumns: [...layout.hiddenColumns],
    roundedColumns: [...roundedColumns].sort((a, b) => a - b),
    struckRanges: [...struckRanges],
    captions: layout.margins.flatMap((text) => text.replace(/&(?:"[^"]*"|K\w{6}|\d+|[^LCR])/g, '').split(/&[LCR]|\n/)),
  };
}

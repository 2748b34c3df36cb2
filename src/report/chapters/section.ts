import { NO, YES } from '../../calc/evaluate/sheet';
import type { Drawing, Shape } from '../../calc/figure/figure';
import { formatNumber } from '../../calc/format';
import { symbolNotation } from '../../calc/notation/notation';
import { t } from '../../calc/text';
import { NO_UNIT } from '../../calc/units';
import { INPUT_DIGITS } from '../../calc/worked/formula';
import { roomInside } from '../../hull/geometry/inside';
import { normalAt, pointAt } from '../../hull/geometry/path';
import type { SectionGeometry } from '../../hull/geometry/types';
import { SECTION_TABLES, type Section, type SectionTable } from '../../hull/section';
import { columnsOf, TABLE_LABELS } from '../../project/sectionColumns';
import { sectionCaption, sectionIndexOf, sectionsOf } from '../../project/sections';
import type { ColumnSpec } from '../../project/table/columns';
import { readingOf } from '../../rules/hull/projectSection';
import { plating, profile } from '../../rules/hull/sectionShapes';
import { drawDrawing } from '../figures/drawing';
import { type Block, together } from '../layout/pages';
import { type Column, table } from '../layout/table';
import { BODY_WIDTH, SIZE } from '../layout/theme';
import { type Content, joined, styled } from '../layout/typesetter';
import { HEADINGS, heading, NOTE, prose, subheading } from './elements';
import { drawnOrSaid } from './figures';
import type { Report } from './report';
import { scantlingListBlocks } from './survey';

const DRAWING_HEIGHT = 380;

const CONVENTIONS = t(
  'Scantlings are gross. The drawing numbers the plates, and in brackets the compartments, as their tables do. A plate is its mid-thickness line from point 1 to point 2; left and right are as seen walking along it.',
  '部材寸法はグロス寸法です。図中の番号は板の表、括弧付きの番号は区画の表の番号に対応します。板は始点から終点への板厚中心線で表し、左右は始点から終点に向かって見た向きです。',
);
const SYMMETRIC = t('The section is symmetric, and one half is listed.', '断面は左右対称で、片舷分を示します。');

/** The half that is listed, each plate with its number on the side away from its longitudinals. */
function keyDrawing({ plates, stiffeners, spaces, bounds, symmetric }: SectionGeometry, section: Section): Drawing {
  const gap = (bounds.zMax - bounds.zMin) / 45;
  const shapes = plates.flatMap(({ mirrored, line, path, row, source }): Shape[] => {
    if (mirrored) return [];
    const way = section.stiffeners.some(({ plate, side }) => plate === source.name && side === 'left') ? -gap : gap;
    const [at, normal] = [pointAt(path, path.length / 2), normalAt(path, path.length / 2)];
    const label: Shape = {
      type: 'label',
      at: [at.y + way * normal.y, at.z + way * normal.z],
      label: `${row + 1}`,
      tone: 'primary',
    };
    return [plating(line, source.nonEffective ? 'muted' : 'ink'), label];
  });
  const profiles = stiffeners.flatMap(({ mirrored, outline }) => (mirrored ? [] : profile(outline, 'ink')));
  const names = spaces.flatMap(({ mirrored, outlines, row }): Shape[] => {
    const at = mirrored ? undefined : roomInside(outlines, symmetric ? 0 : undefined)?.at;
    return at ? [{ type: 'label', at: [at.y, at.z], label: `(${row + 1})`, tone: 'secondary' }] : [];
  });
  return { kind: 'drawing', shapes: [...profiles, ...shapes, ...names] };
}

function cellOf({ options }: ColumnSpec, value: unknown): Content {
  if (typeof value === 'number') return formatNumber(value, INPUT_DIGITS);
  if (typeof value === 'boolean') return value ? YES : NO;
  return options?.find((option) => option.value === value)?.label ?? String(value ?? '–');
}

function scantlingTable(report: Report, section: Section, name: SectionTable): Block[] {
  const rows = (section[name] ?? []).map((row) => new Map(Object.entries(row)));
  if (rows.length === 0) return [];
  const specs = columnsOf(name, () => []).filter(({ key }) => rows.some((row) => row.get(key) !== undefined));
  const symbolOf = ({ key }: ColumnSpec) =>
    /_|^[tyz]$|\d/.test(key) ? key.replace(/^([yz])(\d)$/, '$1_$2') : undefined;
  const printed = (symbol: string) => ({
    ...report.math.inline(symbolNotation(symbol), 120, { size: 9.4 }),
    above: 0,
    below: 0,
  });
  const columns = specs.map((spec): Column => {
    if (spec.kind !== 'number') return { heading: spec.label };
    const symbol = symbolOf(spec);
    const unit = spec.unit !== NO_UNIT && styled({ ...NOTE, face: 'regular' }, '\n', spec.unit);
    return { heading: [symbol ? printed(symbol) : spec.label, unit], align: 'end' };
  });
  const key = specs.map((spec) => {
    const symbol = spec.kind === 'number' && symbolOf(spec);
    return symbol && [printed(symbol), '\u00a0', spec.label];
  });
  const cells = rows.map((row, n) => ({
    cells: [`${n + 1}`, ...specs.map((spec) => cellOf(spec, row.get(spec.key)))],
  }));
  return [
    ...subheading(report, TABLE_LABELS[name]),
    ...(key.some(Boolean) ? together(prose(report, joined(key, t(';   ', '、 ')), NOTE), true) : []),
    ...table(report.type, [{ heading: HEADINGS.number, align: 'end' }, ...columns], cells, {
      size: SIZE.note,
      dense: true,
    }),
  ];
}

function definition(report: Report, section: Section, geometry: SectionGeometry): Block[] {
  return [
    ...subheading(report, t('The section as entered', '断面の入力データ')),
    ...together(prose(report, [section.symmetric && [SYMMETRIC, t(' ', '')], CONVENTIONS], NOTE, 1), true),
    ...drawnOrSaid(report, () => [drawDrawing(report.type, keyDrawing(geometry, section), BODY_WIDTH, DRAWING_HEIGHT)]),
    ...SECTION_TABLES.flatMap((name) => scantlingTable(report, section, name)),
  ];
}

/** Each section that an item reads. Where it has a scantling list, a summary adds only its compartments. */
export function sectionBlocks(report: Report): Block[] {
  const { project, entries, options } = report;
  return sectionsOf(project).flatMap((typed, index) => {
    const readers = entries.filter(
      ({ check, item }) => check?.section === 'required' && sectionIndexOf(project, item) === index,
    );
    const sound = readers.length > 0 ? readingOf(typed) : undefined;
    if (!sound?.ok) return [];
    const lists = readers.flatMap((entry) => scantlingListBlocks(report, entry));
    return [
      ...heading(report, sectionCaption(typed, index)[options.language]),
      ...lists,
      ...(lists.length > 0 && options.detail !== 'full'
        ? together(scantlingTable(report, sound.section, 'compartments'))
        : definition(report, sound.section, sound.geometry)),
    ];
  });
}

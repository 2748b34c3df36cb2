import type { Verdict } from '../../../calc/evaluate/result';
import { type Text, t } from '../../../calc/text';
import type { SectionRules } from './contract';
import { LABELS } from './labels';
import type { ListRow, ProfileRow, ScantlingList, StrakeRow } from './scantlingList';
import { marginOf } from './tables';
import { type Judgement, VERDICTS } from './verdicts';

/** A string is the user's text, or a name that needs no translation. */
export type Cell = number | string | Text | undefined;

export interface ShownColumn {
  key: string;
  label: Text;
  /** Of a column of numbers. */
  unit?: string;
  strong?: true;
  /** On paper these have a table of their own. */
  detail?: true;
}

/** One table of the scantling list. The screen, the PDF and the spreadsheet add the name, verdict and utilisation. */
export interface ShownTable {
  key: keyof ScantlingList;
  title: Text;
  nameLabel: Text;
  detailTitle: Text;
  columns: ShownColumn[];
  rows: { row: ListRow; cells: Cell[] }[];
}

type ColumnOf<Row> = ShownColumn & { cell(row: Row): Cell };

/** As an item's verdict is drawn; or in words, where an item has no such verdict. */
export function shownVerdict({ verdict, complete }: Pick<Judgement, 'verdict' | 'complete'>): Verdict | Text {
  if (verdict === 'pass') return complete ? 'pass' : 'incomplete';
  return verdict === 'fail' ? 'fail' : VERDICTS[verdict];
}

export const checkTitle = ({ memberChecks }: SectionRules, id: string | undefined): Text | undefined =>
  memberChecks.find((check) => check.id === id)?.title;

const causeColumns = (rules: SectionRules): ColumnOf<ListRow>[] => [
  { key: 'check', label: LABELS.check, cell: ({ check }) => checkTitle(rules, check) },
  {
    key: 'cause',
    label: t('Load case or criterion', '荷重ケース・要件'),
    cell: ({ criterion, loadCase }) => criterion ?? loadCase,
  },
];

const STEEL: ColumnOf<ListRow>[] = [
  { key: 'R_eH', label: t('R_eH', 'R_eH'), unit: 'N/mm²', cell: ({ R_eH }) => R_eH },
  { key: 't_c', label: t('t_c', 't_c'), unit: 'mm', cell: ({ t_c }) => t_c },
];

/** A requirement has a column of its own if it governs any strake. */
function strakeColumns(rules: SectionRules, rows: readonly StrakeRow[]): ColumnOf<StrakeRow>[] {
  const governing = Object.entries(rules.requirements).filter(([key]) =>
    rows.some(({ requirement, needs }) => requirement === key && key in needs),
  );
  const needs = governing.map(([key, { label }]) => ({
    key: `t_${key}`,
    label,
    unit: 'mm',
    detail: true as const,
    cell: (row: StrakeRow) => row.needs[key],
  }));
  return [
    ...STEEL,
    { key: 'offered', label: LABELS.offered, unit: 'mm', strong: true, cell: (row) => row.t_offered },
    { key: 'required', label: LABELS.required, unit: 'mm', strong: true, cell: (row) => row.t_required },
    { key: 'margin', label: LABELS.margin, unit: 'mm', cell: (row) => marginOf(row.t_offered, row.t_required) },
    ...needs,
    ...causeColumns(rules),
  ];
}

const tenths = (value?: number) => (value === undefined ? undefined : Math.round(10 * value) / 10);

function profileColumns(rules: SectionRules, rows: readonly ProfileRow[]): ColumnOf<ProfileRow>[] {
  const moduli: ColumnOf<ProfileRow>[] = [
    { key: 'Z_offered', label: t('Net Z', 'ネット Z'), unit: 'cm³', detail: true, cell: (row) => row.Z_offered },
    { key: 'Z_required', label: t('Required Z', '要求 Z'), unit: 'cm³', detail: true, cell: (row) => row.Z_required },
  ];
  return [
    { key: 'offered', label: LABELS.offered, strong: true, cell: (row) => row.offered },
    { key: 'required', label: LABELS.required, strong: true, cell: (row) => row.required },
    {
      key: 'margin',
      label: LABELS.margin,
      unit: 'cm²',
      cell: (row) => tenths(marginOf(row.A_offered, row.A_required)),
    },
    ...(rows.some((row) => row.Z_offered !== undefined) ? moduli : []),
    ...causeColumns(rules),
  ];
}

const filled = <Row extends ListRow>(columns: ColumnOf<Row>[], rows: readonly Row[]) => ({
  columns,
  rows: rows.map((row) => ({ row, cells: columns.map(({ cell }) => cell(row)) })),
});

export function shownList(rules: SectionRules, list: ScantlingList): ShownTable[] {
  const profiles = (key: 'longitudinals' | 'frames'): ShownTable => ({
    key,
    title: LABELS[key],
    nameLabel: LABELS.member,
    detailTitle: t('Net section moduli', 'ネット断面係数'),
    ...filled(profileColumns(rules, list[key]), list[key]),
  });
  const strakes: ShownTable = {
    key: 'strakes',
    title: LABELS.strakes,
    nameLabel: LABELS.strake,
    detailTitle: t('Gross thickness that each requirement asks', '要件ごとの要求グロス板厚'),
    ...filled(strakeColumns(rules, list.strakes), list.strakes),
  };
  return [strakes, profiles('longitudinals'), profiles('frames')].filter(({ rows }) => rows.length > 0);
}

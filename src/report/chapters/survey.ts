import { formatNumber } from '../../calc/format';
import { t } from '../../calc/text';
import { itemAt } from '../../hull/lists';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { DRAWING_TITLE, surveyDrawing } from '../../rules/hull/survey/drawing';
import { LABELS, LIST_METHOD } from '../../rules/hull/survey/labels';
import { describeLoad } from '../../rules/hull/survey/loads';
import {
  type Cell,
  type ShownColumn,
  type ShownTable,
  shownList,
  shownVerdict,
} from '../../rules/hull/survey/shownList';
import { surveyIn, surveyorOf } from '../../rules/hull/survey/survey';
import type { Surveyor } from '../../rules/hull/survey/surveyor';
import { byVerdict, loadOf, type MemberVerdict, worstJobsOf } from '../../rules/hull/survey/verdicts';
import { drawDrawing } from '../figures/drawing';
import { type Block, together } from '../layout/pages';
import { type Column, table } from '../layout/table';
import { BODY_WIDTH, SIZE } from '../layout/theme';
import { bold, type Content, styled } from '../layout/typesetter';
import {
  COLON,
  heading,
  NOTE,
  prose,
  statusFill,
  statusLabel,
  subheading,
  unbroken,
  utilisationText,
} from './elements';
import { inputBlocks } from './inputs';
import type { Entry, Report } from './report';
import type { Sources } from './sources';
import { criteriaBlocks } from './verdict';
import { workingBlocks } from './working';

const DRAWING_HEIGHT = 360;
const MOST_OVERRIDDEN_MEMBERS = 10;

const DERIVED = t(
  'The inputs below were not typed: they come from the section and from the inputs of this item.',
  '以下の入力値は手入力ではなく、断面とこの項目の入力から求めた値です。',
);

function surveyOf({ check, result }: Entry) {
  const survey = surveyIn(result);
  return survey && isSectionCheck(check) ? { survey, surveyor: surveyorOf(check, survey) } : undefined;
}

function cellContent(cell: Cell, { strong }: ShownColumn): Content {
  const content = typeof cell === 'number' ? formatNumber(cell) : (cell ?? '–');
  return strong ? bold(typeof content === 'string' ? unbroken(content) : content) : content;
}

const headingOf = ({ label, unit }: ShownColumn): Column =>
  unit ? { heading: [label, styled({ ...NOTE, face: 'regular' }, '\n', unit)], align: 'end' } : { heading: label };

function listTables(report: Report, { title, nameLabel, detailTitle, columns, rows }: ShownTable): Block[] {
  const main = columns.filter(({ detail }) => !detail);
  const details = columns.filter(({ detail }) => detail);
  const cellsOf = (wanted: ShownColumn[], cells: Cell[]) =>
    wanted.map((column) => cellContent(cells[columns.indexOf(column)], column));
  const lines = rows.map(({ row, cells }) => {
    const verdict = shownVerdict(row);
    const isStatus = typeof verdict === 'string';
    return {
      cells: [row.name, isStatus ? statusLabel(verdict) : verdict, utilisationText(row.eta), ...cellsOf(main, cells)],
      fill: isStatus ? statusFill(verdict) : undefined,
    };
  });
  const leading: Column[] = [
    { heading: nameLabel },
    { heading: LABELS.verdict },
    { heading: t('η', '使用率'), align: 'end' },
  ];
  const blocks = [
    ...subheading(report, title),
    ...table(report.type, [...leading, ...main.map(headingOf)], lines, { size: SIZE.note }),
  ];
  if (details.length < 2) return blocks;
  const needs = rows.map(({ row, cells }) => ({ cells: [row.name, ...cellsOf(details, cells)] }));
  const headings = [{ heading: nameLabel }, ...details.map(headingOf)];
  return [
    ...blocks,
    ...subheading(report, detailTitle),
    ...table(report.type, headings, needs, { size: SIZE.note, compact: true }),
  ];
}

/** The scantling list and its drawing, also of an item that open members keep from a verdict. */
export function scantlingListBlocks(report: Report, entry: Entry): Block[] {
  const found = surveyOf(entry);
  if (!found?.survey.list) return [];
  const { survey, surveyor } = found;
  return [
    ...heading(report, LABELS.list),
    ...together(prose(report, LIST_METHOD, NOTE), true),
    ...shownList(surveyor.rules, found.survey.list).flatMap((shown) => listTables(report, shown)),
    ...subheading(report, DRAWING_TITLE),
    drawDrawing(report.type, surveyDrawing(surveyor, survey), BODY_WIDTH, DRAWING_HEIGHT),
  ];
}

type Worst = ReturnType<typeof worstJobsOf>[number];

const jobBlocks = (report: Report, title: Content, { job: { check }, result }: Worst, sources: Sources): Block[] => [
  ...heading(report, [title, COLON, check.title]),
  ...together(prose(report, DERIVED, NOTE), true),
  ...criteriaBlocks(report, check, result, sources),
  ...inputBlocks(report, check, result),
  ...workingBlocks(report, check, result, sources),
];

function loadBlocks(report: Report, surveyor: Surveyor, name: string, worst: Worst, sources: Sources): Block[] {
  const load = loadOf(worst);
  if (!load) return [];
  if (!load.source) return prose(report, describeLoad(load));
  const { check, inputs } = load.source;
  const result = surveyor.ground.nested.attempt(check, inputs);
  return [
    ...heading(report, [name, COLON, check.title]),
    ...together(prose(report, describeLoad(load)), true),
    ...inputBlocks(report, check, result),
    ...workingBlocks(report, check, result, sources),
  ];
}

/** The worst member's governing check and its load, and any check that is overridden for one member alone. */
export function memberWorkingBlocks(report: Report, entry: Entry, sources: Sources): Block[] {
  const found = surveyOf(entry);
  if (!found) return [];
  const { survey, surveyor } = found;
  const jobsOf = (member: MemberVerdict) =>
    worstJobsOf(surveyor, itemAt(surveyor.members, survey.members.indexOf(member)));
  const [member] = survey.members.filter(({ verdict }) => verdict === 'pass' || verdict === 'fail').sort(byVerdict);
  const worst =
    member &&
    jobsOf(member).find(({ requirement, job }) => requirement === member.requirement && job.check.id === member.check);
  const overridden = survey.members
    .filter(({ name }) => surveyor.hasOwnOverrides(name))
    .slice(0, MOST_OVERRIDDEN_MEMBERS)
    .flatMap((one) =>
      jobsOf(one)
        .filter(({ result }) => result.overridden.length > 0 && result !== worst?.result)
        .flatMap((job) => jobBlocks(report, one.name, job, sources)),
    );
  if (!worst) return overridden;
  return [
    ...jobBlocks(report, [t('Worst member, ', '最も厳しい部材 '), member.name], worst, sources),
    ...loadBlocks(report, surveyor, member.name, worst, sources),
    ...overridden,
  ];
}

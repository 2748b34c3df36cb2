import { type CheckResult, verdictOf } from '../../calc/evaluate/result';
import { formatNumber } from '../../calc/format';
import type { Check } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import { same, t } from '../../calc/text';
import { keySteps } from '../../calc/worked/keySteps';
import { governingCriterion } from '../../calc/worked/verdict';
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
import { inColumns } from '../layout/columns';
import { type Block, together } from '../layout/pages';
import { type Column, table } from '../layout/table';
import { BODY_WIDTH, SIZE } from '../layout/theme';
import { bold, type Content, joined, styled } from '../layout/typesetter';
import {
  COLON,
  DOT,
  heading,
  NOTE,
  prose,
  statusFill,
  statusLabel,
  subheading,
  unbroken,
  utilisationText,
} from './elements';
import { drawnOrSaid } from './figures';
import { inputList, inputTables } from './inputs';
import type { Entry, Report } from './report';
import { comparison, criteriaBlocks } from './verdict';
import { keyStepBlocks, workingBlocks } from './working';

const DRAWING_HEIGHT = 335;
const MOST_OVERRIDDEN_MEMBERS = 10;

const DERIVED = t('Inputs, from the section and this item', '入力（断面とこの項目の入力から算出）');

function surveyOf({ check, result }: Entry) {
  const survey = surveyIn(result);
  return survey && isSectionCheck(check) ? { survey, surveyor: surveyorOf(check, survey) } : undefined;
}

function cellContent(cell: Cell, { key, strong }: ShownColumn): Content {
  // A load case may be named by a symbol.
  if (key === 'cause' && typeof cell === 'string') return same(cell);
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
    ...table(report.type, [...leading, ...main.map(headingOf)], lines, { size: SIZE.note, dense: true }),
  ];
  if (details.length < 2 || report.options.detail !== 'full') return blocks;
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
    ...subheading(report, [
      LABELS.list,
      COLON,
      `No. ${entry.number}  ${entry.name}   `,
      statusLabel(verdictOf(entry.result)),
    ]),
    ...together(prose(report, DRAWING_TITLE, NOTE, 1), true),
    ...drawnOrSaid(report, () => [
      drawDrawing(report.type, surveyDrawing(surveyor, survey), BODY_WIDTH, DRAWING_HEIGHT),
    ]),
    ...prose(report, LIST_METHOD, NOTE, 6),
    ...shownList(surveyor.rules, found.survey.list).flatMap((shown) => listTables(report, shown)),
  ];
}

type Surveyed = NonNullable<ReturnType<typeof surveyOf>>;
type Worst = ReturnType<typeof worstJobsOf>[number];

const jobsOf = ({ survey, surveyor }: Surveyed, member: MemberVerdict): Worst[] =>
  worstJobsOf(surveyor, itemAt(surveyor.members, survey.members.indexOf(member)));

/** The worst member, with the check that governs it. */
function worstMember(found: Surveyed): { name: string; worst: Worst } | undefined {
  const judged = found.survey.members.filter(({ verdict }) => verdict === 'pass' || verdict === 'fail');
  const [member] = judged.sort(byVerdict);
  const worst =
    member &&
    jobsOf(found, member).find(
      ({ requirement, job }) => requirement === member.requirement && job.check.id === member.check,
    );
  return worst && { name: member.name, worst };
}

const WORST_MEMBER = t('Worst member, ', '最も厳しい部材 ');

const derivedBlocks = (report: Report, check: Check, result: CheckResult, item: number): Block[] => [
  ...inColumns(inputList(report, check, result, DERIVED)),
  ...inputTables(report, check, result),
  ...workingBlocks(report, check, result, item),
];

const jobBlocks = (report: Report, title: Content, { job: { check }, result }: Worst, item: number): Block[] => [
  ...heading(report, [title, COLON, check.title]),
  ...criteriaBlocks(report, check, result),
  ...derivedBlocks(report, check, result, item),
];

function loadBlocks(report: Report, surveyor: Surveyor, name: string, worst: Worst, item: number): Block[] {
  const load = loadOf(worst);
  if (!load) return [];
  if (!load.source) return prose(report, describeLoad(load));
  const { check, inputs } = load.source;
  return [
    ...heading(report, [name, COLON, check.title]),
    ...together(prose(report, describeLoad(load)), true),
    ...derivedBlocks(report, check, surveyor.ground.nested.attempt(check, inputs), item),
  ];
}

/** The worst member's governing check and its load, and any check that is overridden for one member alone. */
export function memberWorkingBlocks(report: Report, entry: Entry): Block[] {
  const found = surveyOf(entry);
  if (!found) return [];
  const { survey, surveyor } = found;
  const member = worstMember(found);
  const governing = member && [
    ...jobBlocks(report, [WORST_MEMBER, member.name], member.worst, entry.number),
    ...loadBlocks(report, surveyor, member.name, member.worst, entry.number),
  ];
  const overridden = survey.members
    .filter(({ name }) => surveyor.hasOwnOverrides(name))
    .slice(0, MOST_OVERRIDDEN_MEMBERS)
    .flatMap((one) =>
      jobsOf(found, one)
        .filter(({ result }) => result.overridden.length > 0 && result !== member?.worst.result)
        .flatMap((job) => jobBlocks(report, one.name, job, entry.number)),
    );
  return [...(governing ?? []), ...overridden];
}

/** For a summary: the worst member's load, its governing criterion and the formulas behind that. */
export function worstMemberSteps(report: Report, entry: Entry): Block[] {
  const found = surveyOf(entry);
  const member = found && worstMember(found);
  if (!member) return [];
  const { job, result } = member.worst;
  const load = loadOf(member.worst);
  const criterion = governingCriterion(job.check, result);
  const about = [criterion && [criterion.label, COLON, comparison(criterion)], load && describeLoad(load)];
  const title = [WORST_MEMBER, member.name, COLON, job.check.title, DOT, citation(job.check.clause)];
  const steps = keySteps(job.check, result).filter(({ governs }) => governs);
  return keyStepBlocks(report, title, steps, joined(about, '\n'));
}

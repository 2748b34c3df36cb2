import type { Check } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import { keySteps } from '../../calc/worked/keySteps';
import { inColumns } from '../layout/columns';
import { type Block, together } from '../layout/pages';
import type { Content } from '../layout/typesetter';
import { heading, NOTE, prose, rowName } from './elements';
import { figureBlocks, mainFigure, sketchOf } from './figures';
import { inputList, inputTables, resultList } from './inputs';
import { itemHead } from './itemHead';
import { memberBlocks } from './members';
import type { Entry, Report } from './report';
import { memberWorkingBlocks, worstMemberSteps } from './survey';
import { verdictBlocks } from './verdict';
import { keyStepBlocks, resultTables, workingBlocks } from './working';

const ORIGINS = t(
  'An input was typed unless brackets say otherwise: [← No. n] is linked to that item, and an expression is shown as typed.',
  '角括弧の付かない入力値は手入力です。［← No. n］はその項目からのリンクを、式は入力されたままの式を示します。',
);
const IN_BRIEF = t(
  'Only the formulas nearest to each verdict are shown: the full calculation has every step.',
  '算式は判定に直結するものだけを示します。全計算過程は詳細版に記載します。',
);
const IN_FULL = t(
  'A step that is the same in several items, number for number, is worked once and then referred to.',
  '複数の項目で数値まで同一となる計算は一度だけ示し、以降はその項目を参照します。',
);

export const readingKey = (report: Report): Block[] =>
  together(prose(report, [ORIGINS, t(' ', ''), report.options.detail === 'full' ? IN_FULL : IN_BRIEF], NOTE), true);

const ofMember = ({ members, result }: Entry): Content =>
  !!members?.length && [t(' of the worst member: ', '（最も厳しい部材）：'), rowName(result.name)];

/** The results and the inputs in two columns, which `figure` closes. */
const valueBlocks = (report: Report, check: Check, entry: Entry, figure: Block[]): Block[] => [
  ...inColumns([
    ...resultList(report, check, entry.result, ofMember(entry)),
    ...inputList(report, check, entry.result, [t('Inputs', '入力'), ofMember(entry)]),
    ...figure,
  ]),
  ...inputTables(report, check, entry.result),
];

function inBrief(report: Report, check: Check, entry: Entry): Block[] {
  const { result } = entry;
  const steps = keySteps(check, result);
  const formulas = (title: Text, governing: boolean) =>
    keyStepBlocks(
      report,
      [title, ofMember(entry)],
      steps.filter(({ governs }) => governs === governing),
    );
  return [
    ...formulas(t('Governing formula', '支配的な算式'), true),
    ...worstMemberSteps(report, entry),
    ...formulas(t('Main formula', '主な算式'), false),
    ...resultTables(report, check, result),
    ...valueBlocks(report, check, entry, mainFigure(report, check, result)),
  ];
}

function inFull(report: Report, check: Check, entry: Entry): Block[] {
  const { result, number } = entry;
  const values = valueBlocks(report, check, entry, sketchOf(report, check, result));
  const headed = (words: Text, blocks: Block[]) =>
    blocks.length > 0 ? [...heading(report, [words, ofMember(entry)]), ...blocks] : [];
  // Members that have a verdict are listed even where others keep the item from one.
  const isWorked = result.status !== 'cannot-compute' || 'survey' in result.details;
  const working = isWorked
    ? [...workingBlocks(report, check, result, number), ...memberWorkingBlocks(report, entry)]
    : [];
  const figures = figureBlocks(report, check, result, number);
  return [
    ...values,
    ...headed(t('Calculation', '計算'), working),
    ...(ofMember(entry) ? headed(t('Figures', '図'), figures) : figures),
  ];
}

/** `chapter` is the anchor under which its bookmark stands. */
export function itemBlocks(whole: Report, entry: Entry, chapter: string): Block[] {
  const { check } = entry;
  const report = { ...whole, rowLabels: check?.rowLabels };
  const opening = [...itemHead(report, entry, chapter), ...verdictBlocks(report, entry)];
  if (!check) return opening;
  const body = report.options.detail === 'full' ? inFull : inBrief;
  return [...opening, ...memberBlocks(report, check, entry), ...body(report, check, entry)];
}

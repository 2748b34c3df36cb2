import { withUnit } from '../../calc/format';
import { citation } from '../../calc/model/clause';
import { operator, row } from '../../calc/notation/notation';
import { t } from '../../calc/text';
import { unitIn } from '../../calc/units';
import { answerOf, equationOf, type WorkedStep } from '../../calc/worked/steps';
import { at, type Box, beside, boxed, type Inline, indented, rule, space, stack } from '../layout/marks';
import { type Block, spaced, together } from '../layout/pages';
import { BODY_WIDTH, COLOUR, SIZE } from '../layout/theme';
import { bold, type Content, joined, styled } from '../layout/typesetter';
import { caseName, caution, DOT, NOTE, SIGNS } from './elements';
import type { Report } from './report';
import { basisLabel } from './sources';

const INDENT = 16;
const WIDTH = BODY_WIDTH - INDENT;
/** An equation stands this far in, on the line of its label, where both are short enough. */
const LABEL_WIDTH = 150;
const CLEARANCE = 8;
const LINE_GAP = 1.5;

const unitAfter = ({ type }: Report, { variable }: WorkedStep) => withUnit('', unitIn(variable.unit, type.language));

/** symbol = formula = numbers = result: on one line if it fits, else continued under the first equals sign. */
function equation(report: Report, step: WorkedStep): Box[] {
  const { math, type } = report;
  if (step.outcome) return type.lines(bold('→ ', step.outcome), WIDTH, { size: SIZE.table });
  const [symbol = row(), ...sides] = equationOf(step);
  const name = math.inline(symbol, WIDTH / 3);
  const room = WIDTH - name.width;
  const last = sides.pop();
  const figure = last?.type === 'row' ? row(...last.items.slice(1)) : row();
  const result = beside([
    math.inline(operator('='), room),
    math.inline(figure, room, { face: 'bold', size: SIZE.body }),
    { ...type.inline(unitAfter(report, step), { size: SIZE.table }), above: 7, below: 2 },
  ]);

  const lines: Inline[] = [];
  for (const [first = space(0), ...rest] of [...sides.map((side) => math.lines(side, room)), [result]]) {
    const open = lines.at(-1);
    if (open && rest.length === 0 && open.width + first.width <= room) lines[lines.length - 1] = beside([open, first]);
    else lines.push(first, ...rest);
  }
  return lines.map((line, i) => boxed(beside([i === 0 ? name : space(name.width), line]), LINE_GAP));
}

/** Why this arm or outcome was taken. */
function conditions({ math }: Report, { facts }: WorkedStep): Content {
  const width = BODY_WIDTH - LABEL_WIDTH - 30;
  const statements = facts.map((fact) => math.inline(fact, width, { size: 8.4, colour: COLOUR.muted }));
  return facts.length > 0 && [t('Given: ', '条件：'), joined(statements, ';   ')];
}

function overrideNote(report: Report, step: WorkedStep): Content {
  const { replaced } = step;
  if (!replaced) return undefined;
  return caution(
    t('Entered by the user. The step itself gives ', '使用者による入力値です。本来の計算値：'),
    replaced,
    replaced.en !== '–' && unitAfter(report, step),
  );
}

function notesOf(report: Report, step: WorkedStep, tag: string | undefined): Content[] {
  const isUntold = !!tag && !step.notes.some(({ en }) => en.endsWith(`: ${tag}`));
  const notes = [
    !step.replaced && step.method,
    conditions(report, step),
    overrideNote(report, step),
    isUntold && [t('Governing case: ', '決定ケース：'), caseName(tag, report)],
    ...step.notes,
  ];
  return notes.filter(Boolean);
}

/** Side by side, each centred on the height of the tallest. */
function level(parts: readonly [x: number, box: Box][]): Box {
  const height = Math.max(...parts.map(([, box]) => box.height));
  return { width: BODY_WIDTH, height, marks: parts.map(([x, box]) => at(x, (height - box.height) / 2, box)) };
}

/** `cited` adds the step's own clause, for steps that stand under no clause's heading. */
export function stepBlocks(report: Report, step: WorkedStep, tag?: string, cited = false): Block[] {
  const { type } = report;
  const clause = cited && step.variable.step?.clause;
  const basis = step.replaced
    ? caution(bold(SIGNS.overridden, t(' Overridden', ' 上書き')))
    : basisLabel(report, step.basis);
  const aside = boxed(type.inline(joined([clause && citation(clause), basis], DOT), NOTE, BODY_WIDTH / 2));
  const asideAt = BODY_WIDTH - aside.width;
  const label = type.paragraph(step.label, { size: SIZE.table });
  const notes = notesOf(report, step, tag);
  const note = type.paragraph(joined(notes, DOT), NOTE);
  const lines = equation(report, step);
  const sum = stack(lines);
  const noteLines = (x: number) => (notes.length > 0 ? note.lines(BODY_WIDTH - x).map((one) => indented(one, x)) : []);
  const fits = (x: number, width: number) => x + width + CLEARANCE <= asideAt;
  const ruled = (boxes: Box[]) => {
    const end = { width: BODY_WIDTH, height: 1.2, marks: [rule(0, 1.2, BODY_WIDTH, COLOUR.hairline)] };
    return spaced(1.2, together([...boxes, end]));
  };

  // A note that is short enough shares the line of what it follows.
  const headed = (parts: [number, Box][], end: number, indent: number, body: Box[] = []) => {
    const isBeside = notes.length > 0 && fits(end + 2 * CLEARANCE, note.width);
    if (isBeside) parts.push([end + 2 * CLEARANCE, stack(note.lines(BODY_WIDTH))]);
    return ruled([level([...parts, [asideAt, aside]]), ...body, ...(isBeside ? [] : noteLines(indent))]);
  };
  if (lines.length === 1 && fits(LABEL_WIDTH, sum.width) && label.width < 1.7 * LABEL_WIDTH) {
    const name = stack(label.lines(LABEL_WIDTH - CLEARANCE));
    const parts: [number, Box][] = [
      [0, name],
      [LABEL_WIDTH, sum],
    ];
    return headed(parts, LABEL_WIDTH + sum.width, LABEL_WIDTH);
  }
  const name = stack(label.lines(asideAt - CLEARANCE));
  const body = lines.map((line) => indented(line, INDENT));
  return headed([[0, name]], name.width, INDENT, body);
}

/** A step by its result alone, where its working stands elsewhere. */
export function stepResult(report: Report, step: WorkedStep): Content {
  const result = report.math.inline(row(...answerOf(step)), WIDTH / 2, { size: 8.8 });
  const { kind } = step.basis;
  const sign = (kind === 'unverified' && SIGNS.unverified) || (kind === 'corrected' && SIGNS.overridden);
  const unit = report.type.inline([unitAfter(report, step), sign && caution(' ', sign)], { size: SIZE.note });
  return [styled(NOTE, step.label, '\u00a0'), { ...beside([result, unit]), above: 0, below: 0 }];
}

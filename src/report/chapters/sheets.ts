import type { Variable } from '../../calc/evaluate/layout';
import { byWorst, type Sheet, shownUtilisation, verdictOf } from '../../calc/evaluate/result';
import { valueText } from '../../calc/evaluate/sheet';
import { DISPLAY_DIGITS, digitsToTellApart } from '../../calc/format';
import { type Text, t } from '../../calc/text';
import { INPUT_DIGITS } from '../../calc/worked/formula';
import { type Block, together } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { SIZE } from '../layout/theme';
import { bold, type Content, joined, styled } from '../layout/typesetter';
import {
  COLON,
  caseName,
  caution,
  HEADINGS,
  NOTE,
  prose,
  SIGNS,
  statusFill,
  statusLabel,
  symbolOf,
  unitOf,
  utilisationText,
} from './elements';
import type { Report } from './report';

export interface SheetTable {
  variables: readonly Variable[];
  sheets: readonly Sheet[];
  /** Whether the user entered the inputs, which are then printed to all their digits. */
  typed: boolean;
  /** Whether to add each row's utilisation and verdict, where any row has one. */
  judged: boolean;
}

/** Of a table in a summary. */
const MOST_ROWS = 40;

const SIGN_MEANINGS: Readonly<Record<keyof typeof SIGNS, Text>> = {
  unverified: t('rests on an unverified step', '未照合の計算による値'),
  overridden: t('overridden or corrected by the user', '使用者が上書き又は訂正した値'),
};

/** A failing row gets enough digits that its value does not look equal to its limit. */
const digitsOf = ({ criteria }: Sheet): number =>
  criteria.reduce(
    (digits, { met, actual, limit }) =>
      met === false && actual !== undefined && limit !== undefined
        ? Math.max(digits, digitsToTellApart(actual, limit))
        : digits,
    DISPLAY_DIGITS,
  );

function signOf(sheet: Sheet, variable: Variable): keyof typeof SIGNS | undefined {
  const step = variable.step && sheet.steps.find(({ key }) => key === variable.key);
  if (step?.replaced !== undefined || step?.basis.kind === 'corrected') return 'overridden';
  return step?.basis.kind === 'unverified' ? 'unverified' : undefined;
}

const cellOf = ({ slots }: Sheet, { slot }: Variable): number => slots[slot] ?? Number.NaN;

const repeatsUtilisation = (variable: Variable, sheets: readonly Sheet[]): boolean =>
  variable.kind === 'number' &&
  !variable.step &&
  sheets.every((one) => Object.is(cellOf(one, variable), one.utilisation ?? Number.NaN));

/** A column under one of these keys words its row's verdict, so the two are printed as one. */
const OUTCOME_KEYS = ['verdict', 'outcome'];

function verdictCell(sheet: Sheet, outcome: Variable | undefined): Content {
  const verdict = verdictOf(sheet);
  const option = outcome?.options[cellOf(sheet, outcome)];
  if (!outcome || option === undefined || option === sheet.status) return statusLabel(verdict);
  const words = valueText(outcome, cellOf(sheet, outcome));
  return verdict === 'info' ? words : [statusLabel(verdict), COLON, words];
}

/** A summary keeps the worst rows of a long table, in their order. */
function rowsToPrint({ options }: Report, sheets: readonly Sheet[]): [index: number, sheet: Sheet][] {
  const all = [...sheets.entries()];
  if (options.detail === 'full' || all.length <= MOST_ROWS) return all;
  const worst = new Set(sheets.toSorted(byWorst).slice(0, MOST_ROWS));
  return all.filter(([, sheet]) => worst.has(sheet));
}

const leftOut = (shown: number, all: number, areWorst: boolean): Text =>
  t(
    `The ${areWorst ? 'worst' : 'first'} ${shown} of ${all} rows. The full calculation lists them all.`,
    `全 ${all} 行のうち${areWorst ? '厳しい方から' : '最初の'} ${shown} 行を示します。全行は詳細版に記載します。`,
  );

/** One row a sheet and one column a variable, headed by its symbol. A key to the symbols comes first. */
export function sheetTable(report: Report, { variables, sheets, typed, judged }: SheetTable): Block[] {
  const hasVerdicts = judged && sheets.some(({ status }) => status !== 'info');
  const outcome = hasVerdicts
    ? variables.find(({ key, options }) => OUTCOME_KEYS.includes(key) && options.length > 0)
    : undefined;
  const shown = variables.filter(
    (variable) =>
      variable.kind !== 'table' &&
      variable !== outcome &&
      sheets.some((sheet) => !Number.isNaN(cellOf(sheet, variable))) &&
      !(hasVerdicts && repeatsUtilisation(variable, sheets)),
  );
  const isNumbered = sheets.every(({ name }, i) => !name || name === `${i + 1}`);
  const signsUsed = new Set<keyof typeof SIGNS>();

  const rows = rowsToPrint(report, sheets).map(([i, sheet]): Row => {
    const digits = digitsOf(sheet);
    const values = shown.map((variable): Content => {
      const value = cellOf(sheet, variable);
      const isEntered = typed && variable.input && !variable.step;
      const text = valueText(variable, value, isEntered ? Math.max(digits, INPUT_DIGITS) : digits);
      const sign = signOf(sheet, variable);
      if (sign) signsUsed.add(sign);
      return [sign && styled({ size: 5.5 }, caution(SIGNS[sign], '\u00a0')), text];
    });
    const verdict = hasVerdicts ? [utilisationText(shownUtilisation(sheet)), verdictCell(sheet, outcome)] : [];
    return {
      cells: [isNumbered ? `${i + 1}` : caseName(sheet.name || `${i + 1}`, report), ...values, ...verdict],
      fill: hasVerdicts ? statusFill(sheet.status) : undefined,
    };
  });

  const columns: Column[] = [
    { heading: isNumbered ? t('Row', '行') : t('Name', '名称') },
    ...shown.map((variable): Column => {
      const symbol = symbolOf(report, variable);
      const unit = styled({ ...NOTE, face: 'regular' }, '\n', unitOf(variable));
      return symbol ? { heading: [symbol, unit], align: 'end' } : { heading: variable.label };
    }),
    ...(hasVerdicts
      ? [{ heading: HEADINGS.utilisation, align: 'end', optional: true } as const, { heading: HEADINGS.verdict }]
      : []),
  ];
  const key = [
    ...shown.map((variable) => variable.kind === 'number' && [symbolOf(report, variable), '\u00a0', variable.label]),
    ...[...signsUsed].map((sign) => caution(bold(SIGNS[sign]), '\u00a0', SIGN_MEANINGS[sign])),
  ];
  return [
    ...(key.some(Boolean) ? together(prose(report, joined(key, t(';   ', '、 ')), NOTE), true) : []),
    ...table(report.type, columns, rows, { size: SIZE.note, compact: true }),
    ...(rows.length < sheets.length ? prose(report, bold(leftOut(rows.length, sheets.length, hasVerdicts)), NOTE) : []),
  ];
}

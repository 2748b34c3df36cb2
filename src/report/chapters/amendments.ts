import { planOf } from '../../calc/evaluate/plan';
import {
  type CheckResult,
  isComputed,
  isLink,
  linkId,
  STATUSES,
  shownUtilisation,
  verdictOf,
} from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { nearlyEqual } from '../../calc/expression/functions';
import { digitsToTellApart, formatQuantity } from '../../calc/format';
import { ruleSetOf } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import { type Notation, operator, row, symbolNotation } from '../../calc/notation/notation';
import { t } from '../../calc/text';
import { formatPercent } from '../../calc/worked/editions';
import { type Amendment, amendmentsOf } from '../../project/amendments';
import { type Block, together } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { BODY_WIDTH, COLOUR } from '../layout/theme';
import { bold, type Content, joined, muted, styled } from '../layout/typesetter';
import {
  COLON,
  COMMA,
  caution,
  DOT,
  firstOf,
  HEADINGS,
  heading,
  NOTE,
  notice,
  prose,
  rowName,
  SIGNS,
  statusFill,
  statusLabel,
  symbolOf,
  unbroken,
  unitOf,
  utilisationText,
} from './elements';
import type { Entry, Report } from './report';
import { comparison, outcomeOf } from './verdict';

const BEFORE = t('Before', '改正前');
const AFTER = t('After', '改正後');
const MOST_MEMBERS = 60;
const FORMULA_WIDTH = 0.38 * BODY_WIDTH;

const INTRODUCTION = t(
  'The whole project is worked out twice: under the rules before their amendment, and after it. Verdicts that flip come first. In a formula, the changed part is shaded and underlined.',
  'プロジェクト全体を改正前と改正後の規則でそれぞれ計算し、判定が変わる項目から順に示します。算式の変更箇所には網掛けと下線を付しています。',
);

const EFFECTS: Readonly<Record<Amendment['effect'], Content>> = {
  flips: bold(t('Verdict flips', '判定が変わる')),
  changes: t('Values or formulas change', '値・算式が変わる'),
  none: muted(t('No change', '変化なし')),
};

type Compared = Amendment & { entry: Entry };

const verdictCell = ({ status, complete, utilisation, unverified, overridden }: CheckResult): Content => [
  statusLabel(verdictOf({ status, complete })),
  '  ',
  utilisationText(shownUtilisation({ status, utilisation })),
  unverified.length > 0 && styled(NOTE, caution('\n', SIGNS.unverified, t(' Unverified', ' 未照合あり'))),
  overridden.length > 0 && styled(NOTE, caution('\n', SIGNS.overridden, t(' Overridden', ' 上書きあり'))),
];

function overview(report: Report, compared: readonly Compared[]): Block[] {
  const columns: Column[] = [
    { heading: HEADINGS.number, align: 'end', width: 22 },
    { heading: HEADINGS.item },
    { heading: BEFORE },
    { heading: AFTER },
    { heading: t('Effect', '影響') },
  ];
  const rows = compared.map(
    ({ entry, before, after, effect }): Row => ({
      cells: [
        `${entry.number}`,
        [entry.name, entry.members && muted(' › ', rowName(after.name))],
        verdictCell(before),
        verdictCell(after),
        EFFECTS[effect],
      ],
      fill: effect === 'flips' ? statusFill(after.status) : undefined,
    }),
  );
  return table(report.type, columns, rows);
}

/** `printed` holds the item under which each change already stands, so that it is printed once. */
function formulaBlocks(report: Report, { check, formulas, entry }: Compared, printed: Map<string, number>): Block[] {
  const earlier = new Set<number>();
  const rows = formulas.flatMap(({ variable, before, after }): Row[] => {
    const id = JSON.stringify([check.id, variable.key, before, after]);
    const first = printed.get(id);
    if (first !== undefined) {
      earlier.add(first);
      return [];
    }
    printed.set(id, entry.number);
    const side = (formula: Notation | undefined): Content =>
      formula
        ? report.math.inline(row(symbolNotation(variable.symbol), operator('='), formula), FORMULA_WIDTH, { size: 9.2 })
        : muted(t('No such formula', '該当する算式なし'));
    return [{ cells: [variable.label, side(before), side(after)] }];
  });
  const columns: Column[] = [
    { heading: t('Formula', '算式') },
    { heading: BEFORE, width: FORMULA_WIDTH },
    { heading: AFTER, width: FORMULA_WIDTH },
  ];
  const numbers = [...earlier].map((number) => `No. ${number}`).join(', ');
  const reference = t(
    `See also the changed formulas under ${numbers}.`,
    `変更された算式は ${numbers} も参照してください。`,
  );
  return [...table(report.type, columns, rows), ...(numbers ? prose(report, reference, NOTE) : [])];
}

/** Inputs that the amendment of another item changes through their links. They may outweigh the item's own change. */
function changedLinks({ check, before, after }: Amendment): Content[] {
  if (!isComputed(before) || !isComputed(after)) return [];
  return planOf(check).inputs.flatMap(({ variable }) => {
    const raw = after.job.inputs[variable.key];
    if (!isLink(raw) || !after.visible.includes(variable.key)) return [];
    const [a, b] = [before.values[variable.key], after.values[variable.key]];
    if (a === undefined || b === undefined) {
      const [old, now] = [before, after]
        .map(({ job }) => job.links?.[linkId(raw)])
        .map((one) => JSON.stringify(one && 'rows' in one && one.rows));
      return old === now ? [] : [variable.label];
    }
    const shown = (value: number) => unbroken(formatQuantity(value, variable.unit, digitsToTellApart(a, b)));
    return nearlyEqual(a, b) ? [] : [[named(variable), ` ${shown(a)} → ${shown(b)}`]];
  });
}

function valueBlocks(report: Report, { values }: Amendment): Block[] {
  const columns: Column[] = [
    { heading: t('Quantity', '名称') },
    { heading: HEADINGS.symbol, optional: true },
    { heading: BEFORE, align: 'end' },
    { heading: AFTER, align: 'end' },
    { heading: HEADINGS.unit, optional: true },
    { heading: t('Change', '変化率'), align: 'end' },
  ];
  const rows = values.map(({ variable, row: name, before, after, percent }) => ({
    cells: [
      [variable.label, name && muted(' (', rowName(name), ')')],
      symbolOf(report, variable),
      before,
      after,
      unitOf(variable),
      percent === undefined ? '–' : bold(formatPercent(percent)),
    ],
  }));
  return table(report.type, columns, rows);
}

function criterionBlocks(report: Report, { criteria }: Amendment): Block[] {
  const rows = criteria.map(({ label, ...change }): Row => {
    const outcomes = [change.before, change.after].map((side) =>
      side ? [outcomeOf(side), '  ', comparison(side)] : muted(t('No such criterion', '該当する判定基準なし')),
    );
    return { cells: [label, ...outcomes] };
  });
  return table(report.type, [{ heading: t('Criterion', '判定基準') }, { heading: BEFORE }, { heading: AFTER }], rows);
}

function details(report: Report, amendment: Compared, printed: Map<string, number>): Block[] {
  const { entry, check, before, after, flippedMembers = [] } = amendment;
  const { editions } = ruleSetOf(check);
  const flipped = STATUSES.flatMap((from) =>
    STATUSES.flatMap((to) => {
      const names = flippedMembers
        .filter((one) => one.before === from && one.after === to)
        .map(({ name }) => rowName(name));
      const label = [t('Members ', '部材 '), statusLabel(from), ' → ', statusLabel(to), COLON];
      return names.length > 0 ? [[label, joined(firstOf(names, MOST_MEMBERS), COMMA)]] : [];
    }),
  );
  const cause =
    check.amendment ??
    t('Its own formulas are unchanged; a linked value changes.', '算式は同じですが、リンク先の値が変わります。');
  const links = changedLinks(amendment);
  const lines = [
    [
      statusLabel(verdictOf(before)),
      '  →  ',
      statusLabel(verdictOf(after)),
      entry.members && [DOT, t('Member: ', '部材：'), rowName(after.name)],
    ],
    cause,
    links.length > 0 && [
      bold(t('Linked inputs that change: ', '値が変わるリンク入力：')),
      joined(links, t('; ', '、')),
    ],
    ...flipped,
  ];
  const tables = [
    ...criterionBlocks(report, amendment),
    ...valueBlocks(report, amendment),
    ...formulaBlocks(report, amendment, printed),
  ];
  return [
    ...heading(report, `No. ${entry.number}   ${entry.name}`),
    ...together(prose(report, [citation(check.clause), DOT, editions.before, ' → ', editions.amended], NOTE, 0), true),
    ...together(notice(report, joined(lines, '\n'), COLOUR.heading), tables.length > 0),
    ...tables,
  ];
}

export function amendments(report: Report): Block[] {
  const entries = new Map(report.entries.map((entry) => [entry.item, entry]));
  const compared = amendmentsOf(report.project, report.catalogue).flatMap((amendment) => {
    const entry = entries.get(amendment.item);
    return entry ? [{ ...amendment, entry }] : [];
  });
  const printed = new Map<string, number>();
  return [
    ...prose(report, INTRODUCTION),
    ...overview(report, compared),
    ...compared.flatMap((one) => (one.effect === 'none' ? [] : details(report, one, printed))),
  ];
}

import { isCorrection, signatureText } from '../../calc/book/book';
import { type Claim, claimsOf, withCorrection } from '../../calc/book/claims';
import { BASIS_LABELS, BASIS_MEANINGS } from '../../calc/model/basis';
import { citation } from '../../calc/model/clause';
import { t } from '../../calc/text';
import { workedClaim } from '../../calc/worked/claim';
import { type BookEntry, claimOf } from '../../project/ruleBook/entries';
import type { Block } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { type Content, joined, muted, styled } from '../layout/typesetter';
import { COMMA, firstOf, heading, NOTE, prose, SIGNS } from './elements';
import type { Report } from './report';

const FORMULA_WIDTH = 270;
const MOST_ITEMS = 12;

function formulaLines({ math }: Report, claim: Claim): Content {
  const { formula, words, condition } = workedClaim(claim);
  const room = FORMULA_WIDTH - 44;
  const where = condition && [styled(NOTE, t('Where: ', '条件：')), math.inline(condition, room, { size: 8.4 })];
  return joined([...(formula ? math.lines(formula, room) : []), words, where], '\n');
}

function rowOf(report: Report, entry: BookEntry, claim: Claim, numbers: readonly number[]): Row {
  const own = formulaLines(report, claim);
  const formulas = isCorrection(entry)
    ? [formulaLines(report, withCorrection(claim, entry)), styled(NOTE, t('In place of:', '訂正前：')), own]
    : [own];
  return {
    cells: [
      joined([[claim.name, styled(NOTE, '  ', citation(claim.clause))], ...formulas], '\n'),
      [signatureText(entry), styled(NOTE, '\n', t('Before: ', '照合前：'), BASIS_LABELS[claim.basis.kind])],
      muted(joined(firstOf(numbers.map(String), MOST_ITEMS), COMMA)),
    ],
  };
}

/** The entries of the rule book on which the report's items rest. */
export function ruleBookRecord(report: Report): Block[] {
  const { ruleBook = [] } = report.project;
  if (ruleBook.length === 0) return [];
  const claims = claimsOf(report.catalogue.values());
  const columns: Column[] = [
    { heading: t('Formula', '算式'), width: FORMULA_WIDTH },
    { heading: t('Name (edition, date)', '照合者（規則の版、照合日）') },
    { heading: t('Items', '該当項目'), width: 56 },
  ];
  const section = (kind: 'corrected' | 'confirmed', title: Content) => {
    const rows = ruleBook.flatMap((entry) => {
      const claim = claimOf(entry, claims);
      const resting = report.entries.filter(({ result }) => result[kind].some(({ id }) => id === entry.id));
      return claim && resting.length > 0
        ? [
            rowOf(
              report,
              entry,
              claim,
              resting.map(({ number }) => number),
            ),
          ]
        : [];
    });
    return rows.length > 0
      ? [...heading(report, title), ...prose(report, BASIS_MEANINGS[kind]), ...table(report.type, columns, rows)]
      : [];
  };
  return [
    ...section('corrected', [SIGNS.overridden, t(' Formulas corrected by the user', ' 使用者が訂正した算式')]),
    ...section('confirmed', t('Formulas confirmed by the user', '使用者が照合した算式')),
  ];
}

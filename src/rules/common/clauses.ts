import { type Clause, type RuleSet, same, type Text, t } from '../../calc';
import { CSR_B, CSR_T, HULL, PART_C, UR } from './ruleSets';
import { DOCUMENTS } from './sources';

type Page = Omit<Clause, 'id' | 'ruleSet' | 'number'>;

const clauseIn =
  <Given extends Partial<Page>>(ruleSet: RuleSet, given: Given) =>
  (number: string | Text, page: Omit<Page, keyof Given> & Partial<Page>): Clause => {
    const text = typeof number === 'string' ? same(number) : number;
    const slug = text.en
      .toLowerCase()
      .replace(/[^a-z0-9.]+/g, '-')
      .replace(/^-|-$/g, '');
    return { id: `${ruleSet.id}/${slug}`, ruleSet, number: text, ...given, ...page } as Clause;
  };

// Each takes the clause's number and its page. One number has one page, so checks share the object.
export const csrT = clauseIn(CSR_T, {});
export const csrB = clauseIn(CSR_B, {});
export const unified = clauseIn(UR, {});
export const hullMethod = clauseIn(HULL, {});
export const partC = clauseIn(PART_C, {
  source: DOCUMENTS.partCCommentary,
  dates: t(
    'Amended 2025-06-20. Applies to ships contracted on or after 2025-12-20, or earlier on request.',
    '2025 年 6 月 20 日付一部改正。2025 年 12 月 20 日以降の建造契約船に適用（申出により先取り適用可）。',
  ),
});

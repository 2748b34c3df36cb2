import { type Claim, claimsOf } from '../calc/book/claims';
import { BASIS_LABELS, BASIS_MEANINGS, type BasisKind } from '../calc/model/basis';
import { type Catalogue, type Check, clausesOf, hasEditions, ruleSetIdOf } from '../calc/model/check';
import { RULE_SETS } from '../rules/common/ruleSets';

export const COVERAGE_PATH = 'docs/coverage.md';

/** Weakest last. */
const KINDS: readonly BasisKind[] = ['rule-text', 'cross-checked', 'sister-rule', 'mechanics', 'unverified'];

const countsOf = (claims: readonly Claim[]): string[] =>
  KINDS.map((kind) => String(claims.filter(({ basis }) => basis.kind === kind).length || '–'));

function nameOf({ kind, variable, name }: Claim): string {
  if (!variable) return `${kind} "${name.en}"`;
  return `${kind === 'default' ? 'default of ' : ''}\`${variable.key}\``;
}

const row = (cells: readonly string[]) => `| ${cells.map((words) => words.replaceAll('|', '\\|')).join(' | ')} |`;

const table = (heads: readonly string[], rows: readonly string[]) =>
  [row(heads), `|${'---|'.repeat(heads.length)}`, ...rows].join('\n');

function lineOf(check: Check): string {
  const claims = [...claimsOf([check]).values()];
  const namesOf = (isUnverified: boolean) =>
    new Set(claims.filter(({ basis }) => (basis.kind === 'unverified') === isUnverified).map(nameOf));
  const backed = namesOf(false);
  return row([
    `\`${check.id}\`<br>${check.title.en}<br>${check.title.ja}`,
    clausesOf(check)
      .map(({ number }) => number.en)
      .join(', '),
    hasEditions(check) ? 'before, amended' : 'one',
    ...countsOf(claims),
    [...namesOf(true)].map((name) => (backed.has(name) ? `${name} (in part)` : name)).join(', ') || '–',
  ]);
}

function totalOf(name: string, checks: readonly Check[]): string {
  const claims = [...claimsOf(checks).values()];
  const marked = checks.filter((check) =>
    [...claimsOf([check]).values()].some(({ basis }) => basis.kind === 'unverified'),
  );
  return row([name, String(checks.length), ...countsOf(claims), String(claims.length), String(marked.length)]);
}

export function coveragePage(catalogue: Catalogue): string {
  const checksOf = (id: string) => [...catalogue.values()].filter((check) => ruleSetIdOf(check.id) === id);
  const bases = KINDS.map((kind) => BASIS_LABELS[kind].en);
  const tables = RULE_SETS.flatMap(({ id, name, shortName, editions }) => [
    `## ${shortName.en}: ${name.en}`,
    ...(editions.before.en === editions.amended.en
      ? []
      : [`\`before\`: ${editions.before.en}. \`amended\`: ${editions.amended.en}.`]),
    table(['Check', 'Clauses', 'Editions', ...bases, 'What is unverified'], checksOf(id).map(lineOf)),
  ]);
  const paragraphs = [
    '# Rule coverage',
    `The ${catalogue.size} checks. \`npm run coverage-page\` writes this page from the catalogue. A requirement that is not listed is not checked.`,
    'The counts are of distinct formulas, as the Rule book page lists them: each branch of a step, each look-up, criterion and rule default. A check that runs other checks is counted with their steps. The totals count a shared formula once.',
    KINDS.map((kind) => `- **${BASIS_LABELS[kind].en}.** ${BASIS_MEANINGS[kind].en}`).join('\n'),
    'A look-up that takes another basis for some inputs shows it on its card. An item that links to another inherits what is unverified in it.',
    '## Totals',
    table(
      ['Rule', 'Checks', ...bases, 'All formulas', 'Checks with an unverified one'],
      [
        ...RULE_SETS.map(({ id, shortName }) => totalOf(shortName.en, checksOf(id))),
        totalOf('**All**', [...catalogue.values()]),
      ],
    ),
    ...tables,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

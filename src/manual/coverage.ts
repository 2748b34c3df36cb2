import { BASIS_LABELS, BASIS_MEANINGS, type Basis, type BasisKind } from '../calc/model/basis';
import { type Catalogue, type Check, clausesOf } from '../calc/model/check';
import type { Input } from '../calc/model/inputs';
import type { Procedure, Step } from '../calc/model/steps';
import { RULE_SETS } from '../rules/common/ruleSets';

export const COVERAGE_PATH = 'docs/coverage.md';

/** Weakest last. */
const KINDS: readonly BasisKind[] = ['rule-text', 'cross-checked', 'sister-rule', 'mechanics', 'unverified'];

interface Backed {
  name: string;
  kinds: BasisKind[];
}

function basesOf(step: Step): Basis[] {
  if ('from' in step) return typeof step.from === 'string' ? [] : [step.from.basis];
  if ('compute' in step) return [step.basis];
  const formulas = ['expr' in step ? step.expr : step.route, step.before ?? []];
  return formulas.flatMap((formula) =>
    typeof formula === 'string' ? [step.basis] : formula.map((arm) => arm.basis ?? step.basis),
  );
}

const backed = (name: string, bases: readonly Basis[]): Backed[] =>
  bases.length === 0 ? [] : [{ name, kinds: KINDS.filter((kind) => bases.some((basis) => basis.kind === kind)) }];

const procedureParts = ({ steps, criteria = [] }: Procedure): Backed[] => [
  ...Object.entries(steps).flatMap(([key, step]) => [
    ...backed(`\`${key}\``, basesOf(step)),
    ...('from' in step ? procedureParts(step) : []),
  ]),
  ...criteria.flatMap(({ label, basis }) => backed(`criterion "${label.en}"`, [basis])),
];

const defaultParts = (inputs: Readonly<Record<string, Input>>): Backed[] =>
  Object.entries(inputs).flatMap(([key, input]) =>
    input.kind === 'table'
      ? defaultParts(input.columns)
      : backed(`default of \`${key}\``, input.defaultBasis ? [input.defaultBasis] : []),
  );

const cell = (words: string) => words.replaceAll('|', '\\|');

function lineOf(check: Check): string {
  const parts = [...procedureParts(check), ...defaultParts(check.inputs)];
  const counts = KINDS.map((kind) => parts.filter(({ kinds }) => kinds.at(-1) === kind).length || '–');
  const unverified = parts
    .filter(({ kinds }) => kinds.includes('unverified'))
    .map(({ name, kinds }) => (kinds.length > 1 ? `${name} (in part)` : name));
  const cells = [
    `\`${check.id}\`<br>${check.title.en}<br>${check.title.ja}`,
    clausesOf(check)
      .map(({ number }) => number.en)
      .join(', '),
    check.amendment ? 'before, amended' : 'one',
    ...counts.map(String),
    [...new Set(unverified)].join(', ') || '–',
  ];
  return `| ${cells.map(cell).join(' | ')} |`;
}

export function coveragePage(catalogue: Catalogue): string {
  const heads = ['Check', 'Clauses', 'Editions', ...KINDS.map((kind) => BASIS_LABELS[kind].en), 'What is unverified'];
  const tables = RULE_SETS.flatMap(({ id, name, shortName, editions }) => [
    `## ${shortName.en}: ${name.en}`,
    ...(editions.before.en === editions.amended.en
      ? []
      : [`\`before\`: ${editions.before.en}. \`amended\`: ${editions.amended.en}.`]),
    [
      `| ${heads.join(' | ')} |`,
      `|${'---|'.repeat(heads.length)}`,
      ...[...catalogue.values()].filter((check) => check.id.startsWith(`${id}.`)).map(lineOf),
    ].join('\n'),
  ]);
  const paragraphs = [
    '# Rule coverage',
    `The ${catalogue.size} checks. \`npm run coverage-page\` writes this page from the catalogue. A requirement that is not listed is not checked.`,
    'The counts are of steps, criteria and rule defaults, each under the weakest basis of any of its branches:',
    KINDS.map((kind) => `- **${BASIS_LABELS[kind].en}.** ${BASIS_MEANINGS[kind].en}`).join('\n'),
    'A look-up that takes another basis for some inputs shows it on its card. A check that runs other checks, or links to them, inherits what is unverified in them.',
    ...tables,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

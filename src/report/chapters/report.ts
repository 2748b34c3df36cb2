import type { Catalogue, Check } from '../../calc/model/check';
import { t } from '../../calc/text';
import { evaluateProject } from '../../project/evaluateProject';
import { type ItemResult, itemName } from '../../project/links';
import type { Project } from '../../project/project';
import type { Ship } from '../../project/ship';
import type { Fonts } from '../layout/fonts';
import { FormulaSetter } from '../layout/formula';
import { Typesetter } from '../layout/typesetter';
import type { ReportOptions } from '../options';
import { Printed } from './printed';

export interface Entry extends ItemResult {
  /** Its place in the report, from 1. */
  number: number;
  name: string;
  /** The id of its heading. */
  anchor: string;
}

/** What every chapter is written from, and with. */
export interface Report {
  project: Project;
  catalogue: Catalogue;
  options: ReportOptions;
  title: string;
  ship: Ship;
  entries: Entry[];
  type: Typesetter;
  math: FormulaSetter;
  printed: Printed;
  /** Those of the check that is being printed. */
  rowLabels?: Check['rowLabels'];
}

const UNTITLED = t('Untitled project', '無題のプロジェクト');

function namesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'string' && (key === 'name' || key === 'id') ? inner : namesIn(inner),
  );
}

export function openReport(project: Project, catalogue: Catalogue, options: ReportOptions, fonts: Fonts): Report {
  const { language, itemIds } = options;
  const { ship, items } = evaluateProject(project, catalogue);
  const chosen = itemIds && new Set(itemIds);
  const entries = items
    .filter(({ item }) => !chosen || chosen.has(item.id))
    .map((one, i) => ({ ...one, number: i + 1, name: itemName(one, language), anchor: `item-${i + 1}` }));
  // The ids in a rule book are the product's own symbols, not names.
  const { ruleBook = [], ...rest } = project;
  const type = new Typesetter(fonts, language, [
    ...namesIn(rest),
    ...ruleBook.flatMap(({ name, edition }) => [name, edition]),
  ]);
  const title = project.name?.trim() || UNTITLED[language];
  return {
    project,
    catalogue,
    options,
    title,
    ship,
    entries,
    type,
    math: new FormulaSetter(type),
    printed: new Printed(),
  };
}

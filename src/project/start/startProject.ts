import { isLink } from '../../calc/evaluate/result';
import type { RawInputs } from '../../calc/model/check';
import { type Language, type Text, t } from '../../calc/text';
import type { Section } from '../../hull/section';
import { TEMPLATES } from '../../hull/templates/catalogue';
import { valuesFor } from '../../hull/templates/fitted';
import { sectionIn } from '../../hull/templates/names';
import type { SectionTemplate } from '../../hull/templates/template';
import type { Service, Starter } from '../../rules/common/service';
import { factsOf } from '../governingRules';
import { freeName, type Item, newId, type Project } from '../project';
import { readShip } from '../ship';
import { withSpaceValue } from './spaces';

/** Without these there is no telling which rule governs, or how large the section is. */
const NEEDED = ['ship_type', 'contract_date', 'L', 'B', 'D', 'T_SC'];

export type Draft = { template: SectionTemplate; section: Section } | { faults: Text[] };

/** The section that the rule's template gives at the ship's dimensions, or why there is none. */
export function draftSection(typed: RawInputs | undefined, starter: Starter): Draft {
  const { values, result } = readShip(typed);
  const ship = factsOf(values);
  const lacking = NEEDED.filter(
    (key) => values[key] === undefined || result.problems.some(({ input }) => input === key),
  );
  if (!ship || lacking.length > 0)
    return { faults: [t(`Enter ${lacking.join(', ')} first.`, `先に ${lacking.join('、')} を入力してください。`)] };
  const id = starter.template(ship);
  const template = TEMPLATES.find((one) => one.id === id);
  if (!template) throw new Error(`There is no template "${id}"`);
  const built = template.build(valuesFor(template, values));
  if (built.ok) return { template, section: built.section };
  const { en, ja } = template.title;
  const misfit = t(
    `The template “${en}” does not fit her. Draw the section on its own page.`,
    `テンプレート「${ja}」は本船の寸法に合いません。中央横断面のページで入力してください。`,
  );
  return { faults: [misfit, ...built.faults.map(({ message }) => message)] };
}

/** Adds the section and the rule's usual checks. What only the user can know is left blank. */
export function startProject(project: Project, service: Service, section: Section, language: Language): Project {
  const { checks = [], spaces = {} } = service.starter ?? {};
  const ids = new Map(checks.map(({ check }) => [check.id, newId()]));
  const relinked = (value: unknown) => (isLink(value) ? { ...value, link: ids.get(value.link) } : value);
  const items = checks.map(
    ({ check, name, inputs = {} }): Item => ({
      id: ids.get(check.id) ?? newId(),
      check: check.id,
      name: freeName(project, name[language]),
      edition: 'amended',
      inputs: Object.fromEntries(Object.entries(inputs).map(([key, value]) => [key, relinked(value)])),
    }),
  );
  const started: Project = {
    ...project,
    start: service.prefix,
    section: sectionIn(language, section),
    items: [...project.items, ...items],
  };
  return Object.entries(spaces).reduce((old, [key, { kind }]) => withSpaceValue(old, kind, key, undefined), started);
}

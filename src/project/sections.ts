import type { CheckResult } from '../calc/evaluate/result';
import type { Check, RawInputs } from '../calc/model/check';
import { readNumber } from '../calc/readNumber';
import { type Text, t } from '../calc/text';
import { isBlank, isRecord, nameIn } from '../hull/read/cells';
import type { Station } from '../rules/common/loadFigures';
import { firstFree, type Item, type Project, replaceItem, withChanges } from './project';

// Sections are held as typed, so each may be anything. They are counted from 0: `section`, then `moreSections`.

const fieldOf = (section: unknown, key: string): unknown => (isRecord(section) ? section[key] : undefined);

export const sectionsOf = ({ section, moreSections = [] }: Project): unknown[] => [section, ...moreSections];

/** By which items refer to it. */
export const nameOfSection = (section: unknown): string | undefined => nameIn(fieldOf(section, 'name'));

/** Its name, or what it is called while it has none. */
export function sectionTitle(section: unknown, index = 0): Text {
  const name = nameOfSection(section);
  if (name !== undefined) return t(name, name);
  return index === 0 ? t('Midship section', '中央横断面') : t(`Section ${index + 1}`, `断面 ${index + 1}`);
}

/** Its title with its position. The name is the user's text. */
export function sectionCaption(section: unknown, index = 0): Text {
  const { en, ja } = sectionTitle(section, index);
  const x = nameIn(fieldOf(section, 'x'))?.replace(/\s*m$/, '');
  return x === undefined ? t(en, ja) : t(`${en} (x = ${x} m)`, `${ja}（x = ${x} m）`);
}

/** A section whose position cannot be read is left out, unless it is asked for `whole`: its reader names the fault. */
export const stationsOf = (project: Project, whole = false): Station[] =>
  sectionsOf(project).flatMap((section, index) => {
    const typed = nameIn(fieldOf(section, 'x'));
    const name = sectionTitle(section, index);
    const reading = typed === undefined ? undefined : readNumber(typed, 'm');
    const x = reading?.kind === 'number' ? reading.value : undefined;
    if (isBlank(section)) return [];
    if (whole) return { name, x, section };
    if (!reading) return { name };
    return x === undefined ? [] : { name, x };
  });

/** The place of the section that an item uses, or why it has none. Without a name it is the first. */
export function sectionIndexOf(project: Project, { section: name }: Pick<Item, 'section'>): number | Text {
  if (name === undefined || isBlank(name)) return 0;
  const names = sectionsOf(project).map(nameOfSection);
  const index = names.indexOf(name.trim());
  if (index < 0) return t(`There is no section named "${name}".`, `「${name}」という断面はありません。`);
  if (names.lastIndexOf(name.trim()) === index) return index;
  return t(`Several sections are named "${name}".`, `「${name}」という名前の断面が複数あります。`);
}

/** The section that an item uses, as typed. */
export function sectionUsedBy(project: Project, item: Pick<Item, 'section'>): unknown {
  const index = sectionIndexOf(project, item);
  return typeof index === 'number' ? sectionsOf(project)[index] : undefined;
}

/** An item's inputs, with a blank x taken from its section. */
export function inputsAtSection(check: Check | undefined, inputs: RawInputs, section: unknown): RawInputs {
  const x = fieldOf(section, 'x');
  return check?.inputs.x?.kind === 'number' && isBlank(inputs.x) && !isBlank(x) ? { ...inputs, x } : inputs;
}

function withSections({ section: _, moreSections: __, ...project }: Project, sections: readonly unknown[]): Project {
  const [section, ...moreSections] = sections;
  return { ...project, ...(section !== undefined && { section }), ...(moreSections.length > 0 && { moreSections }) };
}

export const replaceSection = (project: Project, index: number, section: unknown): Project =>
  index === 0 ? { ...project, section } : { ...project, moreSections: project.moreSections?.with(index - 1, section) };

/** Replaces the section that an item uses. */
export function replaceSectionOf(project: Project, item: Pick<Item, 'section'>, section: unknown): Project {
  const index = sectionIndexOf(project, item);
  return typeof index === 'number' ? replaceSection(project, index, section) : project;
}

export interface SectionHeading {
  name: string;
  x?: number;
}

const headed = (section: unknown, { name, x }: SectionHeading) =>
  withChanges(isRecord(section) ? section : {}, { name, x });

/** The items that name the section follow it to its new name. */
export function withHeading(project: Project, index: number, heading: SectionHeading): Project {
  const follows = (item: Item) => !isBlank(item.section) && sectionIndexOf(project, item) === index;
  const items = project.items.map((item) => (follows(item) ? { ...item, section: heading.name } : item));
  return { ...replaceSection(project, index, headed(sectionsOf(project)[index], heading)), items };
}

/** The copy comes last. */
export function duplicateSection(project: Project, index: number, heading: SectionHeading): Project {
  const sections = sectionsOf(project);
  return withSections(project, [...sections, headed(sections[index], heading)]);
}

/** `name`, numbered if a section has it already. */
export const freeSectionName = (project: Project, name: string): string =>
  firstFree(new Set(sectionsOf(project).map(nameOfSection)), name);

/** Points an item at a section, which gets its title as a name if it needs one. */
export function withItemOn(project: Project, id: string, index: number, language: keyof Text): Project {
  const section = sectionsOf(project)[index];
  const own = nameOfSection(section);
  const name = own ?? (index > 0 ? freeSectionName(project, sectionTitle(section, index)[language]) : undefined);
  const named = name === own ? project : replaceSection(project, index, { ...(isRecord(section) && section), name });
  return replaceItem(named, id, ({ section: _, ...item }) => (name === undefined ? item : { ...item, section: name }));
}

/** Its items keep its name and so are refused: they never move to another section by themselves. */
export function deleteSection(project: Project, index: number, usesSection: (item: Item) => boolean): Project {
  const sections = sectionsOf(project);
  const rest = withSections(project, sections.toSpliced(index, 1));
  if (index > 0 || sections.length === 1) return rest;
  const section = freeSectionName(rest, sectionTitle(sections[0]).en);
  const isOrphan = (item: Item) => usesSection(item) && isBlank(item.section);
  return { ...rest, items: rest.items.map((item) => (isOrphan(item) ? { ...item, section } : item)) };
}

/** Says which section a result is of, if it is of one. */
export function captionOfResult({ job }: CheckResult): Text | undefined {
  const section = job.context?.section;
  return isBlank(section) ? undefined : sectionCaption(section);
}

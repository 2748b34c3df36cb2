import type { Link } from '../../calc/evaluate/result';
import type { RawInputs } from '../../calc/model/check';
import { type Language, type Text, t } from '../../calc/text';
import type { Section } from '../../hull/section';
import { inJapanese } from '../../hull/templates/names';
import { emptyProject, type Item, type Project } from '../project';

/** An item whose name, and the names of whose rows, are still in both languages. */
export interface SampleItem extends Omit<Item, 'name' | 'section'> {
  name: Text;
  section?: Text;
}

export interface SampleShip {
  name: Text;
  hullNumber: string;
  ship: RawInputs;
  section?: Section;
  moreSections?: Section[];
  items: readonly SampleItem[];
}

export const link = (id: string, key: string): Link => ({ link: id, key });

/** Inputs that each take the result of the same key from one item. */
export const linked = (id: string, ...keys: string[]): RawInputs =>
  Object.fromEntries(keys.map((key) => [key, link(id, key)]));

/** A value of one member of a section check, such as the panel `P1` of the template's plate `Keel`. */
export const memberLink = (id: string, plate: string, member: string, column: string) => ({
  link: id,
  key: t(`members.${plate} ${member}.${column}`, `members.${inJapanese(plate)} ${member}.${column}`),
});

/** A value of one strake in the scantling list of a section check. */
export const strakeLink = (id: string, plate: string, column: string) => ({
  link: id,
  key: t(`strakes.${plate}.${column}`, `strakes.${inJapanese(plate)}.${column}`),
});

/** What `part-c.plate` takes from a panel of a section check. */
export const panelLinks = (id: string, plate: string, panel: string): RawInputs => ({
  a: memberLink(id, plate, panel, 'l'),
  b: memberLink(id, plate, panel, 's'),
  sigma_Y: memberLink(id, plate, panel, 'R_eH'),
  t_net: memberLink(id, plate, panel, 't_net'),
});

const isText = (value: object): value is Text => 'en' in value && 'ja' in value;

function inLanguage(value: unknown, language: Language): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((entry) => inLanguage(entry, language));
  if (isText(value)) return value[language];
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, inLanguage(entry, language)]));
}

export function sampleProject(
  { name, hullNumber, ship, section, moreSections, items }: SampleShip,
  language: Language,
): Project {
  return {
    ...emptyProject(name[language]),
    sample: true,
    report: { hullNumber },
    ship,
    ...(section && { section }),
    ...(moreSections && { moreSections }),
    items: inLanguage(items, language) as Item[],
  };
}

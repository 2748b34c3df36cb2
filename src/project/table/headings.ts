import { isKnownUnit, NO_UNIT, unitFactor } from '../../calc/units';
import type { ColumnSpec } from './columns';

/** How surely a heading names a column; lower is surer. */
export const Fit = { exact: 0, spelling: 1, otherCase: 2, unknownUnit: 3 } as const;

export interface HeadingReading {
  specs: ColumnSpec[];
  fit: number;
  unit?: string;
}

/** In the order of Unicode, which has the final sigma too. */
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

function greekName(letter: string): string {
  const lower = letter.toLowerCase();
  const name = GREEK[lower.charCodeAt(0) - 'α'.charCodeAt(0)] ?? letter;
  return letter === lower ? name : name.charAt(0).toUpperCase() + name.slice(1);
}

export const tidy = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[【〔〈《]/g, '[')
    .replace(/[】〕〉》]/g, ']')
    .replace(/\s+/g, ' ')
    .trim();

/** A raised number is a power after a unit of length, and a footnote mark anywhere else. */
const FOOTNOTE =
  /\s*(?:[(（]?(?:[*＊※†‡]+|注)\s?[\d０-９⁰¹²³⁴-⁹]*[)）⁾]?|⁽?[⁰¹²³⁴-⁹]+⁾|(?<![mｍ⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]+|[¹⁵-⁹]|\^[a-z]⁾?)\s*$/;

export const withoutFootnote = (text: string): string => text.replace(FOOTNOTE, '');

/** "σ_Y", "sigma Y" and "sigmaY" are one spelling. */
const spelling = (text: string): string =>
  tidy(text)
    .replace(/[Α-Ωα-ω]/g, greekName)
    .replace(/[′’]/g, "'")
    .replace(/[\s_,.:()[\]{}・、-]/g, '');

const BRACKETED = /^(.*?) ?(?:\(([^()]*)\)|\[([^[\]]*)\])$/;
const LONGEST_HEADING = 200;

/** The unit in a cell that holds nothing else, and whether it is plainly meant as one. */
export function unitCell(text: string): { unit: string; sure: boolean } {
  const tidied = tidy(withoutFootnote(text.slice(0, LONGEST_HEADING)));
  const [, before, round, square] = BRACKETED.exec(tidied) ?? [];
  const unit = before === '' ? (round ?? square ?? '').trim() : tidied;
  return { unit, sure: before === '' || (unit !== '' && unit !== NO_UNIT && isKnownUnit(unit)) };
}

interface Split {
  name: string;
  unit: string;
  mark: string;
}

/** Every way of reading a heading as a name and then a unit, the longest name first. */
function splits(heading: string): Split[] {
  const [, name, round, square] = BRACKETED.exec(heading) ?? [];
  const bare = [...heading.matchAll(/ in (?=\S)| ?[/,] ?|[ _]/g)].map(({ 0: mark, index }) => ({
    name: heading.slice(0, index),
    unit: heading.slice(index + mark.length),
    mark,
  }));
  const found = name
    ? [{ name, unit: (round ?? square ?? '').trim().replace(/^(?:in |単位 ?:? ?)/, ''), mark: '[' }]
    : [];
  return [...found, ...bare.slice(-4).reverse()];
}

function suits({ unit, mark }: Split, spec: ColumnSpec): boolean {
  if (spec.kind !== 'number') return mark === '[';
  const factor = unitFactor(unit || (spec.unit ?? ''), spec.unit ?? NO_UNIT);
  // In t_m and t_in the ending may as well be a subscript.
  return factor !== undefined && (mark !== '_' || factor === 1 || !/^(?:.|in)$/i.test(unit));
}

function nameIndex(specs: readonly ColumnSpec[], namesOf: (spec: ColumnSpec) => string[]): Map<string, ColumnSpec[]> {
  const index = new Map<string, ColumnSpec[]>();
  for (const spec of specs) {
    for (const name of new Set(namesOf(spec))) if (name) index.set(name, [...(index.get(name) ?? []), spec]);
  }
  return index;
}

const symbols = ({ key, aliases = [] }: ColumnSpec) => [key, ...aliases];
const labels = ({ key, label }: ColumnSpec) =>
  [label.en, label.ja].flatMap((words) => [words, `${words} ${key}`, `${key} ${words}`]);

/** Makes a function that tells which of `specs` a heading names, and in what unit. */
export function headingReader(specs: readonly ColumnSpec[]): (heading: string) => HeadingReading | undefined {
  const allNames = (spec: ColumnSpec) => [...symbols(spec), ...labels(spec)];
  const keys = nameIndex(specs, ({ key }) => [tidy(key)]);
  const written = nameIndex(specs, (spec) => allNames(spec).map(tidy));
  const spelt = nameIndex(specs, (spec) => allNames(spec).map(spelling));
  const folded = nameIndex(specs, (spec) => allNames(spec).map((name) => spelling(name).toLowerCase()));

  const reading = (found: ColumnSpec[] | undefined, fit: number) => found && { specs: found, fit };
  const byExactName = (name: string) => reading(keys.get(name), Fit.exact) ?? reading(written.get(name), Fit.spelling);
  const byName = (name: string): HeadingReading | undefined =>
    byExactName(name) ??
    reading(spelt.get(spelling(name)), Fit.spelling) ??
    reading(folded.get(spelling(name).toLowerCase()), Fit.otherCase);

  return (text) => {
    if (text.length > LONGEST_HEADING) return undefined;
    const heading = tidy(withoutFootnote(text).replace(/(?<![mｍ])[⁰¹²³⁴-⁹]+⁾?(?=\s*[([（【])/, '')).replace(
      /^# ?| ?:$/g,
      '',
    );
    const exact = (/[⁰¹²³⁴-⁹]/.test(text) ? undefined : byExactName(tidy(text))) ?? byExactName(heading);
    if (exact) return exact;

    const named = splits(heading).flatMap((split) => {
      const found = byName(split.name);
      return found ? [{ ...found, split, unit: split.unit || undefined }] : [];
    });
    for (const { specs: found, fit, split, unit } of named) {
      if (found.some((spec) => suits(split, spec))) return { specs: found, fit, unit };
    }
    const whole = byName(heading);
    // Without its brackets "t (m)" would pass for the key t_m.
    const hidesUnit = ({ name, unit, mark }: Split) =>
      mark === '[' &&
      isKnownUnit(unit) &&
      whole?.specs.some(({ key }) => spelling(key).toLowerCase() === spelling(name + unit).toLowerCase());
    if (whole && !splits(heading).some(hidesUnit)) return whole;

    const odd = named.find(
      ({ specs: found, split: { unit, mark } }) =>
        found.some(({ kind }) => kind === 'number') && (mark === '[' || (mark !== '_' && !unit.includes(' '))),
    );
    return odd && { specs: odd.specs, fit: Fit.unknownUnit, unit: odd.unit };
  };
}

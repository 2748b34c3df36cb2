import type { Scope } from '../../../calc';
import { emptyResult, scopeOf } from '../../../calc/evaluate/evaluate';
import { planOf } from '../../../calc/evaluate/plan';
import { readInputs } from '../../../calc/evaluate/readInputs';
import type { Job } from '../../../calc/evaluate/result';
import { type Longitudinal, type Panel, sectionMembers } from '../../../hull/members';
import type { Section } from '../../../hull/section';
import { type SoundSection, sectionOf, soundSection } from '../projectSection';
import type { CorrosionRule, SectionCheck } from './contract';

/** The rule's t_c by row of the section's tables, with a hole where the rule has none. */
export interface Additions {
  plates: (number | undefined)[];
  stiffeners: (number | undefined)[];
}

/** A row takes the greatest of its members. */
export function additionsByRow(sound: SoundSection, additionOf: ReturnType<CorrosionRule['additions']>): Additions {
  const byRow = <T extends Panel | Longitudinal>(members: readonly T[], rowOf: (member: T) => number) => {
    const rows: (number | undefined)[] = [];
    for (const member of members) {
      const t_c = additionOf(member);
      if (t_c !== undefined) rows[rowOf(member)] = Math.max(t_c, rows[rowOf(member)] ?? 0);
    }
    return rows;
  };
  const { panels, longitudinals } = sectionMembers(sound.geometry);
  return { plates: byRow(panels, ({ plateRow }) => plateRow), stiffeners: byRow(longitudinals, ({ row }) => row) };
}

/** For filling in the section. The job may be incomplete, or have the ship's particulars alone. */
export function ruleAdditions(check: SectionCheck, sound: SoundSection, job: Job): Additions | undefined {
  const { corrosion } = check.rules;
  const plan = planOf(check, job.edition);
  const result = { ...emptyResult(check.id, job), slots: plan.layout.initial.slice() };
  readInputs(plan, result);
  return corrosion && additionsByRow(sound, corrosion.additions(sound, scopeOf(check, result)));
}

interface Corroded {
  section: Section;
  raised: number;
  changed: number;
}

/** The section with these additions where they are greater than its own, or with `exact` throughout. */
export function withAdditions(section: Section, additions: Additions, exact = false): Corroded {
  const counts = { raised: 0, changed: 0 };
  const corroded = <Row extends { t_c: number }>(rows: Row[], found: Additions['plates']) =>
    rows.map((row, index) => {
      const t_c = found[index] ?? row.t_c;
      if (t_c === row.t_c || (t_c < row.t_c && !exact)) return row;
      counts.changed++;
      if (t_c > row.t_c) counts.raised++;
      return { ...row, t_c };
    });
  const plates = corroded(section.plates, additions.plates);
  const stiffeners = corroded(section.stiffeners, additions.stiffeners);
  return { section: { ...section, plates, stiffeners }, ...counts };
}

/** The section as the rule corrodes it, and how many of its rows that changes. */
export const corrosionOf = (scope: Scope, rule?: CorrosionRule): Corroded =>
  scope.once('corrosion', () => {
    const sound = sectionOf(scope);
    if (!rule) return { section: sound.section, raised: 0, changed: 0 };
    return withAdditions(sound.section, additionsByRow(sound, rule.additions(sound, scope)), rule.exact);
  });

/** What a section check's own steps should take the hull girder's properties from. */
export function corrodedSection(scope: Scope, rule?: CorrosionRule): SoundSection {
  const { section, changed } = corrosionOf(scope, rule);
  return changed > 0 ? soundSection(section) : sectionOf(scope);
}

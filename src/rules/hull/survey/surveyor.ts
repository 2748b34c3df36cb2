import { CannotCompute, detachedNested, type Nested, type Text } from '../../../calc';
import { markOnce } from '../../../calc/evaluate/findings';
import { nestedKey } from '../../../calc/evaluate/nested';
import type { CheckResult } from '../../../calc/evaluate/result';
import { oncePer } from '../../../calc/oncePer';
import { labelled, same } from '../../../calc/text';
import { sectionMembers } from '../../../hull/members';
import type { SoundSection } from '../projectSection';
import { type Ground, LeftUnjudged, type Member, type MemberJob, type SectionRules, type Worked } from './contract';
import { everyCase, frontOf, isAnyCorrected } from './front';
import { gistOf } from './gist';
import { isLongitudinal, isPanel, memberName } from './members';

/** What came of one requirement for one member. */
export interface Outcome {
  requirement: string;
  worked: readonly Worked[];
  /** Why the rule cannot judge it. */
  open?: Text;
  unjudged?: LeftUnjudged;
}

/** A requirement that a trial member does not meet; with no job where it cannot be judged. */
export interface Unmet {
  requirement: string;
  worked?: Worked;
}

/** Names a subcheck's step among the item's overrides: for one member, or else for all. */
export const overrideKey = (checkId: string, stepKey: string, member?: string): string =>
  nestedKey(checkId, member === undefined ? stepKey : `${stepKey}@${member}`);

export const isMet = ({ job, result }: Worked): boolean =>
  result.status === 'pass' || (result.status === 'fail' && !!job.apart);

/** Loads and stresses are worked out, so an unusual size of theirs is no slip of the user's. */
const isWorkedOut = (key: string) => /^(p|sigma|tau|psi|M|Q|q|a_Z)(_|$)/.test(key);

/** Puts the members of one section through one rule's requirements. */
export class Surveyor {
  readonly ground: Ground;
  readonly model: unknown;
  /** The mirror image of a symmetric section is left out: the rule covers it by taking loads from both sides. */
  readonly members: readonly Member[];
  /** By the user's rule book, in any member check. */
  readonly isCorrected: boolean;
  /** The requirements on which a member's own size bears. */
  private readonly sizing: readonly string[];
  private readonly knownOf = oncePer((_: Member): Record<string, Outcome> => ({}));
  private readonly overriddenMembers = new Map<string, Nested>();

  constructor(
    readonly rules: SectionRules,
    { section, geometry }: SoundSection,
    settings: unknown,
    nested: Nested,
  ) {
    const { panels, longitudinals } = sectionMembers(geometry);
    const workedOf = (member: Member, requirement: string) => this.outcomeOf(member, requirement).worked;
    this.isCorrected = isAnyCorrected(rules.memberChecks, nested.inherited.book);
    const front = this.isCorrected ? everyCase : frontOf;
    this.ground = { section, geometry, panels, longitudinals, nested, workedOf, frontOf: front };
    this.model = rules.prepare(this.ground, settings);
    const own = [...panels, ...longitudinals].filter(({ mirrored }) => !mirrored);
    this.members = [...own, ...(rules.frames?.(this.model) ?? [])];
    this.sizing = Object.entries(rules.requirements).flatMap(([key, { sizeless }]) => (sizeless ? [] : key));
    this.separateOverrides(nested);
  }

  outcomeOf(member: Member, requirement: string): Outcome {
    const known = this.knownOf(member);
    known[requirement] ??= this.work(member, requirement);
    return known[requirement];
  }

  outcomesOf(member: Member): Outcome[] {
    return Object.keys(this.rules.requirements).map((requirement) => this.outcomeOf(member, requirement));
  }

  /**
   * The first job that a trial member does not meet, of all that its own size bears on, with the hull girder stress
   * held. What a blank input leaves unjudged is passed over.
   */
  unmet(trial: Member, requirements = this.sizing): Unmet | undefined {
    for (const requirement of requirements) {
      try {
        for (const job of this.jobsOf(trial, requirement)) {
          const worked = { job, result: this.attempt(trial, job) };
          if (!isMet(worked)) return { requirement, worked };
        }
      } catch (error) {
        if (error instanceof CannotCompute) return { requirement };
        if (!(error instanceof LeftUnjudged)) throw error;
      }
    }
    return undefined;
  }

  hasOwnOverrides(name: string): boolean {
    return this.overriddenMembers.has(name);
  }

  private jobsOf(member: Member, key: string): readonly MemberJob[] {
    const requirement = this.rules.requirements[key];
    if (!requirement) throw new Error(`"${key}" is not a requirement`);
    if (isPanel(member)) return requirement.panel?.(member, this.model) ?? [];
    if (isLongitudinal(member)) return requirement.longitudinal?.(member, this.model) ?? [];
    return requirement.frame?.(member, this.model) ?? [];
  }

  private attempt(member: Member, { check, inputs }: MemberJob): CheckResult {
    const own = this.overriddenMembers.size > 0 ? this.overriddenMembers.get(memberName(member)) : undefined;
    return (own ?? this.ground.nested).attempt(check, inputs);
  }

  private work(member: Member, requirement: string): Outcome {
    try {
      const worked = this.jobsOf(member, requirement).map((job) => ({ job, result: this.attempt(member, job) }));
      for (const one of worked) this.carry(memberName(member), one);
      return { requirement, worked: worked.map(gistOf) };
    } catch (error) {
      if (error instanceof LeftUnjudged) return { requirement, worked: [], unjudged: error };
      if (error instanceof CannotCompute) return { requirement, worked: [], open: error.problems[0]?.message };
      throw error;
    }
  }

  private carry(place: string, { job: { check }, result }: Worked): void {
    const { nested } = this.ground;
    const derived = result.warnings.map(({ column, input = '' }) => column ?? input).filter(isWorkedOut);
    const overridden = result.overridden.filter((mark) => {
      const id = `${mark.id}@${place}`;
      const isOwn = nested.inherited.overrides?.[id] !== undefined;
      if (isOwn) markOnce(nested.findings.overridden, { ...labelled(same(place), mark), id });
      return !isOwn;
    });
    const carried = overridden.length === result.overridden.length ? result : { ...result, overridden };
    nested.carry(check, carried, { place, derived });
  }

  private separateOverrides({ inherited }: Nested): void {
    for (const [key, value] of Object.entries(inherited.overrides ?? {})) {
      const at = key.indexOf('@');
      if (at < 0) continue;
      const name = key.slice(at + 1);
      const { overrides } = this.overriddenMembers.get(name)?.inherited ?? inherited;
      const own = detachedNested({ ...inherited, overrides: { ...overrides, [key.slice(0, at)]: value } });
      this.overriddenMembers.set(name, own);
    }
  }
}

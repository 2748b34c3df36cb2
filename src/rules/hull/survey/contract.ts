import { CannotCompute, type Check, type InputsOf, type Nested, type NumberInput, type Scope } from '../../../calc';
import type { CheckResult } from '../../../calc/evaluate/result';
import type { RawInputs } from '../../../calc/model/check';
import type { Text } from '../../../calc/text';
import type { SectionGeometry } from '../../../hull/geometry/types';
import type { Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import type { ProfileSize } from '../../../hull/profile';
import type { Section } from '../../../hull/section';
import type { SoundSection } from '../projectSection';
import type { frontOf } from './front';

/** A transverse member that a rule adds to those of the section, such as a side frame. */
export interface Frame {
  name: string;
  at: Point;
  /** For the drawing. */
  line: Point[];
  /** Gross, mm. */
  source: ProfileSize & { profile?: string; t_c: number; R_eH: number };
}

export type Member = Panel | Longitudinal | Frame;

/** A load case as it is shown. */
export interface Load {
  name: string;
  /** kN/m². */
  p?: number;
  /** N/mm², tension positive. */
  sigma_X?: number;
  /** The check that worked it out, and its inputs. */
  source?: { check: Check; inputs: RawInputs };
}

type Values = CheckResult['values'];

/** One member put through one single check. */
export interface MemberJob {
  check: Check;
  inputs: RawInputs;
  /** The load that it is for, or one for each row of its load cases, by the row's name. */
  loads?: readonly Load[];
  /** The utilisation by the loads alone, where the check also has minimum or continuity rules. */
  strength?(values: Values): number | undefined;
  /**
   * The gross thickness that a panel needs, where the check gives it outright; otherwise it is found by trial.
   * `by` names the criterion where no load sets it.
   */
  required?(values: Values): { t: number; by?: Text } | undefined;
  /** The keys of a stiffener's net section moduli, cm³. */
  modulus?: { offered: string; required: string };
  /** Why a fail of this job is left to another check. */
  apart?: Text;
}

export const memberJob = <C extends Check>(
  check: C,
  inputs: NoInfer<InputsOf<C>>,
  more?: Omit<MemberJob, 'check' | 'inputs'>,
): MemberJob => ({ check, inputs, ...more });

export interface Worked {
  job: MemberJob;
  /** Whole only from a survey that is taken up again; within its check, see `gistOf`. */
  result: CheckResult;
}

/** Thrown for a member that the rule cannot judge. Unless something fails, the item then has no verdict. */
export const notCovered = (message: Text): CannotCompute => new CannotCompute({ message });

/** Thrown where a blank optional input leaves one requirement unjudged. The item is then incomplete. */
export class LeftUnjudged {
  constructor(
    readonly message: Text,
    readonly input?: string,
  ) {}
}

/** What a rule is given to work on. The section has the rule's corrosion additions. */
export interface Ground {
  section: Section;
  geometry: SectionGeometry;
  /** Of both sides of the ship. */
  panels: readonly Panel[];
  longitudinals: readonly Longitudinal[];
  /** Works out loads, with the item's edition and overrides. */
  nested: Nested;
  /**
   * The cases that no other exceeds in both measures: only they can govern a check that rises with both.
   * Where the user has corrected a member check, that may no longer be so, and it gives all.
   */
  frontOf: typeof frontOf;
  /** A member's jobs under one requirement, worked out once. None where it could not be judged. */
  workedOf(member: Member, requirement: string): readonly { result: Pick<CheckResult, 'status' | 'values'> }[];
}

/**
 * One thing that the rule asks of members: a column `t_<key>` of the scantling list. Each function gives the jobs,
 * none where it does not apply. It is also called with trial members, whose `plate.t` or `source` is changed:
 * read a member's own sizes from the member, and keep what is slow, such as loads, by its place.
 */
export interface Requirement<Model> {
  label: Text;
  /** Its member's own size makes no difference to it, as with the hull girder stress. */
  sizeless?: true;
  panel?(panel: Panel, model: Model): readonly MemberJob[];
  longitudinal?(longitudinal: Longitudinal, model: Model): readonly MemberJob[];
  frame?(frame: Frame, model: Model): readonly MemberJob[];
}

/** A further number for each member, for other items to link to. A strake has the greatest of its panels. */
export interface MemberColumn<Model> {
  field: NumberInput;
  of(member: Member, model: Model): number | undefined;
}

export interface CorrosionRule {
  /**
   * Gives each member's t_c in mm, or nothing where the rule has none. It also serves to fill the section in before
   * the item is complete, so read inputs with `scope.maybe`, and take a blank on the safe side.
   */
  additions(sound: SoundSection, scope: Scope): (member: Panel | Longitudinal) => number | undefined;
  /** The rule's addition is used even where the section has a greater one. */
  exact?: true;
}

/** All that a section check knows of its rule. */
export interface SectionRules<Settings = unknown, Model = unknown> {
  requirements: Readonly<Record<string, Requirement<Model>>>;
  /** The checks that members are put through, and those that work out their loads. */
  memberChecks: readonly Check[];
  loadChecks?: readonly Check[];
  /** The rule's checks of the hull girder that this one leaves out. A section that is sized without them may fail them. */
  companions?: readonly Check[];
  corrosion?: CorrosionRule;
  /** The rule asks nothing of a member that carries no hull girder load, so one without jobs passes. */
  girderOnly?: true;
  /** What the members need of the item's inputs and steps. Plain data: it crosses to workers. */
  settings(scope: Scope): Settings;
  /** What the requirements share, such as the section's properties and the loads found so far. */
  prepare(ground: Ground, settings: Settings): Model;
  frames?(model: Model): readonly Frame[];
  columns?: Readonly<Record<string, MemberColumn<Model>>>;
}

export interface SectionCheck extends Check {
  rules: SectionRules;
}

export const isSectionCheck = (check: Check | undefined): check is SectionCheck => !!check && 'rules' in check;

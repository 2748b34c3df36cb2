import { addTo, greatestBy, itemAt } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import { areaOf, sizeName } from '../../common/profileSizes';
import type { Frame, Member } from './contract';
import { isFrame, isLongitudinal, isPanel } from './members';
import { type Cause, causeOf, neededSize, neededThickness } from './requiredSizes';
import { isMet, type Surveyor } from './surveyor';
import { byVerdict, type Judgement, type MemberVerdict, worstJobsOf, worstOf } from './verdicts';

export interface ListRow extends Pick<Judgement, 'verdict' | 'complete' | 'eta' | 'requirement'>, Cause {
  name: string;
  /** Indices into the survey's members, the worst first. */
  members: number[];
  R_eH: number;
  t_c: number;
}

/** Thicknesses are gross, mm. */
export interface StrakeRow extends ListRow {
  t_offered: number;
  /** Absent where a panel is not judged, or no thickness will do. */
  t_required?: number;
  /** What each requirement asks. */
  needs: Record<string, number>;
}

/** Areas are gross, cm². The moduli are net, cm³, of the member whose modulus is most used. */
export interface ProfileRow extends ListRow {
  offered: string;
  required?: string;
  A_offered: number;
  A_required?: number;
  Z_offered?: number;
  Z_required?: number;
}

export interface ScantlingList {
  strakes: StrakeRow[];
  longitudinals: ProfileRow[];
  frames: ProfileRow[];
}

interface Group<T> {
  row: Omit<ListRow, 'R_eH' | 't_c'>;
  /** In the order of the row's. */
  members: T[];
  /** Whether the rule could judge every member. */
  isJudged: boolean;
}

function groupsOf<T extends Member>(
  surveyor: Surveyor,
  verdicts: readonly MemberVerdict[],
  isOfKind: (member: Member) => member is T,
): Group<T>[] {
  const groups = new Map<string, { index: number; member: T; own: MemberVerdict }[]>();
  surveyor.members.forEach((member, index) => {
    const own = itemAt(verdicts, index);
    if (isOfKind(member)) addTo(groups, own.group, { index, member, own });
  });
  return [...groups].map(([name, group]) => {
    const { verdict, eta, requirement, check, load } = itemAt(
      group.sort((a, b) => byVerdict(a.own, b.own)),
      0,
    ).own;
    const complete = group.every(({ own }) => own.complete);
    const members = group.map(({ index }) => index);
    return {
      row: { name, members, verdict, complete, eta, requirement, check, loadCase: load?.name },
      members: group.map(({ member }) => member),
      isJudged: group.every(({ own }) => own.verdict === 'apart' || own.reasons.length === 0),
    };
  });
}

function strakeRow(surveyor: Surveyor, { row, members, isJudged }: Group<Panel>): StrakeRow {
  const { t, t_c, R_eH } = itemAt(members, 0).plate;
  const needs = Object.keys(surveyor.rules.requirements).flatMap((requirement) => {
    const need = neededThickness(surveyor, requirement, members);
    if (!need) return [];
    // A thickness between two steps that passes is never told to be thicker.
    const passes = members.every((panel) => surveyor.outcomeOf(panel, requirement).worked.every(isMet));
    return { requirement, ...need, t: passes ? Math.min(need.t, t) : need.t };
  });
  const finite = needs.filter((need) => Number.isFinite(need.t));
  const strake = {
    R_eH,
    t_c,
    t_offered: t,
    needs: Object.fromEntries(finite.map((need) => [need.requirement, need.t])),
    ...row,
  };
  if (needs.length === 0 || row.verdict === 'open') return strake;
  const { t: t_required, ...cause } = greatestBy(needs, (need) => need.t);
  const isKnown = isJudged && Number.isFinite(t_required);
  return { t_required: isKnown ? t_required : undefined, ...strake, loadCase: undefined, ...cause };
}

function moduliOf(surveyor: Surveyor, members: readonly Member[]): Pick<ProfileRow, 'Z_offered' | 'Z_required'> {
  const moduli = members
    .flatMap((member) => surveyor.outcomesOf(member).flatMap(({ worked }) => worked))
    .flatMap(({ job: { modulus }, result: { values } }) => {
      const Z_offered = modulus && values[modulus.offered];
      const Z_required = modulus && values[modulus.required];
      return Z_offered && Z_required !== undefined ? { Z_offered, Z_required } : [];
    });
  return moduli.length > 0 ? greatestBy(moduli, ({ Z_offered, Z_required }) => Z_required / Z_offered) : {};
}

function profileRow(surveyor: Surveyor, { row, members, isJudged }: Group<Longitudinal | Frame>): ProfileRow {
  const first = itemAt(members, 0);
  const { source } = first;
  const isBeyondSizing = (member: Member) =>
    surveyor
      .outcomesOf(member)
      .some(({ requirement, worked }) => surveyor.rules.requirements[requirement]?.sizeless && !worked.every(isMet));
  const canSize = isJudged && !members.some(isBeyondSizing);
  const { size: needed, below } = canSize ? neededSize(surveyor, members, row.verdict !== 'fail') : {};
  const failed = row.verdict === 'fail' ? worstOf(worstJobsOf(surveyor, first)) : undefined;
  const deciding =
    failed ?? (below?.worked?.result.status === 'fail' && { requirement: below.requirement, ...below.worked });
  return {
    R_eH: source.R_eH,
    t_c: source.t_c,
    offered: sizeName(source),
    required: needed && sizeName(needed),
    A_offered: areaOf(source),
    A_required: needed && areaOf(needed),
    ...row,
    ...(deciding && { requirement: deciding.requirement, loadCase: undefined, ...causeOf(deciding) }),
    ...moduliOf(surveyor, members),
  };
}

/** What each strake and each row of longitudinals has, and what it needs. */
export const scantlingList = (surveyor: Surveyor, verdicts: readonly MemberVerdict[]): ScantlingList => ({
  strakes: groupsOf(surveyor, verdicts, isPanel).map((group) => strakeRow(surveyor, group)),
  longitudinals: groupsOf(surveyor, verdicts, isLongitudinal).map((group) => profileRow(surveyor, group)),
  frames: groupsOf(surveyor, verdicts, isFrame).map((group) => profileRow(surveyor, group)),
});

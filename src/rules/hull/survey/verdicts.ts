import { type Text, t } from '../../../calc';
import { greatestBy } from '../../../hull/lists';
import type { Load, Member, Worked } from './contract';
import { reasonOf } from './loads';
import { groupName, isFrame, isLongitudinal, isPanel, memberName } from './members';
import type { Surveyor } from './surveyor';

/** Worst first. */
export const VERDICTS = {
  fail: t('Fail', '不適合'),
  open: t('Not judged', '未判定'),
  apart: t('Judged elsewhere', '別途評価'),
  pass: t('Pass', '適合'),
};

export interface Judgement {
  verdict: keyof typeof VERDICTS;
  /** False where a blank input leaves a requirement unjudged. */
  complete: boolean;
  eta?: number;
  /** The requirement that governs, the id of its check, and its load. */
  requirement?: string;
  check?: string;
  load?: Omit<Load, 'source'>;
}

export interface MemberVerdict extends Judgement {
  name: string;
  /** The name of its row in the scantling list. */
  group: string;
  /** Index into the geometry's strips for a panel, or its stiffeners for a longitudinal. */
  strip?: number;
  stiffener?: number;
  /** Its place, its sizes and the rule's own columns. */
  values: Record<string, number | undefined>;
  /** `load`; or, where the governing check has no load cases, that of the worst check that has. */
  worstLoad?: Pick<Load, 'p' | 'sigma_X'>;
  /** Why a requirement is not judged, or is judged elsewhere. */
  reasons: Text[];
}

const NO_REQUIREMENT = t('No requirement of this check applies to it.', 'このチェックの要件はいずれも適用されません。');

const RANKS = Object.keys(VERDICTS);

/** Sorts the worst first. */
export const byVerdict = (a: Judgement, b: Judgement): number =>
  RANKS.indexOf(a.verdict) - RANKS.indexOf(b.verdict) || (b.eta ?? 0) - (a.eta ?? 0);

/** A minimum or continuity rule counts only where it fails: met exactly, it would hide the loads that govern. */
export function utilisationOf({ job, result: { status, utilisation, values } }: Worked): number | undefined {
  if (status === 'fail') return utilisation !== undefined && utilisation > 1 ? utilisation : undefined;
  // An override may have let it pass in spite of its loads.
  const strength = status === 'pass' ? job.strength?.(values) : undefined;
  return strength === undefined ? utilisation : Math.min(strength, utilisation ?? 1);
}

/** A fail comes first, then what has no verdict, each by its utilisation. */
export function worstOf<T extends Worked>(all: readonly T[]): T | undefined {
  const failing = all.filter(({ result }) => result.status === 'fail');
  const open = all.find(({ result }) => result.status !== 'pass');
  if (failing.length === 0 && open) return open;
  const severity = (one: T) => {
    const eta = utilisationOf(one);
    if (one.result.status !== 'fail') return eta ?? 0;
    // One that has lost its stability has no utilisation. Among those that fail one minimum, the loads decide.
    return (eta ?? Number.MAX_VALUE) + 1e-9 * (one.job.strength?.(one.result.values) ?? 0);
  };
  return all.length > 0 ? greatestBy(failing.length > 0 ? failing : all, severity) : undefined;
}

export const loadOf = ({ job: { loads }, result }: Worked): Load | undefined =>
  loads?.find(({ name }) => name === result.governing) ?? loads?.[0];

/** The worst job of each requirement that applies to a member. */
export const worstJobsOf = (surveyor: Surveyor, member: Member): (Worked & { requirement: string })[] =>
  surveyor.outcomesOf(member).flatMap(({ requirement, worked }) => {
    const checks = [...new Set(worked.map(({ job }) => job.check))];
    const worst = checks.flatMap((check) => worstOf(worked.filter(({ job }) => job.check === check)) ?? []);
    return worst.map((one) => ({ requirement, ...one }));
  });

function sizesOf(member: Member): MemberVerdict['values'] {
  const { t_c, R_eH } = isPanel(member) ? member.plate : member.source;
  if (isFrame(member)) return { t_c, R_eH };
  const { plate, span } = member;
  const plating = { t: plate.t, t_net: plate.t - plate.t_c };
  if (isLongitudinal(member)) return { t_c, R_eH, ...plating, s: member.spacing, l: span };
  return { t_c, R_eH, ...plating, s: Math.min(member.breadth, span), l: Math.max(member.breadth, span) };
}

function valuesOf({ rules, model }: Surveyor, member: Member): MemberVerdict['values'] {
  const values: MemberVerdict['values'] = { y: member.at.y, z: member.at.z, ...sizesOf(member) };
  for (const [key, column] of Object.entries(rules.columns ?? {})) values[key] = column.of(member, model);
  return values;
}

export function judgeMember(surveyor: Surveyor, member: Member): MemberVerdict {
  const outcomes = surveyor.outcomesOf(member);
  const all = outcomes.flatMap(({ requirement, worked }) => worked.map((one) => ({ requirement, ...one })));
  const apart = all.filter(({ job, result }) => job.apart && result.status === 'fail');
  const worst = worstOf(all.filter((one) => !apart.includes(one)));
  const isExempt = surveyor.rules.girderOnly && !isFrame(member) && member.plate.nonEffective;
  const open = [
    ...outcomes.flatMap(({ open }) => open ?? []),
    ...all.flatMap(({ job, result }) => (['pass', 'fail'].includes(result.status) ? [] : reasonOf(job.check, result))),
    ...(all.length === 0 && !isExempt && outcomes.every(({ open }) => !open) ? [NO_REQUIREMENT] : []),
  ];
  const verdict =
    worst?.result.status === 'fail' ? 'fail' : open.length > 0 ? 'open' : apart.length > 0 ? 'apart' : 'pass';
  const governing = verdict === 'pass' || verdict === 'fail' ? worst : undefined;
  const load = governing && loadOf(governing);
  const loaded = governing && (load ? governing : worstOf(all.filter(loadOf)));
  const worstLoad = loaded && loadOf(loaded);
  const reasons = [...open, ...apart.flatMap(({ job }) => job.apart ?? [])];
  return {
    name: memberName(member),
    group: groupName(member),
    strip: isPanel(member) ? member.strip : undefined,
    stiffener: isLongitudinal(member) ? member.stiffener : undefined,
    values: valuesOf(surveyor, member),
    verdict,
    complete:
      reasons.length === 0 && outcomes.every(({ unjudged }) => !unjudged) && all.every(({ result }) => result.complete),
    eta: governing && utilisationOf(governing),
    requirement: (governing ?? apart[0])?.requirement,
    check: (governing ?? apart[0])?.job.check.id,
    load: load && { name: load.name, p: load.p, sigma_X: load.sigma_X },
    worstLoad: worstLoad && { p: worstLoad.p, sigma_X: worstLoad.sigma_X },
    reasons: [...new Map(reasons.map((reason) => [reason.en, reason])).values()],
  };
}

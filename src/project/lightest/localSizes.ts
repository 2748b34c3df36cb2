import { addTo, itemAt } from '../../hull/lists';
import type { Longitudinal, Panel } from '../../hull/members';
import type { Section } from '../../hull/section';
import { areaOf, type Size } from '../../rules/common/profileSizes';
import { PLATE_STEP } from '../../rules/common/quantities';
import type { Member } from '../../rules/hull/survey/contract';
import { isLongitudinal, isPanel, withSize, withThickness } from '../../rules/hull/survey/members';
import { neededSize, THICKEST } from '../../rules/hull/survey/requiredSizes';
import type { Surveyor } from '../../rules/hull/survey/surveyor';
import { byVerdict, type MemberVerdict } from '../../rules/hull/survey/verdicts';
import { type Move, stepAbove, stepBelow } from './sizes';
import { surveysOf, type Trial } from './trials';

type Reducible = Record<Move['table'], ReadonlySet<number>>;

type Judged<T extends Member> = T & { surveyor: Surveyor; judgement: MemberVerdict; asOffered: Member };

/** No rule's: some have no least sizes, and a yard would weld nothing slighter. mm, and height over thickness. */
const SLIGHTEST = { h_w: 100, t_w: 7, b_f: 50, ratio: 5 };
const FLANGE_STEP = 10;

const unmet = (member: Member) => (member as Judged<Member>).surveyor.unmet(member);
const passes = (member: Member): boolean => !unmet(member);
const fails = ({ judgement }: Judged<Member>) => judgement.verdict === 'fail';

/** Those a step lighter in one dimension. A web is never thicker than its flange. */
function trimmed(size: Size): Size[] {
  const { type, t_w, b_f = 0, t_f = 0 } = size;
  if (type === 'bulb') return [];
  const web = { ...size, t_w: stepBelow(t_w) };
  if (type === 'flat') return [web];
  return [web, ...(t_f > t_w ? [{ ...size, t_f: stepBelow(t_f) }] : []), { ...size, b_f: b_f - FLANGE_STEP }];
}

function isBuildable({ type, h_w, t_w, b_f = 0 }: Size): boolean {
  const hasFlange = type === 'tee' || type === 'angle';
  return (
    h_w >= Math.max(SLIGHTEST.h_w, SLIGHTEST.ratio * t_w) &&
    t_w >= SLIGHTEST.t_w &&
    (!hasFlange || b_f >= SLIGHTEST.b_f)
  );
}

function leastSize(members: readonly Judged<Longitudinal>[]): Size {
  const { source } = itemAt(members, 0);
  const refuses = (one: Member) => (isLongitudinal(one) && isBuildable(one.source) ? unmet(one) : { requirement: '' });
  const suits = (size: Size) => members.every((one) => !refuses(withSize(one, size)));
  let size = neededSize({ unmet: refuses }, members, true).size ?? source;
  for (let next = trimmed(size).find(suits); next; next = trimmed(size).find(suits)) size = next;
  return size;
}

/** What each row needs for its own members in all of a trial's section checks, with the hull girder stress held. */
export class LocalSizes {
  private readonly section: Section;
  /** By row, the worst first. */
  private readonly panels = new Map<number, Judged<Panel>[]>();
  private readonly longitudinals = new Map<number, Judged<Longitudinal>[]>();

  constructor(trial: Trial) {
    this.section = trial.section;
    const all = surveysOf(trial).flatMap(({ survey, surveyor }) =>
      surveyor.members.map((member, n) => ({
        surveyor,
        judgement: itemAt(survey.members, n),
        asOffered: member,
        ...member,
      })),
    );
    for (const member of all.sort((a, b) => byVerdict(a.judgement, b.judgement))) {
      if (isPanel(member)) addTo(this.panels, member.plateRow, member);
      else if (isLongitudinal(member)) addTo(this.longitudinals, member.row, member);
    }
  }

  /** The rows that may be made lighter. One whose size no check here judges, or judges only in part, stays. */
  reducible(): Reducible {
    const isSized = ({ surveyor, asOffered }: Judged<Member>) => {
      const outcomes = surveyor.outcomesOf(asOffered);
      const sized = outcomes.filter(({ requirement }) => !surveyor.rules.requirements[requirement]?.sizeless);
      const jobs = sized.flatMap(({ worked }) => worked);
      return jobs.length > 0 && jobs.every(({ job }) => !job.apart);
    };
    const rows = (table: Move['table'], groups: Map<number, Judged<Member>[]>) =>
      new Set(
        [...groups]
          .filter(([row, members]) => !this.section[table][row]?.locked && isSized(itemAt(members, 0)))
          .map(([row]) => row),
      );
    return { plates: rows('plates', this.panels), stiffeners: rows('stiffeners', this.longitudinals) };
  }

  /** The members that fail by the hull girder stress, which their own size cannot mend; the worst first. */
  overstressed(): MemberVerdict[] {
    const isOverstressed = (member: Judged<Member>) => {
      const { surveyor } = member;
      const sizeless = Object.entries(surveyor.rules.requirements).flatMap(([key, one]) => (one.sizeless ? key : []));
      return fails(member) && !!surveyor.unmet(member, sizeless);
    };
    const members = [...this.panels.values(), ...this.longitudinals.values()].flat();
    return members
      .filter(isOverstressed)
      .map(({ judgement }) => judgement)
      .sort(byVerdict);
  }

  thickerPlates(): Move[] {
    return [...this.panels].flatMap(([row, panels]): Move[] => {
      const failing = panels.filter(fails);
      const { t: offered, locked } = itemAt(this.section.plates, row);
      if (failing.length === 0 || locked) return [];
      const suits = (t: number) => failing.every((panel) => passes(withThickness(panel, t)));
      if (suits(offered)) return [];
      for (let t = stepAbove(offered); t <= THICKEST; t += PLATE_STEP)
        if (suits(t)) return [{ table: 'plates', row, t }];
      return [];
    });
  }

  largerLongitudinals(exceptOnPlates: ReadonlySet<number>): Move[] {
    return [...this.longitudinals].flatMap(([row, members]): Move[] => {
      const { source, plateRow } = itemAt(members, 0);
      if (source.locked || exceptOnPlates.has(plateRow) || members.filter(fails).every(passes)) return [];
      const { size } = neededSize({ unmet }, members, false);
      return size ? [{ table: 'stiffeners', row, size }] : [];
    });
  }

  thinnerPlates(rows: ReadonlySet<number>): Move[] {
    return [...rows].flatMap((row): Move[] => {
      const members = this.panels.get(row) ?? [];
      const { t: offered, t_c } = itemAt(members, 0).plate;
      const suits = (panel: Panel, t: number) => passes(withThickness(panel, t));
      // Each member raises the thickness that those before it need, so most take one trial.
      let t = stepAbove(t_c);
      for (const member of members) {
        if (t >= offered || suits(member, t)) continue;
        let failing = t;
        t = offered;
        while (stepAbove(failing) < t) {
          const middle = Math.max(stepAbove(failing), stepBelow((failing + t) / 2));
          if (suits(member, middle)) t = middle;
          else failing = middle;
        }
      }
      return t < offered ? [{ table: 'plates', row, t }] : [];
    });
  }

  smallerLongitudinals(rows: Iterable<number>): Move[] {
    return [...rows].flatMap((row): Move[] => {
      const members = this.longitudinals.get(row) ?? [];
      if (members.some(fails)) return [];
      const { source } = itemAt(members, 0);
      // Sized for the worst member, and again for any other that then fails.
      for (const watched = members.slice(0, 1); ; ) {
        const size = leastSize(watched);
        if (areaOf(size) >= areaOf(source)) return [];
        const failing = members.find((member) => !passes(withSize(member, size)));
        if (!failing) return [{ table: 'stiffeners', row, size }];
        if (watched.includes(failing)) return [];
        watched.push(failing);
      }
    });
  }
}

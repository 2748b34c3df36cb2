import { evaluate } from '../../../calc/evaluate/evaluate';
import type { Job } from '../../../calc/evaluate/result';
import { BULBS, findBulb } from '../../../hull/bulbCatalogue';
import { addTo, itemAt } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import { sectionProperties } from '../../../hull/properties';
import type { Section, StiffenerRow } from '../../../hull/section';
import { PLATE_STEP } from '../../common/quantities';
import { type SoundSection, soundSection } from '../projectSection';
import type { SectionCheck } from './contract';
import { isLongitudinal, isPanel, withSize, withThickness } from './members';
import { surveyIn, surveyorOf } from './survey';
import type { Surveyor } from './surveyor';
import type { MemberVerdict } from './verdicts';

const MOST_ROUNDS = 12;
const MOST_PLATE_STEPS = 60;

export interface Sizing {
  section: Section;
  /** How many plates and rows of longitudinals were made larger. */
  changed: number;
  /** t/m, gross. */
  massChange: number;
  /** What still fails or has no verdict. */
  unmended: MemberVerdict[];
}

const steps = (count: number, size: number) => Array.from({ length: count }, (_, n) => n * size);

/** Lightest first: catalogue bulbs of the same series, or built-up profiles of the same type. */
function largerProfiles(row: StiffenerRow): Partial<StiffenerRow>[] {
  const { h_w, t_w, b_f = 0, t_f = 0 } = row;
  if (row.type === 'bulb') {
    const { series = 'HP', A = (h_w * t_w) / 100 } = findBulb(row.profile ?? '') ?? {};
    return BULBS.filter((bulb) => bulb.series === series && bulb.A > A)
      .sort((a, b) => a.A - b.A)
      .map(({ name, h, t }) => ({ profile: name, h_w: h, t_w: t }));
  }
  const webs = steps(9, 25).flatMap((dh) => steps(9, 1).map((dt) => ({ h_w: h_w + dh, t_w: t_w + dt })));
  const flanges: { b_f?: number; t_f?: number }[] =
    row.type === 'flat'
      ? [{}]
      : steps(3, 25).flatMap((db) => steps(5, 2).map((dt) => ({ b_f: b_f + db, t_f: t_f + dt })));
  const area = (size: (typeof webs)[number] & (typeof flanges)[number]) =>
    size.h_w * size.t_w + (size.b_f ?? 0) * (size.t_f ?? 0);
  return webs.flatMap((web) => flanges.map((flange) => ({ ...web, ...flange }))).sort((a, b) => area(a) - area(b));
}

/** One round, with the hull girder stress held. Nothing where no failing member can be mended. */
function enlarged(section: Section, surveyor: Surveyor, verdicts: MemberVerdict[]): Section | undefined {
  const [panels, longitudinals] = [new Map<number, Panel[]>(), new Map<number, Longitudinal[]>()];
  surveyor.members.forEach((member, index) => {
    if (itemAt(verdicts, index).verdict !== 'fail') return;
    if (isPanel(member)) addTo(panels, member.plateRow, member);
    else if (isLongitudinal(member)) addTo(longitudinals, member.row, member);
  });

  const plates = section.plates.map((plate, row) => {
    const failing = panels.get(row);
    const t =
      failing &&
      steps(MOST_PLATE_STEPS, PLATE_STEP)
        .map((more) => (Math.floor(plate.t / PLATE_STEP) + 1) * PLATE_STEP + more)
        .find((t) => failing.every((panel) => surveyor.passes(withThickness(panel, t))));
    return t ? { ...plate, t } : plate;
  });
  // Thicker plating may mend its longitudinals, so they wait until the plates stand.
  if (plates.some((plate, row) => plate !== section.plates[row])) return { ...section, plates };

  const stiffeners = section.stiffeners.map((source, row) => {
    const failing = longitudinals.get(row);
    const size =
      failing && largerProfiles(source).find((size) => failing.every((one) => surveyor.passes(withSize(one, size))));
    return size ? { ...source, ...size } : source;
  });
  return stiffeners.some((one, row) => one !== section.stiffeners[row]) ? { ...section, stiffeners } : undefined;
}

/** Enlarges what fails, and repeats with the new hull girder stress until nothing changes. Nothing is made smaller. */
export function sizeAll(check: SectionCheck, job: Job): Sizing | undefined {
  const start = soundSection(job.context?.section);
  let sound = start;
  for (let round = 0; ; round++) {
    const survey = surveyIn(evaluate(check, { ...job, context: { section: sound.section, verdictOnly: true } }));
    if (!survey) return undefined;
    const verdicts = survey.members;
    const larger = round < MOST_ROUNDS ? enlarged(sound.section, surveyorOf(check, survey), verdicts) : undefined;
    if (larger) {
      sound = soundSection(larger);
      continue;
    }
    const massOf = ({ geometry }: SoundSection) => sectionProperties(geometry, 'gross').mass;
    const rowsOf = ({ section }: SoundSection) =>
      [...section.plates, ...section.stiffeners].map((row) => JSON.stringify(row));
    const before = rowsOf(start);
    return {
      section: sound.section,
      changed: rowsOf(sound).filter((row, n) => row !== before[n]).length,
      massChange: massOf(sound) - massOf(start),
      unmended: verdicts.filter(({ verdict }) => verdict === 'fail' || verdict === 'open'),
    };
  }
}

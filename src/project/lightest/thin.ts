import { itemAt } from '../../hull/lists';
import type { Section } from '../../hull/section';
import { PLATE_STEP } from '../../rules/common/quantities';
import { rowName } from '../../rules/hull/survey/members';
import { byVerdict } from '../../rules/hull/survey/verdicts';
import { mend } from './mend';
import { massOf, moved, stepBelow } from './sizes';
import { failingIn, surveysOf, type Trial, type Trials, worstOfEachRow } from './trials';

const hasFail = ({ items }: Trial) => items.some(({ result }) => result.status === 'fail');

/** Takes steel off on the word of trials that judge few members. What they refuse surely fails. */
class Draft {
  section: Section;

  constructor(
    private readonly trials: Trials,
    private readonly start: Trial,
    /** Members that have failed for the sake of other rows. None given: every trial judges all. */
    private readonly witnesses?: readonly string[],
  ) {
    this.section = start.section;
  }

  private keeps(row: number, t: number): boolean {
    const section = moved(this.section, [{ table: 'plates', row, t }]);
    const { name } = itemAt(section.plates, row);
    const own = surveysOf(this.start).flatMap(({ survey }) => survey.members.filter(({ group }) => group === name));
    const surveyed = surveysOf(this.start).map(({ item }) => item);
    if (hasFail(this.trials.run(section, { only: worstOfEachRow(own.sort(byVerdict)) }, surveyed))) return false;
    const carried = section.stiffeners.flatMap(({ plate }, n) => (plate === name ? rowName(plate, n) : []));
    if (!this.trials.run(section, this.witnesses && { only: [name, ...carried, ...this.witnesses] }).passes)
      return false;
    this.section = section;
    return true;
  }

  /** Thins one strake as far as it goes, and says whether it could. */
  private shave(row: number): boolean {
    const before = this.section;
    for (let leap = 1; leap >= 1; ) {
      const { t, t_c } = itemAt(this.section.plates, row);
      const thinner = stepBelow(t) - (leap - 1) * PLATE_STEP;
      leap = thinner > t_c && this.keeps(row, thinner) ? leap + 1 : Math.floor(leap / 2);
    }
    return this.section !== before;
  }

  /** Ends only when each strake has been refused a step against the final section. */
  shaveAll(rows: readonly number[]): void {
    for (let n = 0, held = 0; held < rows.length; n++) held = this.shave(itemAt(rows, n % rows.length)) ? 1 : held + 1;
  }
}

/** Takes steel off a passing section until no strake can lose a step. The result has passed all items in full. */
export function thin(trials: Trials, passing: Trial, rows: readonly number[]): Trial {
  let start = passing;
  for (let witnesses: string[] | undefined = []; ; ) {
    const draft = new Draft(trials, start, witnesses);
    draft.shaveAll(rows);
    const trial: Trial = draft.section === start.section ? start : trials.run(draft.section);
    if (trial.passes) return trial;
    // Each round gains a witness, or is followed by one that judges all and so passes: the loop ends.
    const overlooked = worstOfEachRow(failingIn(trial)).filter((name) => !witnesses?.includes(name));
    witnesses = witnesses && overlooked.length > 0 ? [...witnesses, ...overlooked] : undefined;
    const mended = mend(trials, trial);
    if (mended.passes && massOf(mended.section) < massOf(start.section)) start = mended;
  }
}

import { itemAt } from '../../hull/lists';
import { PLATE_STEP } from '../../rules/common/quantities';
import { LocalSizes } from './localSizes';
import { type Move, moved, nameOf, stepBelow } from './sizes';
import { surveysOf, type Trial, type Trials } from './trials';

export type Reducible = Record<Move['table'], ReadonlySet<number>>;

/** Takes steel off a passing section. Every state that it keeps has passed all items in full. */
class Thinning {
  /** For each row, the rows that have failed for its sake: judging those alone refuses most trials cheaply. */
  private readonly witnesses = new Map<string, string[]>();

  constructor(
    private readonly trials: Trials,
    public trial: Trial,
  ) {}

  keeps(moves: readonly Move[]): boolean {
    const names = moves.map((move) => nameOf(this.trial.section, move));
    const section = moved(this.trial.section, moves);
    const watched = names.flatMap((name) => [
      ...(moves.length === 1 ? [name] : []),
      ...(this.witnesses.get(name) ?? []),
    ]);
    if (this.trials.run(section, watched).items.some(({ result }) => result.status === 'fail')) return false;
    const trial = this.trials.run(section);
    if (trial.passes) this.trial = trial;
    const failing = surveysOf(trial).flatMap(({ survey }) =>
      survey.members.filter(({ verdict }) => verdict === 'fail'),
    );
    if (failing.length > 0) for (const name of names) this.witnesses.set(name, [itemAt(failing, 0).group]);
    return trial.passes;
  }

  /** Makes as many of the moves as pass together. */
  take(moves: readonly Move[]): void {
    if (moves.length === 0 || this.keeps(moves) || moves.length === 1) return;
    const half = Math.ceil(moves.length / 2);
    this.take(moves.slice(0, half));
    this.take(moves.slice(half));
  }

  /** Thins one strake for as long as all passes, and says whether it could. */
  shave(row: number): boolean {
    const start = this.trial;
    for (let leap = 1; leap >= 1; ) {
      const { t, t_c } = itemAt(this.trial.section.plates, row);
      const thinner = stepBelow(t) - (leap - 1) * PLATE_STEP;
      const isKept = thinner > t_c && this.keeps([{ table: 'plates', row, t: thinner }]);
      leap = isKept ? leap + 1 : Math.floor(leap / 2);
    }
    return this.trial !== start;
  }
}

/** Ends only when no strake can lose a step, each having been tried against the final section. */
export function thin(trials: Trials, start: Trial, rows: Reducible): Trial {
  const thinning = new Thinning(trials, start);
  thinning.take(new LocalSizes(thinning.trial).smallerLongitudinals(rows.stiffeners));
  thinning.take(new LocalSizes(thinning.trial).thinnerPlates(rows.plates, true));
  const strakes = [...rows.plates];
  for (let n = 0, held = 0; held < strakes.length; n++) {
    held = thinning.shave(itemAt(strakes, n % strakes.length)) ? 1 : held + 1;
  }
  return thinning.trial;
}

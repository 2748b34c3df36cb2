import { CannotCompute, type Scope, t } from '../../calc';
import { isSamePosition } from '../../calc/evaluate/elsewhere';
import { isBlocking, type SectionFault } from '../../hull/read/faults';
import { depthDoubt, lengthFaults, misfits, type ShipSize } from '../../hull/read/shipFaults';
import { readSection, type SectionReading } from '../../hull/readSection';

export type SoundSection = Extract<SectionReading, { ok: true }>;

/** Positions that differ by less are the same, m. */
const SAME_POSITION = 0.01;

// A section is never changed in place, so steps, figures and screens share one reading.
const readings = new WeakMap<object, SectionReading>();

export function readingOf(raw: unknown): SectionReading {
  if (typeof raw !== 'object' || raw === null) return readSection(raw);
  const reading = readings.get(raw) ?? readSection(raw);
  readings.set(raw, reading);
  return reading;
}

const refusal = (faults: readonly SectionFault[]) => new CannotCompute(...faults.map(({ message }) => ({ message })));

function warnOfPosition(scope: Scope, drawnAt: number | undefined): void {
  const x = scope.declares('x') ? scope.maybe('x') : undefined;
  if (x === undefined || drawnAt === undefined || Math.abs(x - drawnAt) < SAME_POSITION) return;
  const message = t(
    `The section lies at x = ${drawnAt} m, but is judged here under the loads of another position. Give x as the section’s.`,
    `この断面の位置は x = ${drawnAt} m ですが、別の位置の荷重で評価しています。x を断面の位置に合わせてください。`,
  );
  scope.warn({ message, input: 'x' });
}

/** Refuses another ship's section. Gives the ship's size. */
function fitToShip(scope: Scope, { section, geometry }: SoundSection): ShipSize {
  const ship: ShipSize = { L: scope.particular('L'), B: scope.particular('B'), D: scope.particular('D'), x: section.x };
  const problems = misfits(geometry, ship).map(({ key, message }) => ({
    message,
    input: scope.declares(key) ? key : undefined,
  }));
  if (problems.length > 0) throw new CannotCompute(...problems);
  return ship;
}

/** Puts the section's warnings on the verdict. Gives those that stop its loads. */
function admit(scope: Scope, sound: SoundSection): SectionFault[] {
  const { section, geometry, faults } = sound;
  const ship = fitToShip(scope, sound);
  const doubt = depthDoubt(geometry, ship);
  if (doubt) scope.warn({ message: doubt });
  const warnings = [...faults, ...lengthFaults(geometry, ship)];
  for (const fault of warnings) if (!isBlocking(fault)) scope.warn({ message: fault.message });
  warnOfPosition(scope, section.x);
  return warnings.filter(isBlocking);
}

/** Throws CannotCompute for a section with an error. */
export function soundSection(raw: unknown): SoundSection {
  const reading = readingOf(raw);
  if (!reading.ok) throw refusal(reading.faults.filter(({ severity }) => severity === 'error'));
  return reading;
}

function admitted(scope: Scope): { sound: SoundSection; loadFaults: SectionFault[] } {
  const sound = soundSection(scope.context.section);
  return { sound, loadFaults: scope.once('loadFaults', () => admit(scope, sound)) };
}

/**
 * The item's section, and the only way in which a check gets it. It is refused if it has an error, if its spaces
 * contradict the drawing, or if it is not this ship's. Its warnings go on the verdict.
 */
export function sectionOf(scope: Scope): SoundSection {
  const { sound, loadFaults } = admitted(scope);
  if (loadFaults.length > 0) throw refusal(loadFaults);
  return sound;
}

/** The section from which a linked input was read, if any. Its own warnings come by the link. */
export function linkedSection(scope: Scope, key: string): SoundSection | undefined {
  const raw = scope.linkedContext(key)?.section;
  if (raw === undefined) return undefined;
  const sound = soundSection(raw);
  const { L = Number.NaN, x } = fitToShip(scope, sound);
  if (x !== undefined && !isSamePosition(x, scope.maybe('x') ?? x, L)) warnOfPosition(scope, x);
  return sound;
}

/** As `sectionOf`, for a check of the steel alone: a fault of the spaces is then only a warning. */
export function girderOf(scope: Scope): SoundSection {
  const { sound, loadFaults } = admitted(scope);
  for (const { message } of loadFaults) scope.warn({ message });
  return sound;
}

/** `magnitude` has lost its sign. A sagging moment that is given as a positive number is `sagging-positive`. */
export type Sign = 'tension-positive' | 'compression-positive' | 'hogging-positive' | 'sagging-positive' | 'magnitude';

/**
 * The extreme loads of a ship's life, or the everyday ones of a fatigue check. A `static` load belongs to both.
 * A `total` is at strength level and includes the wave, so no static load can stand for it.
 */
export type Level = 'strength' | 'fatigue' | 'static' | 'total';

/** How much of the corrosion addition is taken off: none, half or all. */
export type Scantling = 'gross' | 'net50' | 'net';

/** Fixed, or set by a choice or a flag of the check. A flag's cases are `true` and `false`; a blank choice's is `''`. */
export type Declared<T> = T | { by: string; cases: Readonly<Record<string, T>> };

/** What a number is, beyond its unit. A link is converted to its input's meaning, or refused. */
export interface Meaning {
  sign?: Declared<Sign>;
  /** Forces, pressures and values with a `sign` take their check's level, unless they have their own. */
  level?: Declared<Level>;
  scantling?: Declared<Scantling>;
}

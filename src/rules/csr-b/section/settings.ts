import type { Scope } from '../../../calc';
import { sectionOf } from '../../hull/projectSection';
import { densityRemark } from './compartmentInputs';

/** What the member checks need beside the section. Plain data. */
export interface Settings {
  /** Inputs that every design load shares. */
  ship: { L: number; B: number; D: number; T_SC: number; C_B: number; V: number; L_LL: number; x: number };
  moments: { M_SW_hog: number; M_SW_sag: number };
  /** The draughts in normal and heavy ballast, m. */
  T_NB: number;
  T_HB: number;
  /** Still water and wave together: the greatest bending moment, kNm, and the shear force, kN. */
  M_max: number;
  Q: number;
  V_TS: number;
  bilge_keel: boolean;
  /** The buckling of curved panels is judged outside this check. */
  curvedApart: boolean;
}

export function settingsOf(scope: Scope): Settings {
  for (const message of sectionOf(scope).geometry.spaces.flatMap((space) => densityRemark(space) ?? []))
    scope.warn({ message });
  const numbers = <Key extends string>(...keys: Key[]) =>
    Object.fromEntries(keys.map((key) => [key, scope.num(key)])) as Record<Key, number>;
  return {
    ship: numbers('L', 'B', 'D', 'T_SC', 'C_B', 'V', 'L_LL', 'x'),
    moments: numbers('M_SW_hog', 'M_SW_sag'),
    ...numbers('T_NB', 'T_HB', 'M_max', 'Q', 'V_TS'),
    bilge_keel: scope.flag('bilge_keel'),
    curvedApart: scope.flag('curved_apart'),
  };
}

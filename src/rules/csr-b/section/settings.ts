import type { InputsOf, Scope } from '../../../calc';
import { numbersOf } from '../../common/numbersOf';
import { sectionOf } from '../../hull/projectSection';
import { warnOfRoles } from '../../hull/survey';
import type { sideFrame } from '../scantlings/sideFrame';
import type { steelCoil } from '../scantlings/steelCoil';
import { densityRemark } from './compartmentInputs';
import { checkHolds } from './doubts';

export type Loading = 'full' | 'normal-ballast' | 'heavy-ballast';

/** What the member checks need beside the section. Plain data. `none` is the user's word; a blank is undefined. */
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
  /** The greater of the intact and the flooded shear force, kN. */
  Q_max: number;
  V_TS: number;
  bilge_keel: boolean;
  /** The buckling of curved panels is judged outside this check. */
  curvedApart: boolean;
  /** From the loading manual, where it is given. */
  stability: Record<Loading, { GM?: number; k_r?: number }>;
  /** BC-A or BC-B. */
  largeShip: boolean;
  z_F?: number;
  /** The still water moments, and the greatest with the wave, kNm. Only BC-A and BC-B ships have them. */
  floodedMoments?: { hog: number; sag: number; total: number } | 'none';
  M_GR?: number | 'none';
  coils?: { stowage: InputsOf<typeof steelCoil>; sidesApart: boolean } | 'none';
  frames: InputsOf<typeof sideFrame>;
}

export function settingsOf(scope: Scope): Settings {
  for (const message of sectionOf(scope).geometry.spaces.flatMap((space) => densityRemark(space) ?? []))
    scope.warn({ message });
  checkHolds(scope);
  warnOfRoles(scope);
  const isOn = (key: string) => scope.has(key) && scope.flag(key);
  const stability = (suffix: string) => ({ GM: scope.maybe(`GM${suffix}`), k_r: scope.maybe(`k_r${suffix}`) });
  const largeShip = scope.flag('heavy_cargo') && scope.num('L') >= 150;
  const floodedMoments = scope.has('M_F')
    ? { hog: scope.num('M_SW_hog_F'), sag: scope.num('M_SW_sag_F'), total: scope.num('M_F') }
    : undefined;
  const coils = scope.has('W')
    ? {
        stowage: { ...numbersOf(scope, 'W', 'n_1', 'n_3', 'l_S'), key_coil: isOn('key_coil') },
        sidesApart: isOn('coil_sides_apart'),
      }
    : undefined;
  return {
    ship: numbersOf(scope, 'L', 'B', 'D', 'T_SC', 'C_B', 'V', 'L_LL', 'x'),
    moments: numbersOf(scope, 'M_SW_hog', 'M_SW_sag'),
    ...numbersOf(scope, 'T_NB', 'T_HB', 'M_max', 'Q', 'Q_max', 'V_TS'),
    bilge_keel: scope.flag('bilge_keel'),
    curvedApart: scope.flag('curved_apart'),
    stability: { full: stability(''), 'normal-ballast': stability('_NB'), 'heavy-ballast': stability('_HB') },
    largeShip,
    z_F: scope.maybe('z_F'),
    floodedMoments: largeShip ? floodedMoments : 'none',
    M_GR: isOn('no_grabs') ? 'none' : scope.maybe('M_GR'),
    coils: isOn('no_coils') ? 'none' : coils,
    frames: {
      alternate: isOn('alternate'),
      empty_hold: isOn('empty_hold'),
      foremost_hold: isOn('foremost_hold'),
      l_B: scope.maybe('l_B'),
    },
  };
}

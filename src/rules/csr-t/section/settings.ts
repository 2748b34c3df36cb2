import type { Scope } from '../../../calc';
import { numbersOf } from '../../common/numbersOf';
import { warnOfRoles } from '../../hull/survey';

export const settingsOf = (scope: Scope) => {
  warnOfRoles(scope);
  return {
    ship: numbersOf(scope, 'L', 'B', 'D', 'T_SC', 'C_B', 'V', 'x'),
    stillWater: numbersOf(scope, 'M_SW_hog', 'M_SW_sag', 'M_SW_hog_P', 'M_SW_sag_P'),
    girder: numbersOf(scope, 'M_hog', 'M_sag', 'M', 'M_P', 'Q', 'Q_SW_P'),
    T_bal: scope.num('T_bal'),
    z_F: scope.maybe('z_F'),
    t_Delta: scope.maybe('t_Delta'),
    bilge_keel: scope.flag('bilge_keel'),
  };
};

export type Settings = ReturnType<typeof settingsOf>;

import type { Scope } from '../../../calc';
import { type Text, t } from '../../../calc/text';
import { addTo } from '../../../hull/lists';
import { sectionProperties } from '../../../hull/properties';
import { sectionOf } from '../../hull/projectSection';
import { densityRemark } from './compartmentInputs';
import { judgeMembers, type MemberVerdict } from './judgeMembers';
import { sectionModel } from './memberJobs';
import type { Settings } from './settings';

const MOST_NAMED = 4;

/** Kept in a result's details as `survey`, also where open members keep it from a verdict. */
export interface Survey {
  settings: Settings;
  members: MemberVerdict[];
  unverified: Text[];
  /** Plates and rows whose corrosion addition was less than the rule's. */
  raised: number;
  /** t/m, gross. */
  mass: number;
}

function settingsOf(scope: Scope): Settings {
  const numbers = <Key extends string>(...keys: Key[]) =>
    Object.fromEntries(keys.map((key) => [key, scope.num(key)])) as Record<Key, number>;
  return {
    ship: numbers('L', 'B', 'D', 'T_SC', 'C_B', 'V', 'L_LL', 'x'),
    moments: numbers('M_SW_hog', 'M_SW_sag'),
    ...numbers('T_NB', 'T_HB', 'Q', 'V_TS'),
    bilge_keel: scope.flag('bilge_keel'),
    largeShip: scope.flag('heavy_cargo') && scope.num('L') >= 150,
    curvedApart: scope.flag('curved_apart'),
  };
}

export const surveyOf = (scope: Scope): Survey =>
  scope.once('survey', () => {
    const sound = sectionOf(scope);
    for (const message of sound.geometry.spaces.flatMap((space) => densityRemark(space) ?? [])) scope.warn({ message });
    const model = sectionModel(sound, settingsOf(scope));
    const members = judgeMembers(model);
    const [given, used] = [sound, model].map(({ section }) => [...section.plates, ...section.stiffeners]);
    return {
      settings: model.settings,
      members,
      unverified: [...new Map([...model.unverified].map((text) => [text.en, text])).values()],
      raised: used?.filter(({ t_c }, row) => t_c !== given?.[row]?.t_c).length ?? 0,
      mass: sectionProperties(sound.geometry, 'gross').mass,
    };
  });

/** Each reason once, after the first few members that it holds for. */
export function reasonsOf(members: readonly MemberVerdict[]): Text[] {
  const groups = new Map<string, { name: string; reason: Text }[]>();
  for (const { name, reason } of members) if (reason) addTo(groups, reason.en, { name, reason });
  return [...groups].map(([en, group]) => {
    const names = group.slice(0, MOST_NAMED).map(({ name }) => name);
    const more = group.length - names.length;
    return t(
      `${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}: ${en}`,
      `${names.join('、')}${more > 0 ? ` ほか ${more} 件` : ''}：${group[0]?.reason.ja}`,
    );
  });
}

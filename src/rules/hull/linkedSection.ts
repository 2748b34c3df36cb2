import { flag, MECHANICS, num, type Scope, t } from '../../calc';
import type { DerivedRow, TableStep } from '../../calc/model/steps';
import type { Scantlings } from '../../hull/geometry/bars';
import type { SectionGeometry } from '../../hull/geometry/types';
import { sectionProperties } from '../../hull/properties';
import { weakerSteels } from '../../hull/steelZones';
import { yieldStress } from '../common/quantities';
import { linkedSection, type SoundSection } from './projectSection';

export const LINKED_STEEL = t('Steel of the linked section', 'リンク先の断面の鋼材');

/** Moduli that differ by less are the same. */
const SAME_MODULUS = 0.999;

const FLANGES = [
  { name: 'deck', Z: 'Z_deck', R_eH: 'R_eH_deck' },
  { name: 'bottom', Z: 'Z_bottom', R_eH: 'R_eH_bottom' },
] as const;

function rowsOf(scope: Scope, geometry: SectionGeometry, scantlings: Scantlings): DerivedRow[] {
  const properties = sectionProperties(geometry, scantlings);
  const flanges = FLANGES.filter(
    ({ Z, R_eH }) => properties[Z] < SAME_MODULUS * scope.num(Z) || properties[R_eH] < scope.num(R_eH),
  ).map(({ name, Z, R_eH }) => ({ name, Z: properties[Z], R_eH: properties[R_eH], flange: true }));
  const weaker = weakerSteels(geometry, properties).map(({ name, R_eH, lever }) => ({
    name,
    Z: properties.I_y / lever,
    R_eH,
    flange: false,
  }));
  return [...flanges, ...weaker];
}

/**
 * For a check of deck and bottom whose moduli come by link: what their section knows beyond the check's inputs.
 * There are no rows where both moduli are typed. `asJudged` gives the section with the rule's corrosion.
 */
export const linkedSteels = (
  scantlings: Scantlings,
  asJudged: (sound: SoundSection, scope: Scope) => SoundSection = (sound) => sound,
): TableStep['from'] => ({
  columns: {
    R_eH: yieldStress(),
    Z: num('m³', t('Section modulus there', 'その位置の断面係数'), { scantling: scantlings }),
    flange: flag(t('Deck or bottom', '甲板又は船底')),
  },
  basis: MECHANICS,
  method: t(
    'Each weaker steel where it is farthest from the neutral axis; and the deck or bottom, where its steel or its modulus by this rule is less than the input',
    '低強度の鋼材ごとに中性軸から最も遠い位置。甲板と船底は、その鋼材又はこの規則による断面係数が入力値を下回る場合',
  ),
  rows(scope) {
    const sound = linkedSection(scope, 'Z_deck') ?? linkedSection(scope, 'Z_bottom');
    return sound ? rowsOf(scope, asJudged(sound, scope).geometry, scantlings) : [];
  },
});

import type { SectionGeometry } from '../../../hull/geometry/types';
import { isPanel, type Longitudinal, type Panel, sectionMembers } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { isOutside, type Section, SIDES, type Side } from '../../../hull/section';
import { corrosionAddition, type Surface } from '../scantlings/corrosionTable';
import { isWeatherDeck, spacesAtSide } from './exposure';
import type { Settings } from './settings';

const PLAIN = {
  'lube-oil': 'oil',
  'fresh-water': 'fresh_water',
  void: 'void',
  dry: 'dry',
  accommodation: 'dry',
} as const;

/** The section with each corrosion addition raised to the rule's. A row takes the greatest of its members. */
export function withRuleCorrosion(section: Section, geometry: SectionGeometry, settings: Settings): Section {
  const { panels, longitudinals } = sectionMembers(geometry);
  const underWeather = new Set(
    panels
      .filter((panel) => SIDES.some((side) => isOutside(panel[side]?.name ?? '') && isWeatherDeck(panel, side)))
      .flatMap(({ left, right }) => [left?.space, right?.space]),
  );

  const atSide = spacesAtSide(panels);

  function surfaceOf(member: Panel | Longitudinal, points: Point[], side: Side): Surface | undefined {
    const [{ plate }, facing] = [member, member[side]];
    const heights = points.map(({ z }) => z);
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    if (isOutside(facing?.name ?? '')) {
      if (isWeatherDeck(member, side)) return 'weather_deck';
      return high > settings.T_NB && low < settings.ship.T_SC ? 'sea_splash' : 'sea';
    }
    const space = geometry.spaces[facing?.space ?? -1];
    if (!space) return undefined;
    const { kind, heated, woodenCeiling } = space.source;
    if (kind === 'cargo-oil' || kind === 'container-hold') return undefined;
    if (kind === 'fuel') return heated ? 'heated_fuel' : 'oil';
    if (kind === 'ballast')
      return underWeather.has(facing?.space) && high > space.bounds.zMax - 3 ? 'ballast_top' : 'ballast';
    // The shell in way of a pipe tunnel counts as in a ballast tank (3/3, Table 1, note 6).
    const isShell = isPanel(member) && (plate.role === 'keel' || plate.role === 'bottom');
    if (isShell && (kind === 'void' || kind === 'dry') && !atSide.has(facing?.space)) return 'ballast';
    if (kind !== 'cargo-hold') return PLAIN[kind];
    if (plate.role === 'inner-bottom' || plate.role === 'hopper')
      return woodenCeiling ? 'hold_bottom_ceiled' : 'hold_bottom';
    return plate.role === 'topside' || plate.role === 'deck' || plate.role === 'coaming' ? 'hold_upper' : 'hold';
  }

  const plates = section.plates.map((plate) => ({ ...plate }));
  const stiffeners = section.stiffeners.map((row) => ({ ...row }));
  const raise = (row: { t_c: number } | undefined, [first, second]: (Surface | undefined)[], stiffener: boolean) => {
    if (!row || !first || !second) return;
    row.t_c = Math.max(row.t_c, corrosionAddition(first, second, { largeShip: settings.largeShip, stiffener }));
  };
  for (const panel of panels) {
    const surfaces = SIDES.map((side) => surfaceOf(panel, panel.line, side));
    raise(plates[panel.plateRow], surfaces, false);
  }
  for (const one of longitudinals) {
    const surface = surfaceOf(one, [one.at], one.side);
    raise(stiffeners[one.row], [surface, surface], true);
  }
  return { ...section, plates, stiffeners };
}

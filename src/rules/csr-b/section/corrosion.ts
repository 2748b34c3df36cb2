import { isPanel, type Longitudinal, type Panel, sectionMembers } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { isOutside, SIDES, type Side } from '../../../hull/section';
import { isWeatherDeck } from '../../hull/exposure';
import { type SoundSection, soundSection } from '../../hull/projectSection';
import type { CorrosionRule } from '../../hull/survey';
import { type Additions, additionsByRow, withAdditions } from '../../hull/survey/corrosion';
import { corrosionAddition, type Surface } from '../scantlings/corrosionTable';
import { spacesAtSide } from './exposure';

const PLAIN = {
  'lube-oil': 'oil',
  'fresh-water': 'fresh_water',
  void: 'void',
  dry: 'dry',
  accommodation: 'dry',
} as const;

interface Service {
  T_NB: number;
  T_SC: number;
  largeShip: boolean;
}

function additionsIn({ geometry }: SoundSection, { T_NB, T_SC, largeShip }: Service) {
  const { panels } = sectionMembers(geometry);
  const underWeather = new Set(
    panels
      .filter((panel) => SIDES.some((side) => isOutside(panel[side]?.name ?? '') && isWeatherDeck(panel, side)))
      .flatMap(({ left, right }) => [left?.space, right?.space]),
  );

  const atSide = spacesAtSide(panels);

  function surfaceOf(member: Panel | Longitudinal, points: Point[], side: Side): Surface | undefined {
    const { plate } = member;
    const facing = member[side];
    const heights = points.map(({ z }) => z);
    const low = Math.min(...heights);
    const high = Math.max(...heights);
    if (isOutside(facing?.name ?? '')) {
      if (isWeatherDeck(member, side)) return 'weather_deck';
      return high > T_NB && low < T_SC ? 'sea_splash' : 'sea';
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

  return (member: Panel | Longitudinal): number | undefined => {
    const [first, second] = SIDES.map((side) =>
      isPanel(member) ? surfaceOf(member, member.line, side) : surfaceOf(member, [member.at], member.side),
    );
    return first && second && corrosionAddition(first, second, { largeShip, stiffener: !isPanel(member) });
  };
}

export const corrosion: CorrosionRule = {
  additions: (sound, scope) =>
    additionsIn(sound, {
      T_NB: scope.maybe('T_NB') ?? 0,
      T_SC: scope.maybe('T_SC') ?? Infinity,
      largeShip: scope.maybe('heavy_cargo') !== 0 && (scope.maybe('L') ?? Infinity) >= 150,
    }),
};

/** For a check that does not know the draughts, so that no side is held to the waterline's addition. */
export const leastAdditions = (sound: SoundSection, largeShip: boolean): Additions =>
  additionsByRow(sound, additionsIn(sound, { T_NB: Infinity, T_SC: Infinity, largeShip }));

// A chart along the length asks for it at every point.
const leastCorrodedSections = new WeakMap<SoundSection, Map<boolean, SoundSection>>();

/** The section with at least the additions of `leastAdditions`. */
export function leastCorroded(sound: SoundSection, largeShip: boolean): SoundSection {
  const known = leastCorrodedSections.get(sound) ?? new Map<boolean, SoundSection>();
  leastCorrodedSections.set(sound, known);
  if (!known.has(largeShip)) {
    const { section, changed } = withAdditions(sound.section, leastAdditions(sound, largeShip));
    known.set(largeShip, changed > 0 ? soundSection(section) : sound);
  }
  return known.get(largeShip) ?? sound;
}

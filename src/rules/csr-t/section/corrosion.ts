import { type Advisory, CannotCompute, type Scope, t } from '../../../calc';
import type { SectionGeometry } from '../../../hull/geometry/types';
import { addTo, greatestBy } from '../../../hull/lists';
import { isPanel, type Panel, sectionMembers } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { type CompartmentKind, isOutside, SIDES, type Side } from '../../../hull/section';
import { isWeatherDeck, upwardOf } from '../../hull/exposure';
import { girderOf, type SoundSection } from '../../hull/projectSection';
import { type CorrosionRule, corrodedSection, workLoad } from '../../hull/survey';
import { ballastDraught } from '../loads/inputs';
import { corrosionAddition, type Surface } from '../scantlings/corrosion';
import { exposureOf, inContactZone, type Member } from './exposure';

const TOP_ZONE = 3;
const DRY_SURFACES: Partial<Record<CompartmentKind, Surface>> = { void: 'void', dry: 'dry', accommodation: 'dry' };

/** The height of a deck panel over the position `y`, or of its nearer edge; and how far off that is. */
function overhead({ edges: [first, second] }: Panel, y: number) {
  const share = Math.min(1, Math.max(0, (y - first.y) / (second.y - first.y)));
  return { z: first.z + share * (second.z - first.z), off: Math.abs(first.y + share * (second.y - first.y) - y) };
}

/** Tells whether a point of a space is within 3 m of a weather deck that roofs it, measured parallel to that deck. */
function topZoneOf(geometry: SectionGeometry) {
  const roofs = new Map<number | undefined, Panel[]>();
  for (const panel of sectionMembers(geometry).panels) {
    if (exposureOf(panel) === 'deck') addTo(roofs, panel.left?.space ?? panel.right?.space, panel);
  }
  return (space: number, { y, z }: Point): boolean => {
    const heights = roofs.get(space)?.map((panel) => overhead(panel, y));
    return !!heights && z > greatestBy(heights, ({ off }) => -off).z - TOP_ZONE + 1e-6;
  };
}

function surfaceFinder(geometry: SectionGeometry, T_bal?: number, T_SC?: number) {
  const isInTopZone = topZoneOf(geometry);
  return (member: Member, side: Side): Surface | undefined => {
    const { name = '', space = -1 } = member[side] ?? {};
    if (isOutside(name)) {
      if (!isPanel(member)) return 'atmosphere';
      if (isWeatherDeck(member, side)) return 'weather_deck';
      return inContactZone(member, T_bal, T_SC) ? 'sea_contact' : 'sea';
    }
    const kind = geometry.spaces[space]?.source.kind;
    const isTop = () => (isPanel(member) ? member.line : [member.at]).some((point) => isInTopZone(space, point));
    const upward = member.tight ? upwardOf(member, side) : 0;
    if (kind === 'ballast') return isTop() ? 'ballast_top' : 'ballast';
    if (kind === 'fuel' || kind === 'lube-oil' || kind === 'fresh-water')
      return upward < -Math.SQRT1_2 ? 'oil_top' : 'oil';
    if (kind !== 'cargo-oil') return kind && DRY_SURFACES[kind];
    if (isPanel(member) && (member.plate.role === 'inner-bottom' || upward > 0.99)) return 'cargo_bottom';
    return isTop() ? 'cargo_top' : 'cargo';
  };
}

export const corrosion: CorrosionRule = {
  additions({ geometry }, scope) {
    const surfaceOf = surfaceFinder(geometry, scope.maybe('T_bal'), scope.particular('T_SC'));
    const known = new Map<string, number | undefined>();
    const isHeated = (member: Member) =>
      SIDES.some((side) => {
        const { kind, heated } = geometry.spaces[member[side]?.space ?? -1]?.source ?? {};
        return !!heated && (kind === 'cargo-oil' || (kind === 'fuel' && isPanel(member)));
      });
    return (member) => {
      const sides = isPanel(member) ? SIDES : [member.side];
      const surfaces = sides.map((side) => surfaceOf(member, side));
      if (surfaces.includes(undefined)) return undefined;
      const [surface_1, surface_2] = surfaces;
      const inputs = {
        member: isPanel(member) ? 'plate' : 'stiffener',
        surface_1,
        surface_2,
        heated: isHeated(member),
      };
      const key = Object.values(inputs).join();
      if (!known.has(key)) known.set(key, workLoad(scope.nested, corrosionAddition, inputs).values.t_c);
      return known.get(key);
    };
  },
};

/** For a check of the steel alone. Where the spaces are at fault, which is warned of, the additions stay as entered. */
export function corrodedGirder(scope: Scope): SoundSection {
  try {
    return corrodedSection(scope, corrosion);
  } catch (error) {
    if (error instanceof CannotCompute) return girderOf(scope);
    throw error;
  }
}

export const draughtForCorrosion = {
  ...ballastDraught,
  optional: true,
  help: t(
    'Sets the foot of the quay contact zone, for the corrosion additions. Blank: the zone reaches the bilge.',
    '腐食予備厚に用いる接岸接触範囲の下端を定めます。空欄の場合はビルジ部までとします。',
  ),
} as const;

export const RULE_CORROSION: Advisory = {
  message: t(
    "A corrosion addition below the rule's is raised to it, wherever the section names the spaces beside the member.",
    '部材の両側の区画が入力されている箇所では、規則の値を下回る腐食予備厚を規則の値に引き上げています。',
  ),
};

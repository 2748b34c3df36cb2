import { type Scope, t } from '../../../calc';
import { deckAtSide } from '../../../hull/geometry/spaces';
import { type Panel, sectionMembers } from '../../../hull/members';
import { type CompartmentKind, isOutside, SIDES } from '../../../hull/section';
import { isWeatherDeck } from '../exposure';
import { sectionOf } from '../projectSection';

const TANKS: readonly (CompartmentKind | undefined)[] = ['ballast', 'cargo-oil'];

const SHELL = t(
  'The hull girder stress in shell plating that is marked as not effective. The shell is continuous, and carries it.',
  '縦強度に算入しないとされた外板のハルガーダ応力。外板は連続しており、この応力を受けます。',
);
const TANK_BOUNDARY = t(
  'A tank boundary is marked as not effective, so it is judged for no hull girder stress. That is right only if it is corrugated or short.',
  'タンクの囲壁が縦強度に算入しないとされており、ハルガーダ応力に対して判定していません。これが妥当なのは、波形構造又は短い部材の場合に限ります。',
);

/** Counts the plates that are not effective. That mark frees a plate of its buckling check, so a doubtful one is told of. */
export function idlePlates(scope: Scope): number {
  const { geometry } = sectionOf(scope);
  const deck = deckAtSide(geometry);
  const idle = sectionMembers(geometry).panels.filter(({ plate }) => plate.nonEffective);
  const namesOf = (panels: Panel[]) => [...new Set(panels.map(({ plate }) => plate.name))];
  const isShell = (panel: Panel) => {
    const outer = SIDES.filter((side) => isOutside(panel[side]?.name ?? ''));
    return outer.length === 1 && panel.at.z < deck && !outer.some((side) => isWeatherDeck(panel, side));
  };
  const boundsTank = (panel: Panel) =>
    panel.tight && SIDES.some((side) => TANKS.includes(geometry.spaces[panel[side]?.space ?? -1]?.source.kind));
  const shell = namesOf(idle.filter(isShell));
  const boundaries = namesOf(idle.filter(boundsTank)).filter((name) => !shell.includes(name));
  if (shell.length > 0) scope.omit({ message: SHELL, places: shell });
  if (boundaries.length > 0) scope.warn({ message: TANK_BOUNDARY, places: boundaries });
  return namesOf(idle).length;
}

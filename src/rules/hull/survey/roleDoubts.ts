import { type Scope, type Text, t } from '../../../calc';
import { JOIN_TOLERANCE } from '../../../hull/geometry/types';
import { type Panel, sectionMembers } from '../../../hull/members';
import type { PlateRole } from '../../../hull/section';
import { sectionOf } from '../projectSection';

const BOTTOM: readonly (PlateRole | undefined)[] = ['keel', 'bottom'];
const LEVEL: readonly (PlateRole | undefined)[] = [...BOTTOM, 'deck', 'inner-bottom'];
const UPRIGHT: readonly (PlateRole | undefined)[] = ['side', 'sheer-strake'];

/** From the horizontal, in degrees. Our own thresholds. */
const STEEP = 60;
const FLAT = 30;

const isOnCentreline = ({ plate: { y1, y2 } }: Panel) =>
  Math.min(y1, y2) <= JOIN_TOLERANCE && Math.max(y1, y2) >= -JOIN_TOLERANCE;

const DOUBTS: readonly { holds(panel: Panel): boolean; message: Text }[] = [
  {
    holds: ({ plate }) => BOTTOM.includes(plate.role) && !!plate.radius,
    message: t(
      'A curved plate has the role of bottom plating, so the requirements for the bilge are not applied to it.',
      '曲面の板の部材種別が船底外板となっているため、ビルジ外板の要件を適用していません。',
    ),
  },
  {
    holds: (panel) => panel.plate.role === 'bottom' && isOnCentreline(panel),
    message: t(
      'The bottom plating on the centreline does not have the role of the keel, so the requirements for the keel are not applied to it.',
      '船体中心線上の船底外板の部材種別が平板竜骨でないため、平板竜骨の要件を適用していません。',
    ),
  },
  {
    holds: ({ plate: { role, radius }, slope }) =>
      !radius && (LEVEL.includes(role) ? slope > STEEP : UPRIGHT.includes(role) && slope < FLAT),
    message: t(
      'The slope of a plate does not fit its role, which sets its least thickness. Check the role.',
      '板の傾斜が部材種別と合いません。最小板厚は部材種別で決まるため、確認してください。',
    ),
  },
];

/** For a rule whose requirements go by a plate's role. */
export function warnOfRoles(scope: Scope): void {
  const { panels } = sectionMembers(sectionOf(scope).geometry);
  for (const { holds, message } of DOUBTS) {
    const places = [...new Set(panels.filter(holds).map(({ plate }) => plate.name))];
    if (places.length > 0) scope.warn({ message, places });
  }
}

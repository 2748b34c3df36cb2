import { t } from '../../../calc';
import { JOIN_TOLERANCE } from '../../../hull/geometry/types';
import type { Panel } from '../../../hull/members';
import { distance, type Point } from '../../../hull/plane';
import type { Plate } from '../../../hull/section';
import { type MemberJob, memberJob } from '../../hull/survey';
import { gunwale } from './gunwale';
import type { SectionModel } from './model';

const NEIGHBOUR = t('Adjacent plating', '隣接する板の板厚');
/** The side within this width of the sheer strake is its neighbour, m. */
const WIDTH = 2;

interface Neighbour {
  member: keyof typeof gunwale.inputs.member.options;
  plate: Plate;
}

const endsOf = ({ y1, z1, y2, z2 }: Plate): Point[] => [
  { y: y1, z: z1 },
  { y: y2, z: z2 },
];
const gapBetween = (a: Plate, b: Plate) =>
  Math.min(...endsOf(a).flatMap((end) => endsOf(b).map((other) => distance(end, other))));
const meet = (a: Plate, b: Plate) => a !== b && gapBetween(a, b) < 10 * JOIN_TOLERANCE;

/** By row, the plates that each sheer strake and stringer plate is held against. */
export function gunwaleNeighbours(plates: readonly Plate[]): Neighbour[][] {
  const decks = plates.filter(({ role }) => role === 'deck');
  // The top of the side is the sheer strake, whatever it is called.
  const sheerStrakes = plates.filter(
    (plate) => plate.role === 'sheer-strake' || (plate.role === 'side' && decks.some((deck) => meet(plate, deck))),
  );
  const sides = plates.filter((plate) => plate.role === 'side' && !sheerStrakes.includes(plate));
  return plates.map((own) => {
    const against = (member: Neighbour['member'], others: Plate[]) => others.map((plate) => ({ member, plate }));
    const decksBeside = decks.filter((deck) => meet(own, deck));
    if (!sheerStrakes.includes(own)) {
      const isStringer = own.role === 'deck' && sheerStrakes.some((strake) => meet(own, strake));
      return isStringer ? against('stringer_plate', decksBeside) : [];
    }
    if (own.radius) return against('rounded', decksBeside);
    return against(
      'sheer_strake',
      sides.filter((side) => gapBetween(own, side) < WIDTH),
    );
  });
}

export function gunwaleJobs({ plate, plateRow }: Panel, model: SectionModel): MemberJob[] {
  return (model.neighbours[plateRow] ?? []).map(({ member, plate: other }) =>
    memberJob(
      gunwale,
      {
        L: model.settings.ship.L,
        member,
        t_adjacent: other.t - other.t_c,
        R_eH_adjacent: other.R_eH,
        R_eH: plate.R_eH,
        t_net: plate.t - plate.t_c,
      },
      {
        strength: () => 0,
        required: ({ t_req }) => (t_req === undefined ? undefined : { t: t_req + plate.t_c, by: NEIGHBOUR }),
      },
    ),
  );
}

import { type Drawing, formatNumber, type Shape, type Text, type Tone, t } from '../../../calc';
import { normalAt, pointAt } from '../../../hull/geometry/path';
import { JOIN_TOLERANCE } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { plating, profile } from '../sectionShapes';
import { isLongitudinal } from './members';
import type { Survey } from './survey';
import type { Surveyor } from './surveyor';
import { type Judgement, VERDICTS } from './verdicts';

export const UTILISATION_LEGEND: { tone: Tone; name: Text }[] = [
  { tone: 'primary', name: t('Up to 0.7', '0.7 以下') },
  { tone: 'pass', name: t('0.7 to 0.9', '0.7～0.9') },
  { tone: 'warn', name: t('0.9 to 1', '0.9～1') },
  { tone: 'fail', name: VERDICTS.fail },
  { tone: 'muted', name: VERDICTS.open },
];

export const DRAWING_TITLE = t(
  'Utilisation of each member, with offered (required) thickness in mm',
  '各部材の使用率と、設計板厚（要求板厚）mm',
);

function toneOf({ verdict, eta = 0 }: Judgement): Tone {
  if (verdict !== 'pass') return verdict === 'fail' ? 'fail' : 'muted';
  return eta > 0.9 ? 'warn' : eta > 0.7 ? 'pass' : 'primary';
}

/** Each member's line or outline, in the survey's order. */
export const memberPaths = ({ members, ground }: Surveyor, survey: Survey) =>
  members.map((member, index): { points: Point[]; closed: boolean; tone: Tone } => ({
    points: isLongitudinal(member) ? itemAt(ground.geometry.stiffeners, member.stiffener).outline : member.line,
    closed: isLongitudinal(member),
    tone: toneOf(itemAt(survey.members, index)),
  }));

export interface StrakeLabel {
  /** The middle of the strake, and the unit normal to the side that has room for the words. */
  at: Point;
  towards: Point;
  text: string;
  fails: boolean;
}

const isUpright = (normal: Point) => Math.abs(normal.y) > 0.9;

/** How far it is from a point to the next upright plating, towards +y or −y. */
const roomBeside = (panels: readonly Panel[], at: Point, way: number): number =>
  panels
    .filter(({ normal, breadth, at: { z } }) => isUpright(normal) && Math.abs(z - at.z) < breadth)
    .map((panel) => way * (panel.at.y - at.y))
    .reduce((least, gap) => (gap > JOIN_TOLERANCE ? Math.min(least, gap) : least), Infinity);

/** "offered (required)" for each strake: away from its longitudinals, or outside the ship, unless it is cramped there. */
export function strakeLabels({ ground }: Surveyor, { list }: Survey): StrakeLabel[] {
  const rows = new Map(list?.strakes.map((row) => [row.name, row]));
  const panels = ground.panels.filter(({ mirrored }) => !mirrored);
  const stiffened = new Map(ground.longitudinals.flatMap((one) => (one.mirrored ? [] : [[one.plateRow, one.side]])));
  const outsideOnLeft = new Set(panels.flatMap(({ plateRow, left }) => (left?.space === undefined ? plateRow : [])));
  const { zMin, zMax } = ground.geometry.bounds;
  return ground.geometry.plates.flatMap(({ mirrored, path, row, source }) => {
    const strake = rows.get(source.name);
    if (mirrored || !strake) return [];
    const at = pointAt(path, path.length / 2);
    const normal = normalAt(path, path.length / 2);
    let way = (stiffened.has(row) ? stiffened.get(row) === 'right' : outsideOnLeft.has(row)) ? 1 : -1;
    const room = (sign: number) => roomBeside(panels, at, sign * Math.sign(normal.y));
    if (isUpright(normal) && room(way) < Math.min((zMax - zMin) / 7, room(-way))) way = -way;
    const required = strake.t_required === undefined ? '–' : formatNumber(strake.t_required);
    return {
      at,
      towards: { y: way * normal.y, z: way * normal.z },
      text: `${formatNumber(strake.t_offered)} (${required})`,
      fails: strake.verdict === 'fail',
    };
  });
}

export function surveyDrawing(surveyor: Surveyor, survey: Survey): Drawing {
  const { zMin, zMax } = surveyor.ground.geometry.bounds;
  const gap = (zMax - zMin) / 55;
  const labels = strakeLabels(surveyor, survey).map(
    ({ at, towards, text, fails }): Shape => ({
      type: 'label',
      at: [at.y + gap * towards.y, at.z + gap * towards.z],
      anchor: towards.y > 0.3 ? 'start' : towards.y < -0.3 ? 'end' : 'middle',
      label: text,
      tone: fails ? 'fail' : 'ink',
    }),
  );
  const paths = memberPaths(surveyor, survey).map(({ points, closed, tone }) =>
    (closed ? profile : plating)(points, tone),
  );
  return { kind: 'drawing', shapes: [...paths, ...labels], legend: UTILISATION_LEGEND };
}

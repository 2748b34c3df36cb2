import { t } from '../../calc/text';
import { NO_UNIT } from '../../calc/units';
import { findBulb } from '../bulbCatalogue';
import { ROUNDING } from '../geometry/placement';
import { distance } from '../plane';
import { PROFILE_TYPES, type ProfileSize, profileOf } from '../profile';
import {
  COMPARTMENT_KINDS,
  type Compartment,
  FRAMINGS,
  type FrameRow,
  PLATE_ROLES,
  type Plate,
  type SectionTable,
  SIDES,
  type SpaceMark,
  type StiffenerRow,
} from '../section';
import type { NumberField, RowReader } from './cells';
import { excerpt } from './faults';

// A row that can be drawn is returned even when it has an error, with stand-ins for its unreadable cells.
// The error keeps it out of every calculation.

const COORDINATE: NumberField = { unit: 'm', limits: [-200, 200] };
const THICKNESS: NumberField = { unit: 'mm', limits: [0.5, 1000], usual: [3, 100] };

const BRACKET_DEPTH: NumberField = { unit: 'mm', limits: [10, 10_000], usual: [100, 3000] };

/** The unit and limits of every numeric cell. */
export const NUMBER_FIELDS = {
  y: COORDINATE,
  z: COORDINATE,
  y1: COORDINATE,
  z1: COORDINATE,
  y2: COORDINATE,
  z2: COORDINATE,
  t: THICKNESS,
  t_c: { unit: 'mm', limits: [0, 1000], usual: [0, 10] },
  R_eH: { unit: 'N/mm²', limits: [50, 2000], usual: [200, 700] },
  span: { unit: 'm', limits: [0.05, 100], usual: [0.3, 10] },
  radius: { unit: 'm', limits: [0.025, 100_000] },
  first: { unit: 'mm', limits: [0, 400_000] },
  spacing: { unit: 'mm', limits: [25, 400_000], usual: [200, 3000] },
  count: { unit: NO_UNIT, limits: [1, 2000], whole: true },
  h_w: { unit: 'mm', limits: [10, 10_000], usual: [50, 1500] },
  t_w: THICKNESS,
  b_f: { unit: 'mm', limits: [5, 5000], usual: [20, 800] },
  t_f: THICKNESS,
  h_LB: BRACKET_DEPTH,
  t_LB: THICKNESS,
  h_UB: BRACKET_DEPTH,
  t_UB: THICKNESS,
  x: { unit: 'm', limits: [0, 1000] },
  length: { unit: 'm', limits: [0.1, 500] },
  density: { unit: 't/m³', limits: [0.05, 25], usual: [0.4, 4] },
  z_top: COORDINATE,
  d_AP: { unit: 'm', limits: [0, 100] },
  P_PV: { unit: 'bar', limits: [0, 25], usual: [0, 0.7] },
  cargoMass: { unit: 't', limits: [0, 1e6] },
  reposeAngle: { unit: '°', limits: [0, 80], usual: [15, 50] },
} as const satisfies Record<string, NumberField>;

export const SHORTEST_PLATE = 0.05;
/** The cells that no row of the table may leave blank. A profile needs its sizes too, or a catalogue name. */
export const REQUIRED_FIELDS: Record<SectionTable, readonly string[]> = {
  plates: ['name', 'y1', 'z1', 'y2', 'z2', 't', 't_c', 'R_eH', 'framing', 'span'],
  stiffeners: ['plate', 'first', 'count', 'side', 't_c', 'R_eH'],
  frames: ['plate', 't_c', 'R_eH'],
  compartments: ['name', 'kind'],
  spaces: ['compartment', 'y', 'z'],
};

const SMALLEST_BULB = 60;

const numbersOf = (row: RowReader) => (field: keyof typeof NUMBER_FIELDS) => row.number(field, NUMBER_FIELDS[field]);

function withoutBlanks<Row extends object>(row: Row): Row {
  const kept: Partial<Row> = {};
  for (const key in row) if (row[key] !== undefined) kept[key] = row[key];
  return kept as Row;
}

function checkCorrosion(row: RowReader, thinnest: number | undefined, t_c: number | undefined): void {
  if (thinnest === undefined || t_c === undefined || t_c < thinnest) return;
  const gross = +thinnest.toFixed(2);
  const what = t(
    `the corrosion addition of ${t_c} mm consumes the thickness of ${gross} mm.`,
    `腐食予備厚 ${t_c} mm が板厚 ${gross} mm 以上です。`,
  );
  row.report('corroded-away', 't_c', what);
}

/** The radius to draw with: none where the arc cannot reach both points. */
function checkedRadius(row: RowReader, radius: number | undefined, chord: number): number | undefined {
  if (radius === undefined || radius >= chord / 2 - ROUNDING) return radius && Math.max(radius, chord / 2);
  const least = Math.ceil(chord * 500) / 1000;
  const what = t(
    `a radius of ${radius} m cannot join its two points; it must be at least ${least} m.`,
    `半径 ${radius} m では両端を結べません。${least} m 以上としてください。`,
  );
  return row.report('radius-too-small', 'radius', what);
}

export function readPlate(row: RowReader, symmetric: boolean): Plate | undefined {
  const number = numbersOf(row);
  row.require(...REQUIRED_FIELDS.plates);
  const [y1, z1, y2, z2] = [number('y1'), number('z1'), number('y2'), number('z2')];
  const [thickness, t_c, radius] = [number('t'), number('t_c'), number('radius')];
  checkCorrosion(row, thickness, t_c);
  const name = row.name('name') ?? '';
  const rest = {
    t: thickness ?? 10,
    t_c: t_c ?? 0,
    R_eH: number('R_eH') ?? 235,
    framing: row.choice('framing', FRAMINGS) ?? 'longitudinal',
    span: number('span') ?? 1,
    role: row.choice('role', PLATE_ROLES),
    left: row.name('left'),
    right: row.name('right'),
    nonEffective: row.flag('nonEffective'),
    nonTight: row.flag('nonTight'),
    locked: row.flag('locked'),
  };
  row.warnOfOthers(['name', 'y1', 'z1', 'y2', 'z2', 'radius', ...Object.keys(rest)]);
  if (y1 === undefined || z1 === undefined || y2 === undefined || z2 === undefined) return undefined;

  if (symmetric && Math.min(y1, y2) <= -ROUNDING) {
    const what = t(
      'y is negative, but a symmetric section is given for y ≥ 0 only.',
      'y が負です。左右対称の断面は y ≥ 0 の側のみ入力してください。',
    );
    row.report('negative-y', y1 < y2 ? 'y1' : 'y2', what);
  }
  const chord = distance({ y: y1, z: z1 }, { y: y2, z: z2 });
  if (chord < SHORTEST_PLATE - 1e-9) {
    const what = t(
      `its two points are less than ${SHORTEST_PLATE} m apart.`,
      `両端の距離が ${SHORTEST_PLATE} m 未満です。`,
    );
    return row.report('too-short', 'y2', what);
  }
  return withoutBlanks({ name, y1, z1, y2, z2, ...rest, radius: checkedRadius(row, radius, chord) });
}

type NamedSize = ProfileSize & { profile?: string };

function readCatalogueBulb(row: RowReader, name: string): NamedSize | undefined {
  const bulb = findBulb(name);
  if (!bulb) {
    const what = t(
      `"${excerpt(name)}" is not in the catalogue of bulb flats, whose names are like HP300x12.`,
      `「${excerpt(name)}」はバルブプレートの一覧にありません（例：HP300x12）。`,
    );
    return row.report('unknown-name', 'profile', what);
  }
  const type = row.choice('type', PROFILE_TYPES) ?? 'bulb';
  const [h_w = bulb.h, t_w = bulb.t] = (['h_w', 't_w'] as const).map(numbersOf(row));
  if (type !== 'bulb' || h_w !== bulb.h || t_w !== bulb.t) {
    const what = t(
      `type, h_w or t_w disagrees with ${bulb.name}. Clear them, or clear the profile.`,
      `type、h_w 又は t_w が ${bulb.name} と一致しません。これらか profile のどちらかを空欄にしてください。`,
    );
    row.report('bad-profile', 'profile', what);
  }
  return { type: 'bulb', h_w: bulb.h, t_w: bulb.t, profile: bulb.name };
}

function readSize(row: RowReader): NamedSize | undefined {
  const profile = row.name('profile');
  if (profile !== undefined) return readCatalogueBulb(row, profile);
  const number = numbersOf(row);
  row.require('type', 'h_w', 't_w');
  const [type, h_w, t_w] = [row.choice('type', PROFILE_TYPES), number('h_w'), number('t_w')];
  const flanged = type === 'tee' || type === 'angle';
  if (flanged) row.require('b_f', 't_f');
  const [b_f, t_f] = flanged ? [number('b_f'), number('t_f')] : [];
  if (type === undefined || h_w === undefined || t_w === undefined) return undefined;
  if (t_w > h_w) {
    return row.report(
      'bad-profile',
      't_w',
      t('the web is thicker than it is high.', 'ウェブの厚さが高さを超えています。'),
    );
  }
  if (type === 'bulb' && h_w < SMALLEST_BULB) {
    const what = t(
      `a bulb must be at least ${SMALLEST_BULB} mm high.`,
      `バルブプレートの高さは ${SMALLEST_BULB} mm 以上としてください。`,
    );
    return row.report('bad-profile', 'h_w', what);
  }
  if (!flanged) return { type, h_w, t_w };
  if (b_f === undefined || t_f === undefined) return undefined;
  if (b_f < Math.max(t_f, t_w)) {
    const what = t(
      'the flange is narrower than its own thickness or the web’s.',
      '面材の幅が面材又はウェブの厚さより小さくなっています。',
    );
    return row.report('bad-profile', 'b_f', what);
  }
  return { type, h_w, t_w, b_f, t_f };
}

const SIZE_FIELDS = ['type', 'profile', 'h_w', 't_w', 'b_f', 't_f'];

export function readStiffenerRow(row: RowReader): StiffenerRow | undefined {
  const number = numbersOf(row);
  row.require(...REQUIRED_FIELDS.stiffeners);
  row.warnOfOthers([...REQUIRED_FIELDS.stiffeners, ...SIZE_FIELDS, 'spacing', 'locked']);
  const [plate, first, count] = [row.name('plate'), number('first'), number('count')];
  const [side, t_c, R_eH = 235] = [row.choice('side', SIDES), number('t_c'), number('R_eH')];
  if (count !== undefined && count > 1) row.require('spacing');
  const spacing = count === 1 ? (row.number('spacing', { unit: 'mm', limits: [0, 400_000] }) ?? 0) : number('spacing');
  const locked = row.flag('locked');
  const size = readSize(row);
  if (!size) return undefined;
  const { t_w, t_f } = profileOf(size);
  checkCorrosion(row, Math.min(t_w, t_f || t_w), t_c);
  if (!plate || !side || first === undefined || count === undefined || spacing === undefined) return undefined;
  return { plate, first, spacing, count, side, ...size, t_c: t_c ?? 0, R_eH, ...(locked && { locked }) };
}

export function readFrameRow(row: RowReader): FrameRow | undefined {
  const number = numbersOf(row);
  row.require(...REQUIRED_FIELDS.frames);
  const plate = row.name('plate');
  const rest = {
    t_c: number('t_c') ?? 0,
    R_eH: number('R_eH') ?? 235,
    h_LB: number('h_LB'),
    t_LB: number('t_LB'),
    h_UB: number('h_UB'),
    t_UB: number('t_UB'),
  };
  row.warnOfOthers(['plate', ...SIZE_FIELDS, ...Object.keys(rest)]);
  const size = readSize(row);
  if (!size || !plate) return undefined;
  const { t_w, t_f } = profileOf(size);
  checkCorrosion(row, Math.min(t_w, t_f || t_w, rest.t_LB ?? t_w, rest.t_UB ?? t_w), rest.t_c);
  return withoutBlanks({ plate, ...size, ...rest });
}

export function readCompartment(row: RowReader): Compartment | undefined {
  const number = numbersOf(row);
  row.require(...REQUIRED_FIELDS.compartments);
  const compartment = {
    name: row.name('name') ?? '',
    kind: row.choice('kind', COMPARTMENT_KINDS) ?? 'void',
    length: number('length'),
    density: number('density'),
    z_top: number('z_top'),
    d_AP: number('d_AP'),
    P_PV: number('P_PV'),
    cargoMass: number('cargoMass'),
    reposeAngle: number('reposeAngle'),
    ballastHold: row.flag('ballastHold'),
    flowThrough: row.flag('flowThrough'),
    heated: row.flag('heated'),
    woodenCeiling: row.flag('woodenCeiling'),
  };
  row.warnOfOthers(Object.keys(compartment));
  return compartment.name ? withoutBlanks(compartment) : undefined;
}

export function readSpaceMark(row: RowReader): SpaceMark | undefined {
  row.require(...REQUIRED_FIELDS.spaces);
  row.warnOfOthers(REQUIRED_FIELDS.spaces);
  const compartment = row.name('compartment');
  const [y, z] = (['y', 'z'] as const).map(numbersOf(row));
  return compartment === undefined || y === undefined || z === undefined ? undefined : { compartment, y, z };
}

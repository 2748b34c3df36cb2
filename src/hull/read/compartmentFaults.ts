import { formatNumber } from '../../calc/format';
import { type Text, t } from '../../calc/text';
import { mayBeOpen } from '../geometry/naming';
import { ROUNDING } from '../geometry/placement';
import { topOf, volumeOf } from '../geometry/spaces';
import type { SectionGeometry, SectionRows, Space } from '../geometry/types';
import type { Compartment } from '../section';
import { rowFault, type SectionFault } from './faults';

type Remark = { field: keyof Compartment; what: Text };

/** The mass of a loaded hold over its volume lies between these, t/m³. */
const USUAL_STOWAGE = { least: 0.25, most: 3.5 };
/** The volume is that of a prism, without the stools and hatch ends. */
const VOLUME_MARGIN = 1.1;

function ofOutline({ source, enclosed, bounds }: Space): Remark[] {
  if (!enclosed && !mayBeOpen(source.kind)) {
    const what = t(
      'its plates do not enclose it, so its top and outline may be wrong.',
      '境界の板が閉じていないため、頂部の高さ及び形状が正しくないおそれがあります。',
    );
    return [{ field: 'name', what }];
  }
  if (source.z_top === undefined || source.z_top >= bounds.zMax - ROUNDING) return [];
  const top = +bounds.zMax.toFixed(3);
  const what = t(
    `z_top is below its highest plate, at ${top} m.`,
    `z_top が境界の板の最高点 ${top} m より低くなっています。`,
  );
  return [{ field: 'z_top', what }];
}

function ofAirPipe(space: Space, { d_AP }: Compartment): Remark[] {
  const raised = space.source.d_AP;
  if (d_AP === undefined || raised === d_AP) return [];
  const end = +(topOf(space) + d_AP).toFixed(2);
  const what = t(
    `its air pipe would end at z = ${end} m, below the deck. d_AP is measured from the top of the tank, and is taken as ${raised} m, to end above the deck.`,
    `空気管の上端が z = ${end} m となり、甲板より下です。d_AP はタンク頂部からの高さです。甲板上に達する ${raised} m として扱います。`,
  );
  return [{ field: 'd_AP', what }];
}

/** Values that would lower a tank's pressure, and are too small to be meant. Zero means that there is none. */
function ofVents({ d_AP, P_PV }: Compartment): Remark[] {
  const vents = [
    { field: 'd_AP', value: d_AP, least: 0.3, unit: 'm' },
    { field: 'P_PV', value: P_PV, least: 0.1, unit: 'bar' },
  ] as const;
  return vents.flatMap(({ field, value, least, unit }) => {
    if (!value || value >= least) return [];
    const what = t(
      `${field} = ${value} ${unit} is unusually small. Check that it is in ${unit}.`,
      `${field} = ${value} ${unit} は過小です。単位が ${unit} であることを確認してください。`,
    );
    return [{ field, what }];
  });
}

const OF_TANKS = ['d_AP', 'P_PV', 'density', 'flowThrough'] as const;

function ofKind(source: Compartment): Remark[] {
  const field = OF_TANKS.find((key) => source[key]);
  if (!field || (source.kind !== 'dry' && source.kind !== 'accommodation')) return [];
  const what = t(
    `${field} is given, as for a tank, but a space of this kind is never filled. Check its kind.`,
    `タンク用の ${field} が入力されていますが、この種別の区画には液体を積載しません。種別を確認してください。`,
  );
  return [{ field: 'kind', what }];
}

function ofCargo(space: Space): Remark[] {
  const { kind, cargoMass, density, length } = space.source;
  if (kind !== 'cargo-hold' || !cargoMass) return [];
  if (length === undefined) {
    const what = t(
      'its length is blank, so its cargo mass gives no pressure.',
      '長さが未入力のため、貨物質量から圧力を求められません。',
    );
    return [{ field: 'length', what }];
  }
  const volume = volumeOf(space, length);
  const stowage = cargoMass / volume;
  const most = density === undefined ? USUAL_STOWAGE.most : Math.min(USUAL_STOWAGE.most, VOLUME_MARGIN * density);
  if (stowage >= USUAL_STOWAGE.least && stowage <= most) return [];
  const room = formatNumber(volume);
  const what =
    stowage > most
      ? t(
          `${cargoMass} t of cargo does not fit in its ${room} m³. Check the mass (t), the density and the length (m).`,
          `貨物 ${cargoMass} t は容積 ${room} m³ に収まりません。質量（t）、密度及び長さ（m）を確認してください。`,
        )
      : t(
          `${cargoMass} t is very little cargo for its ${room} m³. Check the mass (t) and the length (m).`,
          `貨物 ${cargoMass} t は容積 ${room} m³ に対して過小です。質量（t）及び長さ（m）を確認してください。`,
        );
  return [{ field: 'cargoMass', what }];
}

const NOWHERE: Remark = {
  field: 'name',
  what: t('no space of the drawing is this compartment.', 'この区画に割り当てられた空間がありません。'),
};

export function compartmentFaults(rows: SectionRows, { spaces }: SectionGeometry): SectionFault[] {
  const spaceOf = new Map(spaces.filter((space) => !space.mirrored).map((space) => [space.row, space]));
  return (rows.compartments ?? []).flatMap((source, row) => {
    if (!source) return [];
    const space = spaceOf.get(row);
    const remarks = space
      ? [
          ...ofOutline(space),
          ...ofAirPipe(space, source),
          ...ofVents(space.source),
          ...ofKind(source),
          ...ofCargo(space),
        ]
      : [NOWHERE];
    const subject = { table: 'compartments', row, name: source.name } as const;
    return remarks.map(({ field, what }) =>
      rowFault('warning', 'compartment', subject, what, { field, ...(space && { at: space.centroid }) }),
    );
  });
}

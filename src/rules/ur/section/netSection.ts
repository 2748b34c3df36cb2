import { oncePer } from '../../../calc/oncePer';
import { centroidOf, effectiveBars, secondMoment } from '../../../hull/geometry/bars';
import type { SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import type { Facing, Longitudinal, Panel } from '../../../hull/members';
import type { CompartmentKind, StiffenerRow } from '../../../hull/section';
import { type StripFlow, shearFlow } from '../../../hull/shearFlow';
import { type CorrosionRule, isPanel } from '../../hull/survey';

/** Table 2 of UR S11A, mm a side. Any hold of a container ship is taken as a container hold. */
const SIDES: Partial<Record<CompartmentKind, number>> = {
  ballast: 1,
  'container-hold': 1,
  'cargo-hold': 1,
  accommodation: 0,
};
const ANY_OTHER_SPACE = 0.5;
const SEA_OR_WEATHER = 1;
const RESERVE = 0.5;

export const s11aCorrosion: CorrosionRule = {
  exact: true,
  additions({ geometry }) {
    // A side that is not named takes the greatest figure.
    const sideOf = (facing: Facing | undefined) => {
      const space = geometry.spaces[facing?.space ?? -1];
      return space ? (SIDES[space.source.kind] ?? ANY_OTHER_SPACE) : SEA_OR_WEATHER;
    };
    return (member: Panel | Longitudinal) =>
      RESERVE + (isPanel(member) ? sideOf(member.left) + sideOf(member.right) : 2 * sideOf(member[member.side]));
  },
};

/** Figure 3 of UR S11A at half the addition: every face recedes by a quarter of it, the plate's too. */
function halfCorroded(row: StiffenerRow, t_c_p: number): StiffenerRow {
  const { type, h_w, t_w, b_f = 0, t_f = 0, t_c } = row;
  const thinned = { ...row, profile: undefined, t_w: t_w - t_c / 2, t_c: 0 };
  if (type === 'flat' || type === 'bulb') return { ...thinned, h_w: h_w + (t_c_p - t_c) / 4 };
  return { ...thinned, h_w: h_w + (t_c_p + t_c) / 4, b_f: b_f - t_c / 2, t_f: t_f - t_c / 2 };
}

/** The section at its net50 sizes, with no addition left to take off. Hard corners then reach 20 net thicknesses. */
export const netGeometry = oncePer(
  (geometry: SectionGeometry): SectionGeometry => ({
    ...geometry,
    plates: geometry.plates.map(({ source, ...plate }) => ({
      ...plate,
      source: { ...source, t: source.t - source.t_c / 2, t_c: 0 },
    })),
    stiffeners: geometry.stiffeners.map((stiffener) => ({
      ...stiffener,
      source: halfCorroded(stiffener.source, itemAt(geometry.plates, stiffener.plate).source.t_c),
    })),
  }),
);

/** The neutral axis and moments of inertia of the net50 section. */
export function netProperties(geometry: SectionGeometry) {
  const bars = effectiveBars(netGeometry(geometry), 'net50');
  const { y, z } = centroidOf(bars);
  return { z_n: z, I_y: secondMoment(bars, 'z', z), I_z: secondMoment(bars, 'y', y) };
}

/** The shear flow of the net50 section, by strip. */
export const netFlow = oncePer((geometry: SectionGeometry): StripFlow[] => shearFlow(netGeometry(geometry)));

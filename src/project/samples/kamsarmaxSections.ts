import { t } from '../../calc/text';
import type { Section } from '../../hull/section';
import { bulkCarrier } from '../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../hull/templates/catalogue';
import { tee } from '../../hull/templates/strakes';

export const PRINCIPAL = { L: 222, B: 32.26, D: 20, T_SC: 14.4 };
export const HOLD = { h_DB: 1.8, hopperBreadth: 4.65, hopperHeight: 6.3 };
export const ORE = { mass: 21_000, density: 3, reposeAngle: 35 };

export const ORE_HOLD = t('No. 5 hold, ore', 'No.5 貨物倉（鉱石）');
export const BALLAST_HOLD = t('No. 4 hold, ballast', 'No.4 貨物倉（バラスト兼用）');

const drawn = sectionFrom(bulkCarrier, { ...PRINCIPAL, ...HOLD });
const underOre = drawn.plates.filter(({ role }) => role === 'inner-bottom').map(({ name }) => name);

const withHold = (hold: object) =>
  drawn.compartments?.map((space) => (space.kind === 'cargo-hold' ? { ...space, ...hold } : space));

/** The inner bottom is 1 mm too thin for the ore, and the hopper for the grabs, so that there is something to size. */
export const oreHold: Section = {
  ...drawn,
  x: 93,
  plates: drawn.plates.map((plate) => {
    if (plate.role === 'hopper') return { ...plate, t: 19 };
    return underOre.includes(plate.name) ? { ...plate, t: 22 } : plate;
  }),
  stiffeners: drawn.stiffeners.map((row) =>
    underOre.includes(row.plate) ? { ...row, ...tee(350, 12, 120, 17) } : row,
  ),
  compartments: withHold({ cargoMass: ORE.mass, density: ORE.density, reposeAngle: ORE.reposeAngle }),
};

/** Empty in alternate loading, and filled to the top of its coaming in heavy ballast. */
export const ballastHold: Section = {
  ...drawn,
  x: 118.5,
  plates: drawn.plates.map((plate) => (plate.role === 'hopper' ? { ...plate, t: 21 } : plate)),
  frames: drawn.frames?.map((row) => ({
    ...row,
    ...tee(600, 16, 220, 26),
    h_LB: 950,
    t_LB: 18.5,
    h_UB: 1000,
    t_UB: 16,
  })),
  compartments: withHold({ cargoMass: 15_500, ballastHold: true, z_top: 21.5, flowThrough: false }),
};

import { t } from '../../calc/text';
import type { ProfileSize } from '../profile';
import type { Compartment, Side } from '../section';
import { LABELS, REASONS } from './labels';
import { assemble, at, flat, intervals, type Strake, scaler, tee } from './strakes';
import { defineTemplate, parameter } from './template';

const HOLD = 'Hold';
const DOUBLE_BOTTOM = 'Double bottom tank';
const WING = 'Wing tank';
const PASSAGE = 'Passage';

/** The bench over the bilge takes the place of one container, m. */
const BENCH = { breadth: 2.52, height: 2.6 };

// The defaults are those of a ship of about 9,000 TEU, the reference ship for the scantlings below.
// The corrosion additions are those of IACS UR S11A.
const PARAMETERS = [
  parameter('L', LABELS.L, 'm', [100, 286, 400]),
  parameter('B', LABELS.B, 'm', [18, 45.6, 62]),
  parameter('D', LABELS.D, 'm', [10, 24.6, 34]),
  parameter('T_SC', LABELS.T_SC, 'm', [6, 14.5, 18]),
  parameter('h_DB', LABELS.h_DB, 'm', [1, 2, 3]),
  parameter('sideBreadth', t('Breadth of the double side', '二重船側の幅'), 'm', [1, 2.4, 3]),
  parameter('coamingHeight', LABELS.coamingHeight, 'm', [0.8, 1.9, 2.6]),
  parameter('bilgeRadius', LABELS.bilgeRadius, 'm', [1, 4, 5]),
  parameter('spacing', LABELS.spacing, 'mm', [600, 860, 1000]),
  parameter('webSpacing', LABELS.webSpacing, 'm', [1.5, 3.2, 4.3]),
];
type Values = Record<(typeof PARAMETERS)[number]['key'], number>;

const scalerFor = (ship: Values, load: number) => scaler(load, ship.spacing / 860, ship.webSpacing / 3.2);

function layoutOf({ B, D, h_DB, sideBreadth }: Values) {
  const inner = B / 2 - sideBreadth;
  return {
    half: B / 2,
    inner,
    toe: inner - BENCH.breadth,
    bench: h_DB + BENCH.height,
    secondDeck: D - Math.max(2, 0.138 * D),
  };
}

function doubleBottom(ship: Values): Strake[] {
  const { h_DB, bilgeRadius: radius } = ship;
  const { half, inner, toe, bench } = layoutOf(ship);
  const { t: plate, size } = scalerFor(ship, ship.L / 286);
  const steel = { t_c: 2.5, R_eH: 315, span: ship.webSpacing };
  const bars = (profile: ProfileSize, side: Side) => ({ size: size(profile), side, t_c: 2.5 });
  const shell = { t: plate(20), ...steel, left: DOUBLE_BOTTOM, right: 'sea' };
  const bottom = { role: 'bottom', ...shell, longitudinals: bars(tee(375, 12, 150, 18), 'left') } as const;
  const tankTop = {
    role: 'inner-bottom',
    t: plate(17),
    ...steel,
    left: HOLD,
    right: DOUBLE_BOTTOM,
    longitudinals: bars(tee(300, 12, 125, 16), 'right'),
  } as const;
  const girder = (name: string, y: number): Strake => ({
    name,
    role: 'girder',
    from: at(y, 0),
    to: at(y, h_DB),
    t: plate(15),
    ...steel,
    left: DOUBLE_BOTTOM,
    right: DOUBLE_BOTTOM,
    longitudinals: bars(tee(200, 11, 90, 14), 'right'),
  });
  const bays = intervals(0, toe, (6 * ship.spacing) / 1000);
  const flatOfBottom = [...bays, [toe, half - radius] as const];
  return [
    ...flatOfBottom.map(([a, b], index) => ({ name: `Bottom ${index + 1}`, from: at(a, 0), to: at(b, 0), ...bottom })),
    { name: 'Bilge', role: 'bilge', from: at(half - radius, 0), to: at(half, radius), ...shell, radius },
    { name: 'Lower side', from: at(half, radius), to: at(half, bench), ...bottom, role: 'side', t: plate(19) },
    ...bays.map(([a, b], index) => ({
      name: `Inner bottom ${index + 1}`,
      from: at(a, h_DB),
      to: at(b, h_DB),
      ...tankTop,
    })),
    { name: 'Bench side', from: at(toe, h_DB), to: at(toe, bench), ...tankTop, role: 'inner-side', t: plate(16) },
    { name: 'Bench top', from: at(toe, bench), to: at(inner, bench), ...tankTop, t: plate(15) },
    {
      name: 'Wing tank bottom',
      from: at(inner, bench),
      to: at(half, bench),
      ...tankTop,
      role: 'stringer',
      t: plate(14),
      left: WING,
    },
    girder('Centre girder', 0),
    ...bays.map(([, y], index) => girder(`Girder ${index + 1}`, y)),
  ];
}

function doubleSide(ship: Values): Strake[] {
  const { half, inner, bench, secondDeck } = layoutOf(ship);
  const { t: plate, size } = scalerFor(ship, ship.L / 286);
  const steel = { t_c: 2.5, R_eH: 315, span: ship.webSpacing };
  const bars = (profile: ProfileSize, side: Side) => ({ size: size(profile), side, t_c: 2.5 });
  const tiers = intervals(bench, secondDeck, (7 * ship.spacing) / 1000);
  return tiers.flatMap(([low, high], index): Strake[] => {
    const isTop = index === tiers.length - 1;
    return [
      {
        name: `Side ${index + 1}`,
        role: 'side',
        from: at(half, low),
        to: at(half, high),
        t: plate(isTop ? 20 : 18),
        ...steel,
        left: WING,
        right: 'sea',
        longitudinals: bars(tee(300, 12, 125, 16), 'left'),
      },
      {
        name: `Inner side ${index + 1}`,
        role: 'inner-side',
        from: at(inner, low),
        to: at(inner, high),
        t: plate(isTop ? 18 : 15),
        ...steel,
        left: HOLD,
        right: WING,
        longitudinals: bars(tee(275, 12, 100, 16), 'right'),
      },
      {
        name: isTop ? 'Second deck' : `Stringer ${index + 1}`,
        role: isTop ? 'lower-deck' : 'stringer',
        from: at(inner, high),
        to: at(half, high),
        t: plate(isTop ? 16 : 12),
        ...steel,
        t_c: isTop ? 2 : 2.5,
        left: isTop ? PASSAGE : WING,
        right: WING,
        longitudinals: bars(tee(200, 11, 90, 14), 'right'),
      },
    ];
  });
}

/** The box under the deck and the coaming are the whole upper flange, so they grow with the bending moment over the depth. */
function upperBox(ship: Values): Strake[] {
  const { L, B, D, sideBreadth } = ship;
  const { half, inner, secondDeck } = layoutOf(ship);
  const force = (L / 286) ** 2 * (B / 45.6) * (24.6 / D);
  const thick = (reference: number) => Math.min(90, Math.max(20, Math.round(reference * force)));
  const steel = { t_c: 2, R_eH: 390, span: ship.webSpacing };
  const slab = (side: Side, t_c = 1.5) => ({ size: flat(Math.max(250, 7 * thick(55)), thick(55)), side, t_c });
  const top = D + ship.coamingHeight;
  const wall = (y: number) => ({ from: at(y, secondDeck), to: at(y, D), t: thick(52), ...steel, R_eH: 355 });
  const coaming = { role: 'coaming', t: thick(62), ...steel, t_c: 2.5, right: 'atmosphere' } as const;
  return [
    {
      name: 'Sheer strake',
      role: 'sheer-strake',
      ...wall(half),
      left: PASSAGE,
      right: 'sea',
      longitudinals: slab('left'),
    },
    {
      name: 'Upper inner side',
      role: 'inner-side',
      ...wall(inner),
      left: HOLD,
      right: PASSAGE,
      longitudinals: slab('right'),
    },
    {
      name: 'Deck',
      role: 'deck',
      from: at(half, D),
      to: at(inner, D),
      t: thick(60),
      ...steel,
      left: PASSAGE,
      right: 'atmosphere',
      longitudinals: slab('left'),
    },
    {
      name: 'Hatch coaming',
      from: at(inner, D),
      to: at(inner, top),
      ...coaming,
      left: HOLD,
      longitudinals: slab('right', 2.5),
    },
    {
      name: 'Coaming top',
      from: at(inner, top),
      to: at(inner + Math.min(ship.spacing / 1000, sideBreadth / 2, 0.012 * thick(62)), top),
      ...coaming,
      left: 'atmosphere',
    },
  ];
}

function compartments(ship: Values): Compartment[] {
  const { bench, secondDeck } = layoutOf(ship);
  const airPipeFrom = (z: number) => +(ship.D + 0.76 - z).toFixed(2);
  // Two bays of 40 ft containers.
  const length = 28.8;
  return [
    { name: HOLD, kind: 'container-hold', length },
    { name: DOUBLE_BOTTOM, kind: 'ballast', length, d_AP: airPipeFrom(bench) },
    { name: WING, kind: 'ballast', length, d_AP: airPipeFrom(secondDeck) },
    { name: PASSAGE, kind: 'void', length },
  ];
}

export const containerShip = defineTemplate({
  id: 'container-ship',
  title: t('Container ship', 'コンテナ船'),
  parameters: PARAMETERS,
  fits: (ship) => [
    { key: 'T_SC', atMost: ship.D - 1, reason: REASONS.freeboard },
    {
      key: 'bilgeRadius',
      atMost: Math.min(ship.sideBreadth + BENCH.breadth, ship.h_DB + BENCH.height) - 0.3,
      reason: t('to keep the bilge under the bench', 'ビルジ部をベンチの下に収めるため'),
    },
  ],
  draw: (ship) =>
    assemble([...doubleBottom(ship), ...doubleSide(ship), ...upperBox(ship)], ship.spacing, compartments(ship)),
});

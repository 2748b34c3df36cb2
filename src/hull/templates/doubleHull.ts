import { t } from '../../calc/text';
import { neighbours } from '../plane';
import type { ProfileSize } from '../profile';
import type { Compartment, Side } from '../section';
import { LABELS, REASONS } from './labels';
import { at, intervals, type Strake, scaler } from './strakes';
import { type Fit, parameter } from './template';

// What the tanker templates share: all but the bulkheads between their cargo tanks.

const BALLAST = 'Ballast tank';

const RANGES = {
  L: { label: LABELS.L, unit: 'm' },
  B: { label: LABELS.B, unit: 'm' },
  D: { label: LABELS.D, unit: 'm' },
  T_SC: { label: LABELS.T_SC, unit: 'm' },
  h_DB: { label: LABELS.h_DB, unit: 'm' },
  doubleSide: { label: t('Double side width', '二重船側の幅'), unit: 'm' },
  hopperBreadth: { label: LABELS.hopperBreadth, unit: 'm' },
  hopperHeight: { label: LABELS.hopperHeight, unit: 'm' },
  bilgeRadius: { label: LABELS.bilgeRadius, unit: 'm' },
  camber: { label: LABELS.camber, unit: 'm' },
  spacing: { label: LABELS.spacing, unit: 'mm' },
  webSpacing: { label: LABELS.webSpacing, unit: 'm' },
};
type Key = keyof typeof RANGES;
export type Values = Record<Key, number>;

/** A gross plate thickness and its longitudinals. */
type Scantling = readonly [t: number, size: ProfileSize];

/** A wall is lighter with height: `level` is 0 in its lowest strake and 1 in its highest. */
type Wall = (level: number, isTop: boolean) => Scantling;

/** The ship whose scantlings a template scales. Its sizes are the template's defaults. */
export interface ReferenceShip {
  ranges: Record<Key, readonly [min: number, usual: number, max: number]>;
  bottom: Scantling;
  bilge: number;
  /** A longitudinal stands on each turn of bilge. */
  holdsBilge?: true;
  tankTop: Scantling;
  centreGirder: Scantling;
  sideGirder: Scantling;
  stringer: Scantling;
  deck: Scantling;
  side: Wall;
  innerSide: Wall;
  bulkhead: Wall;
}

export const doubleHullParameters = ({ ranges }: ReferenceShip) =>
  (Object.keys(RANGES) as Key[]).map((key) => parameter(key, RANGES[key].label, RANGES[key].unit, ranges[key]));

export const doubleHullFits = (ship: Values): Fit<Key>[] => [
  { key: 'T_SC', atMost: ship.D - 1, reason: REASONS.freeboard },
  {
    key: 'hopperBreadth',
    atLeast: ship.doubleSide + 0.5,
    reason: t('to be wider than the double side', '二重船側より広くするため'),
  },
  { key: 'hopperBreadth', atMost: ship.B / 2 - (3 * ship.spacing) / 1000, reason: REASONS.innerBottom },
  { key: 'hopperHeight', atLeast: ship.h_DB + 1, reason: REASONS.hopperAboveTankTop },
  {
    key: 'hopperHeight',
    atMost: ship.D - 3,
    reason: t('to leave room for the inner side', '内殻縦通隔壁の高さを確保するため'),
  },
  {
    key: 'bilgeRadius',
    atMost: Math.min(ship.hopperBreadth, ship.hopperHeight) - 0.5,
    reason: REASONS.bilgeInHopper,
  },
  { key: 'camber', atMost: ship.B / 25, reason: REASONS.camber },
];

export const ballastTank = (length: number): Compartment => ({ name: BALLAST, kind: 'ballast', length, d_AP: 0.76 });

export const cargoTank = (name: string, length: number): Compartment => ({
  name,
  kind: 'cargo-oil',
  length,
  density: 1.025,
  P_PV: 0.25,
});

/** The strakes of one ship. Each part that borders a cargo tank is told that tank's name. */
export function doubleHull(ship: Values, reference: ReferenceShip) {
  const ratio = (key: Key) => ship[key] / reference.ranges[key][1];
  const half = ship.B / 2;
  const inner = half - ship.doubleSide;
  const toe = half - ship.hopperBreadth;
  const deckHeight = (y: number) => ship.D + ship.camber * (1 - y / half);

  /** The reference ship's scantling, scaled by the particular that sets its load. */
  function sized(by: Key, [thickness, size]: Scantling, t_c: number, side: Side, stiffener_t_c = 3) {
    const scale = scaler(ratio(by), ratio('spacing'), ratio('webSpacing'));
    const longitudinals = { size: scale.size(size), side, t_c: stiffener_t_c };
    return { t: scale.t(thickness), t_c, R_eH: 315, span: ship.webSpacing, longitudinals };
  }

  const tiersOf = (foot: number, top: number, longest: number) =>
    intervals(foot, top, longest).map(([low, high], index, all) => ({
      low,
      high,
      number: index + 1,
      level: index / Math.max(1, all.length - 1),
      isTop: index === all.length - 1,
    }));

  /** The bottom has a seam at a `girder` between the keel and the hopper. */
  function shell(girder?: number): Strake[] {
    const { bilgeRadius: radius, hopperHeight } = ship;
    const { holdsBilge } = reference;
    const keelEdge = (2 * ship.spacing) / 1000;
    const bottom = { ...sized('T_SC', reference.bottom, 3, 'left'), left: BALLAST, right: 'sea' };
    const { longitudinals } = bottom;
    const turnOfBottom = at(half - radius, 0);
    const turnOfSide = at(half, radius);
    const bilge = sized('T_SC', [reference.bilge, longitudinals.size], 3, 'left').t;
    return [
      { name: 'Keel', role: 'keel', from: at(0, 0), to: at(keelEdge, 0), ...bottom, t: bottom.t + 1 },
      ...neighbours([keelEdge, ...(girder ? [girder] : []), toe]).map(
        ([from, to], index): Strake => ({
          name: girder ? `Bottom ${index + 1}` : 'Bottom',
          role: 'bottom',
          from: at(from, 0),
          to: at(to, 0),
          ...bottom,
          longitudinals: { ...longitudinals, atStart: index === 0 },
        }),
      ),
      {
        name: 'Outer bottom',
        role: 'bottom',
        from: at(toe, 0),
        to: turnOfBottom,
        ...bottom,
        longitudinals: { ...longitudinals, atEnd: holdsBilge },
      },
      {
        name: 'Bilge',
        role: 'bilge',
        from: turnOfBottom,
        to: turnOfSide,
        ...bottom,
        t: bilge,
        radius,
        longitudinals: undefined,
      },
      {
        name: 'Lower side',
        role: 'side',
        from: turnOfSide,
        to: at(half, hopperHeight),
        ...bottom,
        longitudinals: { ...longitudinals, atStart: holdsBilge },
      },
    ];
  }

  const tankTop = (cargo: string) => ({ ...sized('D', reference.tankTop, 4, 'right'), left: cargo, right: BALLAST });

  const innerBottom = (name: string, cargo: string, from = 0, to = toe): Strake => ({
    name,
    role: 'inner-bottom',
    from: at(from, ship.h_DB),
    to: at(to, ship.h_DB),
    ...tankTop(cargo),
  });

  const hopper = (cargo: string): Strake => ({
    name: 'Hopper',
    role: 'hopper',
    from: at(toe, ship.h_DB),
    to: at(inner, ship.hopperHeight),
    ...tankTop(cargo),
  });

  const girder = (name: string, y = toe): Strake => ({
    name,
    role: 'girder',
    from: at(y, 0),
    to: at(y, ship.h_DB),
    ...sized('D', y === 0 ? reference.centreGirder : reference.sideGirder, 3, 'left'),
    left: BALLAST,
    right: BALLAST,
  });

  const doubleSide = (cargo: string): Strake[] =>
    tiersOf(ship.hopperHeight, ship.D, ship.D / 3.5).flatMap(({ low, high, number, level, isTop }): Strake[] => {
      const t_c = isTop ? 4 : 3;
      return [
        {
          name: isTop ? 'Sheer strake' : `Side ${number}`,
          role: isTop ? 'sheer-strake' : 'side',
          from: at(half, low),
          to: at(half, high),
          ...sized('D', reference.side(level, isTop), Math.max(t_c, 3.5), 'left', t_c),
          left: BALLAST,
          right: 'sea',
        },
        {
          name: `Inner side ${number}`,
          role: 'inner-side',
          from: at(inner, low),
          to: at(inner, isTop ? deckHeight(inner) : high),
          ...sized('D', reference.innerSide(level, isTop), t_c, 'right', t_c),
          left: cargo,
          right: BALLAST,
        },
        {
          name: `Stringer ${number}`,
          role: 'stringer',
          from: at(inner, low),
          to: at(half, low),
          ...sized('D', reference.stringer, 3, 'right'),
          left: BALLAST,
          right: BALLAST,
        },
      ];
    });

  const deck = (name: string, below: string, from = 0, to = inner): Strake => ({
    name,
    role: 'deck',
    from: at(from, deckHeight(from)),
    to: at(to, deckHeight(to)),
    ...sized('L', reference.deck, 4, 'right', 4),
    left: 'atmosphere',
    right: below,
  });

  const bulkhead = (name: string, y: number, inboard: string, outboard: string): Strake[] =>
    tiersOf(ship.h_DB, deckHeight(y), ship.D / 2.5).map(({ low, high, number, level, isTop }) => {
      const t_c = isTop ? 4 : 2.5;
      const wall = sized('D', reference.bulkhead(level, isTop), t_c, 'right', t_c);
      return {
        name: `${name} ${number}`,
        role: 'bulkhead',
        from: at(y, low),
        to: at(y, high),
        ...wall,
        left: inboard,
        right: outboard,
        longitudinals: { ...wall.longitudinals, atStart: number > 1 },
      };
    });

  const deckStringer = deck('Deck stringer', BALLAST, inner, half);
  return { shell, innerBottom, hopper, girder, doubleSide, deck, deckStringer, bulkhead };
}

import { t } from '../../calc/text';
import type { ProfileSize } from '../profile';
import type { Compartment, Side } from '../section';
import { LABELS, REASONS } from './labels';
import { assemble, at, flat, intervals, type Strake, scaler, tee } from './strakes';
import { defineTemplate, parameter } from './template';

const HOLD = 'Hold';
const DOUBLE_BOTTOM = 'Double bottom tank';
const HATCH_GIRDER_DEPTH = 0.7;

// The defaults are those of a tween-decker of about 13,000 dwt, the reference ship for the scantlings below.
const PARAMETERS = [
  parameter('L', LABELS.L, 'm', [90, 115, 220]),
  parameter('B', LABELS.B, 'm', [13, 19.6, 33]),
  parameter('D', LABELS.D, 'm', [7, 14, 20]),
  parameter('T_SC', LABELS.T_SC, 'm', [4, 9.4, 14]),
  parameter('h_DB', LABELS.h_DB, 'm', [0.9, 1.4, 2.2]),
  parameter('tweenHeight', t('Height of the tween deck space', '甲板間の高さ'), 'm', [2.2, 5, 7]),
  parameter('deckBreadth', t('Breadth of the deck beside the hatch', 'ハッチ側部の甲板の幅'), 'm', [1.5, 3.5, 7]),
  parameter('coamingHeight', LABELS.coamingHeight, 'm', [0.6, 1.2, 2.5]),
  parameter('bilgeRadius', LABELS.bilgeRadius, 'm', [0.5, 1.4, 2.2]),
  parameter('spacing', LABELS.spacing, 'mm', [500, 700, 900]),
  parameter('frameSpacing', LABELS.frameSpacing, 'm', [0.5, 0.7, 0.9]),
];
type Values = Record<(typeof PARAMETERS)[number]['key'], number>;

const scalerFor = (ship: Values, load: number) => scaler(load, ship.spacing / 700, ship.frameSpacing / 0.7);

/** Floors and web frames stand at every third frame. */
const webSpacing = ({ frameSpacing }: Values) => +(3 * frameSpacing).toFixed(3);

function doubleBottom(ship: Values): Strake[] {
  const { h_DB, bilgeRadius: radius } = ship;
  const half = ship.B / 2;
  const spacing = ship.spacing / 1000;
  const { t: plate, size } = scalerFor(ship, ship.L / 115);
  const steel = { t_c: 2.5, R_eH: 235, span: webSpacing(ship) };
  const bars = (profile: ProfileSize, side: Side, atStart = false) => ({
    size: size(profile),
    side,
    t_c: 2.5,
    atStart,
  });
  const shell = { t: plate(14), ...steel, left: DOUBLE_BOTTOM, right: 'sea' };
  const bottom = (atStart = false) => ({ ...shell, longitudinals: bars(tee(200, 10, 90, 14), 'left', atStart) });
  const tankTop = { role: 'inner-bottom', t: plate(14.5), ...steel, left: HOLD, right: DOUBLE_BOTTOM } as const;
  const girder = (name: string, y: number, thickness: number): Strake => ({
    name,
    role: 'girder',
    from: at(y, 0),
    to: at(y, h_DB),
    t: plate(thickness),
    ...steel,
    left: DOUBLE_BOTTOM,
    right: DOUBLE_BOTTOM,
    longitudinals: bars(flat(150, 12), 'right'),
  });
  const keel = 2 * spacing;
  const bays = intervals(0, half - radius, 6.05 * spacing);
  const aboveBilge: Strake = { name: 'Lower side', role: 'side', from: at(half, radius), to: at(half, h_DB), ...shell };
  return [
    { name: 'Keel', role: 'keel', from: at(0, 0), to: at(keel, 0), ...bottom(), t: plate(15) },
    ...bays.map(
      ([a, b], index): Strake => ({
        name: `Bottom ${index + 1}`,
        role: 'bottom',
        from: at(Math.max(a, keel), 0),
        to: at(b, 0),
        ...bottom(index === 0),
      }),
    ),
    { name: 'Bilge', role: 'bilge', from: at(half - radius, 0), to: at(half, radius), ...shell, radius },
    ...(radius < h_DB ? [aboveBilge] : []),
    ...[...bays, [half - radius, half] as const].map(([a, b], index) => ({
      name: `Inner bottom ${index + 1}`,
      from: at(a, h_DB),
      to: at(b, h_DB),
      ...tankTop,
      longitudinals: bars(tee(200, 10, 90, 14), 'right'),
    })),
    girder('Centre girder', 0, 13),
    ...bays.map(([, y], index) => girder(`Girder ${index + 1}`, y, 12)),
  ];
}

/** The sides are framed transversely, and the decks longitudinally. A flat bar holds each free edge. */
function sidesAndDecks(ship: Values): Strake[] {
  const { D, h_DB } = ship;
  const half = ship.B / 2;
  const hatch = half - ship.deckBreadth;
  const tween = D - ship.tweenHeight;
  const sheer = D - Math.min(1.4, ship.tweenHeight / 2);
  const { t: plate, size } = scalerFor(ship, ship.L / 115);
  const mild = { t_c: 2, R_eH: 235, span: webSpacing(ship), left: HOLD };
  const high = { ...mild, R_eH: 315 };
  const bars = (profile: ProfileSize, side: Side, atStart = false) => ({ size: size(profile), side, t_c: 2, atStart });
  const side = { role: 'side', ...mild, framing: 'transverse', span: ship.frameSpacing, right: 'sea' } as const;
  const hatchGirder = (name: string, z: number) =>
    ({
      name,
      role: 'girder',
      from: at(hatch, z - Math.min(HATCH_GIRDER_DEPTH, ship.spacing / 1000)),
      to: at(hatch, z),
      right: HOLD,
      longitudinals: bars(flat(200, 18), 'right', true),
    }) as const;
  return [
    { name: 'Side', from: at(half, h_DB), to: at(half, tween), ...side, t: plate(14) },
    { name: 'Upper side', from: at(half, tween), to: at(half, sheer), ...side, t: plate(15) },
    {
      name: 'Sheer strake',
      role: 'sheer-strake',
      from: at(half, sheer),
      to: at(half, D),
      t: plate(14),
      ...high,
      right: 'sea',
      longitudinals: bars(flat(180, 14), 'left', true),
    },
    {
      name: 'Tween deck',
      role: 'lower-deck',
      from: at(half, tween),
      to: at(hatch, tween),
      t: plate(11),
      ...mild,
      right: HOLD,
      longitudinals: bars(tee(150, 9, 75, 11), 'left'),
    },
    { ...hatchGirder('Tween deck girder', tween), t: plate(12), ...mild },
    {
      name: 'Deck',
      role: 'deck',
      from: at(half, D),
      to: at(hatch, D),
      t: plate(15),
      ...high,
      right: 'atmosphere',
      longitudinals: bars(flat(200, 16), 'left'),
    },
    { ...hatchGirder('Hatch side girder', D), t: plate(14), ...high },
    {
      name: 'Hatch coaming',
      role: 'coaming',
      from: at(hatch, D + ship.coamingHeight),
      to: at(hatch, D),
      t: plate(14),
      ...high,
      left: 'atmosphere',
      right: HOLD,
      longitudinals: bars(flat(200, 18), 'left', true),
    },
  ];
}

function compartments({ L, D, h_DB }: Values): Compartment[] {
  const length = +(0.33 * L).toFixed(1);
  return [
    { name: HOLD, kind: 'cargo-hold', length },
    { name: DOUBLE_BOTTOM, kind: 'ballast', length, d_AP: +(D + 0.76 - h_DB).toFixed(2) },
  ];
}

export const generalCargoShip = defineTemplate({
  id: 'general-cargo',
  title: t('General cargo ship with a tween deck', '二層甲板の一般貨物船'),
  parameters: PARAMETERS,
  fits: (ship) => [
    { key: 'T_SC', atMost: ship.D - 1, reason: REASONS.freeboard },
    {
      key: 'tweenHeight',
      atMost: ship.D - ship.h_DB - 2,
      reason: t('to leave room for the lower hold', '下部貨物倉の高さを確保するため'),
    },
    {
      key: 'deckBreadth',
      atMost: ship.B / 2 - 2,
      reason: t('to leave room for the hatch', 'ハッチの幅を確保するため'),
    },
    {
      key: 'bilgeRadius',
      atMost: ship.bilgeRadius === ship.h_DB ? ship.h_DB : ship.h_DB - 0.1,
      reason: t(
        'or else equal to the double bottom height, to keep the bilge inside the double bottom',
        'ビルジ部を二重底内に収めるため、二重底の高さと等しくするか',
      ),
    },
  ],
  draw: (ship) => assemble([...doubleBottom(ship), ...sidesAndDecks(ship)], ship.spacing, compartments(ship)),
});

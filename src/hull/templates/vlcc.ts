import { t } from '../../calc/text';
import {
  ballastTank,
  cargoTank,
  doubleHull,
  doubleHullFits,
  doubleHullParameters,
  type ReferenceShip,
} from './doubleHull';
import { REASONS } from './labels';
import { assemble, type Strake, tee } from './strakes';
import { defineTemplate, parameter } from './template';

const CENTRE = 'Centre cargo tank';
const WING = 'Wing cargo tank';

const sideProfile = (level: number) => tee(520 - 90 * level, 12.5, 150, 22 - 3 * level);
const bulkheadProfile = (level: number) => tee(590 - 160 * level, 12.5, 170 - 20 * level, 25 - 6 * level);

const VLCC: ReferenceShip = {
  ranges: {
    L: [230, 320, 380],
    B: [40, 60, 70],
    D: [20, 30.5, 35],
    T_SC: [14, 22.5, 26],
    h_DB: [2, 3, 4],
    doubleSide: [2, 3.4, 4.5],
    hopperBreadth: [4, 8, 12],
    hopperHeight: [5, 9, 13],
    bilgeRadius: [1, 2.5, 4],
    camber: [0, 1.2, 2],
    spacing: [700, 920, 1100],
    webSpacing: [3.5, 5, 6.5],
  },
  bottom: [20, tee(620, 13, 180, 28)],
  bilge: 25,
  holdsBilge: true,
  tankTop: [22, tee(620, 13, 180, 28)],
  centreGirder: [19, tee(620, 13, 180, 28)],
  sideGirder: [16, tee(250, 12, 100, 16)],
  stringer: [14, tee(250, 12, 100, 16)],
  deck: [20, tee(400, 13, 150, 20)],
  side: (level) => [19.5, sideProfile(level)],
  innerSide: (level) => [18.5 - level, sideProfile(level)],
  bulkhead: (level) => [19.5 - 1.5 * level, bulkheadProfile(level)],
};

/** With no bulkhead on the centreline, a longitudinal holds the deck there. */
const heldAtStart = (strake: Strake): Strake => ({
  ...strake,
  longitudinals: strake.longitudinals && { ...strake.longitudinals, atStart: true },
});

export const vlcc = defineTemplate({
  id: 'vlcc',
  title: t('Tanker with two longitudinal bulkheads', '縦通隔壁 2 条の油タンカー'),
  parameters: [
    ...doubleHullParameters(VLCC),
    parameter('centreTank', t('Breadth of the centre tank', 'センタータンクの幅'), 'm', [12, 22, 32]),
  ],
  fits: (ship) => [
    ...doubleHullFits(ship),
    {
      key: 'centreTank',
      atMost: ship.B - 2 * ship.hopperBreadth - (4 * ship.spacing) / 1000,
      reason: REASONS.innerBottom,
    },
  ],
  draw(ship) {
    const hull = doubleHull(ship, VLCC);
    const y = ship.centreTank / 2;
    const length = +(0.156 * ship.L).toFixed(1);
    const strakes = [
      ...hull.shell(y),
      hull.innerBottom('Inner bottom 1', CENTRE, 0, y),
      hull.innerBottom('Inner bottom 2', WING, y),
      hull.hopper(WING),
      hull.girder('Centre girder', 0),
      hull.girder('Side girder 1', y),
      hull.girder('Side girder 2'),
      ...hull.doubleSide(WING),
      heldAtStart(hull.deck('Deck 1', CENTRE, 0, y)),
      hull.deck('Deck 2', WING, y),
      hull.deckStringer,
      ...hull.bulkhead('Longitudinal bulkhead', y, CENTRE, WING),
    ];
    return assemble(strakes, ship.spacing, [cargoTank(CENTRE, length), cargoTank(WING, length), ballastTank(length)]);
  },
});

import { t } from '../../calc/text';
import {
  ballastTank,
  cargoTank,
  doubleHull,
  doubleHullFits,
  doubleHullParameters,
  type ReferenceShip,
} from './doubleHull';
import { assemble, tee } from './strakes';
import { defineTemplate } from './template';

const CARGO = 'Cargo tank';

const wallProfile = (level: number) => tee(400 - 125 * level, 11.5, 150 - 50 * level, 18 - 3 * level);

const AFRAMAX: ReferenceShip = {
  ranges: {
    L: [120, 234, 350],
    B: [18, 42, 65],
    D: [9, 21, 32],
    T_SC: [6, 14.9, 24],
    h_DB: [1, 2.3, 3.5],
    doubleSide: [1, 2.3, 4],
    hopperBreadth: [2, 5.5, 11],
    hopperHeight: [2, 5.7, 12],
    bilgeRadius: [0.5, 1.8, 4],
    camber: [0, 0.8, 2],
    spacing: [500, 850, 1100],
    webSpacing: [2, 4.2, 6],
  },
  bottom: [17.5, tee(425, 11.5, 150, 20)],
  bilge: 17.5,
  tankTop: [17, tee(450, 11.5, 150, 20)],
  centreGirder: [17, tee(350, 11, 125, 18)],
  sideGirder: [15, tee(200, 11, 90, 14)],
  stringer: [12.5, tee(200, 11, 90, 14)],
  deck: [19, tee(300, 13, 125, 18)],
  side: (level, isTop) => [isTop ? 17.5 : 17, wallProfile(level)],
  innerSide: (level, isTop) => [isTop ? 16 : 15, wallProfile(level)],
  bulkhead: (level) => [16, wallProfile(level)],
};

export const tanker = defineTemplate({
  id: 'tanker',
  title: t('Double hull tanker', '二重船殻油タンカー'),
  parameters: doubleHullParameters(AFRAMAX),
  fits: doubleHullFits,
  draw(ship) {
    const hull = doubleHull(ship, AFRAMAX);
    const length = +(0.125 * ship.L).toFixed(1);
    const strakes = [
      ...hull.shell(),
      hull.innerBottom('Inner bottom', CARGO),
      hull.hopper(CARGO),
      hull.girder('Centre girder', 0),
      hull.girder('Side girder'),
      ...hull.doubleSide(CARGO),
      hull.deck('Deck', CARGO),
      hull.deckStringer,
      ...hull.bulkhead('Centre bulkhead', 0, CARGO, CARGO),
    ];
    return assemble(strakes, ship.spacing, [cargoTank(CARGO, length), ballastTank(length)]);
  },
});

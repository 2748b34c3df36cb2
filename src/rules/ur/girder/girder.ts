import { defineCheck, num, t } from '../../../calc';
import { stationSketch } from '../../common/hullSketches';
import { withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { largeForShip } from '../../common/unitSlips';
import { loadFigures } from '../loads/figures';
import { amidships, position, SMALL_MOMENTS, s11StillWater, totalMomentSteps } from '../loads/inputs';
import { s11WaveSteps } from '../loads/waves';
import { s11ScopeClause } from '../ship/clauses';
import { OUTSIDE_S11, S11_RANGES, scopeInputs } from '../ship/scope';
import { S11 } from '../ship/sources';
import { AMIDSHIPS, BEYOND_AMIDSHIPS, bendingCriteria, bendingSteps, bottomSteel, deckSteel } from './bending';
import { bendingClause, modulusClause } from './clauses';
import { steelsStep } from './linkedSteels';

const GROSS = { scantling: 'gross', typical: [0.5, 200] } as const;

export const girder = defineCheck({
  id: 'ur.s11-girder',
  title: t('Hull girder modulus and inertia', 'ハルガーダの断面係数と断面二次モーメント'),
  summary: t(
    'The wave loads of UR S11 at one section, and the gross modulus and moment of inertia that UR S11 and S7 call for.',
    '統一規則 S11 による任意の断面の波浪荷重を求め、グロスの断面係数と断面二次モーメントを S11 及び S7 により判定します。',
  ),
  topic: TOPICS.girder,
  clause: bendingClause,
  related: [s11ScopeClause, modulusClause],
  inputs: {
    ...scopeInputs,
    L: particular('L'),
    B: particular('B'),
    D: particular('D', { optional: true }),
    C_B: particular('C_B'),
    x: position,
    Z_deck: num('m³', t('Gross modulus at the deck', '甲板のグロス断面係数'), {
      ...GROSS,
      help: t(
        'At the deck line at side, or for a continuous coaming as UR S5 gives it.',
        '船側の甲板線における値です。連続するハッチコーミングがある場合は S5 によります。',
      ),
    }),
    Z_bottom: num('m³', t('Gross modulus at the base line', '船底のグロス断面係数'), GROSS),
    I_y: num('m⁴', t('Gross moment of inertia', 'グロス断面二次モーメント'), { ...GROSS, typical: [2, 3000] }),
    R_eH_deck: { ...yieldStress(), label: t('Yield stress at the deck', '甲板の降伏応力') },
    k_D: deckSteel.input,
    R_eH_bottom: { ...yieldStress(), label: t('Yield stress at the bottom', '船底の降伏応力') },
    k_B: bottomSteel.input,
    ...s11StillWater,
  },
  exclusions: OUTSIDE_S11,
  limits: [withinLength('x'), deckSteel.limit, bottomSteel.limit],
  steps: {
    x: amidships,
    ...s11WaveSteps,
    ...totalMomentSteps(S11, undefined),
    k_D: deckSteel.step,
    k_B: bottomSteel.step,
    ...bendingSteps,
    steels: steelsStep,
  },
  criteria: bendingCriteria,
  warnings: [
    ...S11_RANGES,
    ...SMALL_MOMENTS,
    largeForShip('Z_deck', `${AMIDSHIPS} and Z_deck > 6 * Z_min_D`),
    largeForShip('Z_bottom', `${AMIDSHIPS} and Z_bottom > 6 * Z_min_B`),
    largeForShip('I_y', `${AMIDSHIPS} and I_y > 9 * I_min`),
  ],
  omissions: [BEYOND_AMIDSHIPS],
  advisories: [
    {
      message: t(
        'Shear strength and buckling are not included: the check of the whole section to UR S11 covers them.',
        'せん断強度と座屈は含みません。S11 による横断面全体のチェックで評価できます。',
      ),
    },
  ],
  stations: true,
  figures: loadFigures(),
  sketch: stationSketch,
  example: {
    L: 140,
    B: 22,
    C_B: 0.76,
    Z_deck: 5.6,
    Z_bottom: 7.4,
    I_y: 38,
    R_eH_deck: 315,
    R_eH_bottom: 235,
    M_SW_hog: 520000,
    M_SW_sag: 380000,
  },
});

import {
  type FormulaStep,
  flag,
  type Limit,
  MECHANICS,
  num,
  type Steps,
  type Text,
  t,
  UNVERIFIED,
  type Warning,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { only } from '../../common/conditions';
import { alongShip, withinLength } from '../../common/loadInputs';
import { shipLoad } from '../../common/shipLoads';
import { BULK_COMMENTARY, DOCUMENTS, KR_BULK } from '../../common/sources';
import { largeForShip } from '../../common/unitSlips';
import { stillWaterMoment } from '../../common/waveLoads';
import { LEAST_MODULUS, largeInertia, stillWaterSteps, waveMomentSteps } from '../loads/girderSteps';
import { PROBABILITY, waveCoefficient } from '../loads/waves';

export const stressClause = csrB('5/1/2.1, 3.1', {
  title: t('Hull girder bending stress', 'ハルガーダの曲げ応力'),
  summary: t(
    'Still water and wave moments together, in hogging and in sagging, on the section with half its corrosion addition removed. The stress may reach 190/k over 0.4L amidships, falling to 130/k at 0.1L from each end. BC-A and BC-B ships are also checked flooded.',
    '静水中と波浪中の縦曲げモーメントの和（ホギング及びサギング）を、腐食予備厚の半分を差し引いた断面で評価します。許容応力は中央部 0.4L 間で 190/k、両端から 0.1L の位置で 130/k です。BC-A 船と BC-B 船は浸水状態も評価します。',
  ),
  background: t(
    'UR S11 allows 175 N/mm² on the gross section. Corrosion leaves about 0.9 of the modulus, as five sample ships showed, so the net limit is 175/0.9, about 190. The lower limit at the ends keeps the strength continuous.',
    'UR S11 の許容応力はグロス寸法で 175 N/mm² です。5 隻の試算で腐食後の断面係数が元の約 0.9 倍となったため、ネット寸法では 175/0.9 から約 190 とされました。端部の低い許容応力は縦強度の連続性を確保するためです。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

const STATION = t('Section from the aft end', '断面の位置（L の後端から）');

export const station = {
  ...alongShip(STATION),
  optional: true,
  help: t('Blank: amidships.', '空欄の場合は船体中央とします。'),
} as const;
export const stationLimit: Limit = withinLength('x');

const sectionModulus = (label: Text) => num('m³', label, { scantling: 'net50', typical: [0.5, 200] });

export const sectionInputs = {
  Z_deck: {
    ...sectionModulus(t('Section modulus at deck', '甲板の断面係数')),
    group: t('Section (net50)', '横断面（net50）'),
  },
  Z_bottom: sectionModulus(t('Section modulus at bottom', '船底の断面係数')),
  I_y: num('m⁴', t('Moment of inertia', '断面二次モーメント'), { scantling: 'net50', typical: [1, 10000] }),
};

export const sectionWarnings: Warning[] = [
  ...['Z_deck', 'Z_bottom'].map((key) => largeForShip(key, `${key} > 5 * ${LEAST_MODULUS}`)),
  largeInertia('I_y', 6),
];

/** No ship under 150 m is BC-A or BC-B. For one that is, the flooded moments may not be left out. */
export const floodingInputs = {
  flooding: flag(t('BC-A or BC-B: flooding applies', 'BC-A 船又は BC-B 船（浸水状態を評価する）'), {
    default: true,
    when: 'L >= 150',
  }),
  ...only('flooding', {
    M_SW_hog_F: shipLoad(
      stillWaterMoment(
        t('Still water moment when flooded, hogging', '浸水状態の静水中縦曲げモーメント（ホギング）'),
        'hogging-positive',
      ),
    ),
    M_SW_sag_F: shipLoad(
      stillWaterMoment(
        t('Still water moment when flooded, sagging', '浸水状態の静水中縦曲げモーメント（サギング）'),
        'sagging-positive',
      ),
    ),
  }),
};

/** The intact moments at the section. */
export const momentSteps: Steps = {
  x: { label: STATION, unit: 'm', basis: MECHANICS, expr: '0.5 * L' },
  C: waveCoefficient,
  f_p: { label: PROBABILITY, unit: '-', basis: KR_BULK, expr: '1' },
  ...waveMomentSteps,
  ...stillWaterSteps,
};

export const floodedMoment: FormulaStep = {
  label: t('Bending moment, flooded', '浸水状態の縦曲げモーメント'),
  unit: 'kNm',
  basis: BULK_COMMENTARY,
  sign: 'magnitude',
  level: 'strength',
  when: 'has(M_SW_hog_F) and has(M_SW_sag_F)',
  expr: 'max(M_SW_hog_F + 0.8 * M_WV_hog, M_SW_sag_F + 0.8 * M_WV_sag)',
};

export const mildSteelAllowable = {
  label: t('Permissible stress of mild steel', '軟鋼の許容応力'),
  unit: 'N/mm²',
  basis: BULK_COMMENTARY,
  expr: [
    { when: 'x <= 0.1 * L or x >= 0.9 * L', expr: '130' },
    { when: 'x < 0.3 * L', expr: '190 - 1500 * (x / L - 0.3)^2', basis: UNVERIFIED },
    { when: 'x <= 0.7 * L', expr: '190' },
    { expr: '190 - 1500 * (x / L - 0.7)^2', basis: UNVERIFIED },
  ],
};

export const EXAMPLE = {
  L: 222,
  B: 32.26,
  C_B: 0.87,
  Z_deck: 22.8,
  Z_bottom: 30.2,
  I_y: 260,
  M_SW_hog: 1.75e6,
  M_SW_sag: 1.6e6,
  M_SW_hog_F: 2.3e6,
  M_SW_sag_F: 2.4e6,
};

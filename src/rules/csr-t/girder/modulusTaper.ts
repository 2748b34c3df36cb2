import { atLeast, defineCheck, type FormulaStep, MECHANICS, num, offered, type Text, t } from '../../../calc';
import { stationSketch } from '../../common/hullSketches';
import { alongLength } from '../../common/loadFigures';
import { alongShip, withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { yieldStress } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER, UR_S11 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { smallBesideWave } from '../../common/unitSlips';
import { stillWaterMoment, waveCoefficientStep, waveMoments } from '../../common/waveLoads';
import { KR_LNG } from '../bases';
import { leastMomentCriteria, leastMomentsAlongShip } from '../loads/girderSteps';
import { clause } from '../scantlings/taperClauses';
import { UNDER_150_M } from '../scope';
import { steelFactor, tabledSteel } from '../steel';

const AMIDSHIPS = 'x >= 0.3 * L and x <= 0.7 * L';
const MODULUS = { unit: 'm³', scantling: 'net50' } as const;
const FOR_MOMENTS = t('Modulus for the moments here', 'この位置の曲げモーメントに対する要求断面係数');
const TAPERED = t('Tapered modulus', '漸減した断面係数');

const modulus = (label: Text, help?: Text) => num('m³', label, { scantling: 'net50', typical: [2, 200], help });
const FROM_GIRDER = t(
  'Link it to the hull girder strength amidships.',
  '船体中央のハルガーダ強度のチェックにリンクします。',
);

const permissible = (label: Text, amidships: number, atEnds: number): FormulaStep => ({
  label,
  unit: 'N/mm²',
  basis: KR_TANKER,
  expr: `(${atEnds} + (${amidships} - ${atEnds}) * f_x) / k`,
});

export const modulusTaper = defineCheck({
  id: 'csr-t.modulus-taper',
  title: t('Section modulus outside 0.4L', '中央部 0.4L 間以外の断面係数'),
  summary: t(
    'The modulus that the deck or the bottom needs towards the ends, and its taper from the greater of the two midship requirements.',
    '船首尾寄りの甲板又は船底に必要な断面係数と、中央部の 2 つの要求値の大きい方からの漸減を評価します。',
  ),
  topic: TOPICS.girder,
  clause: clause,
  stations: true,
  inputs: {
    L: particular('L'),
    B: particular('B'),
    C_B: particular('C_B'),
    x: alongShip(),
    R_eH: yieldStress({
      help: t('Of the deck or the bottom, at this section.', 'この断面の甲板又は船底の値とします。'),
    }),
    M_SW_hog: {
      ...stillWaterMoment(t('At sea, hogging', '航海中（ホギング）'), 'hogging-positive'),
      group: t('Permissible still water moments here', 'この位置の許容静水中縦曲げモーメント'),
    },
    M_SW_sag: stillWaterMoment(t('At sea, sagging', '航海中（サギング）'), 'sagging-positive'),
    M_SW_hog_P: stillWaterMoment(t('In harbour, hogging', '港内（ホギング）'), 'hogging-positive'),
    M_SW_sag_P: stillWaterMoment(t('In harbour, sagging', '港内（サギング）'), 'sagging-positive'),
    Z_min_m: {
      ...modulus(t('Least modulus amidships (8/1.2.2)', '中央部の最小断面係数（8/1.2.2）'), FROM_GIRDER),
      group: t('Moduli (net50)', '断面係数（net50）'),
    },
    Z_req_m: modulus(
      t('Modulus for the moments amidships (8/1.2.3)', '中央部の曲げモーメントに対する要求断面係数（8/1.2.3）'),
      FROM_GIRDER,
    ),
    Z_end: modulus(
      t('Modulus at 0.1L from the end', '船首尾から 0.1L の位置の断面係数'),
      t(
        'That of the section there with its local scantlings.',
        '局部強度で決まる寸法による、その位置の断面の値とします。',
      ),
    ),
    Z: offered(modulus(t('Offered modulus', '設計断面係数')), 0.1),
  },
  exclusions: [UNDER_150_M],
  limits: [tabledSteel, withinLength('x')],
  steps: {
    C: waveCoefficientStep(UR_S11),
    ...waveMoments({ basis: UR_S11 }),
    ...leastMomentsAlongShip,
    k: steelFactor(),
    f_x: {
      label: t('Share of the way from the end to 0.4L amidships', '端部から中央部 0.4L 間までの位置の比'),
      unit: '-',
      basis: INTERPRETATIONS,
      expr: 'clamp((min(x, L - x) - 0.1 * L) / (0.2 * L), 0, 1)',
    },
    sigma_sea: permissible(t('Permissible stress at sea', '航海中の許容応力'), 190, 140),
    sigma_harbour: permissible(t('Permissible stress in harbour', '港内の許容応力'), 143, 105),
    Z_req: {
      label: FOR_MOMENTS,
      ...MODULUS,
      basis: KR_LNG,
      headline: true,
      expr: 'max(max(M_SW_hog + M_WV_hog, M_SW_sag + M_WV_sag) / sigma_sea, max(M_SW_hog_P, M_SW_sag_P) / sigma_harbour) / 1000',
    },
    Z_m: {
      label: t('Modulus that the taper starts from', '漸減の起点とする断面係数'),
      ...MODULUS,
      basis: INTERPRETATIONS,
      expr: 'max(Z_min_m, Z_req_m)',
    },
    Z_taper: {
      label: TAPERED,
      ...MODULUS,
      basis: MECHANICS,
      headline: true,
      expr: 'min(Z_m, Z_end + (Z_m - Z_end) * f_x)',
      note: t(
        'CI-T8 asks for a gradual reduction and draws a straight line only for plating. The same line is used here, so falling below it is no fail, but leaves the taper unjudged.',
        'CI-T8 は断面係数の漸減を求めていますが、直線による手順は板厚についてのみ示されています。ここでは同じ直線を用い、下回る場合は不適合とはせず、漸減を未判定とします。',
      ),
    },
  },
  criteria: [
    atLeast('Z', 'Z_req', { label: FOR_MOMENTS, basis: KR_TANKER }),
    atLeast('Z', 'Z_m', {
      label: t('Kept over 0.4L amidships', '中央部 0.4L 間での維持'),
      basis: KR_TANKER,
      when: AMIDSHIPS,
    }),
    atLeast('Z', 'Z_taper', { label: TAPERED, basis: MECHANICS, when: `not (${AMIDSHIPS})`, advisory: true }),
    ...leastMomentCriteria,
  ],
  omissions: [
    {
      when: `not (${AMIDSHIPS}) and Z < Z_taper`,
      message: t(
        'The modulus is below the straight taper, {Z_taper} m³, so whether it falls gradually (8/1.6.1) cannot be judged here.',
        '断面係数が直線で漸減した値 {Z_taper} m³ を下回るため、漸減の要件（8/1.6.1）はここでは判定できません。',
      ),
    },
  ],
  warnings: [smallBesideWave('M_SW_hog', 'M_WV_hog'), smallBesideWave('M_SW_sag', 'M_WV_sag')],
  advisories: [
    {
      message: t(
        'Not checked here: buckling along the length (8/1.4.1.2), the extent of higher strength steel (8/1.6.2, 1.6.3), and the taper of plating that shear sizes (8/1.6.4).',
        '全長にわたる座屈強度（8/1.4.1.2）、高張力鋼の使用範囲（8/1.6.2、1.6.3）、及びせん断強度で決まる板厚の漸減（8/1.6.4）は、ここでは判定していません。',
      ),
    },
  ],
  figures: [
    alongLength(
      t(
        'Modulus along the ship, with these still water moments throughout',
        '船長方向の断面係数（静水中縦曲げモーメントを全長で同じとした場合）',
      ),
      t('Section modulus', '断面係数'),
      [
        { key: 'Z_taper', name: TAPERED },
        { key: 'Z_req', name: t('For the moments', '曲げモーメントに対する要求値') },
      ],
    ),
  ],
  sketch: stationSketch,
  example: {
    L: 234,
    B: 42,
    C_B: 0.83,
    x: 46.8,
    R_eH: 315,
    M_SW_hog: 1.7e6,
    M_SW_sag: 1.3e6,
    M_SW_hog_P: 2.2e6,
    M_SW_sag_P: 1.7e6,
    Z_min_m: 25.3,
    Z_req_m: 25.8,
    Z_end: 14,
    Z: 21,
  },
});

import {
  arc,
  atMost,
  defineCheck,
  dimension,
  drawing,
  type Formula,
  flag,
  line,
  MECHANICS,
  type Point,
  type Steps,
  sisterRule,
  sweep,
  t,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import {
  axialFactor,
  axialReduction,
  FLATTEST,
  hoopOrShearReduction,
  shearFactor,
  shorterThan,
} from '../../common/curvedPanel';
import { particular } from '../../common/particulars';
import { referenceStress } from '../../common/plateBuckling';
import { millimetres, offeredThickness, pressure, stress, yieldStress } from '../../common/quantities';
import { DOCUMENTS, KR_BULK } from '../../common/sources';
import { tensionAdvisory } from '../../common/tensionAdvisory';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';

const clause = csrB(t('6/3, Table 3', '6/3 表 3'), {
  title: t('Buckling of curved panels', '曲面パネルの座屈'),
  summary: t(
    'A curved panel has buckling and reduction factors of its own, and the exponents 1.25, 1.25 and 2 in the interaction formula. Lateral pressure is taken into account. With a very large radius it need not be taken as weaker than the same panel laid flat.',
    '曲面パネルには専用の座屈係数と軽減係数を用い、相関式の指数は 1.25、1.25、2 とします。面外圧力も考慮します。半径が非常に大きい場合は、平板に展開したパネルの強度を下回る必要はありません。',
  ),
  source: DOCUMENTS.krBulk,
});

/** The table of CSR-B could not be read; this one has the same four cases. */
const UR_S35 = sisterRule('IACS UR S35');

const ratio = (en: string, ja: string, basis = KR_BULK) => ({ label: t(en, ja), unit: '-', basis });

function mode(key: string, en: string, ja: string, K: Formula, kappa: Formula): Steps {
  return {
    [`K_${key}`]: { ...ratio(`Buckling factor, ${en}`, `座屈係数（${ja}）`, UR_S35), expr: K },
    [`lambda_${key}`]: {
      ...ratio(`Slenderness, ${en}`, `細長比（${ja}）`),
      expr: `sqrt(R_eH / (K_${key} * sigma_E))`,
    },
    [`kappa_${key}`]: { ...ratio(`Reduction factor, ${en}`, `軽減係数（${ja}）`, UR_S35), expr: kappa },
  };
}

function sketch() {
  const behind = ([x, y]: Point): Point => [x + 0.9, y - 0.5];
  const near = arc([0, 1], 1, -90, 0);
  const [foot, top]: [Point, Point] = [
    [0, 0],
    [1, 1],
  ];
  return drawing(
    line([...near, ...near.map(behind).reverse(), foot], { fill: 'steel' }),
    dimension(top, behind(top), 'd'),
    dimension([0, 1], top, 'R', 0),
  );
}

export const curvedBuckling = defineCheck({
  id: 'csr-b.curved-buckling',
  title: t('Curved plate buckling', '曲面パネルの座屈'),
  summary: t(
    'The buckling of a rounded bilge or gunwale under hull girder stress and pressure from outside.',
    'ハルガーダ応力と外圧を受けるビルジ外板や丸形ガンネルの座屈を判定します。',
  ),
  topic: TOPICS.buckling,
  clause,
  inputs: {
    L: particular('L', { optional: true }),
    d: millimetres(t('Length of the panel along the ship', 'パネルの船長方向の長さ'), { typical: [300, 30000] }),
    R: millimetres(t('Radius', '半径'), { typical: [200, 30000] }),
    t_net: { ...offeredThickness(undefined, { scantling: 'net' }), optional: undefined },
    R_eH: yieldStress(),
    single_field: flag(t('One curved panel between flat ones', '平板パネルに挟まれた単一の曲面パネル'), {
      default: false,
    }),
    sigma_x: stress(t('Hull girder stress', 'ハルガーダ応力'), {
      sign: 'compression-positive',
      help: t('Compression is positive; tension is taken as zero.', '圧縮が正です。引張は 0 として扱います。'),
    }),
    tau: stress(t('Shear stress', 'せん断応力'), { level: 'strength' }),
    p: pressure(t('Pressure on the convex side', '凸側に作用する圧力'), { min: 0 }),
  },
  governing: ['sigma_x', 'p', 'tau'],
  exclusions: OUT_OF_SCOPE,
  limits: [
    {
      require: `R / t_net <= ${FLATTEST}`,
      input: 'R',
      message: t(
        `Must not exceed ${FLATTEST} net thicknesses. Check the panel as a flat one.`,
        `ネット板厚の ${FLATTEST} 倍以下としてください。これを超える場合は平板として評価します。`,
      ),
    },
  ],
  steps: {
    sigma_E: {
      ...referenceStress('t_net', 'd', UR_S35),
      note: t(
        'UR S35 has π²/(12(1 − ν²)) = 0.904 where the flat panels of CSR-B have 0.9. The lower is used.',
        'UR S35 の係数は π²/(12(1 − ν²)) = 0.904 ですが、CSR-B 編の平板と同じ 0.9（安全側）を用います。',
      ),
    },
    sigma_y: {
      label: t('Hoop stress', '周方向応力'),
      unit: 'N/mm²',
      sign: 'compression-positive',
      basis: MECHANICS,
      expr: 'p * R / (1000 * t_net)',
    },
    ...mode('x', 'axial', '軸方向', axialFactor('R'), axialReduction('lambda_x')),
    ...mode(
      'y',
      'hoop',
      '周方向',
      [
        { when: shorterThan(1.63, 'R'), expr: 'd / sqrt(R * t_net) + 3 * (R * t_net)^0.175 / d^0.35' },
        { expr: '0.3 * d^2 / R^2 + 2.25 * (R^2 / (d * t_net))^2' },
      ],
      hoopOrShearReduction('lambda_y'),
    ),
    ...mode('tau', 'shear', 'せん断', shearFactor('R'), hoopOrShearReduction('lambda_tau')),
    u_x: { ...ratio('Term for σ_x', 'σ_x の項'), expr: 'max(sigma_x, 0) / (kappa_x * R_eH)' },
    u_y: {
      ...ratio('Term for σ_y', 'σ_y の項', MECHANICS),
      expr: 'sigma_y / (kappa_y * R_eH)',
      note: t(
        'The rule asks for the pressure (6/3/2.1.4), but how it enters could not be read. It is added in full to both pairs, with no credit for a single panel.',
        '規則は面外圧力の考慮を求めていますが（6/3/2.1.4）、その算式は確認できませんでした。両方の組合せに全量を加え、単一パネルによる緩和は見込みません。',
      ),
    },
    u_tau: { ...ratio('Term for τ', 'τ の項'), expr: 'abs(tau) * sqrt(3) / (kappa_tau * R_eH)' },
    eta_1: {
      ...ratio('With 70 % of the shear', 'せん断応力を 70 % とした組合せ'),
      expr: 'u_x^1.25 + u_y^1.25 + (0.7 * u_tau)^2',
    },
    eta_2: {
      ...ratio('With 70 % of the normal stress', '直応力を 70 % とした組合せ'),
      expr: '(0.7 * u_x)^1.25 + u_y^1.25 + u_tau^2',
    },
    eta: { ...ratio('Interaction value', '相関式の値'), headline: true, expr: 'max(eta_1, eta_2)' },
  },
  criteria: [atMost('eta', '1', { label: t('Interaction', '相関式'), basis: KR_BULK })],
  advisories: [
    tensionAdvisory('sigma_x < 0'),
    {
      message: t(
        'The least thickness b/100 of 6/3/3.1.1 is not applied to a curved panel here, though the rule names no exception.',
        '6/3/3.1.1 の最小板厚 b/100 は、規則に除外の明記はありませんが、ここでは曲面パネルに適用していません。',
      ),
    },
  ],
  figures: [
    sweep('eta', { title: t('Interaction value against thickness', '板厚と相関式の値'), over: 't_net', against: 1 }),
  ],
  sketch,
  example: { L: 222, d: 2550, R: 1600, t_net: 15, R_eH: 315, single_field: true, sigma_x: 150, tau: 40, p: 220 },
});

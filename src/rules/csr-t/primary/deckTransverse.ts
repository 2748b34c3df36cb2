import { atLeast, defineCheck, flag, MECHANICS, num, offered, type Steps, type Text, t } from '../../../calc';
import { spanInMetres, yieldStress } from '../../common/quantities';
import { INTERPRETATIONS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { loadCombination } from '../feInputs';
import { CI_T6 } from '../interpretationClauses';
import { LEVEL_OF_LOAD } from '../loads/inputs';
import { UNDER_150_M } from '../scope';
import { deckTransverseSketch, spanFigure } from './deckTransverseFigures';
import {
  proportionAdvisories,
  proportionCriteria,
  proportionInputs,
  proportionSteps,
} from './deckTransverseProportions';
import {
  areaInput,
  coefficientInput,
  coefficientStep,
  designPressure,
  fePassed,
  feReduction,
  memberSpacing,
  modulusInput,
  shearYield,
} from './primaryMember';

const MODULUS = t('Section modulus, net50', '断面係数（net50）');
const AREA = t('Shear area, net50', 'せん断面積（net50）');
const MODULUS_AT_END = t('Modulus at the centreline end', '船体中心線側端部の断面係数');
const AREA_AT_END = t('Shear area at the centreline end', '船体中心線側端部のせん断面積');
const leastInSpan = t('The least in the span, clear of the end brackets.', '端部ブラケットを除く全長での最小値です。');
const sameIfBlank = t('Leave blank if it is the same as in the span.', 'スパン部と同じであれば空欄とします。');

function requirements(end: 'side' | 'centre', where: Text, f_bdg: string, f_shr: string, note: Text): Steps {
  return {
    [`M_${end}`]: {
      label: t(`Bending moment, ${where.en}`, `曲げモーメント（${where.ja}）`),
      unit: 'kNm',
      basis: MECHANICS,
      expr: `f_M * P * S * l_bdg^2 / ${f_bdg}`,
    },
    [`Q_${end}`]: {
      label: t(`Shear force, ${where.en}`, `せん断力（${where.ja}）`),
      unit: 'kN',
      basis: MECHANICS,
      expr: `${f_shr} * P * S * l_shr`,
    },
    [`Z_${end}`]: {
      label: t(`Required modulus, ${where.en}`, `要求断面係数（${where.ja}）`),
      unit: 'cm³',
      scantling: 'net50',
      basis: MECHANICS,
      expr: `f_FE * 1000 * M_${end} / (C_s * R_eH)`,
      headline: true,
      note,
    },
    [`A_${end}`]: {
      label: t(`Required shear area, ${where.en}`, `要求せん断面積（${where.ja}）`),
      unit: 'cm²',
      scantling: 'net50',
      basis: MECHANICS,
      expr: `f_FE * 10 * Q_${end} / (C_t * tau_yd)`,
      headline: true,
    },
  };
}

const byModel = (A: string, B: string) => [{ when: 'model == "A"', expr: A }, { expr: B }];
const judged = (en: string, ja: string) => ({ label: t(en, ja), basis: INTERPRETATIONS });

export const deckTransverse = defineCheck({
  id: 'csr-t.deck-transverse',
  title: t('Deck transverse above the deck', '甲板上の甲板横桁（オンデッキトランス）'),
  summary: t(
    'Modulus, shear area, thickness, depth and inertia of a deck transverse fitted above the upper deck.',
    '上甲板上に設置された甲板横桁の断面係数、せん断面積、板厚、ウェブ深さ、断面二次モーメントを評価します。',
  ),
  topic: TOPICS.primary,
  clause: CI_T6,
  inputs: {
    P: { ...designPressure, level: LEVEL_OF_LOAD },
    S: memberSpacing,
    l_bdg: spanInMetres(t('Effective bending span', '有効曲げスパン')),
    l_shr: spanInMetres(t('Effective shear span', '有効せん断スパン')),
    R_eH: yieldStress({ symbol: 'σ_yd' }),
    load: { ...loadCombination, optional: 'has(C_s) and has(C_t)' },
    C_s: coefficientInput('C_s'),
    C_t: coefficientInput('C_t'),
    stiff_connection: flag(t('The end connections are stiff enough', '端部の結合部が十分強固である'), {
      default: false,
      help: t(
        'Judged by the length of the connection and the size of its brackets.',
        '結合長さやブラケット寸法により判断します。',
      ),
    }),
    reduce_moment: flag(t('Lower the moment by 20 %', '曲げモーメントを 20 % 減じる'), { default: false }),
    fe_passed: fePassed,
    Z: offered(
      num('cm³', MODULUS, {
        scantling: 'net50',
        ...modulusInput,
        help: leastInSpan,
        group: t('Offered section', '設計断面'),
      }),
      10,
    ),
    A: offered(num('cm²', AREA, { scantling: 'net50', ...areaInput, help: leastInSpan }), 1),
    Z_cl: num('cm³', MODULUS_AT_END, { scantling: 'net50', ...modulusInput, optional: true, help: sameIfBlank }),
    A_cl: num('cm²', AREA_AT_END, { scantling: 'net50', ...areaInput, optional: true, help: sameIfBlank }),
    ...proportionInputs,
  },
  exclusions: [UNDER_150_M],
  steps: {
    C_s: coefficientStep('C_s'),
    C_t: coefficientStep('C_t'),
    tau_yd: shearYield,
    f_M: {
      label: t('Reduction of the moment', '曲げモーメントの軽減係数'),
      unit: '-',
      basis: INTERPRETATIONS,
      expr: [{ when: 'reduce_moment', expr: '0.8' }, { expr: '1' }],
    },
    f_FE: feReduction,
    ...requirements(
      'side',
      t('ship side and span', '船側・スパン部'),
      '12',
      '0.5',
      t(
        'Load model A. Modulus and shear area hold over the whole span, with no reduction towards the middle. A local reinforcement from the FE analysis need not be carried along it.',
        '荷重モデル A によります。断面係数とせん断面積は全長に適用し、スパン中央に向かって減じることはできません。FE 解析による局部補強を全長に延長する必要はありません。',
      ),
    ),
    model: {
      label: t('Load model at the centreline end (Table 8.7.1)', '船体中心線側の荷重モデル（表 8.7.1）'),
      basis: INTERPRETATIONS,
      outcomes: {
        A: t('A: both ends fixed', 'A（両端固定）'),
        B: t('B: fixed, with the other end pinned', 'B（一端固定・他端単純支持）'),
      },
      route: [
        { when: 'stiff_connection', outcome: 'A' },
        {
          outcome: 'B',
          note: t(
            'A connection that is not stiff sheds load to the centreline end.',
            '結合部が強固でないため、船体中心線側の負担が増えます。',
          ),
        },
      ],
    },
    f_bdg: {
      label: t('Bending moment factor', '曲げモーメント係数'),
      unit: '-',
      basis: INTERPRETATIONS,
      expr: byModel('12', '8'),
    },
    f_shr: {
      label: t('Shear force factor', 'せん断力係数'),
      unit: '-',
      basis: INTERPRETATIONS,
      expr: byModel('0.5', '0.63'),
    },
    ...requirements(
      'centre',
      t('centreline end', '船体中心線側'),
      'f_bdg',
      'f_shr',
      t(
        'Values from model B need not be carried along the span. Table 8.7.1 applies them over 0.2 of it.',
        '荷重モデル B による値を全長に適用する必要はありません。表 8.7.1 の適用範囲は端部からスパンの 0.2 倍です。',
      ),
    ),
    Z_cl: { label: MODULUS_AT_END, unit: 'cm³', scantling: 'net50', basis: MECHANICS, expr: 'Z' },
    A_cl: { label: AREA_AT_END, unit: 'cm²', scantling: 'net50', basis: MECHANICS, expr: 'A' },
    ...proportionSteps,
  },
  criteria: [
    atLeast('Z', 'Z_side', judged('Modulus, ship side and span', '断面係数（船側・スパン部）')),
    atLeast('A', 'A_side', judged('Shear area, ship side and span', 'せん断面積（船側・スパン部）')),
    atLeast('Z_cl', 'Z_centre', judged('Modulus, centreline end', '断面係数（船体中心線側）')),
    atLeast('A_cl', 'A_centre', judged('Shear area, centreline end', 'せん断面積（船体中心線側）')),
    ...proportionCriteria,
  ],
  advisories: [
    {
      when: 'Z < Z_side or A < A_side or Z_cl < Z_centre or A_cl < A_centre',
      message: t(
        'Modulus and shear area may instead be found by FE analysis, with patterns A1, A2, B1 and B2 at a draught of 1.0 T_sc and a cargo density of 1.025 t/m³.',
        '断面係数とせん断面積は、積付けパターン A1、A2、B1、B2 の喫水を 1.0 T_sc、貨物密度を 1.025 t/m³ とした FE 解析で求めることもできます。',
      ),
    },
    ...proportionAdvisories,
  ],
  figures: [
    spanFigure('Z', 'l_bdg', t('Modulus along the span', 'スパン方向の断面係数'), MODULUS, 'cm³'),
    spanFigure('A', 'l_shr', t('Shear area along the span', 'スパン方向のせん断面積'), AREA, 'cm²'),
  ],
  sketch: deckTransverseSketch,
  example: {
    P: 45,
    S: 3.6,
    l_bdg: 12,
    l_shr: 11.4,
    R_eH: 235,
    load: 'S+D',
    stiff_connection: false,
    reduce_moment: true,
    fe_passed: true,
    Z: 8200,
    A: 118,
    Z_cl: 10600,
    L: 175,
    t_w: 9,
    t_f: 14,
    t_w_req: 8,
    t_f_req: 10,
    h_w: 1250,
    tank: 'centreline',
    b_tk: 14,
    I: 820000,
    I_req: 450000,
  },
});

import {
  atMost,
  choice,
  type Input,
  type Limit,
  MECHANICS,
  num,
  offered,
  type Steps,
  t,
  type Warning,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { only } from '../../common/conditions';
import { hullSteel, materialFactor } from '../../common/material';
import { thickness, yieldStress } from '../../common/quantities';
import { shipLoad } from '../../common/shipLoads';
import { BULK_COMMENTARY, DOCUMENTS, KR_BULK } from '../../common/sources';
import { smallBesideWave } from '../../common/unitSlips';

import { CONDITIONS, conditionFactor, waveShearSteps } from '../loads/girderSteps';

export const shearClause = csrB('5/1/2.2, 3.2', {
  title: t('Hull girder shear stress', 'ハルガーダのせん断応力'),
  summary: t(
    'Still water and wave shear forces of the same sign, less the correction for non-homogeneous loading, are shared between the side shell and any inner side. The stress may reach 120/k. This is the simplified method; a shear flow analysis may replace it.',
    '同符号の静水中せん断力と波浪せん断力の和から不均等積付の修正量を差し引き、船側外板と内殻で分担させます。許容応力は 120/k です。これは簡易計算手法で、せん断流の直接計算に代えることができます。',
  ),
  background: t(
    'The gross limit of 110 N/mm², divided by 0.9 for corrosion, gives about 120. The correction is the load that the double bottom girders carry straight to the bulkheads.',
    'グロス寸法での許容応力 110 N/mm² を腐食分の 0.9 で除して約 120 としています。修正量は、二重底の縦桁が横隔壁へ直接伝える荷重です。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

const GIVEN = 'has(Q_SW) or has(Q_SW_F)';
const DOUBLE = 'has(t_IS)';

const shearForce = (en: string, ja: string) =>
  shipLoad(offered(num('kN', t(en, ja), { signed: true, typical: [500, 5e5] })));
const correction = (en: string, ja: string, symbol: string, when: string) =>
  num('kN', t(en, ja), {
    symbol,
    when,
    min: 0,
    default: 0,
    help: t(
      'What alternate loading takes off the force at this section. Enter the force itself larger if the correction adds to it.',
      '隔倉積付などでこの断面のせん断力から差し引く量です。修正で増える場合は、せん断力に加えて入力してください。',
    ),
  });

export const shearInputs: Record<string, Input> = {
  Q_SW: {
    ...shearForce('Still water shear force, with its sign', '静水中せん断力（符号付き）'),
    optional: 'not has(Q_SW_F)',
    group: t('Shear', 'せん断'),
  },
  dQ_C: correction('Shear force correction', 'せん断力の修正量', 'ΔQ_C', 'has(Q_SW)'),
  Q_SW_F: {
    ...shearForce('Still water shear force, flooded', '浸水状態の静水中せん断力'),
    when: 'flooding',
    optional: 'not has(Q_SW)',
  },
  dQ_C_F: correction(
    'Shear force correction, flooded',
    '浸水状態のせん断力の修正量',
    'ΔQ_C_F',
    'flooding and has(Q_SW_F)',
  ),
  ...only(GIVEN, {
    S: num('m³', t('First moment above the neutral axis', '中性軸より上方の断面一次モーメント'), {
      typical: [0.3, 150],
    }),
    R_eH_side: { ...yieldStress(), label: t('Least yield stress of the sides', '船側部の降伏応力（最小値）') },
    sides: choice(
      t('Side structure', '船側構造'),
      { single: t('Single side', '単船側'), double: t('Double side', '二重船側') },
      { default: 'single' },
    ),
    t_S: thickness(t('Least net50 thickness of the side shell', '船側外板の最小板厚（net50）'), { scantling: 'net50' }),
    ...only('sides == "double"', {
      t_IS: thickness(t('Least net50 thickness of the inner side', '内殻の最小板厚（net50）'), { scantling: 'net50' }),
      t_SM: thickness(t('Mean net50 thickness of the side shell', '船側外板の平均板厚（net50）'), {
        scantling: 'net50',
      }),
      t_ISM: thickness(t('Mean net50 thickness of the inner side', '内殻の平均板厚（net50）'), { scantling: 'net50' }),
    }),
  }),
};

const withinForce = (dQ: string, Q: string): Limit => ({
  require: `${dQ} <= abs(${Q})`,
  input: dQ,
  message: t('Must not exceed the still water shear force.', '静水中せん断力の大きさ以下としてください。'),
});

export const shearLimits: Limit[] = [
  hullSteel('R_eH_side'),
  withinForce('dQ_C', 'Q_SW'),
  withinForce('dQ_C_F', 'Q_SW_F'),
  {
    require: 't_ISM < 2.9 * t_SM',
    input: 't_ISM',
    message: t(
      'The share formula needs an inner side less than 2.9 times as thick as the shell.',
      '分担率の算式は、内殻の板厚が船側外板の 2.9 倍未満の場合にのみ成り立ちます。',
    ),
  },
];

export const shearWarnings: Warning[] = [
  ...['Q_SW', 'Q_SW_F'].map((key) => smallBesideWave(key, 'min(Q_WV_pos, Q_WV_neg)')),
  {
    // No steel lies further out than deck and bottom, so S is at least I_y over the depth.
    when: 'S < 0.9 / (1 / Z_deck + 1 / Z_bottom)',
    input: 'S',
    message: t(
      'Too small for a section with these moduli, so the shear stress is too low. Take both sides of the ship.',
      'この断面係数の断面としては小さすぎるため、せん断応力が過小になります。両舷分の値を入力してください。',
    ),
  },
];

const byCondition = (key: string) => [{ when: 'condition == "flooded"', expr: `${key}_F` }, { expr: key }];

export const shearSteps: Steps = {
  ...only(GIVEN, waveShearSteps),
  ...only('has(S)', {
    k_S: {
      ...materialFactor('R_eH_side'),
      label: t('Material factor of the sides', '船側部の材料係数'),
      clause: shearClause,
    },
    tau_ALL: {
      label: t('Permissible shear stress', '許容せん断応力'),
      unit: 'N/mm²',
      basis: KR_BULK,
      expr: '120 / k_S',
    },
    phi: {
      label: t('Share of the inner side', '内殻の分担率'),
      unit: '-',
      basis: KR_BULK,
      expr: '0.275 + 0.25 * t_ISM / t_SM',
      when: DOUBLE,
    },
    delta: {
      label: t('Share of one side shell', '片舷の船側外板の分布係数'),
      unit: '-',
      basis: KR_BULK,
      expr: [{ when: DOUBLE, expr: '0.5 * (1 - phi)' }, { expr: '0.5' }],
    },
  }),
  shear: {
    label: t('Shear', 'せん断'),
    note: t('Shear in harbour is not checked here.', '港内状態のせん断は、ここでは判定していません。'),
    from: {
      columns: { condition: choice(t('Condition', '状態'), CONDITIONS) },
      basis: KR_BULK,
      method: t('Intact, and flooded for BC-A and BC-B', '非損傷状態、及び BC-A 船・BC-B 船の浸水状態'),
      rows: (scope) => [
        { name: 'Q', condition: 'intact' },
        ...(scope.has('M_SW_hog_F') ? [{ name: 'Q_F', condition: 'flooded' }] : []),
      ],
    },
    show: ['condition', 'Q_S', 'Q_W', 'dQ', 'tau_S', 'tau_IS'],
    steps: {
      f_C: conditionFactor,
      Q_S: {
        label: t('Still water shear force', '静水中せん断力'),
        unit: 'kN',
        level: 'static',
        basis: MECHANICS,
        expr: byCondition('Q_SW'),
        signed: true,
      },
      Q_W: {
        label: t('Wave shear force of the same sign', '同符号の波浪せん断力'),
        unit: 'kN',
        basis: KR_BULK,
        expr: [
          { when: 'Q_S > 0', expr: 'f_C * Q_WV_pos' },
          { when: 'Q_S < 0', expr: 'f_C * Q_WV_neg' },
          { expr: 'f_C * max(Q_WV_pos, Q_WV_neg)' },
        ],
      },
      dQ: {
        label: t('Shear force correction', 'せん断力の修正量'),
        unit: 'kN',
        basis: MECHANICS,
        expr: byCondition('dQ_C'),
        symbol: 'ΔQ',
      },
      tau_S: {
        label: t('Shear stress in the side shell', '船側外板のせん断応力'),
        unit: 'N/mm²',
        sign: 'magnitude',
        basis: BULK_COMMENTARY,
        expr: '(abs(Q_S) + Q_W - dQ) * S * delta / (I_y * t_S)',
      },
      tau_IS: {
        label: t('Shear stress in the inner side', '内殻のせん断応力'),
        unit: 'N/mm²',
        sign: 'magnitude',
        basis: BULK_COMMENTARY,
        expr: '(abs(Q_S) + Q_W - dQ) * S * 0.5 * phi / (I_y * t_IS)',
        when: DOUBLE,
      },
    },
    criteria: [
      atMost('tau_S', 'tau_ALL', { label: t('Shear in the side shell', '船側外板のせん断応力'), basis: KR_BULK }),
      atMost('tau_IS', 'tau_ALL', {
        label: t('Shear in the inner side', '内殻のせん断応力'),
        basis: KR_BULK,
        when: DOUBLE,
      }),
    ],
  },
};

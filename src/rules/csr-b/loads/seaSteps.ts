import { choice, type Limit, MECHANICS, num, type Steps, t, UNVERIFIED } from '../../../calc';
import { only } from '../../common/conditions';
import { alongShip } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { deckClause, seaClause } from './clauses';
import { type Inputs, LADEN } from './inputs';
import { HEAD_OR_FOLLOWING } from './loadCases';
import { type Wave, waveLength, waveLengthLimit } from './waves';

const WATERLINE_BREADTH = t('Waterline breadth at the section', '考慮する断面の喫水線での幅');
const FROM_AFT_END = t('From the aft end of the freeboard length', '乾舷用長さの後端からの距離');

const DECKS = [
  ['freeboard', 1, t('Freeboard deck', '乾舷甲板')],
  ['superstructure', 0.75, t('Superstructure or forecastle deck', '船楼甲板（船首楼甲板を含む）')],
  ...[0.56, 0.42, 0.32, 0.25, 0.2, 0.15].map(
    (phi, i) => [`tier-${i + 1}`, phi, t(`Deckhouse, tier ${i + 1}`, `甲板室 第 ${i + 1} 層`)] as const,
  ),
  ['tier-7', 0.1, t('Deckhouse, tier 7 and above', '甲板室 第 7 層以上')],
] as const;

export const waterlineBreadth = num('m', WATERLINE_BREADTH, {
  optional: true,
  typical: [0.5, 80],
  help: t(
    'Blank: the breadth of the ship. Enter it wherever the hull narrows, or the pressure comes out too low.',
    '空欄の場合は船の幅を用います。船体が細くなる位置では、圧力が過小になるため必ず入力してください。',
  ),
});

export const deckInputs = {
  deck: choice(t('Deck level', '甲板の位置'), Object.fromEntries(DECKS.map(([key, , label]) => [key, label])), {
    default: 'freeboard',
  }),
  freeboard: choice(
    t('Freeboard type', '乾舷の型式'),
    { B: t('Type B', 'B 型'), reduced: t('Type B-60 or B-100', 'B-60 型又は B-100 型') },
    { default: 'reduced' },
  ),
  L_LL: particular('L_LL'),
  x_LL: { ...alongShip(FROM_AFT_END), optional: true },
} satisfies Inputs;

export const seaLimits: Limit[] = [
  {
    require: 'B_i <= B',
    input: 'B_i',
    message: t('Must not exceed the breadth, {B} m.', '船の幅 {B} m 以下としてください。'),
  },
  {
    require: 'not has(phi) or z > T_LC',
    input: 'z',
    message: t('An exposed deck must lie above the waterline.', '暴露甲板は喫水線より上の位置としてください。'),
  },
  waveLengthLimit('lambda_R'),
  waveLengthLimit('lambda_P'),
];

export const narrowingAdvisory = {
  when: 'has(B_i) and B_i == B and (x < 0.2 * L or x > 0.8 * L)',
  message: t(
    'The waterline is taken as wide as the ship. Near the ends, enter its breadth B_i.',
    '喫水線での幅を船の幅と等しいとしています。船首尾付近では B_i を入力してください。',
  ),
};

const nonLinear = (waves: string, value: number) => ({
  label: t(`Non-linear factor, ${waves}`, `非線形影響係数（${waves}）`),
  unit: '-',
  basis: KR_BULK,
  expr: [{ when: 'assessment == "fatigue"', expr: '1' }, { expr: `${value}` }],
});

const height = (wave: Wave) => `C * sqrt((L + lambda_${wave} - 125) / L)`;

const longitudinalWave = (wave: Wave): Steps => ({
  [`lambda_${wave}`]: waveLength(wave),
  [`p_HF_${wave}`]: {
    label: t(`Pressure amplitude in wave ${wave}`, `設計波 ${wave} の変動圧の振幅`),
    unit: 'kN/m²',
    basis: BULK_PROGRAM,
    expr: `3 * f_p * f_nl_HF * ${height(wave)} * (z_W / T_LC + min(2 * abs(y_W) / B_i, 1) + 1)`,
  },
});

const PHASE = '(1.25 - f_T) * cosRad(2 * pi * abs(x - 0.5 * L) / L) - f_T + 0.25';

const shellSteps: Steps = {
  p_S: {
    label: t('Hydrostatic pressure', '静水圧'),
    unit: 'kN/m²',
    level: 'static',
    basis: BULK_COMMENTARY,
    expr: '1.025 * g * max(T_LC - z, 0)',
  },
  f_nl_HF: nonLinear('H, F', 0.9),
  ...longitudinalWave('H'),
  ...longitudinalWave('F'),
  k_l: {
    label: t('Amplitude along the ship', '船長方向の振幅係数'),
    unit: '-',
    basis: BULK_PROGRAM,
    expr: [
      { when: 'x <= 0.5 * L', expr: '1 + 12 / C_B * (1 - sqrt(2 * abs(y_W) / B)) * abs(x / L - 0.5)^3' },
      { expr: '1 + 6 / C_B * (3 - 4 * abs(y_W) / B) * abs(x / L - 0.5)^3' },
    ],
  },
  k_p: {
    label: t('Phase along the ship', '船長方向の位相係数'),
    unit: '-',
    basis: BULK_PROGRAM,
    expr: [
      { when: `assessment == "local" and ${LADEN}`, expr: '-1', basis: KR_BULK },
      { when: `assessment == "fatigue" and ${LADEN}`, expr: PHASE, basis: UNVERIFIED },
      { expr: PHASE },
    ],
    signed: true,
  },
};

const deckSteps: Steps = {
  phi: {
    label: t('Deck height factor', '暴露甲板の圧力係数'),
    unit: '-',
    basis: KR_BULK,
    expr: DECKS.map(([key, phi]) => ({ when: `deck == "${key}"`, expr: `${phi}` })),
    clause: deckClause,
  },
  x_LL: {
    label: FROM_AFT_END,
    unit: 'm',
    basis: MECHANICS,
    expr: 'x + max(L_LL - L, 0)',
    note: t('L and L_LL are taken to share their fore end.', 'L と L_LL の前端は一致するものとしています。'),
  },
  p_GS: {
    label: t('Green sea pressure', '青波による圧力'),
    unit: 'kN/m²',
    basis: KR_BULK,
    expr: [
      { when: 'L_LL < 100 and x_LL <= 0.75 * L_LL', expr: '14.9 + 0.195 * L_LL' },
      { when: 'L_LL < 100', expr: '12.2 + L_LL / 9 * (5 * x_LL / L_LL - 2) + 3.6 * x_LL / L_LL' },
      { when: 'x_LL <= 0.75 * L_LL', expr: '34.3' },
      { when: 'freeboard == "B"', expr: '34.3 + (14.8 + 0.0726 * (L_LL - 100)) * (4 * x_LL / L_LL - 3)' },
      { expr: '34.3 + (14.8 + 0.356 * (L_LL - 100)) * (4 * x_LL / L_LL - 3)' },
    ],
  },
};

/** Follows `rollSteps`. `shell` and `deck` are the conditions under which the point lies on each. */
export const seaSteps = (shell: string, deck: string): Steps => ({
  ...only(`${shell} or ${deck}`, {
    B_i: { label: WATERLINE_BREADTH, unit: 'm', basis: MECHANICS, expr: 'B', clause: seaClause },
    y_W: {
      label: t('y for the wave formulas', '変動圧の算式に用いる y'),
      unit: 'm',
      basis: KR_BULK,
      expr: [
        { when: 'z <= T_LC', expr: 'clamp(y, -B / 2, B / 2)' },
        { when: 'y >= 0', expr: 'B_i / 2' },
        { expr: '-B_i / 2' },
      ],
      signed: true,
    },
    z_W: {
      label: t('z for the wave formulas', '変動圧の算式に用いる z'),
      unit: 'm',
      basis: KR_BULK,
      expr: 'min(z, T_LC)',
    },
    f_nl_R: nonLinear('R', 0.8),
    lambda_R: waveLength('R'),
    p_heel: {
      label: t('Pressure in wave R from heel', '設計波 R の変動圧（横傾斜による成分）'),
      unit: 'kN/m²',
      basis: BULK_PROGRAM,
      expr: 'f_nl_R * 10 * y_W * sin(theta)',
      signed: true,
    },
    p_heave: {
      label: t('Pressure in wave R from heave', '設計波 R の変動圧（上下揺による成分）'),
      unit: 'kN/m²',
      basis: BULK_PROGRAM,
      expr: `f_nl_R * 0.88 * f_p * ${height('R')} * (2 * abs(y_W) / B + 1)`,
    },
    f_nl_P: nonLinear('P', 0.65),
    lambda_P: waveLength('P'),
    p_P: {
      label: t('Pressure amplitude in wave P', '設計波 P の変動圧の振幅'),
      unit: 'kN/m²',
      basis: BULK_PROGRAM,
      expr: `4.5 * f_p * f_nl_P * ${height('P')} * (2 * z_W / T_LC + 6 * abs(y_W) / B)`,
    },
  }),
  ...only(shell, shellSteps),
  ...only(deck, deckSteps),
});

const headAboveWaterline = '1.025 * g * (z - T_LC)';

/** For a row of the load case table: `p_sea` on the shell, or `p_D` on a deck. */
export const caseSeaSteps = (shell: string, deck: string): Steps => ({
  ...only(shell, {
    p_W0: {
      label: t('Wave pressure before correction', '修正前の波浪変動圧'),
      unit: 'kN/m²',
      basis: KR_BULK,
      expr: [
        { when: 'wave == "H"', expr: '-s_LC * k_l * k_p * p_HF_H' },
        { when: 'wave == "F"', expr: '-s_LC * p_HF_F' },
        { when: 'wave == "R"', expr: 's_LC * (s_W * p_heel + p_heave)' },
        { when: 's_W * y >= 0', expr: 's_LC * p_P' },
        { expr: 's_LC * p_P / 3' },
      ],
      signed: true,
    },
    p_W: {
      label: t('Wave pressure', '波浪変動圧'),
      unit: 'kN/m²',
      basis: BULK_COMMENTARY,
      expr: [{ when: 'z <= T_LC', expr: 'max(p_W0, -p_S)' }, { expr: `max(p_W0 - ${headAboveWaterline}, 0)` }],
      signed: true,
    },
    p_sea: { label: t('Sea pressure', '外圧'), unit: 'kN/m²', basis: BULK_COMMENTARY, expr: 'p_S + p_W' },
  }),
  p_D: {
    label: t('Pressure on the exposed deck', '暴露甲板上の外圧'),
    unit: 'kN/m²',
    basis: KR_BULK,
    expr: [
      { when: HEAD_OR_FOLLOWING, expr: 'phi * p_GS' },
      { when: 'wave == "R"', expr: `0.4 * phi * max(abs(p_heel) + s_LC * p_heave - ${headAboveWaterline}, 0)` },
      { expr: `0.4 * phi * max(s_LC * p_P - ${headAboveWaterline}, 0)` },
    ],
    when: deck,
  },
});

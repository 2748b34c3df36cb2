import {
  CannotCompute,
  choice,
  type FormulaStep,
  flag,
  greatestOf,
  MECHANICS,
  num,
  type Scope,
  type Steps,
  type Text,
  t,
  table,
  type Warning,
} from '../../../calc';
import { density, metres } from '../../common/quantities';
import { KR_BULK } from '../../common/sources';
import { holdFloodingClause, UR_S18 } from './floodedBulkheadClauses';

const LEVEL = t('Flooding level above the baseline', '浸水面の基線からの高さ');
const LOADED = 'loading != "empty"';

export const WATER_ALONE = { water: t('Water alone', '浸水のみ') };

const cargoColumns = {
  loading: choice(t('Loading condition', '積付状態'), {
    alternate: t('Next hold empty', '隣の貨物倉は空倉'),
    homogeneous: t('Homogeneous', '均等積状態'),
    empty: t('Empty, or packed cargo', '空倉又は梱包貨物'),
  }),
  rho_C: density(t('Cargo density', '貨物密度'), { when: LOADED }),
  h_C: metres(t('Level cargo above the inner bottom', '均した貨物の内底板からの高さ'), {
    when: LOADED,
    typical: [1, 30],
  }),
  psi: num('°', t('Angle of repose', '安息角'), { when: LOADED, below: 90, typical: [15, 50] }),
  perm: num('-', t('Permeability of the cargo', '貨物の浸水率'), {
    when: LOADED,
    max: 1,
    typical: [0.3, 0.6],
    seldomZero: true,
    default: 0.3,
    defaultBasis: KR_BULK,
  }),
};

export const floodingInputs = {
  z_F: metres(LEVEL, {
    optional: true,
    replacesRule: true,
    typical: [5, 35],
    group: t('Flooding', '浸水'),
    help: t('Leave blank for the rule’s value.', '空欄の場合は規則の値を使います。'),
  }),
  foremost: flag(t('The foremost corrugated bulkhead', '最前部の波形横隔壁'), { default: true }),
  small_type_B: flag(t('Under 50,000 t deadweight, with a type B freeboard', '載貨重量 50,000 t 未満で B 型乾舷'), {
    default: false,
  }),
  light_cargo: flag(
    t('Only cargo under 1.78 t/m³ in non-homogeneous loading', '不均等積状態の貨物は密度 1.78 t/m³ 未満のみ'),
    { default: false },
  ),
  cargoes: table(t('Cargoes in the flooded hold', '浸水する貨物倉の貨物'), cargoColumns, {
    help: t(
      'A row for each loading condition. Unless only cargo of 1.78 t/m³ or more is loaded unevenly, include the greatest mass filling the hold to the deck. The water alone is always added.',
      '積付状態ごとに 1 行とします。不均等積状態の貨物が密度 1.78 t/m³ 以上のものに限られない場合は、最大質量で上甲板まで満たした状態も含めます。浸水のみの状態は常に考慮します。',
    ),
  }),
};

const NOT_LIGHT = t(
  'A cargo of 1.78 t/m³ or more is listed with the next hold empty, so the lower flooding level does not apply.',
  '隣の貨物倉が空倉の状態に密度 1.78 t/m³ 以上の貨物があるため、低い浸水面は適用できません。',
);
const NO_CARGO = t(
  'No bulk cargo is listed, so only the water is judged. Cargo in the flooded hold usually asks for more.',
  'ばら積貨物がないため、浸水のみで評価しています。通常は貨物を積載した状態の方が厳しくなります。',
);

/** Reads the span `l`. */
export const floodingWarnings: Warning[] = [
  {
    when: 'z_LE + l < 0.7 * D',
    input: 'l',
    message: t(
      'The corrugation would end far below the deck, {D} m, even for an upper stool. Check the span.',
      '上部スツールを考慮しても、波形の上端が上甲板（{D} m）より大きく下になります。スパンを確認してください。',
    ),
  },
  {
    when: 'small_type_B and L > 200',
    input: 'small_type_B',
    message: t(
      'A ship of this length is seldom under 50,000 t deadweight.',
      'この長さの船舶の載貨重量が 50,000 t 未満となることはまれです。',
    ),
  },
];

function casesOf(scope: Scope) {
  const loaded = scope.rows('cargoes').filter((row) => row.choice('loading') !== 'empty');
  const isDenseAndUneven = (row: Scope) => row.choice('loading') === 'alternate' && row.num('rho_C') >= 1.78;
  if (scope.flag('light_cargo') && loaded.some(isDenseAndUneven))
    throw new CannotCompute({ input: 'light_cargo', message: NOT_LIGHT });
  if (loaded.length === 0) scope.warn({ input: 'cargoes', message: NO_CARGO });
  const numbers = (row: Scope) => Object.fromEntries(['rho_C', 'h_C', 'psi', 'perm'].map((key) => [key, row.num(key)]));
  return [
    { name: 'water', loading: 'empty' },
    ...loaded.map((row) => ({ name: row.name, loading: row.choice('loading'), ...numbers(row) })),
  ];
}

/** The resultant at the height `z`; to the `power` 2 it is twice the integral above that height. */
function resultant(z: string, power: '' | '^2', factor: string) {
  const water = `max(z_F - ${z}, 0)${power}`;
  const cargo = `max(z_C - ${z}, 0)${power}`;
  return [
    {
      when: LOADED,
      expr: `${factor} * (1.025 * ${water} + K_A * (f_C * rho_C * ${cargo} - 1.025 * (1 - perm) * min(${water}, ${cargo})))`,
    },
    { expr: `${factor} * 1.025 * ${water}` },
  ];
}

const PRESSURES = {
  LE: t('Pressure at the lower end', '下端の圧力'),
  G: t('Pressure half way up the shedders', 'シェダープレートの高さの中央の圧力'),
  M: t('Pressure at the foot of the middle part', '中央部の下端の圧力'),
  U: t('Pressure at the foot of the upper part', '上部の下端の圧力'),
};
const FORCE = t('Force on one corrugation', '波形 1 つ（半ピッチ）に作用する力');
const WITH_SHEDDERS = 'has(h_G)';

const pressureAt = (z: string, label: Text): FormulaStep => ({
  label,
  unit: 'kN/m²',
  basis: UR_S18,
  expr: resultant(z, '', 'g'),
});
const greatest = (key: string, label: Text) => ({
  label,
  unit: 'kN/m²',
  basis: MECHANICS,
  ...greatestOf('cases', key),
});

/** Reads the half pitch `s_C`. */
export const floodingSteps: Steps = {
  z_F: {
    label: LEVEL,
    clause: holdFloodingClause,
    unit: 'm',
    basis: KR_BULK,
    expr: [
      { when: 'foremost and small_type_B and light_cargo', expr: '0.9 * D' },
      { when: 'foremost and (small_type_B or light_cargo)', expr: '0.95 * D' },
      { when: 'foremost', expr: 'D' },
      { when: 'small_type_B and light_cargo', expr: '0.8 * D' },
      { when: 'small_type_B or light_cargo', expr: '0.85 * D' },
      { expr: '0.9 * D' },
    ],
  },
  z_LE: {
    label: t('Lower end above the baseline', '波形の下端の基線からの高さ'),
    unit: 'm',
    basis: MECHANICS,
    expr: 'h_DB + h_LS',
  },
  cases: {
    label: t('Flooding cases', '浸水時の荷重ケース'),
    from: {
      columns: cargoColumns,
      basis: KR_BULK,
      method: t('The water alone, and with each cargo', '浸水のみ、及び各貨物との組合せ'),
      rows: casesOf,
    },
    show: ['loading', 'z_C', 'K_A', 'p_LE', 'p_M', 'p_U', 'F'],
    limits: [
      {
        require: 'z_C <= 1.15 * D',
        input: 'cargoes',
        message: t('A cargo {h_C} m high stands well above the deck.', '高さ {h_C} m の貨物は上甲板を大きく超えます。'),
      },
    ],
    steps: {
      z_C: {
        label: t('Top of the cargo', '貨物上面の高さ'),
        unit: 'm',
        basis: MECHANICS,
        when: LOADED,
        expr: 'h_DB + h_C',
      },
      K_A: {
        label: t('Active earth pressure coefficient', '主働土圧係数'),
        unit: '-',
        basis: UR_S18,
        when: LOADED,
        expr: 'tan(45 - psi / 2)^2',
      },
      f_C: {
        label: t('Share of the cargo that the next hold leaves', '隣の貨物倉と相殺されない貨物圧力の割合'),
        unit: '-',
        basis: KR_BULK,
        when: LOADED,
        expr: [{ when: 'loading == "homogeneous"', expr: '1 - 0.8' }, { expr: '1' }],
      },
      p_LE: pressureAt('z_LE', PRESSURES.LE),
      p_G: { ...pressureAt('(z_LE + h_G / 2)', PRESSURES.G), when: WITH_SHEDDERS },
      p_M: pressureAt('(z_LE + 0.15 * l)', PRESSURES.M),
      p_U: pressureAt('(z_LE + 0.7 * l)', PRESSURES.U),
      F: { label: FORCE, unit: 'kN', basis: UR_S18, expr: resultant('z_LE', '^2', 's_C * g / 2') },
    },
  },
  p_LE: greatest('p_LE', PRESSURES.LE),
  p_G: { ...greatest('p_G', PRESSURES.G), when: WITH_SHEDDERS },
  p_M: greatest('p_M', PRESSURES.M),
  p_U: greatest('p_U', PRESSURES.U),
  F: { ...greatest('F', FORCE), unit: 'kN' },
};

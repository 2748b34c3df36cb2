import { type Figure, type Input, type Steps, sweep, t, type Warning } from '../../../calc';
import { csrB } from '../../common/clauses';
import { LOADS } from '../../common/labels';
import { particular } from '../../common/particulars';
import { metres, pressure } from '../../common/quantities';
import { BULK_PROGRAM, COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';

const extentClause = csrB('9/1/5.1', {
  title: t('Extent of the forward bottom', '船首船底補強部の範囲'),
  summary: t(
    'The bottom is strengthened over 0.2V√L from the fore perpendicular, up to the lesser of 0.05T_B and 0.3 m above the baseline.',
    '船首垂線から 0.2V√L の範囲の船底を、基線上 0.05T_B と 0.3 m の小さい方の高さまで補強します。',
  ),
  background: t(
    "The length reflects ClassNK's earlier rule and the record of damage; the height follows the GL rules.",
    '長さ方向の範囲は従来の NK 規則と損傷実績を、高さ方向の範囲は GL 規則を踏まえたものです。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const pressureClause = csrB('4/5/4.2.1', {
  title: t('Bottom slamming pressure', '船底スラミング圧'),
  summary: t(
    'The pressure on the flat bottom forward depends on the length of the ship and the position along it, and falls as the ballast draught forward gets deeper. No internal pressure is set against it.',
    '船首船底の平坦部の圧力は船の長さと船長方向の位置により決まり、船首のバラスト喫水が深いほど小さくなります。内圧は差し引きません。',
  ),
  background: t(
    'It is the GL formula, adjusted to the sea states that this rule assumes.',
    'GL 規則の算式を、本規則の想定する海象に合わせて修正したものです。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const PRESSURE = t('Bottom slamming pressure', '船底スラミング圧');
const toWorkOut = { when: 'not has(p_SL)' };

export const slammingInputs: Record<string, Input> = {
  p_SL: pressure(PRESSURE, {
    optional: true,
    replacesRule: true,
    group: LOADS,
    typical: [50, 3000],
    help: t('Leave blank to work it out.', '空欄の場合は算式で求めます。'),
  }),
  L: particular('L', { optional: 'has(p_SL) and not has(t_net)' }),
  V: particular('V', { optional: true }),
  x: metres(t('Position, from the aft end of L', '船の長さの後端からの位置'), {
    optional: 'has(p_SL)',
    typical: [45, 350],
  }),
  C_B: particular('C_B', toWorkOut),
  T_BFP: metres(t('Least ballast draught at the fore perpendicular', '船首垂線における最小バラスト喫水'), {
    ...toWorkOut,
    typical: [1, 15],
    help: t(
      'Include the stages of a sequential ballast exchange.',
      'シーケンシャル法によるバラスト交換の途中の状態を含みます。',
    ),
  }),
};

export const aftOfTheExtent = {
  when: 'has(x) and has(x_aft) and x < x_aft',
  reason: t(
    'The point is aft of the strengthened bottom, which starts at x = {x_aft} m.',
    '船首船底補強部（x = {x_aft} m より前方）の範囲外です。',
  ),
};

const factor = (en: string, ja: string) => ({ label: t(en, ja), unit: '-', basis: BULK_PROGRAM, when: 'has(T_BFP)' });

export const slammingSteps: Steps = {
  x_aft: {
    label: t('Aft end of the strengthened bottom', '船首船底補強部の後端'),
    clause: extentClause,
    unit: 'm',
    basis: KR_BULK,
    when: 'has(L) and has(V)',
    expr: 'L - 0.2 * V * sqrt(L)',
  },
  c_1: {
    ...factor('Draught factor', '喫水による係数'),
    clause: pressureClause,
    expr: 'clamp(3.6 - 6.5 * (T_BFP / L)^0.2, 0, 1)',
  },
  c_2: { ...factor('Shift of the peak', '最大圧力の位置の係数'), expr: 'min(0.35, 0.33 * C_B + L / 2500)' },
  c_SL: {
    ...factor('Distribution factor', '分布係数'),
    expr: [
      { when: 'x / L <= 0.5', expr: '0' },
      { when: 'x / L < 0.5 + c_2', expr: '(x / L - 0.5) / c_2' },
      { when: 'x / L <= 0.65 + c_2', expr: '1' },
      { expr: '0.5 * (1 + (1 - x / L) / (0.35 - c_2))' },
    ],
  },
  p_SL: {
    label: PRESSURE,
    unit: 'kN/m²',
    basis: BULK_PROGRAM,
    headline: true,
    expr: [{ when: 'L <= 150', expr: '162 * c_1 * c_SL * sqrt(L)' }, { expr: '1984 * c_1 * c_SL * (1.3 - 0.002 * L)' }],
  },
};

const alongTheShip = sweep('p_SL', {
  title: t('Slamming pressure along the ship', '船長方向のスラミング圧の分布'),
  over: 'x',
  range: (scope) => [scope.maybe('x_aft') ?? scope.num('L') / 2, scope.num('L')],
});

/** Only where the pressure is worked out: a given one has no distribution. */
export const slammingFigure: Figure = {
  ...alongTheShip,
  draw(scope) {
    const chart = scope.has('c_SL') ? alongTheShip.draw(scope) : undefined;
    return chart?.kind === 'chart' ? { ...chart, y: { ...chart.y, include: [0] } } : undefined;
  },
};

/** Reads the flag `intermediate`. */
export const loadPatchFactor = {
  label: t('Load patch factor', '荷重面積による割増係数'),
  unit: '-',
  basis: KR_BULK,
  expr: [{ when: 'intermediate', expr: '1.3' }, { expr: '1' }],
};

export const noSlamming: Warning = {
  when: 'c_1 == 0',
  input: 'T_BFP',
  message: t(
    'At so deep a draught there is no slamming pressure. Check that it is the least in ballast, not a loaded one.',
    'この喫水ではスラミング圧が 0 になります。満載喫水ではなく、バラスト状態の最小喫水であることを確認してください。',
  ),
};

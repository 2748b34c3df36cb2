import { type Advisory, num, type Steps, t, UNVERIFIED } from '../../../calc';
import { metres } from '../../common/quantities';

const volume = { typical: [500, 60000], optional: true } as const;

export const cargoTankInputs = {
  l_T: metres(t('Length of a cargo tank', '貨物油タンクの長さ'), {
    symbol: 'l_tk',
    typical: [10, 70],
    optional: true,
    group: t('Cargo tanks', '貨物油タンク'),
    help: t('Needed for the least shear force.', 'せん断力の最小値の計算に必要です。'),
  }),
  V_CT: num('m³', t('Volume of the centre tank', 'センタータンクの容積'), {
    ...volume,
    when: 'has(l_T)',
    help: t('Blank for a ship with a centreline bulkhead.', '中心線縦通隔壁をもつ船では空欄とします。'),
  }),
  V_ST: num('m³', t('Volume of one side tank', 'ウイングタンク 1 つの容積'), {
    ...volume,
    optional: undefined,
    when: 'has(V_CT)',
  }),
};

const leastShear = (oneBulkhead: number, twoBulkheads: number, buoyancy: number) => [
  {
    when: 'has(V_CT)',
    expr: `max(${twoBulkheads} * W, 0.5 * (0.98 * 1.025 * g * (V_CT + 2 * V_ST) - ${buoyancy} * W))`,
  },
  { expr: `${oneBulkhead} * W` },
];

export const leastShearSteps = {
  W: {
    label: t('Buoyancy over the length of a tank', 'タンク長さ分の浮力'),
    unit: 'kN',
    basis: UNVERIFIED,
    when: 'has(l_T)',
    expr: '1.025 * g * B * l_T * T_SC',
  },
  Q_min: {
    label: t('Least shear force at a bulkhead, at sea', '横隔壁位置のせん断力の最小値（航海中）'),
    unit: 'kN',
    basis: UNVERIFIED,
    when: 'has(l_T)',
    sign: 'magnitude',
    expr: leastShear(0.4, 0.225, 0.7),
  },
  Q_min_P: {
    label: t('Least shear force at a bulkhead, in harbour', '横隔壁位置のせん断力の最小値（港内）'),
    unit: 'kN',
    basis: UNVERIFIED,
    when: 'has(l_T)',
    sign: 'magnitude',
    expr: leastShear(0.45, 0.275, 0.6),
  },
} satisfies Steps;

export const belowLeastShear: Advisory = {
  when: 'Q_SW < Q_min or Q_SW_P < Q_min_P',
  message: t(
    'At a transverse bulkhead the still water shear force must reach {Q_min} kN at sea and {Q_min_P} kN in harbour. Less is taken here, which suits only a section clear of the bulkheads.',
    '横隔壁の位置では、静水中せん断力を航海中 {Q_min} kN 以上、港内 {Q_min_P} kN 以上とする必要があります。入力値はこれを下回るため、横隔壁から離れた断面にのみ有効です。',
  ),
};

import { type NumberInput, num, type Scope, type Text, t } from '../../calc';
import { readNumber } from '../../calc/readNumber';
import { isRecord, nameIn } from '../../hull/read/cells';

const draught = (label: Text) => num('m', label, { typical: [2, 20] });

const moment = (en: string, ja: string) =>
  num('kNm', t(`Permissible moment ${en}`, `許容モーメント（${ja}）`), {
    min: 0,
    typical: [5e3, 2e7],
    seldomZero: true,
  });

const shear = (en: string, ja: string) =>
  num('kN', t(`Permissible shear force ${en}`, `許容せん断力（${ja}）`), {
    min: 0,
    typical: [1e3, 4e5],
    seldomZero: true,
  });

/** The particulars that come from the loading manual. A check takes them through `shipDraught` and `shipLoad`. */
export const SHIP_LOADS = {
  T_NB: { ...draught(t('Draught in normal ballast', 'ノーマルバラスト状態の喫水')), group: t('Draughts', '喫水') },
  T_HB: draught(t('Draught in heavy ballast', 'ヘビーバラスト状態の喫水')),
  T_bal: draught(t('Least design ballast draught', '最小設計バラスト喫水')),
  M_SW_hog: {
    ...moment('at sea, hogging', '航海中・ホギング'),
    group: t(
      'Still water loads: the greatest from 0.4L to 0.6L, as magnitudes',
      '静水中荷重（0.4L～0.6L の最大値、絶対値）',
    ),
  },
  // UR S11A takes a negative one for a ship that always hogs. The other rules refuse it.
  M_SW_sag: { ...moment('at sea, sagging', '航海中・サギング'), min: undefined, signed: true },
  Q_SW: shear('at sea', '航海中'),
  M_SW_hog_P: moment('in harbour, hogging', '港内・ホギング'),
  M_SW_sag_P: moment('in harbour, sagging', '港内・サギング'),
  Q_SW_P: shear('in harbour', '港内'),
  M_SW_hog_F: moment('when flooded, hogging', '浸水時・ホギング'),
  M_SW_sag_F: moment('when flooded, sagging', '浸水時・サギング'),
  Q_SW_F: shear('when flooded', '浸水時'),
} as const satisfies Record<string, NumberInput>;

const NOT_AMIDSHIPS = t(
  'The permissible still water loads at this position: the ship’s hold from 0.4L to 0.6L only. Enter this position’s in the item.',
  'この位置の許容静水中荷重：主要目の値は 0.4L～0.6L の範囲のものです。この位置の値を項目に入力してください。',
);

/** The check's own x, or else its section's. With neither, it is amidships. */
function positionOf(scope: Scope): number | undefined {
  if (scope.declares('x')) return scope.maybe('x');
  const { section } = scope.context;
  const typed = isRecord(section) ? nameIn(section.x) : undefined;
  const reading = typed === undefined ? undefined : readNumber(typed, 'm');
  return reading?.kind === 'number' ? reading.value : undefined;
}

function awayFromAmidships(scope: Scope): Text | undefined {
  const x = positionOf(scope);
  const L = scope.particular('L') ?? Number.NaN;
  return x === undefined || Math.abs(x / L - 0.5) <= 0.1 + 1e-9 ? undefined : NOT_AMIDSHIPS;
}

/** For an input whose key is that of one of the ship's draughts. */
export const shipDraught = (input: NumberInput): NumberInput => ({ ...input, particular: true });

/** For an input whose key is that of one of the ship's still water loads, which hold amidships only. */
export const shipLoad = (input: NumberInput): NumberInput => ({
  ...input,
  particular: true,
  shipsValueUnfit: awayFromAmidships,
});

import { flag, num, type Text, t } from '../../../calc';
import type { Inputs } from '../../../calc/model/inputs';
import { only } from '../../common/conditions';
import { aboveBase } from '../../common/loadInputs';
import { spanInMetres } from '../../common/quantities';
import { shipLoad } from '../../common/shipLoads';
import { floodingInputs } from '../girder/bending';
import { stabilityInputs } from '../loads/inputs';
import { stowageInputs } from '../scantlings/coilStowage';
import { grab } from '../scantlings/grab';
import { sideFrame } from '../scantlings/sideFrame';

/** BC-A or BC-B, which no ship under 150 m is. */
export const LARGE_SHIP = 'heavy_cargo and L >= 150';

const inCondition = (input: typeof stabilityInputs.GM, { en, ja }: Text) => ({
  ...input,
  label: t(`${input.label.en}, ${en}`, `${input.label.ja}（${ja}）`),
});
const FULL = t('full load', '満載');
const NORMAL = t('normal ballast', 'ノーマルバラスト');
const HEAVY = t('heavy ballast', 'ヘビーバラスト');

export const manualInputs = {
  GM: { ...inCondition(stabilityInputs.GM, FULL), group: t('Loading manual', 'ローディングマニュアル') },
  k_r: inCondition(stabilityInputs.k_r, FULL),
  GM_NB: inCondition(stabilityInputs.GM, NORMAL),
  k_r_NB: inCondition(stabilityInputs.k_r, NORMAL),
  GM_HB: inCondition(stabilityInputs.GM, HEAVY),
  k_r_HB: inCondition(stabilityInputs.k_r, HEAVY),
} satisfies Inputs;

const flooded = { optional: true, when: LARGE_SHIP } as const;

export const floodedInputs = {
  z_F: {
    ...aboveBase(t('Flooding level above the baseline', '浸水面の基線からの高さ')),
    optional: true,
    group: t('Flooding', '浸水'),
    help: t(
      'The deepest waterline from damage stability. Blank: the deck at side.',
      '損傷時復原性計算による最も深い水線です。空欄の場合は船側での甲板の高さとします。',
    ),
  },
  M_SW_hog_F: { ...floodingInputs.M_SW_hog_F, ...flooded },
  M_SW_sag_F: { ...floodingInputs.M_SW_sag_F, ...flooded },
  Q_SW_F: shipLoad(
    num('kN', t('Still water shear force, flooded, as a magnitude', '浸水状態の静水中せん断力（絶対値）'), {
      ...flooded,
      min: 0,
      typical: [1e3, 3e5],
      level: 'static',
      sign: 'magnitude',
    }),
  ),
} satisfies Inputs;

const { W, n_1, key_coil, n_3, l_S } = stowageInputs;

export const handlingInputs = {
  no_grabs: flag(t('No grabs: the ship has no GRAB notation', 'グラブ荷役なし（GRAB の付記符号なし）'), {
    default: false,
    group: t('Grabs and steel coils', 'グラブ・スチールコイル'),
  }),
  M_GR: { ...grab.inputs.M_GR, optional: true, when: 'not no_grabs' },
  no_coils: flag(t('No steel coils are carried', 'スチールコイルを積載しない'), { default: false }),
  W: { ...W, group: undefined, optional: true, when: 'not no_coils' },
  ...only('has(W)', {
    n_1,
    key_coil,
    n_3: { ...n_3, min: 2 },
    l_S: { ...l_S, when: undefined },
    coil_sides_apart: flag(
      t(
        'The hopper and inner side under coils are judged elsewhere',
        'コイル荷重に対するホッパ斜板・内殻は別途評価する',
      ),
      {
        default: false,
      },
    ),
  }),
} satisfies Inputs;

export const frameInputs = {
  alternate: { ...sideFrame.inputs.alternate, when: LARGE_SHIP, group: t('Side frames', '倉内肋骨') },
  empty_hold: sideFrame.inputs.empty_hold,
  foremost_hold: { ...sideFrame.inputs.foremost_hold, when: 'has(x) and x > 0.6 * L' },
  l_B: spanInMetres(
    t('Span in a ballast hold, allowing for the brackets', 'バラスト兼用倉でのブラケットを考慮したスパン'),
    {
      optional: true,
      help: sideFrame.inputs.l_B.help,
    },
  ),
} satisfies Inputs;

import { choice, flag, type Input, type Limit, num, t, type Warning } from '../../../calc';
import {
  aboveBase,
  acrossShip,
  alongShip,
  DRAUGHT,
  GYRATION,
  LOAD_POINT,
  METACENTRIC_HEIGHT,
} from '../../common/loadInputs';
import { particular } from '../../common/particulars';

export type Inputs = Record<string, Input>;

export const IN_BALLAST = '(loading == "normal-ballast" or loading == "heavy-ballast")';
export const LADEN = '(loading == "full" or loading == "steel-coil")';

export const particulars = <Key extends Parameters<typeof particular>[0]>(...keys: Key[]) =>
  Object.fromEntries(keys.map((key) => [key, particular(key)])) as Record<Key, ReturnType<typeof particular>>;

export const ASSESSMENTS = {
  local: t('Local strength', '局部強度'),
  direct: t('Direct strength analysis', '直接強度計算'),
  fatigue: t('Fatigue', '疲労強度'),
};
export const ASSESSMENT = t('Loads for', '荷重の用途');
export const assessment = choice(ASSESSMENT, ASSESSMENTS, { default: 'local' });

export const draught = num('m', DRAUGHT, {
  optional: true,
  typical: [1, 30],
  help: t('Blank: the scantling draught.', '空欄の場合は構造用喫水を用います。'),
});

export const loadingInputs = {
  loading: choice(
    t('Loading condition', '積付状態'),
    {
      full: t('Full load, homogeneous or alternate', '満載（均等又は隔倉積付）'),
      'steel-coil': t('Full load, steel coils', '満載（スチールコイル積付）'),
      'normal-ballast': t('Normal ballast', 'ノーマルバラスト状態'),
      'heavy-ballast': t('Heavy ballast', 'ヘビーバラスト状態'),
    },
    { default: 'full', group: t('Loading condition', '積付状態') },
  ),
  // In ballast the scantling draught would overstate the sea pressure that relieves a tank.
  T_LC: {
    ...draught,
    optional: LADEN,
    help: t('Blank in full load: the scantling draught.', '満載状態で空欄の場合は構造用喫水を用います。'),
  },
} satisfies Inputs;

const fromManual = t(
  "From the loading manual. Blank: the rule's value for the loading condition.",
  'ローディングマニュアルの値を入力します。空欄の場合は積付状態に応じた規則の値を用います。',
);

export const stabilityInputs = {
  k_r: num('m', GYRATION, { optional: true, typical: [2, 35], help: fromManual }),
  GM: num('m', METACENTRIC_HEIGHT, { optional: true, typical: [0.3, 25], help: fromManual }),
} satisfies Inputs;

export const motionInputs = {
  ...loadingInputs,
  ...stabilityInputs,
  bilge_keel: flag(t('Bilge keel fitted', 'ビルジキールあり'), { default: true }),
  weather: choice(
    t('Weather side in beam seas', '横波の波上側'),
    { both: t('Both', '両舷'), port: t('Port only', '左舷のみ') },
    {
      default: 'both',
      help: t(
        'Cases ending in S have the waves from starboard. Choose port only if you also check the matching point on the other side.',
        '末尾が S のケースは右舷が波上側です。「左舷のみ」は、反対舷の対応する点も別に評価する場合に選びます。',
      ),
    },
  ),
} satisfies Inputs;

export const pointInputs = { x: { ...alongShip(), group: LOAD_POINT }, y: acrossShip(), z: aboveBase() };

/** The particulars of the examples: a Kamsarmax. */
export const KAMSARMAX = { L: 222, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, V: 14.5 };

/** Only direct strength analysis needs x: the other assessments fix the distance along the compartment. */
export const sectionPointInputs = {
  y: { ...acrossShip(), group: LOAD_POINT },
  z: aboveBase(),
  x: { ...alongShip(), when: 'assessment == "direct"' },
};

export const withinCompartment = (length: string): Limit => ({
  require: `abs(x - x_G) <= ${length} / 2`,
  input: 'x',
  message: t('Lies outside the compartment.', '区画の外側の位置です。'),
});

export const PRESSURE_CONDITIONS = {
  intact: t('Intact', '非損傷状態'),
  flooded: t('Flooded', '浸水状態'),
  testing: t('Tank testing', '水圧試験状態'),
};

export const shorterThanShip = (key: string): Limit => ({
  require: `${key} < L`,
  input: key,
  message: t('Must be less than the length of the ship, {L} m.', '船の長さ {L} m 未満としてください。'),
});

export const oneWeatherSide: Warning = {
  when: 'weather == "port" and y != 0',
  input: 'weather',
  message: t(
    'Waves from starboard are left out, and may govern this point. Check the matching point on the other side too.',
    '右舷が波上側のケースを除いていますが、この点ではそれが支配的となることがあります。反対舷の対応する点も評価してください。',
  ),
};

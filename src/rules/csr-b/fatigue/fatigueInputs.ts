import { choice, type Limit, num, type Problem, type Scope, same, t, table } from '../../../calc';
import { particular } from '../../common/particulars';
import { stress, thickness, yieldStress } from '../../common/quantities';

export const CONDITIONS = {
  homogeneous: t('Homogeneous', '均等積状態'),
  alternate: t('Alternate', '隔倉積状態'),
  normal_ballast: t('Normal ballast', 'ノーマルバラスト状態'),
  heavy_ballast: t('Heavy ballast', 'ヘビーバラスト状態'),
};

export const AT_HATCH = 'detail == "hatch_corner"';
export const NOT_AT_HATCH = 'detail != "hatch_corner"';

const ELSE_BY_RULE = t('Leave blank for the rule’s value.', '空欄の場合は規則の値を使います。');

export const detailInputs = {
  L: particular('L'),
  detail: choice(
    t('Detail', '評価箇所'),
    {
      flanged_stiffener: t('End of an angle or tee stiffener', '防撓材端部（山形鋼・T 型鋼）'),
      flat_or_bulb: t('End of a flat bar or bulb stiffener', '防撓材端部（平鋼・バルブプレート）'),
      primary: t('Primary member', '主要支持部材'),
      hatch_corner: t('Free edge of a hatch corner', 'ハッチコーナーの自由縁'),
    },
    { default: 'flanged_stiffener' },
  ),
  joint: choice(
    t('Joint', '継手の種類'),
    { fillet: t('Fillet weld', '隅肉溶接'), butt: t('Butt weld', '突合せ溶接'), unwelded: t('Unwelded', '非溶接部') },
    { default: 'fillet', when: NOT_AT_HATCH },
  ),
  space: choice(
    t('Space', '区画'),
    {
      tank: t('Ballast or fuel oil tank', 'バラストタンク・燃料油タンク'),
      dry: t('Dry cargo hold or void', '貨物倉・空所'),
    },
    { default: 'tank' },
  ),
  R_eH: yieldStress(),
  t: thickness(t('Net thickness (net50)', 'ネット板厚（net50）'), {
    scantling: 'net50',
    when: 'detail == "flanged_stiffener" or detail == "primary"',
    help: t(
      'Gross less half of t_c. For a stiffener, that of its flange.',
      'グロス板厚から t_c の半分を差し引いた値です。防撓材では面材の板厚とします。',
    ),
  }),
  notation: choice(
    t('Notation', '船級符号への付記'),
    { 'BC-A': same('BC-A'), 'BC-B': same('BC-B'), 'BC-C': same('BC-C') },
    { optional: true, when: NOT_AT_HATCH, group: t('Loading conditions', '積付状態') },
  ),
};

export const ownValueInputs = {
  K_f: num('-', t('Fatigue notch factor', '疲労ノッチ係数'), {
    min: 1,
    typical: [1, 2],
    optional: true,
    replacesRule: true,
    group: t('Your own values', '任意の指定値'),
    help: t(
      'Leave blank for the rule’s value. Give the approved value for a ground weld.',
      '空欄の場合は規則の値を使います。グラインダ処理した溶接部では承認された値を入力します。',
    ),
  }),
  f_coat: num('-', t('Corrosion factor', '腐食環境の修正係数'), {
    min: 1,
    typical: [1, 1.3],
    optional: true,
    replacesRule: true,
    help: ELSE_BY_RULE,
  }),
  sigma_res: stress(t('Residual stress', '残留応力'), {
    sign: 'tension-positive',
    signed: undefined,
    min: 0,
    optional: true,
    replacesRule: true,
    when: NOT_AT_HATCH,
    help: ELSE_BY_RULE,
  }),
};

export const fatigueInputs = {
  ...detailInputs,
  rows: table(
    t('Stresses by loading condition', '積付状態ごとの応力'),
    {
      condition: choice(t('Loading condition', '積付状態'), CONDITIONS, {
        when: NOT_AT_HATCH,
        optional: 'has(alpha)',
      }),
      dsigma_W: num('N/mm²', t('Hot spot stress range', 'ホットスポット応力範囲'), {
        sign: 'magnitude',
        typical: [5, 1200],
      }),
      sigma_mean: stress(t('Hot spot mean stress', 'ホットスポット平均応力'), {
        sign: 'tension-positive',
        when: NOT_AT_HATCH,
        help: t('Tension is positive.', '引張が正です。'),
      }),
      alpha: num('-', t('Share of the life', '積付状態の頻度'), {
        max: 1,
        optional: true,
        replacesRule: true,
        help: ELSE_BY_RULE,
      }),
    },
    {
      help: t(
        'One row for each loading condition, in the load case with the greatest range (f_p = 0.5). Tension is positive. A hatch corner has one row.',
        '積付状態ごとに 1 行とし、応力範囲が最大の荷重ケース（f_p = 0.5）の値を、引張を正として入力します。ハッチコーナーは 1 行です。',
      ),
    },
  ),
  ...ownValueInputs,
};

export const weldedEnd: Limit = {
  require: 'detail == "primary" or joint != "unwelded"',
  input: 'joint',
  message: t(
    'The end connection of a stiffener is welded. Choose its kind of weld.',
    '防撓材の端部結合は溶接部です。溶接の種類を選んでください。',
  ),
};

/** A repeated condition could hide a missing one with the same share. */
export const repeatedIn =
  (input: string) =>
  (scope: Scope): Problem[] => {
    const conditions = scope.rows(input).map((row) => (row.has('condition') ? row.choice('condition') : undefined));
    const message = t('This loading condition is already listed.', 'この積付状態はすでに入力されています。');
    return conditions.flatMap((condition, row) =>
      condition && conditions.indexOf(condition) < row ? [{ input, row, column: 'condition', message }] : [],
    );
  };

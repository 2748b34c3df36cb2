import { choice, type Fields, flag, type Limit, MECHANICS, num, type Steps, t } from '../../calc';
import { nonZero } from '../common/limits';
import { particular } from '../common/particulars';
import { metres, pressure, spacingInMetres } from '../common/quantities';
import { PART_C_COMMENTARY } from '../common/sources';

export const ESTIMATED = 'force == "estimated"';
const GIRDER = `${ESTIMATED} and member == "girder"`;
const FLOOR = `${ESTIMATED} and member == "floor"`;
const RULE_DRAUGHT = 'ship_type == "general_cargo" and loading == "ballast"';

const extent = { typical: [3, 70] } as const;

export const loadInputs: Fields = {
  force: choice(
    t('Source of the shear force', 'せん断力の求め方'),
    { given: t('Enter it', '直接入力'), estimated: t('Estimate it from the pressures', '圧力から推定') },
    {
      help: t(
        'The rule’s own shear force tables are not in our sources. For a side stringer or side transverse, enter the force.',
        '規則のせん断力の表は参照資料にありません。サイドストリンガやサイドトランスでは直接入力してください。',
      ),
    },
  ),
  F_given: num('kN', t('Shear force by the rule', '規則によるせん断力'), {
    when: 'force == "given"',
    signed: true,
    typical: [20, 50000],
  }),
  member: choice(
    t('Member', '部材'),
    { girder: t('Girder', 'ガーダ'), floor: t('Floor', '肋板') },
    { when: ESTIMATED },
  ),
  ship_type: choice(
    t('Ship type', '船種'),
    {
      general_cargo: t('General cargo ship', '一般貨物船'),
      container: t('Container ship', 'コンテナ船'),
      other: t('Other', 'その他'),
    },
    { when: ESTIMATED },
  ),
  S: spacingInMetres(t('Spacing of the members', '主要支持部材の心距'), { when: ESTIMATED }),
  l_hold: metres(t('Distance between watertight bulkheads', '水密隔壁間の距離'), { ...extent, when: GIRDER }),
  partial: flag(t('The hold has a partial bulkhead', '部分隔壁がある'), {
    default: false,
    when: `${GIRDER} and ship_type == "container"`,
  }),
  l_partial: metres(t('Distance from watertight to partial bulkhead', '水密隔壁から部分隔壁までの距離'), {
    ...extent,
    when: 'has(partial) and partial',
    help: t(
      'The longer of the two parts of the hold, unless each is checked.',
      '前後を別々に評価しない場合は、長い方の距離とします。',
    ),
  }),
  B_mid: metres(t('Double bottom breadth at mid-hold', '貨物倉中央の二重底の幅'), { ...extent, when: FLOOR }),
  B_max: metres(t('Greatest breadth in the assessed length', '評価範囲内で最大の二重底の幅'), {
    ...extent,
    when: FLOOR,
  }),
  C: num('-', t('Share of the strip’s load at one end', '端部が受け持つ荷重の割合'), {
    max: 1,
    typical: [0.1, 0.7],
    default: 0.5,
    defaultBasis: MECHANICS,
    when: ESTIMATED,
    help: t('0.5 is a strip with no relief from the grillage.', '0.5 は、格子構造による軽減を見込まない値です。'),
  }),
  loading: choice(
    t('Loading condition', '積付状態'),
    { ballast: t('Ballast', 'バラスト状態'), other: t('Other', 'その他') },
    { when: ESTIMATED, group: t('Loads', '荷重') },
  ),
  governs: choice(
    t('Governing pressure', '支配的な圧力'),
    { external: t('External', '外圧'), internal: t('Internal', '内圧') },
    { when: ESTIMATED },
  ),
  T_SC: particular('T_SC', { when: RULE_DRAUGHT }),
  T_LC: metres(t('Draught in the loading condition', '考慮する積付状態の喫水'), {
    typical: [1, 30],
    when: `${ESTIMATED} and not (${RULE_DRAUGHT})`,
  }),
  P_exw: pressure(t('Wave pressure on the bottom', '船底の波浪変動圧'), { signed: true, when: ESTIMATED }),
  P_HM2: pressure(t('HM-2 wave pressure at x_G', 'x_G での HM-2 の波浪変動圧'), {
    when: 'governs == "external"',
    optional: 'not amended',
  }),
  P_in: pressure(t('Internal pressure', '内圧'), { min: 0, when: ESTIMATED }),
};

export const loadLimits: Limit[] = [
  {
    require: 'l_partial < l_hold',
    input: 'l_partial',
    message: t('Must be less than l_hold = {l_hold} m.', 'l_hold = {l_hold} m 未満としてください。'),
  },
  {
    require: 'B_max >= B_mid',
    input: 'B_max',
    message: t('Must be at least B_mid = {B_mid} m.', 'B_mid = {B_mid} m 以上としてください。'),
  },
  {
    require: '(governs == "external" and P_ex > P_in) or (governs == "internal" and P_ex < P_in)',
    input: 'governs',
    message: t(
      'This pressure does not govern: the external is {P_ex} kN/m² and the internal {P_in} kN/m².',
      '選んだ圧力が支配的ではありません。外圧は {P_ex} kN/m²、内圧は {P_in} kN/m² です。',
    ),
  },
  nonZero('F_given'),
];

const estimate = { when: ESTIMATED, basis: PART_C_COMMENTARY };
const draught = (share: number) => [{ when: RULE_DRAUGHT, expr: `${share} * T_SC` }, { expr: 'T_LC' }];

export const loadSteps: Steps = {
  T: { ...estimate, label: t('Draught', '喫水'), unit: 'm', expr: draught(0.6), before: draught(0.7) },
  P_w: {
    ...estimate,
    label: t('Wave pressure used', '評価に用いる波浪変動圧'),
    unit: 'kN/m²',
    signed: true,
    expr: [{ when: 'governs == "external"', expr: 'max(P_exw, P_HM2)' }, { expr: 'P_exw' }],
    before: 'P_exw',
  },
  P_ex: {
    ...estimate,
    label: t('External pressure', '外圧'),
    unit: 'kN/m²',
    basis: MECHANICS,
    expr: 'max(0, 1.025 * g * T + P_w)',
  },
  l: {
    ...estimate,
    label: t('Span: the double bottom’s length or breadth', 'スパン（二重底の長さ又は幅）'),
    unit: 'm',
    expr: [
      {
        when: 'member == "floor"',
        expr: 'B_max',
        note: t(
          'The commentary tells of this change under container ships. It is applied to all ships here, on the safe side.',
          '解説ではコンテナ船の項に記載された改正ですが、安全側として全船種に適用しています。',
        ),
      },
      { when: 'ship_type == "container" and partial', expr: 'l_partial' },
      { expr: 'l_hold' },
    ],
    before: [{ when: 'member == "floor"', expr: 'B_mid' }, { expr: 'l_hold' }],
  },
  F: {
    label: t('Shear force', 'せん断力'),
    unit: 'kN',
    basis: MECHANICS,
    headline: true,
    expr: [{ when: ESTIMATED, expr: 'C * abs(P_ex - P_in) * S * l' }, { expr: 'abs(F_given)' }],
  },
};

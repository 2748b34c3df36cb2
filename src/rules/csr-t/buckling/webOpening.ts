import { defineCheck, flag, holds, num, sisterRule, sweep, t, UNVERIFIED } from '../../../calc';
import { millimetres, stress, thickness } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { mostlyTension } from '../feInputs';
import { CI_T3 } from '../interpretationClauses';
import { elementFaults, elementInputs, elementLimits, elementSteps, PASTED } from './webOpeningElements';
import { modellingFigure, openingSketch } from './webOpeningFigures';
import { noFreePanel, panelInputs, panelLimits, panelSteps } from './webOpeningPanels';

const KR_CORRECTION = sisterRule('KR Rules Part 15, Ch 7');
const yieldInput = { when: 'collared', optional: true, typical: [0.05, 1.5] } as const;

export const webOpening = defineCheck({
  id: 'csr-t.web-opening',
  title: t('Web opening in FE analysis', 'FE 解析におけるウェブ開口'),
  summary: t(
    'How to model an opening in a primary member, how to correct the shear stress, and buckling of the web beside it.',
    '主要支持部材の開口について、モデル化の方法、せん断応力の修正、開口周辺の座屈を評価します。',
  ),
  topic: TOPICS.buckling,
  clause: CI_T3,
  inputs: {
    h: millimetres(t('Web depth', 'ウェブ深さ'), { typical: [200, 10000] }),
    h_0: millimetres(t('Height of the opening', '開口の高さ')),
    l_0: millimetres(t('Length of the opening', '開口の長さ'), {
      help: t(
        'Openings less than 0.25h apart count as one: measure across them all.',
        '間隔が 0.25h 未満の開口は一つとみなし、全体の長さを入力します。',
      ),
    }),
    t_w: thickness(t('Web thickness, net50', 'ウェブの板厚（net50）'), { scantling: 'net50' }),
    stiffened: flag(t('The edges of the opening are stiffened', '開口の遊辺が補強されている'), { default: false }),
    modelled: flag(t('The opening is cut into the FE model', '開口の形状をモデル化している'), {
      default: false,
      group: t('FE model', 'FE モデル'),
    }),
    t_mod: thickness(t('Web thickness in the model', 'モデルのウェブ板厚'), {
      optional: true,
      typical: [1, 100],
      help: t('Leave blank if the model follows Table B.2.2.', '表 B.2.2 のとおりであれば空欄とします。'),
    }),
    ...elementInputs,
    A_s: num('cm²', t('Actual shear area, net50', '実際の有効せん断面積（net50）'), {
      scantling: 'net50',
      optional: `not has(tau_elem) and not has(rows) and not ${PASTED}`,
      typical: [10, 3000],
      group: t('Shear stress', 'せん断応力'),
      help: t(
        'By 4/2.5, less the opening, slots and scallops.',
        '4/2.5 により、開口、スロット、スカラップを控除します。',
      ),
    }),
    tau_elem: stress(t('Element shear stress', '要素せん断応力'), {
      level: 'strength',
      replacesRule: true,
      optional: `stiffened or not has(rows) or ${PASTED}`,
      help: t(
        'For buckling, the mean over the panel round the opening.',
        '座屈評価では、開口を含むパネル内の平均値とします。',
      ),
    }),
    collared: flag(t('Every slot has a lug or collar plate', '全てのスロットにラグ又はカラープレートがある'), {
      default: false,
    }),
    lambda_y: num('-', t('Yield utilisation factor', '降伏使用係数'), yieldInput),
    lambda_perm: num('-', t('Permissible yield utilisation (Table 9.2.1)', '許容降伏使用係数（表 9.2.1）'), {
      ...yieldInput,
      max: 1,
    }),
    ...panelInputs,
  },
  validate: elementFaults,
  limits: [
    {
      require: 'h_0 < h',
      input: 'h_0',
      message: t('Must be less than the web depth, {h} mm.', 'ウェブ深さ {h} mm 未満としてください。'),
    },
    {
      require: 'h_0 >= h or A_s <= 0.01 * (h - h_0) * t_w',
      input: 'A_s',
      message: t(
        'Must not exceed the web left beside the opening, 0.01 (h − h_0) t_w.',
        '開口を除いたウェブの断面積 0.01 (h − h_0) t_w 以下としてください。',
      ),
    },
    ...elementLimits,
    ...panelLimits,
  ],
  steps: {
    g_0: {
      label: t('Factor for bending beside the opening', '曲げたわみの修正係数'),
      unit: '-',
      basis: UNVERIFIED,
      expr: '1 + l_0^2 / (2.6 * (h - h_0)^2)',
    },
    modelling: {
      label: t('Modelling by Table B.2.2', '表 B.2.2 によるモデル化'),
      basis: KR_TANKER,
      outcomes: {
        omit: t('The opening may be left out', '開口を無視してよい'),
        thin: t('Thin the web for the area lost', '断面積の欠損に応じて板厚を修正する'),
        thinner: t('Thin the web for the area lost and for bending', '断面積の欠損と曲げたわみに応じて板厚を修正する'),
        geometry: t('Model the shape of the opening', '開口の形状をモデル化する'),
      },
      route: [
        {
          when: 'h_0 / h >= 0.5 or g_0 >= 2',
          outcome: 'geometry',
          note: t('Too large for a thinner web to stand in for it.', '板厚修正では表せない大きさです。'),
        },
        {
          when: 'g_0 >= 1.2',
          outcome: 'thinner',
          note: t('Long enough to bend the web beside it.', '開口が長く、曲げたわみを無視できません。'),
        },
        {
          when: 'h_0 / h >= 0.35',
          outcome: 'thin',
          note: t('Short, so shear deflection governs.', '開口が短く、せん断たわみが支配的です。'),
        },
        { outcome: 'omit', note: t('Too small to change the stiffness.', '剛性への影響が小さい開口です。') },
      ],
    },
    t_mod: {
      label: t('Web thickness in the model', 'モデルのウェブ板厚'),
      unit: 'mm',
      basis: UNVERIFIED,
      headline: true,
      expr: [
        { when: 'not modelled and modelling == "thin"', expr: 't_w * (h - h_0) / h' },
        { when: 'not modelled and modelling == "thinner"', expr: 't_w * (h - h_0) / (h * g_0)' },
        { expr: 't_w', basis: KR_TANKER },
      ],
    },
    A_mod: {
      label: t('Shear area of the model', 'モデルのせん断面積'),
      unit: 'cm²',
      basis: KR_TANKER,
      expr: [{ when: 'modelled', expr: '0.01 * (h - h_0) * t_mod' }, { expr: '0.01 * h * t_mod' }],
    },
    correction: {
      label: t('Correction of shear stress', 'せん断応力の修正'),
      basis: KR_TANKER,
      when: 'has(A_s)',
      outcomes: { waived: t('Not needed', '不要'), needed: t('Needed', '必要') },
      route: [
        {
          when: 'collared and abs(A_mod - A_s) < 0.2 * A_mod and has(lambda_y) and has(lambda_perm) and lambda_y < 0.8 * lambda_perm',
          outcome: 'waived',
          note: t('All three conditions of B/2.7.2.5 hold.', 'B/2.7.2.5 の三条件を全て満たします。'),
        },
        {
          outcome: 'needed',
          note: t(
            'It is waived only with every slot collared, areas within 20 % and a yield utilisation under 80 % of the permissible. Axial stress is not corrected.',
            '免除には、全スロットのカラー、面積差 20 % 未満、降伏使用係数が許容値の 80 % 未満の全てが必要です。軸応力は修正しません。',
          ),
        },
      ],
    },
    f_cor: {
      label: t('Correction factor', '修正係数'),
      unit: '-',
      basis: KR_CORRECTION,
      expr: [{ when: 'correction == "waived"', expr: '1', basis: KR_TANKER }, { expr: 'A_mod / A_s' }],
    },
    ...elementSteps,
    tau_cor: {
      label: t('Corrected shear stress', '修正後のせん断応力'),
      unit: 'N/mm²',
      basis: INTERPRETATIONS,
      signed: true,
      headline: true,
      expr: 'f_cor * tau_elem',
      note: t(
        'Use it for the von Mises stress as well as for buckling.',
        '座屈評価だけでなく、ミーゼス応力の計算にも用います。',
      ),
    },
    route: {
      label: t('Buckling route (10/3.4)', '座屈評価の方法（10/3.4）'),
      basis: INTERPRETATIONS,
      outcomes: {
        free: t('Cases 3 and 4 in compression, case 6 in shear', '圧縮はケース 3・4、せん断はケース 6'),
        outer: t('The small outer panels only', '外側の小パネルのみ'),
      },
      route: [
        {
          when: 'not stiffened and not modelled',
          outcome: 'free',
          note: t(
            'The advanced method may not be used. Average compression over P1 and P2 separately, and shear over the whole panel, with the elements where the opening would be (Table PR1).',
            '高度座屈解析法は使えません。圧縮応力は P1、P2 ごとに、せん断応力は開口位置の要素を含むパネル全体で平均します（表 PR1）。',
          ),
        },
        {
          when: 'not stiffened',
          outcome: 'free',
          note: t(
            'The advanced method may not be used. Average compression over P1 and P2 separately, and shear over all the elements that remain in the panel (Table PR1).',
            '高度座屈解析法は使えません。圧縮応力は P1、P2 ごとに、せん断応力は開口部を除くパネル内の全要素で平均します（表 PR1）。',
          ),
        },
        {
          outcome: 'outer',
          note: t(
            'Whether or not the opening is modelled, average both stresses over P1 and P2 separately. The inner panel with the opening is not judged (Table PR1).',
            'モデル化の有無によらず、圧縮応力とせん断応力を P1、P2 ごとに平均します。開口を有する内側のパネルは評価不要です（表 PR1）。',
          ),
        },
      ],
    },
    ...panelSteps,
  },
  criteria: [
    holds('modelled', {
      label: t('A large opening is modelled', '大開口の形状のモデル化'),
      basis: KR_TANKER,
      when: 'modelling == "geometry"',
    }),
  ],
  omissions: [noFreePanel],
  advisories: [
    { ...mostlyTension, when: `${PASTED} and ${mostlyTension.when}` },
    {
      when: 'modelled or modelling == "geometry"',
      message: t(
        'A modelled opening always needs a fine mesh analysis.',
        '形状をモデル化した開口には、詳細メッシュ解析が必須です。',
      ),
    },
  ],
  governing: ['eta'],
  figures: [
    modellingFigure,
    sweep('eta', {
      title: t('Buckling utilisation against shear stress', 'せん断応力と座屈使用係数'),
      over: 'tau_elem',
      against: 'eta_perm',
    }),
  ],
  sketch: openingSketch,
  example: {
    h: 2000,
    h_0: 800,
    l_0: 600,
    t_w: 13.5,
    stiffened: false,
    modelled: false,
    A_s: 135,
    tau_elem: 24,
    collared: false,
    t_net: 12,
    R_eH: 315,
    a: 900,
    b: 2000,
    load: 'S+D',
    rows: [
      { name: 'P1', a_p: 900, b_p: 600, sigma_av: 28 },
      { name: 'P2', a_p: 900, b_p: 600, sigma_av: 12 },
    ],
  },
});

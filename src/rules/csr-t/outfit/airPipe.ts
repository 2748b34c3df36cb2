import {
  atLeast,
  defineCheck,
  holds,
  type Limit,
  MECHANICS,
  type Steps,
  sisterRule,
  sweep,
  type Text,
  t,
} from '../../../calc';
import { KR_TANKER, NOTICE_2 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';
import { amendment, clause } from './airPipeClauses';
import { pipeSketch, pipeStressFigure } from './airPipeFigures';
import { airPipeInputs } from './airPipeInputs';

const loaded = 'green_sea != "no"';

const pressureWith = (shape: string) => `0.5 * 1.025 * 13.5^2 * ${shape} * 3.2 * C_3`;

const RAISED_SECTIONS = [
  { name: 'bkt', place: t('at the bracket toes', 'ブラケット先端') },
  { name: 'joint', place: t('at the joint', '継手') },
];
const stressAt = ({ en, ja }: Text) => t(`Bending stress ${en}`, `${ja}の曲げ応力`);
const momentAt = ({ en, ja }: Text) => t(`Bending moment ${en}`, `${ja}の曲げモーメント`);
const DECK = t('at the penetration', '貫通部');

const raisedSteps: Steps = Object.fromEntries(
  RAISED_SECTIONS.flatMap(({ name, place }) => {
    const [z, when] = [`h_${name}`, `${loaded} and has(h_${name})`];
    const moment = `(F_head * (z_head - ${z}) + q * (h_pipe - ${z})^2 / 2000) / 1000`;
    return [
      [`M_${name}`, { unit: 'kNm', label: momentAt(place), basis: MECHANICS, when, expr: moment }],
      [
        `sigma_${name}`,
        { unit: 'N/mm²', label: stressAt(place), basis: MECHANICS, when, expr: `1000 * M_${name} / Z_net` },
      ],
    ];
  }),
);

const onPipe = (key: string): Limit => ({
  require: `${key} <= h_pipe`,
  input: key,
  message: t('Lies above the top of the pipe, {h_pipe} mm.', '管の上端 {h_pipe} mm より高い位置です。'),
});

export const airPipe = defineCheck({
  id: 'csr-t.air-pipe',
  title: t('Air pipe on an exposed deck', '暴露甲板の空気管'),
  summary: t(
    'Wall thickness of an air pipe, and its strength against green water on the fore deck.',
    '空気管の管厚と、船首甲板での青波荷重に対する強度を確認します。',
  ),
  topic: TOPICS.details,
  clause,
  amendment,
  inputs: airPipeInputs,
  exclusions: [
    UNDER_150_M,
    {
      when: 'amended and pipe == "sounding"',
      reason: t(
        'Since Rule Change Notice No. 2, 11/1.3 covers air pipes only.',
        'Rule Change Notice No.2 以降、11/1.3 は空気管のみに適用されます。',
      ),
    },
  ],
  limits: [
    {
      require: '2 * t_grs < d',
      input: 't_grs',
      message: t('Must be less than half the diameter.', '外径の半分未満としてください。'),
    },
    {
      require: 'x >= -0.1 * L and x <= 1.1 * L',
      input: 'x',
      message: t('Lies outside the ship (L = {L} m).', '船体の範囲外です（L = {L} m）。'),
    },
    {
      require: 'z_head >= h_pipe',
      input: 'z_head',
      message: t('Lies below the top of the pipe, {h_pipe} mm.', '管の上端 {h_pipe} mm より低い位置です。'),
    },
    onPipe('h_bkt'),
    onPipe('h_joint'),
  ],
  steps: {
    t_min: {
      label: t('Minimum gross wall thickness', '最小グロス管厚'),
      unit: 'mm',
      scantling: 'gross',
      basis: NOTICE_2,

      expr: [
        { when: 'd <= 80', expr: '6' },
        { when: 'd >= 165', expr: '8.5' },
        { expr: '6 + (8.5 - 6) * (d - 80) / (165 - 80)' },
      ],
    },
    t_req: {
      label: t('Required gross wall thickness', '要求グロス管厚'),
      unit: 'mm',
      scantling: 'gross',
      basis: sisterRule('IACS UR S27'),
      headline: true,
      expr: 'roundTo(t_min, 0.1)',
      note: t(
        'To the nearest 0.1 mm, as in its Table 1, which accepts 7.0 mm for a 100A pipe.',
        '同規則の表 1（100A で 7.0 mm）に合わせ、最も近い 0.1 mm 単位に丸めます。',
      ),
    },
    green_sea: {
      label: t('Green water load', '青波荷重の適用'),
      basis: NOTICE_2,
      outcomes: {
        yes: t('Applies', '適用する'),
        assumed: t('Taken to apply: the position is not fully given', '位置が未入力のため適用するものとする'),
        no: t('Does not apply', '適用しない'),
      },
      route: [
        { when: 'has(x) and x < 0.75 * L', outcome: 'no' },
        { when: 'has(h_deck) and h_deck >= min(0.1 * L, 22)', outcome: 'no' },
        { when: 'has(x) and has(h_deck)', outcome: 'yes' },
        { outcome: 'assumed', basis: MECHANICS },
      ],
    },
    C_3: {
      unit: '-',
      label: t('Protection factor', '保護係数'),
      basis: NOTICE_2,
      when: loaded,
      expr: [{ when: 'sheltered', expr: '0.7' }, { expr: '1' }],
    },
    P_pipe: {
      unit: 'kN/m²',
      label: t('Pressure on the pipe', '管部に作用する圧力'),
      basis: NOTICE_2,
      when: loaded,
      headline: true,
      expr: pressureWith('0.5'),
    },
    C_1: {
      unit: '-',
      label: t('Shape factor of the head', '管頭の形状係数'),
      basis: NOTICE_2,
      when: loaded,
      expr: [{ when: 'head == "cylinder"', expr: '0.8' }, { expr: '1.3' }],
    },
    P_head: {
      unit: 'kN/m²',
      label: t('Pressure on the head', '管頭に作用する圧力'),
      basis: NOTICE_2,
      when: loaded,
      expr: pressureWith('C_1'),
    },
    q: {
      unit: 'kN/m',
      label: t('Load along the pipe', '管部の分布荷重'),
      when: loaded,
      basis: KR_TANKER,
      expr: 'P_pipe * d / 1000',
    },
    F_head: {
      unit: 'kN',
      label: t('Force on the head', '管頭に作用する力'),
      when: loaded,
      basis: KR_TANKER,
      expr: 'P_head * A_head * 10^-4',
    },
    d_net: {
      unit: 'mm',
      label: t('Net outside diameter', 'ネット外径'),
      basis: NOTICE_2,
      when: loaded,
      expr: 'd - 2 * 2',
    },
    d_i: { unit: 'mm', label: t('Inside diameter', '内径'), basis: MECHANICS, when: loaded, expr: 'd - 2 * t_grs' },
    Z_net: {
      unit: 'cm³',
      scantling: 'net',
      label: t('Net modulus of the pipe', '管のネット断面係数'),
      basis: MECHANICS,
      when: loaded,
      expr: 'pi * (d_net^4 - d_i^4) / (32 * d_net) / 1000',
    },
    M_deck: {
      unit: 'kNm',
      label: momentAt(DECK),
      basis: MECHANICS,
      when: loaded,
      expr: '(F_head * z_head + q * h_pipe^2 / 2000) / 1000',
    },
    sigma_deck: {
      unit: 'N/mm²',
      sign: 'magnitude',
      label: stressAt(DECK),
      basis: MECHANICS,
      when: loaded,
      expr: [{ when: 'has(Z_deck)', expr: '1000 * M_deck / Z_deck' }, { expr: '1000 * M_deck / Z_net' }],
    },
    ...raisedSteps,
    sigma_perm: {
      unit: 'N/mm²',
      label: t('Permissible bending stress', '許容曲げ応力'),
      basis: NOTICE_2,
      when: loaded,
      expr: '0.8 * R_eH',
    },
  },
  criteria: [
    atLeast('t_grs', 't_req', { label: t('Wall thickness', '管厚'), basis: NOTICE_2 }),
    holds('sigma_deck < sigma_perm', { label: stressAt(DECK), basis: NOTICE_2, when: loaded }),
    ...RAISED_SECTIONS.map(({ name, place }) =>
      holds(`sigma_${name} < sigma_perm`, {
        label: stressAt(place),
        basis: NOTICE_2,
        when: `${loaded} and has(h_${name})`,
      }),
    ),
  ],
  advisories: [
    {
      message: t(
        'Not judged here: the least height (11/1.3.2), and the standard brackets of 760 mm pipes (Table 11.1.5).',
        '管の最小高さ（11/1.3.2）と、高さ 760 mm の管の標準ブラケット（表 11.1.5）は判定していません。',
      ),
    },
    {
      when: `${loaded} and h_pipe <= 760 and max(sigma_deck, opt(sigma_bkt), opt(sigma_joint)) >= sigma_perm`,
      message: t(
        'A standard 760 mm pipe, with the wall, head and brackets of Table 11.1.5 (IACS UR S27, Table 1), is accepted by that table even though it may fail this calculation.',
        '表 11.1.5（IACS UR S27 の表 1）の管厚、管頭及びブラケットを備えた高さ 760 mm の標準の空気管は、この計算で不適合となる場合でも、同表により認められます。',
      ),
    },
  ],
  figures: [
    pipeStressFigure,
    sweep('t_min', {
      title: t('Minimum wall against diameter', '外径と最小管厚'),
      over: 'd',
      range: [50, 250],
      against: 't_grs',
    }),
  ],
  sketch: pipeSketch,
  example: {
    d: 216.3,
    t_grs: 10.3,
    R_eH: 245,
    x: 221,
    h_deck: 8.5,
    L: 234,
    sheltered: false,
    h_pipe: 760,
    head: 'general',
    A_head: 1150,
    z_head: 930,
    h_bkt: 300,
    h_joint: 740,
  },
});

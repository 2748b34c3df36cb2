import { atLeast, atMost, defineCheck, holds, MECHANICS, t } from '../../../calc';
import { joinTexts } from '../../../calc/text';
import { BULK_COMMENTARY, CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { lowerStoolClause, spanChange, spanClause, stoolClause, upperStoolClause, weldChange } from './stoolClauses';
import { stoolFigure, stoolSketch } from './stoolFigures';
import { LOWER, SLOPED, stoolInputs, UPPER } from './stoolInputs';

const ofLower = { when: LOWER, basis: CORRIGENDA_5 };
const ofUpper = { when: UPPER, basis: CORRIGENDA_5 };
const byShape = [{ when: SLOPED, expr: '3 * d' }, { expr: '2 * d' }];
const sideWeld = t('Weld of the stool side to the stool top', '側板と頂板の溶接');

export const stool = defineCheck({
  id: 'csr-b.stool',
  title: t('Stools of a corrugated bulkhead', '波形隔壁のスツール'),
  summary: t(
    'Whether stools are needed; their proportions, plating and welds; and the span of the corrugations.',
    'スツールの要否、寸法、板厚及び溶接を判定し、波形部のスパンを求めます。',
  ),
  topic: TOPICS.primary,
  clause: stoolClause,
  amendment: joinTexts([spanChange, weldChange], ' ', ''),
  inputs: stoolInputs,
  exclusions: OUT_OF_SCOPE,
  limits: [
    {
      require: 'not has(t_side) or R_eH_side >= R_eH_bhd',
      input: 'R_eH_side',
      message: t(
        'The 80 % holds for side plating of the same steel as the bulkhead. The rule gives no value for a weaker one.',
        '80 % の規定は、側板が隔壁板と同じ材料の場合のものです。より低強度の材料に対する値は規定されていません。',
      ),
    },
    {
      require: 'l_C > 0',
      input: 'l_0',
      message: t(
        'With stools of the rule’s height, no span is left.',
        '規定の高さのスツールを考えると、スパンが残りません。',
      ),
    },
  ],
  steps: {
    stools: {
      label: t('Stools', 'スツールの要否'),
      basis: BULK_COMMENTARY,
      outcomes: { required: t('Required', '必要'), optional: t('Not required', '不要') },
      route: [
        { when: 'L >= 190', outcome: 'required' },
        {
          when: 'L >= 150',
          outcome: 'required',
          note: t(
            "Korean Register's later print lets a ship under 190 m omit them if direct strength analysis proves her. The commentary's 150 m is stricter and is used.",
            '後年の韓国船級の版では、190 m 未満の船舶は直接強度計算で確認すればスツールを省略できます。ここでは、より厳しい解説の 150 m を採用しています。',
          ),
        },
        { outcome: 'optional' },
      ],
    },
    b_base_min: {
      ...ofLower,
      label: t('Least width of the base', '底部の要求幅'),
      clause: lowerStoolClause,
      unit: 'm',
      headline: true,
      expr: '2.5 * d',
    },
    h_lower_min: {
      ...ofLower,
      label: t('Usual least height of the lower stool', '下部スツールの標準高さの下限'),
      unit: 'm',
      basis: KR_BULK,
      expr: '3 * d',
    },
    h_upper_min: {
      ...ofUpper,
      label: t('Usual least height of the upper stool', '上部スツールの標準高さの下限'),
      clause: upperStoolClause,
      unit: 'm',
      expr: '2 * d',
    },
    h_upper_max: {
      ...ofUpper,
      label: t('Usual greatest height of the upper stool', '上部スツールの標準高さの上限'),
      unit: 'm',
      expr: byShape,
    },
    b_top_min: {
      ...ofUpper,
      label: t('Least width of the top', '頂部の要求幅'),
      when: SLOPED,
      unit: 'm',
      expr: '2 * d',
    },
    t_side_min: {
      ...ofUpper,
      label: t('Least net thickness of the lower side plating', '側板下部の要求ネット板厚'),
      unit: 'mm',
      scantling: 'net',
      expr: '0.8 * t_bhd_req',
    },
    h_CL_max: {
      label: t('Greatest depth of stool that counts', 'スパンに考慮できる上部スツールの深さ'),
      clause: spanClause,
      when: 'amended and has(l_0)',
      unit: 'm',
      basis: CORRIGENDA_5,
      expr: byShape,
    },
    dl_lower: {
      label: t('Shortfall of the lower stool', '下部スツールの高さの不足分'),
      clause: spanClause,
      symbol: 'Δl_L',
      when: 'not amended and has(l_0) and has(h_lower)',
      unit: 'm',
      basis: CORRIGENDA_5,
      expr: 'max(0, h_lower_min - h_lower)',
    },
    dl_upper: {
      label: t('Shortfall of the upper stool', '上部スツールの高さの不足分'),
      clause: spanClause,
      symbol: 'Δl_U',
      when: 'not amended and has(l_0)',
      unit: 'm',
      basis: CORRIGENDA_5,
      expr: [
        { when: 'has(h_upper)', expr: 'max(0, h_upper_min - h_upper)' },
        { expr: 'max(0, h_upper_min - h_CL)', basis: MECHANICS },
      ],
    },
    l_C: {
      label: t('Span of the corrugations', '波形部のスパン'),
      clause: spanClause,
      when: 'has(l_0)',
      unit: 'm',
      basis: CORRIGENDA_5,
      headline: true,
      expr: 'l_0 + max(0, h_CL - h_CL_max)',
      before: [
        { when: 'has(dl_lower)', expr: 'l_0 - dl_lower - dl_upper' },
        {
          when: LOWER,
          expr: 'l_0 - dl_upper',
          basis: MECHANICS,
          note: t(
            'The height of the lower stool is blank, so it is taken as enough.',
            '下部スツールの高さが空欄のため、規定の高さを満たすものとしています。',
          ),
        },
        { expr: 'l_0 - dl_upper' },
      ],
      note: t(
        'Fig. 29, which fixes the lower end, is not in our sources: take l_0 from your rule book.',
        '下端の位置を定める図 29 は参照資料にないため、l_0 はお手元の規則に従って入力してください。',
      ),
    },
  },
  criteria: [
    holds(LOWER, {
      label: t('A lower stool is fitted', '下部スツールの設置'),
      when: 'stools == "required"',
      basis: BULK_COMMENTARY,
    }),
    holds(UPPER, {
      label: t('An upper stool is fitted', '上部スツールの設置'),
      when: 'stools == "required"',
      basis: KR_BULK,
      advisory: true,
    }),
    atLeast('b_base', 'b_base_min', { ...ofLower, label: t('Width of the base', '底部の幅') }),
    atLeast('h_lower', 'h_lower_min', {
      ...ofLower,
      label: t('Height of the lower stool', '下部スツールの高さ'),
      basis: KR_BULK,
      advisory: true,
    }),
    holds('weld_corrugation == "full"', {
      ...ofLower,
      label: t('Weld of the corrugation to the stool top', '波形部と頂板の溶接'),
    }),
    holds('weld_side != "fillet"', { ...ofLower, label: sideWeld, when: `amended and ${LOWER}` }),
    holds('weld_side == "full"', { ...ofLower, label: sideWeld, when: `not amended and ${LOWER}` }),
    holds('weld_base != "fillet"', { ...ofLower, label: t('Welds to the inner bottom', '内底板との溶接') }),
    atLeast('h_upper', 'h_upper_min', {
      ...ofUpper,
      label: t('Least height of the upper stool', '上部スツールの高さの下限'),
      advisory: true,
    }),
    atMost('h_upper', 'h_upper_max', {
      ...ofUpper,
      label: t('Greatest height of the upper stool', '上部スツールの高さの上限'),
      advisory: true,
    }),
    atLeast('b_top', 'b_top_min', { ...ofUpper, label: t('Width of the top', '頂部の幅'), when: SLOPED }),
    holds('b_bottom == b_seat', {
      ...ofUpper,
      label: t('Upper stool bottom as wide as the lower stool top', '上部スツール底板と下部スツール頂板の幅の一致'),
      when: `${LOWER} and ${UPPER}`,
      advisory: true,
    }),
    atLeast('t_bottom', 't_bhd', { ...ofUpper, label: t('Thickness of the bottom plate', '底板の板厚') }),
    atLeast('R_eH_bottom', 'R_eH_bhd', { ...ofUpper, label: t('Steel of the bottom plate', '底板の材料') }),
    atLeast('t_side', 't_side_min', { ...ofUpper, label: t('Thickness of the side plating', '側板下部の板厚') }),
  ],
  advisories: [
    {
      when: 'h_CL > h_CL_max',
      message: t(
        'The upper stool is deeper than the span may allow for. Size the corrugations on l_C = {l_C} m. The Japanese text can also be read as a limit on the stool itself.',
        '上部スツールがスパンに考慮できる深さを超えています。波形部は l_C = {l_C} m で評価してください。和文規則は、スツール自体の深さの制限とも読めます。',
      ),
    },
  ],
  warnings: [
    {
      when: 'l_C < l_0',
      message: t(
        'The former text counts each stool as no lower than the rule asks, so l_C = {l_C} m is shorter than the corrugation, {l_0} m. Corrigenda 5 withdrew this: sizing on it is not on the safe side.',
        '改正前の規定はスツールを規定の高さ以上とみなすため、l_C = {l_C} m は実際の波形部の長さ {l_0} m より短くなります。この扱いは Corrigenda 5 で削除されており、これによる寸法は安全側ではありません。',
      ),
    },
  ],
  figures: [stoolFigure],
  sketch: stoolSketch,
  example: {
    L: 222,
    d: 1.1,
    lower: 'fitted',
    b_base: 3.3,
    h_lower: 3.4,
    b_seat: 1.25,
    weld_corrugation: 'full',
    weld_side: 'deep',
    weld_base: 'deep',
    upper: 'sloped',
    h_upper: 2.6,
    b_top: 2.4,
    b_bottom: 1.25,
    t_bottom: 14.5,
    R_eH_bottom: 315,
    t_side: 12,
    R_eH_side: 315,
    t_bhd: 14.5,
    t_bhd_req: 14,
    R_eH_bhd: 315,
    l_0: 12.3,
    h_CL: 3.2,
  },
});

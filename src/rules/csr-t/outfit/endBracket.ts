import {
  atLeast,
  box,
  defineCheck,
  dimension,
  drawing,
  flag,
  num,
  offered,
  type Scope,
  solid,
  sweep,
  t,
  UNVERIFIED,
} from '../../../calc';
import { roundedThickness } from '../../common/material';
import { millimetres, offeredThickness, thickness, yieldStress } from '../../common/quantities';
import { heavyLine, plating } from '../../common/sketching';
import { KR_TANKER, NOTICE_2 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { amendment, clause, thicknessClause } from './endBracketClauses';

const MINIMUM = t('Rule minimum net thickness', '規則上の最小ネット板厚');
const modulus = { typical: [10, 10000] } as const;
const byFormula = 'not has(t_bkt)';
const lapped = 'not in_line and lapped';
const length = { unit: 'mm', basis: NOTICE_2 };
const arm = { typical: [80, 4000] } as const;

/** Not to scale. */
function sketch(scope: Scope) {
  const foot = scope.has('lapped') && scope.flag('lapped') ? 12 : 30;
  return drawing(
    solid(box(0, 0, 150, 30)),
    plating([0, foot], [80, foot], [80, 34], [4, 80], [0, 80]),
    heavyLine([0, 100], [0, 0], [150, 0]),
    ...(scope.flag('flanged') ? [heavyLine([76, 36.5], [8, 77.5])] : []),
    dimension([0, 0], [80, 0], 'l_arm', -14),
    dimension([0, 0], [0, 80], 'l_arm', 14),
    dimension([150, 0], [150, 30], 'h_stf', -14),
    ...(scope.has('l_free') || scope.has('h_bkt')
      ? [dimension([80, 30], [80, 80], ['l_free', 'h_bkt'].filter((key) => scope.has(key)).join(', '), -14)]
      : []),
  );
}

export const endBracket = defineCheck({
  id: 'csr-t.end-bracket',
  title: t('End bracket of a stiffener', '防撓材の端部ブラケット'),
  summary: t(
    'Arm length and thickness of the bracket at the end of a stiffener that is not continuous.',
    '不連続な防撓材の端部ブラケットについて、腕の長さと板厚を確認します。',
  ),
  topic: TOPICS.details,
  clause,
  amendment,
  inputs: {
    Z: num('cm³', t('Rule net modulus of the stiffener', '防撓材の規則上のネット断面係数'), {
      scantling: 'net',
      ...modulus,
    }),
    Z_2: num('cm³', t('Rule net modulus of a second stiffener joined', '結合する他方の防撓材のネット断面係数'), {
      scantling: 'net',
      ...modulus,
      optional: true,
    }),
    h_stf: millimetres(t('Depth of the stiffener', '防撓材の深さ'), { typical: [50, 1200] }),
    R_stf: {
      ...yieldStress({ optional: 'has(t_bkt)' }),
      label: t('Yield stress of the stiffener', '防撓材の降伏応力'),
    },
    R_bkt: {
      ...yieldStress({ optional: 'has(t_bkt)' }),
      label: t('Yield stress of the bracket', 'ブラケットの降伏応力'),
    },
    t_bkt: thickness(MINIMUM, {
      scantling: 'net',
      optional: true,
      replacesRule: true,
      min: 6,
      max: 13.5,
      help: t(
        'From your rule book, in place of the formula. Never the offered thickness.',
        '算式に代えてお手元の規則の値を用いる場合に入力します。設計板厚ではありません。',
      ),
    }),
    flanged: flag(t('Has a flange or edge stiffener', '面材又は遊辺の防撓材がある'), {
      default: false,
      group: t('Bracket', 'ブラケット'),
    }),
    in_line: flag(t('Welded in line with the stiffener web', '防撓材のウェブと同一線上に溶接'), {
      default: false,
      help: t(
        'The end of the web must be supported. Choose Yes too for an offset made only for welding.',
        'ウェブの端部が支持されている場合に限ります。溶接のためだけにオフセットする場合も「はい」とします。',
      ),
    }),
    offset: flag(t('Offset so that it can be welded', '溶接のためにオフセットしている'), {
      default: false,
      when: 'in_line',
    }),
    lapped: flag(t('Lapped on the stiffener, Fig. 4.3.1(b)', '防撓材に重ねて取付け（図 4.3.1(b)）'), {
      default: true,
      when: 'not in_line',
    }),
    at_primary: flag(t('Joins a primary member or bulkhead', '主要支持部材又は隔壁に結合する'), { default: true }),
    l_arm: offered(
      millimetres(t('Offered length of the shorter arm', '腕の設計長さ（短い方）'), {
        ...arm,
        help: t(
          'From the plating to the toe. The sketch is our reading of Fig. 4.3.1, which the sources do not show.',
          '板からブラケット先端までの長さです。図 4.3.1 は参照資料で確認できないため、模式図は本ツールの解釈です。',
        ),
      }),
      10,
    ),
    t_net: offeredThickness(undefined, { scantling: 'net' }),
    l_free: offered(
      millimetres(t('Arm clear of the lap', '重なっていない部分の腕の長さ'), { ...arm, when: lapped }),
      10,
    ),
    h_bkt: offered(millimetres(t('Height of the bracket', 'ブラケットの高さ'), { ...arm, when: 'at_primary' }), 10),
  },
  steps: {
    Z_rl: {
      label: t('Modulus used', '計算に用いる断面係数'),
      clause: thicknessClause,
      unit: 'cm³',
      scantling: 'net',
      basis: NOTICE_2,
      expr: 'min(Z, opt(Z_2))',
    },
    f_bkt: {
      label: t('Thickness factor', '板厚の修正係数'),
      unit: '-',
      basis: KR_TANKER,
      when: byFormula,
      expr: [{ when: 'flanged', expr: '0.2' }, { expr: '0.3' }],
    },
    t_0: {
      label: t('Thickness by the formula', '算式による板厚'),
      unit: 'mm',
      scantling: 'net',
      basis: UNVERIFIED,
      when: byFormula,
      expr: '(2 + f_bkt * sqrt(Z_rl)) * sqrt(R_stf / R_bkt)',
    },
    t_bkt: { label: MINIMUM, unit: 'mm', scantling: 'net', basis: KR_TANKER, expr: 'clamp(t_0, 6, 13.5)' },
    t_req: roundedThickness('t_bkt', KR_TANKER),
    c_bkt: {
      label: t('Arm factor', '腕の長さの係数'),
      clause,
      unit: '-',
      basis: NOTICE_2,
      expr: [{ when: 'flanged', expr: '65' }, { expr: '70' }],
    },
    l_Z: { ...length, label: t('Arm for the modulus', '断面係数による腕の長さ'), expr: 'c_bkt * sqrt(Z_rl / t_bkt)' },
    l_h: {
      ...length,
      label: t('Arm for the stiffener depth', '防撓材の深さによる腕の長さ'),
      expr: [{ when: 'in_line', expr: '1.8 * h_stf' }, { expr: '2 * h_stf' }],
      before: [{ when: 'in_line and not offset', expr: '1.8 * h_stf' }, { expr: '2 * h_stf' }],
    },
    l_bkt: {
      ...length,
      label: t('Required arm length', '腕の要求長さ'),
      headline: true,
      expr: 'max(l_Z, l_h)',
      note: t(
        'Proportions and edge stiffening (4/3.2.3.5) are not checked here.',
        '寸法比と遊辺の補強（4/3.2.3.5）は、ここでは判定していません。',
      ),
    },
  },
  criteria: [
    atLeast('l_arm', 'l_bkt', { label: t('Arm length', '腕の長さ'), basis: NOTICE_2 }),
    atLeast('t_net', 't_req', { label: t('Net thickness', 'ネット板厚'), basis: KR_TANKER, clause: thicknessClause }),
    atLeast('l_free', 'h_stf', {
      label: t('Arm clear of the lap', '重なっていない部分の腕の長さ'),
      basis: NOTICE_2,
      when: lapped,
    }),
    atLeast('h_bkt', 'h_stf', { label: t('Bracket height', 'ブラケットの高さ'), basis: NOTICE_2, when: 'at_primary' }),
  ],
  advisories: [
    {
      when: 'not amended and in_line and not offset and l_arm >= l_bkt and l_arm < 2 * h_stf',
      message: t(
        'Under the 2006 text this arm passes only with no offset from the stiffener web.',
        '2006 年版では、防撓材のウェブからのオフセットがない場合に限り、この腕の長さで適合します。',
      ),
    },
    {
      when: 'not has(f_bkt)',
      message: t(
        't_bkt was entered. It must be the rule minimum: an offered thickness there would give too short an arm.',
        't_bkt が入力されています。規則上の最小板厚であることを確認してください。設計板厚を入力すると腕の要求長さが過小になります。',
      ),
    },
  ],
  figures: [
    sweep('l_bkt', {
      title: t('Arm length against modulus', '断面係数と腕の長さ'),
      over: 'Z',
      range: (scope) => [0.25 * scope.num('Z'), 2.5 * scope.num('Z')],
      against: 'l_arm',
    }),
  ],
  sketch,
  example: {
    Z: 620,
    h_stf: 300,
    R_stf: 315,
    R_bkt: 315,
    flanged: false,
    in_line: true,
    offset: true,
    at_primary: true,
    l_arm: 580,
    t_net: 10,
    h_bkt: 320,
  },
});

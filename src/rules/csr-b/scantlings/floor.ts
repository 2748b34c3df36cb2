import { box, caption, defineCheck, dimension, drawing, type Figure, line, num, solid, t } from '../../../calc';
import { DESIGN, LOADS } from '../../common/labels';
import { roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { metres, offeredThickness, pressure, spacingInMetres, spanInMetres } from '../../common/quantities';
import { dot, measure } from '../../common/sketching';
import { CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import {
  FOR_COMPRESSION,
  FOR_SHEAR,
  FOR_SHEAR_BUCKLING,
  FROM_RULE,
  GREATEST,
  panelSteps,
  SHEAR_STRESS,
  webCriteria,
  webInputs,
  webLimits,
} from './bottomWeb';
import { webSketch } from './bottomWebSketch';
import { clause } from './floorClauses';
import { coefficient, tabled } from './interpolate';
import { MINIMUM_THICKNESS, WEB_MINIMUM } from './minimumThickness';
import { steelSteps } from './permissibleStress';

const SHARE = t('Share of the load on the floors', '肋板の荷重分担係数');
const SHARES = tabled([0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6], [0.48, 0.47, 0.45, 0.43, 0.4, 0.37, 0.34]);
const position = { signed: true, typical: undefined } as const;
const distance = (en: string, ja: string) => ({ label: t(en, ja), unit: 'm', basis: CORRIGENDA_5 });

const planFigure: Figure = {
  title: t('The point on the double bottom, in plan', '二重底の平面図と考慮する位置'),
  draw(scope) {
    const [length, breadth, y] = [scope.num('l_DB'), scope.num('B_DB_prime'), scope.num('y')];
    const x = scope.num('x') - scope.num('x_c');
    const [aft, side] = [-length / 2, breadth / 2];
    return drawing(
      solid(box(aft, -side, length, breadth)),
      ...[box(aft, 0, length, 0), box(0, -side, 0, breadth)].map((axis) =>
        line(axis.slice(0, 3), { dashed: true, tone: 'muted' }),
      ),
      line(box(x, -side, 0, breadth), { width: 3 }),
      dimension([aft, -side], [-aft, -side], 'l_DB', -16),
      dimension([aft, -side], [aft, side], "B'_DB"),
      ...measure([Math.min(x, 0), side], [Math.max(x, 0), side], 'x − x_c', 16),
      ...measure([x, Math.max(y, 0)], [x, Math.min(y, 0)], 'y', 16),
      dot([x, y], 1.5 * length),
      caption([-aft + 0.03 * length, 0], t('Centreline', '船体中心線'), 'start'),
    );
  },
};

export const floor = defineCheck({
  id: 'csr-b.floor',
  title: t('Floors of ships under 150 m', '実体肋板（L < 150 m）'),
  summary: t(
    'The net web thickness of a double bottom floor at one point, for shear and buckling.',
    '二重底の実体肋板について、考慮する位置のせん断強度と座屈に対するネットウェブ板厚を求めます。',
  ),
  topic: TOPICS.primary,
  clause,
  inputs: {
    L: particular('L'),
    S: spacingInMetres(t('Spacing of floors', '肋板の心距')),
    l_DB: spanInMetres(t('Length of the double bottom', '二重底の長さ'), {
      help: t('Between the toes of the stools, if any.', 'スツールがある場合は、その内端間の距離とします。'),
    }),
    B_DB: spanInMetres(t('Breadth between the hopper toes, amidships', '中央部におけるホッパ内端間の幅')),
    B_DB_prime: spanInMetres(t('Breadth between the hopper toes, at this floor', '当該肋板におけるホッパ内端間の幅'), {
      symbol: "B'_DB",
    }),
    x_c: metres(t('Middle of the double bottom, along the ship', '二重底中央の船長方向位置'), position),
    x: metres(t('This floor, along the ship', '当該肋板の船長方向位置'), position),
    y: metres(t('The point, from the centreline', '船体中心線から考慮する位置までの距離'), position),
    ...webInputs('has(C_prime) and has(S_2)'),
    p: pressure(t('Difference of the pressures on inner bottom and bottom', '内底板と船底外板の圧力差'), {
      signed: true,
      group: LOADS,
      help: t(
        'The greatest of any load case, at the middle of the double bottom.',
        '二重底の中央における、全荷重ケース中の最大値とします。',
      ),
    }),
    C_2: num('-', SHARE, { optional: true, replacesRule: true, typical: [0.34, 0.48], help: FROM_RULE }),
    tau_a: num('N/mm²', SHEAR_STRESS, {
      optional: true,
      replacesRule: true,
      max: 230,
      typical: [90, 140],
      help: FROM_RULE,
    }),
    t_net: offeredThickness(undefined, { scantling: 'net', group: DESIGN }),
  },
  governing: ['p'],
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: 'L >= 150',
      reason: t(
        'From 150 m in length, primary members are assessed by direct strength analysis (Chapter 7).',
        '長さ 150 m 以上の船舶の主要支持部材は、7 章の直接強度計算により評価します。',
      ),
    },
  ],
  limits: [
    ...webLimits,
    {
      require: 'abs(x - x_c) <= l_DB / 2',
      input: 'x',
      message: t('Must be within l_DB/2 of x_c = {x_c} m.', 'x_c = {x_c} m から l_DB/2 以内としてください。'),
    },
    {
      require: 'abs(y) <= B_DB_prime / 2',
      input: 'y',
      message: t("Must be between the hopper toes: |y| ≤ B'_DB/2.", "ホッパ内端の間（|y| ≤ B'_DB/2）としてください。"),
    },
  ],
  steps: {
    ...steelSteps,
    tau_a: { label: SHEAR_STRESS, unit: 'N/mm²', basis: KR_BULK, expr: '0.4 * R_Y' },
    beta: {
      label: t('Proportion of the double bottom', '二重底の幅と長さの比'),
      unit: '-',
      basis: KR_BULK,
      expr: 'B_DB / l_DB',
    },
    C_2: coefficient(SHARE, 'beta', SHARES),
    x_d: {
      ...distance('Distance from the middle, as used', '算式に用いる中央からの距離'),
      expr: 'max(abs(x - x_c), 0.25 * l_DB)',
    },
    y_d: {
      ...distance('Distance from the centreline, as used', '算式に用いる船体中心線からの距離'),
      expr: 'max(abs(y), B_DB_prime / 4)',
    },
    t_1: {
      ...FOR_SHEAR,
      expr: 'C_2 * abs(p) * S * B_DB / ((d_0 - d_1) * tau_a) * (2 * y_d / B_DB_prime) * (1 - 2 * (x_d / l_DB)^2)',
    },
    ...panelSteps('S_1 / d_0'),
    t_2: FOR_SHEAR_BUCKLING,
    t_3: FOR_COMPRESSION,
    t: GREATEST,
    t_min: { ...MINIMUM_THICKNESS, expr: WEB_MINIMUM.expr, basis: WEB_MINIMUM.basis },
    t_req: roundedThickness('max(t, t_min)', KR_BULK),
  },
  criteria: webCriteria,
  advisories: [
    {
      when: 'not amended and abs(y) < B_DB_prime / 4',
      message: t(
        "The former text has b'/4 for the least |y|, a misprint. The corrected B'_DB/4 is used.",
        "改正前の規定では |y| の下限が b'/4 と誤記されています。訂正後の B'_DB/4 を用いています。",
      ),
    },
  ],
  figures: [
    steppedSweep('t_req', {
      title: t('Required thickness across the floor, for this opening', '船幅方向の要求板厚（この開口寸法の場合）'),
      over: 'y',
      range: (scope) => [0, scope.num('B_DB_prime') / 2],
      against: 't_net',
    }),
    planFigure,
  ],
  sketch: webSketch,
  example: {
    L: 140,
    S: 2.4,
    l_DB: 22,
    B_DB: 17,
    B_DB_prime: 17,
    x_c: 70,
    x: 72.4,
    y: 7.5,
    d_0: 1.5,
    d_1: 0,
    a: 1.5,
    S_1: 0.75,
    H: 1,
    R_eH: 235,
    p: 95,
    t_net: 11.5,
  },
});

import { atLeast, choice, defineCheck, type Limit, MECHANICS, t } from '../../calc';
import { referenceStress, shearBuckling } from '../common/plateBuckling';
import { metres, millimetres, offeredThickness, yieldStress } from '../common/quantities';
import { BUCKLING_TABLE, PART_C_COMMENTARY } from '../common/sources';
import { TOPICS } from '../common/topics';
import { marginFigure, webSketch } from './doubleHullFigures';
import { amendment, clause } from './doubleHullGirderClauses';
import { ESTIMATED, loadInputs, loadLimits, loadSteps } from './doubleHullLoad';

const OPENED = 'panel == "opening"';

const openingLimit = (side: string): Limit => ({
  require: `d_${side} <= 0.7 * ${side}`,
  input: `d_${side}`,
  message: t(
    `The buckling formula holds for openings up to 0.7 of the side ${side} = {${side}} mm.`,
    `座屈の算式を使えるのは、開口が辺の長さ ${side} = {${side}} mm の 0.7 倍以下の場合です。`,
  ),
});

export const doubleHullGirder = defineCheck({
  id: 'part-c.double-hull-girder',
  title: t('Double hull girder and floor shear', '二重船殻構造の桁のせん断強度'),
  summary: t(
    'The web thickness of a girder or floor in shear and shear buckling, by a simple model with the amended loads and safety factor.',
    '改正後の荷重と安全率を簡易モデルに適用し、ガーダ又はフロアのせん断及びせん断座屈に対するウェブ板厚を求めます。',
  ),
  topic: TOPICS.primary,
  clause,
  amendment,
  inputs: {
    ...loadInputs,
    d: metres(t('Web depth less openings', '開口を除いたウェブ深さ'), {
      max: 10,
      typical: [0.3, 4],
      group: t('Web', 'ウェブ'),
    }),
    sigma_Y: yieldStress(),
    a: millimetres(t('Panel side along the web depth', 'パネルの深さ方向の辺'), { min: 100, typical: [300, 5000] }),
    b: millimetres(t('Panel side along the span', 'パネルのスパン方向の辺'), { min: 100, typical: [300, 5000] }),
    panel: choice(t('Opening in the panel', 'パネルの開口'), {
      plain: t('None', 'なし'),
      opening: t('Opening', 'あり'),
    }),
    d_a: millimetres(t('Opening along a', 'a 方向の開口寸法'), { when: OPENED }),
    d_b: millimetres(t('Opening along b', 'b 方向の開口寸法'), { when: OPENED }),
    t_net: offeredThickness(undefined, { scantling: 'net' }),
  },
  limits: [...loadLimits, openingLimit('a'), openingLimit('b')],
  steps: {
    ...loadSteps,
    C_Safety: { label: t('Safety factor', '安全率'), unit: '-', basis: PART_C_COMMENTARY, expr: '1.1', before: '1.2' },
    t_req: {
      label: t('Required net thickness in shear', 'せん断に対する要求ネット板厚'),
      unit: 'mm',
      scantling: 'net',
      basis: MECHANICS,
      headline: true,
      expr: 'C_Safety * F / (d * sigma_Y / sqrt(3))',
    },
    alpha: { label: t('Aspect ratio', 'アスペクト比'), unit: '-', basis: BUCKLING_TABLE, expr: 'a / b' },
    r: {
      label: t('Opening factor, case 6', '開口による修正係数（ケース 6）'),
      unit: '-',
      basis: BUCKLING_TABLE,
      expr: [{ when: OPENED, expr: '(1 - d_a / a) * (1 - d_b / b)' }, { expr: '1' }],
    },
    sigma_E: referenceStress('t_net', 'b', BUCKLING_TABLE),
    ...shearBuckling(5, { suffix: 's', factor: 'C_s', basis: BUCKLING_TABLE, R_eH: 'sigma_Y', scale: 'r' }),
    tau: { label: t('Shear stress', 'せん断応力'), unit: 'N/mm²', basis: MECHANICS, expr: 'F / (d * t_net)' },
    tau_cr: {
      label: t('Shear buckling stress', 'せん断座屈応力'),
      unit: 'N/mm²',
      basis: MECHANICS,
      expr: 'C_s * sigma_Y / sqrt(3)',
    },
    t_buckling: {
      label: t('Required net thickness in shear buckling', 'せん断座屈に対する要求ネット板厚'),
      unit: 'mm',
      scantling: 'net',
      basis: MECHANICS,
      headline: true,
      expr: 'max(t_req, sqrt(t_req * b / 0.84 * sqrt(sigma_Y / (0.9 * E * K_s))))',
      note: t('The thickness at which τ_cr equals C_Safety τ.', 'τ_cr が C_Safety τ に等しくなる板厚です。'),
    },
  },
  criteria: [
    atLeast('t_net', 't_req', { label: t('Shear', 'せん断'), basis: MECHANICS }),
    atLeast('t_net', 't_buckling', { label: t('Shear buckling', 'せん断座屈'), basis: MECHANICS }),
  ],
  advisories: [
    {
      message: t(
        'The thickness formulas are our model, not those of Pt 1 7.3, and bending is not checked. Confirm the result with the rule.',
        '板厚の算式は本ツールのモデルで、1 編 7.3 の算式ではありません。曲げも評価していません。規則で確認してください。',
      ),
    },
    {
      when: `not (${ESTIMATED})`,
      message: t(
        'The entered force is used in both editions, so only the safety factor differs between them.',
        '入力したせん断力を改正前後の両方に使うため、両者の違いは安全率のみです。',
      ),
    },
  ],
  figures: [marginFigure],
  sketch: webSketch,
  example: {
    force: 'estimated',
    member: 'floor',
    ship_type: 'general_cargo',
    S: 2.1,
    B_mid: 17,
    B_max: 17.6,
    loading: 'ballast',
    governs: 'external',
    T_SC: 9.5,
    P_exw: 14,
    P_HM2: 22,
    P_in: 0,
    d: 1.5,
    sigma_Y: 235,
    a: 1500,
    b: 750,
    panel: 'plain',
    t_net: 9,
  },
});

import { choice, defineCheck, type FormulaStep, MECHANICS, num, t, UNVERIFIED } from '../../../calc';
import { DESIGN } from '../../common/labels';
import { withinLength } from '../../common/loadInputs';
import { materialFactor, roundedThickness } from '../../common/material';
import { offeredThickness, spacingInMetres, spanInMetres } from '../../common/quantities';
import { BULK_COMMENTARY, CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import {
  FOR_COMPRESSION,
  FOR_SHEAR,
  FOR_SHEAR_BUCKLING,
  GREATEST,
  PANEL_RATIOS,
  panelSteps,
  SHEAR_STRESS,
  webCriteria,
  webInputs,
  webLimits,
} from './bottomWeb';
import { webSketch } from './bottomWebSketch';
import { amendment, clause } from './forwardBottomClauses';
import { interpolate, tabled } from './interpolate';
import { MINIMUM_THICKNESS, WEB_MINIMUM } from './minimumThickness';
import { aftOfTheExtent, noSlamming, slammingFigure, slammingInputs, slammingSteps } from './slamming';

const isFloor = 'member == "floor"';
const GIRDER_RATIOS = [...PANEL_RATIOS, 1.6];
const CENTRE_GIRDER = tabled(GIRDER_RATIOS, [4.4, 5.4, 6.3, 7.1, 7.7, 8.2, 8.6, 8.9, 9.3, 9.6, 9.7]);
const SIDE_GIRDER = tabled(GIRDER_RATIOS, [3.6, 4.4, 5.1, 5.8, 6.3, 6.7, 7, 7.3, 7.6, 7.9, 8]);

const UNREAD = t(
  "The rule's symbols and tables for girders were read, but not this formula.",
  '縦桁については規則の記号と表のみ確認でき、この算式は未照合です。',
);

const byMember = (floor: string, girder = floor): FormulaStep['expr'] => [
  { when: isFloor, expr: floor },
  { expr: girder, basis: UNVERIFIED, note: UNREAD },
];

export const forwardBottom = defineCheck({
  id: 'csr-b.forward-bottom',
  title: t('Forward bottom girders and floors', '船首船底部の縦桁・肋板'),
  summary: t(
    'The net web thickness of a floor or girder under bottom slamming, with the pressure given or worked out.',
    '船底スラミングを受ける肋板又は縦桁のネットウェブ板厚を求めます。圧力は入力することも計算することもできます。',
  ),
  topic: TOPICS.primary,
  clause,
  amendment,
  inputs: {
    member: choice(
      t('Member', '部材'),
      {
        floor: t('Floor', '肋板'),
        centre_girder: t('Centre girder', '中心線桁板'),
        side_girder: t('Side girder', '側桁板'),
      },
      { default: 'floor' },
    ),
    region: choice(
      t('Part of the ship', '区域'),
      { fore: t('Forward of the collision bulkhead', '船首隔壁より前方'), cargo: t('Cargo area', '貨物区域') },
      { default: 'fore' },
    ),
    S: spacingInMetres(t('Spacing of these members', '当該部材の心距')),
    l: spanInMetres(t('Span between the crossing members', '交差する部材間のスパン')),
    l_spacing: spanInMetres(t('Spacing of the crossing members', '交差する部材の心距'), {
      symbol: 'l_0',
      optional: true,
      help: t(
        'Only for the text before Corrigenda 5, and only if it differs from the span.',
        '改正前の規定で、スパンと異なる場合にのみ入力します。',
      ),
    }),
    ...webInputs(`${isFloor} and has(C_prime) and has(S_2)`),
    tau_a: num('N/mm²', SHEAR_STRESS, {
      max: 230,
      typical: [90, 200],
      help: t(
        'Its formula could not be read: take it from the symbols of 9/1 in your rule book.',
        '算式を確認できなかったため、お手元の規則の 9 章 1 節の記号によってください。',
      ),
    }),
    ...slammingInputs,
    t_net: offeredThickness(undefined, { scantling: 'net', group: DESIGN }),
  },
  exclusions: [...OUT_OF_SCOPE, aftOfTheExtent],
  limits: [...webLimits, withinLength('x')],
  steps: {
    ...slammingSteps,
    k: { ...materialFactor(), clause },
    A: {
      label: t('Loaded area', '荷重の作用面積'),
      unit: 'm²',
      basis: CORRIGENDA_5,
      expr: 'S * l',
      before: [
        { when: 'has(l_spacing)', expr: 'S * l_spacing' },
        {
          expr: 'S * l',
          basis: MECHANICS,
          note: t(
            'The former text takes the spacing of the crossing members. It is blank, so the span stands in for it.',
            '改正前の規定は交差する部材の心距を用います。空欄のため、スパンで代用しています。',
          ),
        },
      ],
    },
    c_A: {
      label: t('Load area factor', '作用面積の係数'),
      unit: '-',
      basis: CORRIGENDA_5,
      expr: 'clamp(3 / A, 0.3, 1)',
    },
    t_1: { ...FOR_SHEAR, expr: byMember('c_A * p_SL * A / (2 * (d_0 - d_1) * tau_a)') },
    ...panelSteps([{ when: isFloor, expr: 'S_1 / d_0' }, { expr: 'S_1 / a' }]),
    t_2: { ...FOR_SHEAR_BUCKLING, expr: byMember(FOR_SHEAR_BUCKLING.expr) },
    C_girder: {
      label: t('Compressive buckling coefficient', '圧縮座屈の係数'),
      symbol: "C''",
      unit: '-',
      basis: KR_BULK,
      when: 'member != "floor"',
      method: t('From the table, by linear interpolation', '表の値を直線補間'),
      compute: (scope) =>
        interpolate(scope.choice('member') === 'centre_girder' ? CENTRE_GIRDER : SIDE_GIRDER, scope.num('panel_ratio')),
    },
    t_3: { ...FOR_COMPRESSION, expr: byMember(FOR_COMPRESSION.expr, 'C_girder * a / sqrt(k)') },
    t: GREATEST,
    t_min: {
      ...MINIMUM_THICKNESS,
      basis: BULK_COMMENTARY,
      when: 'has(L)',
      expr: [{ when: 'region == "cargo"', ...WEB_MINIMUM }, { expr: '0.7 * sqrt(L)' }],
    },
    t_req: roundedThickness('max(t, opt(t_min))', KR_BULK),
  },
  criteria: webCriteria,
  warnings: [noSlamming],
  advisories: [
    {
      message: t(
        'Not checked here: the stiffeners under slamming (see Stiffeners) and the bottom plating under slamming (9/1/5.2).',
        'スラミングに対する防撓材（「防撓材の寸法」参照）及び船底外板（9/1/5.2）は、ここでは判定していません。',
      ),
    },
  ],
  figures: [
    steppedSweep('t_req', {
      title: t('Required thickness against the depth of the opening', '開口の深さと要求板厚'),
      over: 'd_1',
      range: (scope) => [0, 0.6 * scope.num('d_0')],
      against: 't_net',
    }),
    slammingFigure,
  ],
  sketch: webSketch,
  example: {
    region: 'cargo',
    S: 2.4,
    l: 2.5,
    d_0: 1.8,
    d_1: 0.6,
    a: 1.8,
    S_1: 0.8,
    H: 1,
    R_eH: 315,
    tau_a: 174,
    L: 222,
    V: 14.5,
    x: 200,
    C_B: 0.87,
    T_BFP: 5.5,
    t_net: 9.5,
  },
});

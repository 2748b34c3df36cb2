import {
  atLeast,
  box,
  choice,
  type Drawing,
  defineCheck,
  dimension,
  drawing,
  line,
  MECHANICS,
  offered,
  type Scope,
  type Steps,
  solid,
  type Text,
  t,
} from '../../../calc';
import { only } from '../../common/conditions';
import { profile } from '../../common/hullSketches';
import { endsOnShip } from '../../common/limits';
import { roundedThickness } from '../../common/material';
import { metres, offeredThickness, pressure, thickness } from '../../common/quantities';
import { measure } from '../../common/sketching';
import { CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { particulars } from './inputs';
import { kindClause, pressureClause, sheerClause } from './superstructureClauses';

const IS_SUPERSTRUCTURE = 'erection == "superstructure"';
const AMIDSHIPS = 'x_fore > 0.3 * L and x_aft < 0.7 * L';
const position = { signed: true, typical: [0.01, 400] } as const;

const KINDS = [
  { when: `${IS_SUPERSTRUCTURE} and ${AMIDSHIPS} and l_S >= max(0.15 * L, 12)`, outcome: 'effective' },
  { when: IS_SUPERSTRUCTURE, outcome: 'non-effective' },
  { when: `${AMIDSHIPS} and l_S > max(0.2 * L, 12)`, outcome: 'long' },
  { outcome: 'short' },
];

const endSteps = (end: 'aft' | 'fore', { en, ja }: Text): Steps => ({
  [`dt_${end}`]: {
    label: t(`Increase at the ${en}`, `${ja}での増厚量`),
    symbol: `Δt_${end}`,
    unit: 'mm',
    basis: CORRIGENDA_5,
    expr: [
      { when: `kind == "effective" and abs(x_${end} - 0.5 * L) <= 0.25 * L`, expr: 'min(0.4 * t_sheer, 4.5)' },
      { when: 'kind == "effective"', expr: 'min(0.3 * t_side, 2.5)' },
      { when: `abs(x_${end} - 0.5 * L) <= 0.3 * L`, expr: 'min(0.15 * t_side, 4.5)' },
      { expr: '0' },
    ],
  },
  [`t_req_${end}`]: {
    ...roundedThickness(`t_sheer + dt_${end}`, KR_BULK),
    label: t(`Required sheer strake at the ${en}`, `${ja}の舷側厚板の要求ネット板厚`),
  },
});

function sketch(scope: Scope): Drawing {
  const [L, aft, fore] = [scope.num('L'), scope.num('x_aft'), scope.num('x_fore')];
  const [depth, height, reach] = [L / 10, L / 25, scope.maybe('l_inc')];
  const thickened = (x: number, each: number) =>
    line(
      [x - each, x + each].map((at) => [at, 0.92 * depth] as const),
      { tone: 'design', width: 4 },
    );
  return drawing(
    ...profile(L, depth),
    solid(box(aft, depth, fore - aft, height)),
    ...(reach ? [aft, fore].map((x) => thickened(x, reach)) : []),
    dimension([aft, depth + height], [fore, depth + height], 'l_S', 14),
    dimension([0, depth + height], [fore, depth + height], 'x_fore', 38),
    ...measure([0, depth + height], [aft, depth + height], 'x_aft', aft < 0 ? -14 : 14),
    dimension([0.3 * L, 0], [0.7 * L, 0], '0.4L', -16),
  );
}

export const superstructure = defineCheck({
  id: 'csr-b.superstructure',
  title: t('Superstructures and deckhouses', '船楼及び甲板室'),
  summary: t(
    'Whether a superstructure is effective, the thicker sheer strake at its ends, and the least pressure on the wheelhouse top and upper walls.',
    '船楼が有効かどうか、船楼端部の舷側厚板の増厚、及び操舵室頂板と上層の壁の最小圧力を確認します。',
  ),
  topic: TOPICS.loads,
  clause: pressureClause,
  amendment: pressureClause.change,
  inputs: {
    ...particulars('L', 'B'),
    p: offered(
      pressure(t('Design pressure on the wheelhouse top or upper walls', '操舵室頂板又は第 4 層以上の壁の設計圧力')),
      0.5,
    ),
    erection: choice(
      t('Kind', '種類'),
      { superstructure: t('Superstructure', '船楼'), deckhouse: t('Deckhouse', '甲板室') },
      { default: 'superstructure' },
    ),
    x_aft: metres(t('Position of its aft end', '後端の位置（L の後端から）'), position),
    x_fore: metres(t('Position of its fore end', '前端の位置（L の後端から）'), position),
    ...only(IS_SUPERSTRUCTURE, {
      t_sheer: thickness(t('Required net thickness of the ordinary sheer strake', '通常の舷側厚板の要求ネット板厚'), {
        scantling: 'net',
      }),
      t_side: thickness(t('Required net thickness of the side shell', '通常の船側外板の要求ネット板厚'), {
        scantling: 'net',
      }),
      t_aft: offeredThickness(t('Offered net sheer strake at the aft end', '後端の舷側厚板の設計ネット板厚'), {
        scantling: 'net',
      }),
      t_fore: offeredThickness(t('Offered net sheer strake at the fore end', '前端の舷側厚板の設計ネット板厚'), {
        scantling: 'net',
      }),
    }),
  },
  exclusions: OUT_OF_SCOPE,
  limits: endsOnShip,
  steps: {
    p_min: {
      label: t('Least pressure', '最小圧力'),
      unit: 'kN/m²',
      basis: CORRIGENDA_5,
      expr: '12.5',
      headline: true,
      before: '2.5',
      note: t(
        'Only a lower limit. The deck and wall pressures of the rule may be higher.',
        '下限値です。規則による甲板や壁の圧力がこれを上回ることがあります。',
      ),
    },
    l_S: {
      label: t('Length of the superstructure or deckhouse', '船楼又は甲板室の長さ'),
      unit: 'm',
      basis: MECHANICS,
      expr: 'x_fore - x_aft',
      clause: kindClause,
    },
    kind: {
      label: t('Class', '区分'),
      basis: CORRIGENDA_5,
      outcomes: {
        effective: t('Effective superstructure', '有効な船楼'),
        'non-effective': t('Non-effective superstructure', '有効でない船楼'),
        long: t('Long deckhouse', '長い甲板室'),
        short: t('Not a long deckhouse', '長い甲板室に該当しない'),
      },
      route: KINDS,
      before: KINDS.map((arm) => ({ ...arm, basis: MECHANICS })),
      note: t(
        'One that reaches into 0.4L amidships counts as within it. The earlier "long" and "short" superstructures are classed in the same way.',
        '中央部 0.4L 間に一部でも入るものは、その範囲内にあるとみなします。改正前の「長い船楼」「短い船楼」も同じ基準で区分します。',
      ),
    },
    ...only(IS_SUPERSTRUCTURE, {
      l_inc: {
        label: t('Extent each way from an end', '端部から前後それぞれの増厚範囲'),
        unit: 'm',
        basis: CORRIGENDA_5,
        expr: 'B / 6',
        clause: sheerClause,
      },
      ...endSteps('aft', t('aft end', '後端')),
      ...endSteps('fore', t('fore end', '前端')),
    }),
  },
  criteria: [
    atLeast('p', 'p_min', { label: t('Least pressure', '最小圧力'), basis: CORRIGENDA_5 }),
    ...(['aft', 'fore'] as const).map((end) =>
      atLeast(`t_${end}`, `t_req_${end}`, {
        label: t(`Sheer strake at the ${end} end`, `${end === 'aft' ? '後端' : '前端'}の舷側厚板`),
        basis: CORRIGENDA_5,
        clause: sheerClause,
        when: IS_SUPERSTRUCTURE,
      }),
    ),
  ],
  advisories: [
    {
      when: 'kind == "long"',
      message: t(
        'The strength of a long deckhouse needs special consideration.',
        '長い甲板室の強度は、特別に考慮する必要があります。',
      ),
    },
  ],
  figures: [
    steppedSweep('t_req_fore', {
      title: t('Sheer strake against the position of the fore end', '前端の位置と舷側厚板の要求板厚'),
      over: 'x_fore',
      range: (scope) => [scope.num('x_aft'), scope.num('L')],
      against: 't_fore',
    }),
  ],
  sketch,
  example: { L: 222, B: 32.26, p: 12.5, x_aft: 40, x_fore: 82, t_sheer: 16, t_side: 14, t_aft: 18.5, t_fore: 21 },
});

import {
  atMost,
  axisOf,
  box,
  caption,
  defineCheck,
  dimension,
  drawing,
  type Figure,
  line,
  MECHANICS,
  offered,
  type Point,
  type Scope,
  type Steps,
  solid,
  spread,
  sweep,
  t,
  table,
} from '../../../calc';
import { density, metres } from '../../common/quantities';
import { INTERPRETATIONS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { CI_T2 } from '../interpretationClauses';

const tank = {
  h_tk: metres(t('Tank height', 'タンク高さ'), { typical: [2, 40] }),
  rho_HL: density(t('Density of the cargo', '高比重貨物の密度'), { typical: [0.6, 3] }),
  h: offered(metres(t('Planned filling height', '計画積付け高さ'), { typical: [0.5, 40] })),
};

const steps = (headline?: true): Steps => ({
  h_HL: {
    label: t('Greatest filling height', '最大許容積付け高さ'),
    unit: 'm',
    basis: INTERPRETATIONS,
    headline,
    expr: [
      { when: 'rho_HL > rho_appd', expr: 'h_tk * rho_appd / rho_HL' },
      {
        expr: 'h_tk',
        basis: MECHANICS,
        note: t('No denser than approved: the tank may be full.', '承認された密度以下のため、満載できます。'),
      },
    ],
  },
  f_HL: {
    label: t('As a share of the tank height', 'タンク高さに対する比'),
    unit: '%',
    basis: MECHANICS,
    expr: '100 * h_HL / h_tk',
  },
  rho_FE: {
    label: t('Density of the full tank in the FE load case', 'FE 解析（満載ケース）に用いる密度'),
    unit: 't/m³',
    basis: INTERPRETATIONS,
    headline,
    expr: [{ when: 'has(h)', expr: 'rho_HL * h / h_tk' }, { expr: 'rho_HL * h_HL / h_tk' }],
  },
});

const limits = [
  {
    require: 'h <= h_tk',
    input: 'h',
    message: t('Must not exceed the tank height, {h_tk} m.', 'タンク高さ {h_tk} m 以下としてください。'),
  },
];
const filling = { label: t('Filling height', '積付け高さ'), basis: INTERPRETATIONS };

function sketch(scope: Scope) {
  const [h_tk, h_HL] = [scope.num('h_tk'), scope.num('h_HL')];
  const width = 1.4 * h_tk;
  return drawing(
    solid(box(0, 0, width, h_HL), { fill: 'water', tone: 'muted' }),
    line([...box(0, 0, width, h_tk), [0, 0]], { width: 3 }),
    dimension([0, 0], [0, h_tk], 'h_tk'),
    dimension([width, 0], [width, h_HL], 'h_HL', -16),
    caption([width / 2, h_HL / 2], 'ρ_HL'),
  );
}

const tanksFigure: Figure = {
  title: t('Planned fillings against the limit', '計画積付け高さと積付け制限'),
  draw(scope) {
    const tanks = scope.rows('tanks');
    const densest = tanks.reduce((most, row) => Math.max(most, row.num('rho_HL')), 2);
    const densities = [...spread(0.8, 1.1 * densest), scope.num('rho_appd')].sort((a, b) => a - b);
    const limit = scope.vary({ rows: densities.map((rho_HL) => ({ h_tk: 10, rho_HL })) })?.rows('tanks') ?? [];
    const shares = (rows: Scope[], height: string) =>
      rows
        .filter((row) => row.has(height))
        .map((row): Point => [row.num('rho_HL'), (100 * row.num(height)) / row.num('h_tk')]);
    return {
      kind: 'chart',
      x: axisOf(scope, 'rho_HL'),
      y: { title: t('Share of the tank height', 'タンク高さに対する比'), unit: '%' },
      series: [
        { name: t('Filling limit', '積付け制限'), style: 'line', tone: 'primary', points: shares(limit, 'h_HL') },
        {
          name: t('Planned', '計画'),
          style: 'marker',
          tone: 'design',
          points: shares(
            tanks.filter((row) => !row.failed),
            'h',
          ),
        },
        {
          name: t('Too high', '制限超過'),
          style: 'marker',
          tone: 'fail',
          points: shares(
            tanks.filter((row) => row.failed),
            'h',
          ),
        },
      ],
    };
  },
};

export const highDensityCargo = defineCheck({
  id: 'csr-t.high-density-cargo',
  title: t('Filling limit for high density cargo', '高比重貨物の積付け制限'),
  summary: t(
    'How high a tank may be filled with a cargo denser than approved, for one tank or for the table of the loading manual.',
    '承認された密度を超える貨物の最大積付け高さを、1 タンク又はローディングマニュアル用の一覧について求めます。',
  ),
  topic: TOPICS.loads,
  clause: CI_T2,
  inputs: {
    rho_appd: density(t('Greatest density approved for a full tank', '満載が承認された最大貨物密度'), {
      max: 3,
      typical: [0.7, 2],
    }),
    h_tk: { ...tank.h_tk, optional: 'has(rows)' },
    rho_HL: { ...tank.rho_HL, optional: 'has(rows)' },
    h: tank.h,
    rows: table(t('Tanks and cargoes for the loading manual', 'ローディングマニュアル用のタンク・貨物一覧'), tank, {
      optional: true,
    }),
  },
  limits,
  steps: {
    ...steps(true),
    tanks: {
      label: t('Filling limits for the loading manual', 'ローディングマニュアルに記載する積付け制限'),
      from: 'rows',
      limits,
      steps: steps(),
      criteria: [atMost('h', 'h_HL', filling)],
    },
  },
  criteria: [atMost('h', 'h_HL', { ...filling, when: 'has(h) or not has(rows)' })],
  advisories: [
    t(
      'State the filling limits in the loading manual.',
      '最大許容積付け高さをローディングマニュアルに記載してください。',
    ),
    t(
      'Assess sloshing (7/4) with ρ_HL for fillings up to h_HL, for each cargo that may govern.',
      'h_HL までの積付け高さについて、ρ_HL を用いてスロッシング（7/4）を評価してください。貨物が複数ある場合は、それぞれの検討が必要なことがあります。',
    ),
    t(
      'No further local scantling check (8/2) is needed, and no further fatigue check unless the design specifies this cargo.',
      '局部寸法（8/2）の追加検討は不要です。設計条件に明示されない限り、疲労の追加検討も不要です。',
    ),
  ].map((message) => ({ when: 'has(rows) or rho_HL > rho_appd', message })),
  figures: [
    sweep('h_HL', {
      title: t('Filling limit against density', '貨物密度と最大許容積付け高さ'),
      over: 'rho_HL',
      range: [0.8, 2.2],
      against: 'h',
    }),
    tanksFigure,
  ],
  sketch,
  example: {
    rho_appd: 1.025,
    h_tk: 18.5,
    rho_HL: 1.54,
    h: 12,
    rows: [
      { name: 'No. 1 COT', h_tk: 18.9, rho_HL: 1.54, h: 12.5 },
      { name: 'No. 3 COT', h_tk: 18.5, rho_HL: 1.35, h: 13.8 },
      { name: 'No. 5 COT', h_tk: 18.5, rho_HL: 1.84, h: 10 },
    ],
  },
});

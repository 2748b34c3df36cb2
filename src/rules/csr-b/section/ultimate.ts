import { atMost, defineCheck, flag, offered, type Scope, type Step, type Text, t } from '../../../calc';
import type { SectionGeometry } from '../../../hull/geometry/types';
import { csrB } from '../../common/clauses';
import { withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { shipLoad } from '../../common/shipLoads';
import { BULK_COMMENTARY, CORRIGENDA_5, DOCUMENTS, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { stillWaterMoment } from '../../common/waveLoads';
import {
  BENDINGS,
  CORROSION_AS_ENTERED,
  type CollapseMethod,
  collapseSteps,
  NOT_TESTED,
  signOf,
} from '../../hull/collapse';
import { collapseFigures } from '../../hull/collapseFigures';
import { girderOf } from '../../hull/projectSection';
import { CONDITIONS, stillWaterInputs, stillWaterSteps, stillWaterWarnings } from '../loads/girderSteps';
import { FROM_150_M, OUT_OF_SCOPE } from '../scope';
import { leastAdditions } from './corrosion';
import { position, waveSteps } from './waveSteps';

const clause = csrB(t('5/App 1', '5 章 付録 1'), {
  title: t('Hull girder ultimate strength', 'ハルガーダの縦曲げ最終強度'),
  summary: t(
    'The section is divided into elements, each with its own load-end shortening curve. The curvature is raised in steps, and at each the neutral axis is found by force balance. The peak moment, divided by 1.1, must cover the still water moment plus 1.2 times the wave moment.',
    '横断面を要素に分割し、各要素に応力－ひずみ曲線を与えます。曲率を段階的に増やし、各段階で力のつり合いから中性軸を求めます。ピークのモーメントを 1.1 で除した値が、静水中縦曲げモーメントと波浪中縦曲げモーメントの 1.2 倍との和以上であることを確認します。',
  ),
  background: t(
    'Members in compression buckle and shed load before the whole section yields, so the peak lies below the fully plastic moment.',
    '圧縮側の部材は全断面が降伏する前に座屈して耐力が低下するため、最終強度は全塑性モーメントより小さくなります。',
  ),
  source: DOCUMENTS.krBulk,
});

const criterionClause = csrB('5/2/2', {
  title: t('Ultimate strength check', 'ハルガーダの最終強度評価'),
  summary: t(
    'From 150 m in length, the still water moment plus 1.2 times the wave moment must not exceed the ultimate moment of the net50 section over 1.1. It holds in hogging and sagging, intact, flooded and in harbour.',
    '長さ 150 m 以上の船舶では、静水中縦曲げモーメントと波浪中縦曲げモーメントの 1.2 倍との和を、net50 断面の最終強度を 1.1 で除した値以下とします。ホギングとサギングについて、非損傷、浸水、港内の各状態で確認します。',
  ),
  source: DOCUMENTS.krBulk,
});

const STATES = [
  { suffix: '', name: CONDITIONS.intact, share: '', when: undefined },
  { suffix: '_F', name: CONDITIONS.flooded, share: '0.8 * ', when: 'flooding' },
  { suffix: '_P', name: CONDITIONS.harbour, share: '0.4 * ', when: undefined },
];

const CASES = STATES.flatMap(({ name, ...state }) =>
  (['hog', 'sag'] as const).map((bending) => ({
    ...state,
    bending,
    key: `${bending}${state.suffix}`,
    label: t(`${name.en}, ${BENDINGS[bending].en.toLowerCase()}`, `${name.ja}・${BENDINGS[bending].ja}`),
  })),
);

const titled = (en: string, ja: string, label: Text) => t(`${label.en}: ${en}`, `${ja}（${label.ja}）`);

const otherMoments = CASES.filter(({ suffix }) => suffix).map(({ key, label, bending, when }) => {
  const input = shipLoad(
    stillWaterMoment(titled('still water moment', '静水中縦曲げモーメント', label), signOf(bending)),
  );
  return [`M_SW_${key}`, when ? { ...input, when, optional: true } : offered(input)];
});

const demands = CASES.map(({ key, label, share, bending, when }): [string, Step] => [
  `M_${key}`,
  {
    label: titled('demand', '作用モーメント', label),
    unit: 'kNm',
    sign: signOf(bending),
    basis: share ? BULK_COMMENTARY : KR_BULK,
    when,
    expr: `M_SW_${key} + gamma_W * ${share}M_WV_${bending}`,
  },
]);

const demandKeys = (way: string) => CASES.filter(({ bending }) => bending === way).map(({ key }) => `M_${key}`);

const TOO_LITTLE_CORROSION = t(
  'The corrosion addition is less than the rule’s, so the ultimate moment is too high. Fill in the rule’s on the section page.',
  '腐食予備厚が規則の値を下回っているため、最終強度が過大になります。断面のページで規則の値を入力してください。',
);

/** The section as entered, with a warning where it has too little corrosion. */
function geometryAsEntered(scope: Scope): SectionGeometry {
  const sound = girderOf(scope);
  const { section, geometry } = sound;
  const rule = leastAdditions(sound, scope.flag('flooding'));
  const places = [
    ...section.plates.flatMap(({ name, t_c }, row) => (t_c < (rule.plates[row] ?? 0) ? name : [])),
    ...section.stiffeners.flatMap(({ plate, t_c }, row) => (t_c < (rule.stiffeners[row] ?? 0) ? plate : [])),
  ];
  if (places.length > 0) scope.warn({ message: TOO_LITTLE_CORROSION, places: [...new Set(places)] });
  return geometry;
}

const METHOD: CollapseMethod = {
  basis: KR_BULK,
  rangeBasis: CORRIGENDA_5,
  yieldMoment: 'lesser',
  geometry: geometryAsEntered,
};
const { range, capacity } = collapseSteps(METHOD);
const optional = { optional: true } as const;

export const ultimate = defineCheck({
  id: 'csr-b.ultimate',
  title: t('Hull girder ultimate strength', 'ハルガーダの縦曲げ最終強度'),
  summary: t(
    "Bends the project's midship section to collapse in hogging and sagging, and judges it intact, flooded and in harbour.",
    'プロジェクトの中央横断面のホギングとサギングの最終強度を逐次崩壊解析で求め、非損傷、浸水、港内の各状態について判定します。',
  ),
  topic: TOPICS.section,
  clause,
  section: 'required',
  heavy: true,
  inputs: {
    L: particular('L', optional),
    B: particular('B', optional),
    C_B: particular('C_B', optional),
    x: position,
    ...stillWaterInputs,
    flooding: flag(t('BC-A or BC-B: flooding applies', 'BC-A 船又は BC-B 船（浸水状態を評価する）'), { default: true }),
    ...Object.fromEntries(otherMoments),
  },
  exclusions: [...OUT_OF_SCOPE, ...FROM_150_M],
  limits: [withinLength('x')],
  steps: {
    ...range,
    M_U_hog: capacity('hog'),
    M_U_sag: capacity('sag'),
    ...waveSteps,
    ...stillWaterSteps,
    gamma_W: {
      label: t('Factor on the wave moment', '波浪荷重の部分安全係数'),
      unit: '-',
      basis: KR_BULK,
      expr: '1.2',
      clause: criterionClause,
    },
    gamma_R: { label: t('Factor on the capacity', '最終強度の部分安全係数'), unit: '-', basis: KR_BULK, expr: '1.1' },
    ...Object.fromEntries(demands),
  },
  criteria: CASES.map(({ key, label, bending, when }) =>
    atMost(`M_${key}`, `M_U_${bending} / gamma_R`, { label, basis: KR_BULK, when, clause: criterionClause }),
  ),
  advisories: [NOT_TESTED, CORROSION_AS_ENTERED],
  warnings: stillWaterWarnings('', '_F', '_P'),
  figures: collapseFigures(METHOD, { hog: demandKeys('hog'), sag: demandKeys('sag') }),
  example: { L: 222, B: 32.26, C_B: 0.87, M_SW_hog: 1.75e6, M_SW_sag: 1.6e6, M_SW_hog_F: 2.3e6, M_SW_sag_F: 2.1e6 },
});

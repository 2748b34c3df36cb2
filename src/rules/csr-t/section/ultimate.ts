import { atMost, defineCheck, num, type Text, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { particular } from '../../common/particulars';
import { shipLoad } from '../../common/shipLoads';
import { DOCUMENTS, KR_TANKER, UR_S11, UR_S11A } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { smallBesideWave } from '../../common/unitSlips';
import { type CollapseMethod, collapseSteps, NOT_TESTED } from '../../hull/collapse';
import { collapseFigures } from '../../hull/collapseFigures';
import { waveCoefficient } from '../loads/girderSteps';
import { corrosionAddition } from '../scantlings/corrosion';
import { UNDER_150_M } from '../scope';
import { corrodedGirder, draughtForCorrosion, RULE_CORROSION } from './corrosion';

const amendment = t(
  'The edge function Φ was taken out of the inelastic buckling stress in the load-end shortening curves.',
  '応力－ひずみ曲線の非弾性座屈応力の算式から、端部関数 Φ が削除されました。',
);

const clause = csrT(t('App A', '付録 A'), {
  title: t('Hull girder ultimate strength', 'ハルガーダの縦曲げ最終強度'),
  summary: t(
    'The sagging capacity is the peak of the moment–curvature curve of the net50 section. Divided by 1.1, it must cover the permissible still water moment with 1.2 times the wave moment, and that of homogeneous full load with 1.3 times.',
    'サギングの最終強度は、net50 断面の曲げモーメント－曲率曲線のピークとします。これを 1.1 で除した値が、許容静水中縦曲げモーメントと波浪中縦曲げモーメントの 1.2 倍との和、及び均等満載状態の静水中縦曲げモーメントと同 1.3 倍との和以上であることを確認します。',
  ),
  change: amendment,
  source: DOCUMENTS.krTanker,
});

const criterionClause = csrT('9/1', {
  title: t('Ultimate strength check', 'ハルガーダの最終強度評価'),
  summary: t(
    'The intact ship at sea is judged in sagging; hogging, harbour and damage are not covered. Both load combinations must be met, at any section, with the wave moment amidships.',
    '航海中の非損傷状態についてサギングを判定します。ホギング、港内状態及び損傷状態は対象外です。どの断面でも船体中央の波浪中縦曲げモーメントを用い、2 つの荷重の組合せをともに満たす必要があります。',
  ),
  source: DOCUMENTS.krTanker,
});

const optional = { optional: true } as const;
const moment = { typical: [2e4, 2e7], ...optional } as const;
const given = (label: Text) => num('kNm', label, { sign: 'sagging-positive', level: 'static', min: 0, ...moment });

const WAVE = t('Wave moment, sagging', '波浪中縦曲げモーメント（サギング）');
const PERMISSIBLE = t('With the permissible still water moment', '許容静水中縦曲げモーメントとの組合せ');
const FULL_LOAD = t('With homogeneous full load', '均等満載状態との組合せ');
const METHOD: CollapseMethod = {
  basis: KR_TANKER,
  rangeBasis: UR_S11A,
  yieldMoment: 'greater',
  variantBefore: 'edge-in-bracket',
  geometry: (scope) => corrodedGirder(scope).geometry,
};
const { range, capacity } = collapseSteps(METHOD);

export const ultimate = defineCheck({
  id: 'csr-t.ultimate',
  title: t('Hull girder ultimate strength', 'ハルガーダの縦曲げ最終強度'),
  summary: t(
    "Bends the project's midship section to collapse, and judges its sagging capacity in both load combinations.",
    'プロジェクトの中央横断面のサギングの最終強度を逐次崩壊解析で求め、2 つの荷重の組合せについて判定します。',
  ),
  topic: TOPICS.section,
  clause,
  amendment,
  section: 'required',
  heavy: true,
  subchecks: [corrosionAddition],
  inputs: {
    L: particular('L', optional),
    B: particular('B', optional),
    C_B: particular('C_B', optional),
    T_bal: draughtForCorrosion,
    M_SW_sag: shipLoad(given(t('Permissible sagging still water moment', '許容静水中縦曲げモーメント（サギング）'))),
    M_SW_full: given(
      t('Sagging still water moment in homogeneous full load', '均等満載状態の静水中縦曲げモーメント（サギング）'),
    ),
    M_WV_sag: num('kNm', WAVE, {
      sign: 'sagging-positive',
      ...moment,
      replacesRule: true,
      help: t('Blank: the value amidships, from the particulars.', '空欄の場合は主要目から中央部の値を求めます。'),
    }),
  },
  exclusions: [UNDER_150_M],
  limits: [{ require: 'L <= 500', input: 'L', message: t('Must not exceed 500 m.', '500 m 以下としてください。') }],
  steps: {
    ...range,
    M_U_sag: capacity('sag'),
    C: { ...waveCoefficient, clause: criterionClause },
    M_WV_sag: {
      label: WAVE,
      unit: 'kNm',
      sign: 'sagging-positive',
      basis: UR_S11,
      expr: '0.11 * C * L^2 * B * (max(C_B, 0.6) + 0.7)',
    },
    gamma_R: { label: t('Factor on the capacity', '最終強度の部分安全係数'), unit: '-', basis: KR_TANKER, expr: '1.1' },
    M_perm: {
      label: PERMISSIBLE,
      unit: 'kNm',
      sign: 'sagging-positive',
      basis: KR_TANKER,
      expr: 'M_SW_sag + 1.2 * M_WV_sag',
    },
    M_full: {
      label: FULL_LOAD,
      unit: 'kNm',
      sign: 'sagging-positive',
      basis: KR_TANKER,
      expr: 'M_SW_full + 1.3 * M_WV_sag',
    },
  },
  criteria: [
    atMost('M_perm', 'M_U_sag / gamma_R', { label: PERMISSIBLE, basis: KR_TANKER, clause: criterionClause }),
    atMost('M_full', 'M_U_sag / gamma_R', { label: FULL_LOAD, basis: KR_TANKER, clause: criterionClause }),
  ],
  advisories: [NOT_TESTED, RULE_CORROSION],
  warnings: [smallBesideWave('M_SW_sag', 'M_WV_sag'), smallBesideWave('M_SW_full', '0.3 * M_WV_sag')],
  figures: collapseFigures(METHOD, { sag: ['M_perm', 'M_full'] }),
  example: { L: 234, B: 42, C_B: 0.83, T_bal: 7, M_SW_sag: 2.2e6, M_SW_full: 1.5e6 },
});

import { defineCheck, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { KR_TANKER, NOTICE_AND_PRINT } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { elementInputs, elementLimits, elementSteps } from './shorteningElement';
import { curvesFigure, elementSketch } from './shorteningFigures';
import { MODES, plateModes, stiffenerModes } from './shorteningModes';

const amendment = t(
  'The edge function Φ is removed from the Johnson–Ostenfeld bracket of σ_C1, σ_C2 and σ_C4. From the yield strain on Φ is 1, so the curves drop only below it.',
  'σ_C1、σ_C2、σ_C4 の Johnson–Ostenfeld 式の括弧内から端部関数 Φ が除かれました。降伏ひずみ以上では Φ = 1 のため、曲線が下がるのは降伏ひずみ未満の範囲のみです。',
);

const clause = csrT(t('App A/2.3', '付録 A/2.3'), {
  title: t('Load-end shortening curves', '応力－ひずみ曲線（荷重－面内変位曲線）'),
  summary: t(
    'For the ultimate strength of the hull girder, each element follows the lowest of its curves. In tension, and in a hard corner, steel is elastic and then perfectly plastic. A shortened stiffener may buckle as a column, by tripping or in its web; transversely stiffened plating buckles as a plate. Scantlings are net50.',
    'ハルガーダ最終強度の計算では、各要素は該当する曲線のうち最も低いものに従います。引張側とハードコーナーは弾完全塑性とします。圧縮を受ける防撓材は柱座屈、捩り座屈及びウェブの局部座屈を、横式構造の板は板の座屈を考慮します。寸法は net50 です。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

const noBuckling = 'epsilon <= 0 or element == "hard-corner"';
const lowest = 'min(sigma_CR1, sigma_CR2, opt(sigma_CR3), opt(sigma_CR4))';

export const loadShortening = defineCheck({
  id: 'csr-t.load-shortening',
  title: t('Load-end shortening curves of one element', '構造要素の応力－ひずみ曲線'),
  summary: t(
    'The stress that one element of the hull girder carries at a given strain, mode by mode.',
    'ハルガーダの 1 要素が所定のひずみで負担する応力を、座屈モードごとに求めます。',
  ),
  topic: TOPICS.buckling,
  clause,
  amendment,
  inputs: elementInputs,
  limits: elementLimits,
  steps: {
    ...elementSteps,
    sigma_EP: {
      label: t('Elastic-plastic stress', '弾完全塑性の応力'),
      unit: 'N/mm²',
      basis: KR_TANKER,
      signed: true,
      expr: 'Phi * R_A',
    },
    ...stiffenerModes,
    ...plateModes,
    sigma: {
      label: t('Stress in the element', '要素の応力'),
      unit: 'N/mm²',
      sign: 'compression-positive',
      basis: KR_TANKER,
      signed: true,
      headline: true,
      expr: [
        { when: noBuckling, expr: 'sigma_EP' },
        { when: 'element == "plate"', expr: 'sigma_CR5' },
        { expr: lowest },
      ],
    },
    mode: {
      label: t('Governing mode', '決定モード'),
      basis: KR_TANKER,
      outcomes: { 'elastic-plastic': t('Elastic-plastic', '弾完全塑性'), ...MODES },
      route: [
        { when: noBuckling, outcome: 'elastic-plastic' },
        { when: 'element == "plate"', outcome: 'CR5' },
        { when: `sigma_CR1 <= ${lowest}`, outcome: 'CR1' },
        { when: `sigma_CR2 <= ${lowest}`, outcome: 'CR2' },
        { when: 'type == "flat"', outcome: 'CR4' },
        { outcome: 'CR3' },
      ],
    },
  },
  advisories: [
    {
      when: 'C_5 < 0',
      message: t(
        'The formula of σ_CR5 turns negative at this small strain in so square a panel. It is taken as 0.',
        '正方形に近いパネルでひずみが小さいため、σ_CR5 の算式が負になります。0 として扱います。',
      ),
    },
  ],
  figures: [curvesFigure],
  sketch: elementSketch,
  example: {
    element: 'stiffener',
    epsilon: 0.8,
    R_p: 315,
    s: 850,
    t_p: 17,
    t_corr: 4,
    type: 'tee',
    h_w: 300,
    t_w: 12,
    b_f: 120,
    t_f: 16,
    R_s: 315,
    l: 4.8,
  },
});

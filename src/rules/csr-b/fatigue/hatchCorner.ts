import { arc, caption, defineCheck, dimension, drawing, line, num, type Scope, solid, sweep, t } from '../../../calc';
import { particular } from '../../common/particulars';
import { metres } from '../../common/quantities';
import { CORRIGENDA_5 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { FROM_150_M, OUT_OF_SCOPE } from '../scope';
import { assessmentClause, hatchCornerChange, hatchCornerClause } from './clauses';

/** In plan, with the ship's side at the top. The corners are enlarged, and r_a is drawn along the ship. */
function sketch(scope: Scope) {
  const [l_CD, b] = [scope.num('l_CD'), scope.num('b')];
  const size = Math.max(l_CD, b);
  const enlarged = (0.45 * size) / Math.max(scope.num('r_a'), scope.num('r_b'));
  const [r_a, r_b] = [enlarged * scope.num('r_a'), enlarged * scope.num('r_b')];
  const [aft, fore, inboard] = [-0.8 * size, l_CD + 0.8 * size, -0.7 * size];
  return drawing(
    solid([
      [aft, b],
      [aft, 0],
      ...arc([-r_a, -r_b], r_a, 90, 0, r_b),
      [0, inboard],
      [l_CD, inboard],
      ...arc([l_CD + r_a, -r_b], r_a, 180, 90, r_b),
      [fore, 0],
      [fore, b],
    ]),
    line(
      [
        [aft, b],
        [fore, b],
      ],
      { width: 3 },
    ),
    dimension([0, inboard], [l_CD, inboard], 'l_CD', -14),
    dimension([fore, 0], [fore, b], 'b', -14),
    dimension([l_CD, -r_b], [l_CD + r_a, -r_b], 'r_a', -6),
    dimension([l_CD + r_a, -r_b], [l_CD + r_a, 0], 'r_b', -6),
    caption([l_CD / 2, 0.75 * b], t('Deck at side', '船側部の甲板')),
    caption([aft / 2 - 0.05 * size, -0.55 * size], t('Hatch', 'ハッチ')),
  );
}

const radius = { typical: [0.15, 4] } as const;

export const hatchCorner = defineCheck({
  id: 'csr-b.hatch-corner',
  title: t('Hatch corner stress', 'ハッチコーナーの応力'),
  summary: t(
    'The stress concentration factor and hot spot stress range of a hatch corner. Link the range into the fatigue check to judge it.',
    'ハッチコーナーの応力集中係数とホットスポット応力範囲を求めます。判定は、応力範囲を疲労強度のチェックにリンクして行います。',
  ),
  topic: TOPICS.fatigue,
  level: 'fatigue',
  clause: hatchCornerClause,
  related: [assessmentClause],
  amendment: hatchCornerChange,
  inputs: {
    L: particular('L', { optional: true }),
    r_a: metres(t('Corner radius along the stress', '応力方向のコーナーの径'), {
      ...radius,
      help: t(
        'The sketch draws it along the ship, which is our reading: the sources have no figure.',
        '参照資料に図がないため、略図では船長方向と解釈して描いています。',
      ),
    }),
    r_b: metres(t('Corner radius across the stress', '応力と直交する方向のコーナーの径'), {
      ...radius,
      help: t('Equal to r_a for a circular arc.', '円弧の場合は r_a と同じ値です。'),
    }),
    l_CD: metres(t('Length of the cross deck', 'クロスデッキの船長方向長さ'), { typical: [1, 25] }),
    b: metres(t('Distance from the hatch side to the ship’s side', 'ハッチサイドから船側までの距離'), {
      typical: [1, 25],
    }),
    dsigma_WT: num('N/mm²', t('Nominal stress range from wave torsion', '波浪捩りモーメントによる公称応力範囲'), {
      sign: 'magnitude',
      optional: true,
      typical: [5, 800],
      help: t(
        'From 8/5/2.1.1, whose formula is not in our sources.',
        '8/5/2.1.1 による値です。この算式は参照資料にないため、入力値とします。',
      ),
    }),
  },
  exclusions: [...OUT_OF_SCOPE, ...FROM_150_M],
  steps: {
    n: {
      label: t('Deck proportion term', '甲板の寸法比の項'),
      unit: '-',
      basis: CORRIGENDA_5,
      expr: '2 * b / (1.23 * l_CD + 1.6 * b)',
      before: 'b / (1.23 * l_CD + 0.8 * b)',
    },
    K_gh: {
      label: t('Stress concentration factor', '応力集中係数'),
      unit: '-',
      basis: CORRIGENDA_5,
      headline: true,
      expr: 'max(1, (r_a + 2 * r_b) / (3 * r_a) * (1 + (n * 0.22 * l_CD / r_a)^0.65))',
    },
    dsigma_W: {
      label: t('Hot spot stress range', 'ホットスポット応力範囲'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: CORRIGENDA_5,
      headline: true,
      expr: 'K_gh * dsigma_WT',
    },
  },
  advisories: [
    {
      when: 'r_b > r_a',
      message: t(
        'r_b exceeds r_a. Korean Register’s print takes r_a on the major axis: check that the two are not swapped.',
        'r_b が r_a を超えています。韓国船級の規則では r_a を長軸方向の径としています。取り違えがないか確認してください。',
      ),
    },
  ],
  figures: [
    sweep('K_gh', {
      title: t('Stress concentration against corner radius', 'コーナーの径と応力集中係数'),
      over: 'r_a',
      range: (scope) => [scope.num('r_b'), Math.max(3 * scope.num('r_b'), 1.5 * scope.num('r_a'))],
    }),
  ],
  sketch,
  example: { L: 222, r_a: 0.9, r_b: 0.45, l_CD: 9, b: 8, dsigma_WT: 160 },
});

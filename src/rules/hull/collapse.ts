import {
  type Basis,
  CannotCompute,
  formatNumber,
  MECHANICS,
  type Scope,
  type Sign,
  type Step,
  type Text,
  t,
} from '../../calc';
import type { SectionGeometry } from '../../hull/geometry/types';
import type { CurveVariant } from '../../hull/loadShortening';
import type { Bending, SmithOptions } from '../../hull/ultimate/momentCurvature';
import { type UltimateStrength, ultimateStrength } from '../../hull/ultimate/ultimateStrength';
import { girderOf } from './projectSection';

/** How a rule runs the incremental-iterative method. */
export interface CollapseMethod {
  basis: Basis;
  /** That of the required curvature. */
  rangeBasis: Basis;
  yieldMoment: NonNullable<SmithOptions['yieldMoment']>;
  /** The curves of the former edition, where they differ. */
  variantBefore?: CurveVariant;
  /** The section with the rule's own corrosion, where it does not take the additions as entered. */
  geometry?(scope: Scope): SectionGeometry;
  /** It is one part of a larger check, whose page it must not lead. */
  asPart?: true;
}

/** Kept in a result's details as `collapse`. */
export type Collapse = UltimateStrength & { variant: CurveVariant };

export const BENDINGS = { hog: t('Hogging', 'ホギング'), sag: t('Sagging', 'サギング') };

/** A moment of either bending is given as a positive number. */
export const signOf = (bending: Bending): Sign => (bending === 'hog' ? 'hogging-positive' : 'sagging-positive');

export const collapseOf = (scope: Scope, { yieldMoment, variantBefore, geometry, asPart }: CollapseMethod): Collapse =>
  scope.once(asPart ? 'collapseAsPart' : 'collapse', () => {
    const variant = (scope.edition === 'before' && variantBefore) || 'plain';
    const strength = ultimateStrength(geometry?.(scope) ?? girderOf(scope).geometry, { yieldMoment, variant });
    for (const message of strength.warnings) scope.warn({ message });
    return { ...strength, variant };
  });

/** The peak moment. A curve without one stops the check. */
export function capacityOf(curve: UltimateStrength[Bending]): number {
  if (curve.outcome === 'peak') return curve.M_U;
  const { en, ja } = BENDINGS[curve.bending];
  const reached = formatNumber(curve.outcome === 'no-peak' ? curve.M_reached : curve.chi);
  const message =
    curve.outcome === 'no-peak'
      ? t(
          `${en}: the curve has no peak, so no ultimate moment is given. The moment reached ${reached} kNm.`,
          `${ja}：曲線にピークがないため、最終強度を求められません。到達したモーメントは ${reached} kNm です。`,
        )
      : t(
          `${en}: the neutral axis did not converge at a curvature of ${reached} 1/m.`,
          `${ja}：曲率 ${reached} 1/m で中性軸の計算が収束しませんでした。`,
        );
  throw new CannotCompute({ message });
}

export function collapseSteps(rule: CollapseMethod) {
  const { basis, rangeBasis } = rule;
  const found = (label: Text, unit: string, method: Text, read: (collapse: Collapse) => number) => ({
    label,
    unit,
    method,
    basis,
    compute: (scope: Scope) => read(collapseOf(scope, rule)),
  });
  const capacity = (bending: Bending): Step => ({
    ...found(
      t(`Ultimate moment, ${BENDINGS[bending].en.toLowerCase()}`, `縦曲げ最終強度（${BENDINGS[bending].ja}）`),
      'kNm',
      t('The peak of the moment–curvature curve', '曲げモーメント－曲率曲線のピーク'),
      (collapse) => capacityOf(collapse[bending]),
    ),
    sign: signOf(bending),
    headline: true,
  });
  const n_el: Step = {
    label: t('Number of elements', '要素数'),
    unit: '-',
    basis: MECHANICS,
    method: t(
      'Longitudinals, plates and hard corners, on net50 scantlings',
      '防撓材要素、板要素、ハードコーナー要素（net50）',
    ),
    compute: (scope) => collapseOf(scope, rule).elements.length,
  };
  const M_Y = found(
    t('Yield moment', '降伏モーメント'),
    'kNm',
    rule.yieldMoment === 'lesser'
      ? t('1000 R_eH Z at deck or bottom, whichever is less', '甲板と船底の 1000 R_eH Z のうち小さい方')
      : t('1000 R_eH Z at deck or bottom, whichever is greater', '甲板と船底の 1000 R_eH Z のうち大きい方'),
    (collapse) => collapse.M_Y,
  );
  const chi_F = found(
    t('Required curvature', '要求曲率'),
    '1/m',
    t('0.003 M_Y/(E I_y), reached in 300 steps', '0.003 M_Y/(E I_y)（300 ステップで増分）'),
    (collapse) => collapse.chi_F,
  );
  return { range: { n_el, M_Y, chi_F: { ...chi_F, basis: rangeBasis } }, capacity };
}

export const NOT_TESTED = {
  message: t(
    'The ultimate moment has not been compared with a collapse test or a published section.',
    'この最終強度の計算は、崩壊実験や公表された断面の結果とは比較していません。',
  ),
};

export const CORROSION_AS_ENTERED = {
  message: t('The corrosion additions are taken as entered.', '腐食予備厚は入力値のまま用います。'),
};

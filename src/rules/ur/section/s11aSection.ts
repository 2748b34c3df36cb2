import { type Figure, t } from '../../../calc';
import { withinLength } from '../../common/loadInputs';
import { TOPICS } from '../../common/topics';
import { collapseFigures } from '../../hull/collapseFigures';
import { defineSectionCheck } from '../../hull/survey';
import { containerLoads } from '../loads/containerLoads';
import { containerMomentSteps, containerShearSteps } from '../loads/containerWaves';
import { loadFigures } from '../loads/figures';
import {
  ALWAYS_HOGGING,
  amidships,
  BEYOND_S11A,
  CONTAINER_SHIP,
  containerHull,
  containerLimits,
  containerTotals,
  ODD_HULL_FORM,
  SMALL_HOGGING,
  SMALL_SHEARS,
  s11aStillWater,
  sectionPosition,
  stillWaterShear,
  totalShearSteps,
} from '../loads/inputs';
import { s11aScopeClause } from '../ship/clauses';
import { OUTSIDE_S11A, S11A_RANGES, scopeInputs, TYPE_UNKNOWN } from '../ship/scope';
import { S11A } from '../ship/sources';
import { s11aSectionClause } from './clauses';
import { otherSteel } from './members';
import { ANNEX_3, containerGirderCriteria, containerGirderSteps } from './s11aGirder';
import { s11aRules } from './s11aMembers';

const AFT_HALF = 'x <= 0.5 * L';

const whereCollapsed = (figure: Figure): Figure => ({
  ...figure,
  draw: (scope) => (scope.has('M_U_hog') ? figure.draw(scope) : undefined),
});

export const s11aSection = defineSectionCheck({
  id: 'ur.s11a-section',
  title: t('Longitudinal strength of the section, UR S11A', '横断面の縦強度（S11A）'),
  summary: t(
    'Judges the whole section of a container ship to UR S11A: stiffness, yield, the buckling of every panel and longitudinal, and ultimate strength, on the rule’s own net scantlings.',
    'コンテナ船の横断面について、剛性、降伏強度、全ての板パネルと縦通防撓材の座屈、並びに縦曲げ最終強度を、統一規則 S11A のネット寸法で判定します。',
  ),
  topic: TOPICS.section,
  clause: s11aSectionClause,
  related: [s11aScopeClause],
  rules: s11aRules,
  inputs: {
    ...scopeInputs,
    ...containerHull,
    x: sectionPosition,
    k_other: otherSteel,
    ...s11aStillWater,
    ...stillWaterShear,
  },
  exclusions: OUTSIDE_S11A,
  limits: [withinLength('x'), ...containerLimits],
  steps: {
    x: amidships,
    ...containerMomentSteps,
    ...containerShearSteps,
    ...containerTotals,
    ...totalShearSteps(S11A),
    Q_hog: {
      label: t('Shear force in the hogging case', 'ホギング時のせん断力'),
      unit: 'kN',
      basis: S11A,
      sign: 'magnitude',
      expr: [{ when: AFT_HALF, expr: 'Q_pos' }, { expr: 'Q_neg' }],
    },
    Q_sag: {
      label: t('Shear force in the sagging case', 'サギング時のせん断力'),
      unit: 'kN',
      basis: S11A,
      sign: 'magnitude',
      expr: [{ when: AFT_HALF, expr: 'Q_neg' }, { expr: 'Q_pos' }],
    },
    ...containerGirderSteps,
  },
  criteria: containerGirderCriteria,
  warnings: [TYPE_UNKNOWN, ...S11A_RANGES, ...ODD_HULL_FORM, ALWAYS_HOGGING, SMALL_HOGGING, ...SMALL_SHEARS],
  omissions: [BEYOND_S11A],
  advisories: [
    {
      message: t(
        'UR S11A leaves to the society, and this check does not judge: local scantlings under pressure, minimum thickness, primary members, torsion, whipping and fatigue. Draw the section without any voluntary addition to its thicknesses.',
        '次の事項は S11A では船級協会に委ねられており、本チェックでは判定しません：面外圧力に対する局部強度、最小板厚、主要支持部材、捩り、ホイッピング、疲労強度。断面の板厚には、任意の増厚分を含めないでください。',
      ),
    },
    {
      when: 'has(M_U_hog)',
      message: t(
        'The ultimate moment has not been compared with a collapse test or a published section.',
        'この最終強度の計算は、崩壊実験や公表された断面の結果とは比較していません。',
      ),
    },
    {
      when: 'B > 32.26',
      message: t(
        'This ship is broader than 32.26 m, so S11A.6 also requires yield and buckling under torsion, horizontal bending and local loads, and ultimate strength with whipping, all by the society’s rules. They are not judged here.',
        '本船は幅が 32.26 m を超えるため、S11A.6 により、捩り・水平曲げ・局部荷重を含む降伏及び座屈の評価と、ホイッピングを考慮した最終強度の評価も、船級協会の規則で行う必要があります。これらは判定していません。',
      ),
    },
  ],
  stations: true,
  figures: [
    ...loadFigures(containerLoads),
    ...collapseFigures(ANNEX_3, { hog: ['M_d_hog'], sag: ['M_d_sag'] }).map(whereCollapsed),
  ],
  example: { ship_type: 'container-ship', ...CONTAINER_SHIP, Q_SW: 70000 },
});

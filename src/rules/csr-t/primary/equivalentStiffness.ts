import {
  atLeast,
  atMost,
  choice,
  defineCheck,
  designPoint,
  type Figure,
  formatNumber,
  MECHANICS,
  num,
  offered,
  type Point,
  type Scope,
  type Step,
  sumOf,
  sweep,
  type Text,
  t,
  table,
} from '../../../calc';
import { metres, pressure, spanInMetres } from '../../common/quantities';
import { INTERPRETATIONS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { CI_T5 } from '../interpretationClauses';
import { deepestPoint, deflectionCurve } from './deflection';
import { notionalInputs, notionalLimit, notionalSketch, notionalSteps } from './notionalMember';
import { designPressure, INERTIA, inertiaInput, memberSpacing } from './primaryMember';

const uniform = 'member == "uniform"';
const varying = 'member == "varying"';
const supports = { fixed: t('Fixed', '固定'), pinned: t('Pinned', '単純支持') };

type Member = 'notional' | 'offered';

/** Both members are cut at the same places, so that equal inertias give equal deflections. */
function curveOf(scope: Scope, member: Member): Point[] {
  const parts =
    scope.choice('member') === 'varying'
      ? scope.rows('rows').map((row) => ({ length: row.num('l_seg'), inertia: () => row.num('I_seg') }))
      : [{ length: scope.num('l_bdg'), inertia: () => scope.num('I') }];
  const [P, S] = [scope.num('P'), scope.num('S')];
  return deflectionCurve({
    segments: parts.map(({ length, inertia }) => ({
      length,
      stiffness: 1e-5 * scope.num('E') * (member === 'notional' ? scope.num('I_req') : inertia()),
    })),
    load: [P * S, (scope.maybe('P_2') ?? P) * S],
    fixed: [scope.choice('end_1') === 'fixed', scope.choice('end_2') === 'fixed'],
  });
}

const greatestDeflection = (member: Member, label: Text): Step => ({
  label,
  unit: 'mm',
  basis: MECHANICS,
  method: t('M/EI integrated twice along the span; bending only', 'M/EI をスパンに沿って 2 回積分（曲げたわみのみ）'),
  compute(scope: Scope) {
    const [x, value] = deepestPoint(curveOf(scope, member));
    return { value, note: t(`${formatNumber(x, 3)} m from end 1`, `端部 1 から ${formatNumber(x, 3)} m の位置`) };
  },
});

const deflectionFigure: Figure = {
  title: t('Deflection under the rule load', '規則荷重によるたわみ'),
  draw(scope) {
    const own = curveOf(scope, 'offered');
    const downwards = (curve: Point[]) => curve.map(([x, w]): Point => [x, -w]);
    const [x, w] = deepestPoint(own);
    return {
      kind: 'chart',
      x: { title: t('Distance from end 1', '端部 1 からの距離'), unit: 'm' },
      y: { title: t('Deflection (negative with the load)', 'たわみ（荷重の向きが負）'), unit: 'mm' },
      series: [
        {
          name: t('Notional member', '仮想部材'),
          style: 'dashed',
          tone: 'secondary',
          points: downwards(curveOf(scope, 'notional')),
        },
        { name: t('Offered member', '設計部材'), style: 'line', tone: 'primary', points: downwards(own) },
        designPoint(x, -w, t('Greatest deflection', '最大たわみ')),
      ],
    };
  },
};

export const equivalentStiffness = defineCheck({
  id: 'csr-t.equivalent-stiffness',
  title: t('Primary member: equivalent stiffness', '主要支持部材：等価剛性'),
  summary: t(
    'Whether a member shallower than the rule depth is as stiff as a notional member that just meets the rule.',
    'ウェブ深さが要求値に満たない部材について、規則をちょうど満たす仮想部材と同等の剛性があるかを確認します。',
  ),
  topic: TOPICS.primary,
  clause: CI_T5,
  inputs: {
    ...notionalInputs,
    member: choice(
      t('Section along the span', 'スパン方向の断面'),
      { uniform: t('Uniform', '一様断面'), varying: t('Varying', '変断面') },
      { default: 'uniform', group: t('Offered member', '設計部材') },
    ),
    I: offered(num('cm⁴', INERTIA, { scantling: 'net50', ...inertiaInput, when: uniform })),
    rows: table(
      t('Segments, in order from end 1', '区間（端部 1 から順に）'),
      {
        l_seg: metres(t('Length', '長さ'), { typical: [0.05, 40] }),
        I_seg: num('cm⁴', INERTIA, { scantling: 'net50', ...inertiaInput }),
      },
      { when: varying },
    ),
    l_bdg: spanInMetres(t('Bending span', '曲げスパン'), {
      optional: uniform,
      group: t('Span and rule load', 'スパンと規則荷重'),
      help: t(
        'For a uniform member this group only draws the deflections.',
        '一様断面では、この欄はたわみの図示にのみ用います。',
      ),
    }),
    end_1: choice(t('End 1', '端部 1'), supports, { optional: uniform }),
    end_2: choice(t('End 2', '端部 2'), supports, { optional: uniform }),
    S: { ...memberSpacing, optional: uniform },
    P: { ...designPressure, optional: uniform },
    P_2: pressure(t('Pressure at end 2, if it varies', '端部 2 の圧力（線形分布の場合）'), {
      min: 0,
      optional: true,
      help: t('P is then the pressure at end 1.', 'この場合、P は端部 1 の圧力です。'),
    }),
  },
  limits: [
    notionalLimit,
    {
      require: 'abs(l_sum - l_bdg) <= 0.001 * l_bdg',
      input: 'rows',
      message: t(
        'The segments add up to {l_sum} m, but the span is {l_bdg} m.',
        '区間の長さの合計 {l_sum} m がスパン {l_bdg} m と一致しません。',
      ),
    },
  ],
  steps: {
    ...notionalSteps,
    l_sum: {
      label: t('Length of all segments', '区間の長さの合計'),
      unit: 'm',
      basis: MECHANICS,
      when: varying,
      ...sumOf('rows', 'l_seg'),
    },
    delta_req: greatestDeflection('notional', t('Deflection of the notional member', '仮想部材の最大たわみ')),
    delta: greatestDeflection('offered', t('Deflection of the offered member', '設計部材の最大たわみ')),
    r_fixed: {
      label: t('Ratio of the deflections with both ends fixed', '両端固定とした場合のたわみの比'),
      unit: '-',
      basis: MECHANICS,
      when: `${varying} and (end_1 == "pinned" or end_2 == "pinned")`,
      method: t(
        'The offered over the notional. For comparison only',
        '設計部材のたわみを仮想部材のたわみで除した参考値',
      ),
      compute(scope) {
        const fixed = scope.vary({ end_1: 'fixed', end_2: 'fixed' });
        return fixed ? fixed.num('delta') / fixed.num('delta_req') : Number.NaN;
      },
    },
  },
  criteria: [
    atLeast('I', 'I_req', {
      label: t('Moment of inertia', '断面二次モーメント'),
      basis: INTERPRETATIONS,
      when: uniform,
    }),
    atMost('delta', 'delta_req', { label: t('Deflection', '最大たわみ'), basis: INTERPRETATIONS, when: varying }),
  ],
  advisories: [
    {
      message: t(
        'This stands in for the web depth alone. The member must meet every other requirement, with the effective breadth at its ends.',
        '代替できるのはウェブ深さの要件のみです。その他の要件は、端部の有効幅を用いて全て満足する必要があります。',
      ),
    },
  ],
  warnings: [
    {
      when: 'delta <= delta_req and r_fixed > 1',
      message: t(
        'It passes only because an end is pinned, which hides a weak section there. With both ends fixed it fails.',
        '端部をピン支持としたことで端部付近の剛性不足が現れず、適合となっています。両端固定では不適合です。',
      ),
    },
  ],
  figures: [
    deflectionFigure,
    sweep('I_req', {
      title: t('Required inertia against required modulus', '要求断面係数と要求断面二次モーメント'),
      over: 'Z_req',
      against: 'I',
    }),
  ],
  sketch: notionalSketch,
  example: {
    h_req: 1800,
    t_min: 9,
    t_slender: 8.5,
    t_corr: 4,
    A_req: 150,
    Z_req: 14000,
    R_eH: 315,
    fe_passed: true,
    b_eff: 2600,
    t_p: 15,
    member: 'varying',
    rows: [
      [2.5, 2.9e6],
      [9, 1.9e6],
      [2.5, 2.9e6],
    ].map(([l_seg, I_seg]) => ({ l_seg, I_seg })),
    l_bdg: 14,
    end_1: 'fixed',
    end_2: 'fixed',
    S: 4,
    P: 60,
  },
});

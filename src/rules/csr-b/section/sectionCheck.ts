import {
  atMost,
  CannotCompute,
  choice,
  defineCheck,
  flag,
  holds,
  MECHANICS,
  num,
  type Scope,
  type Step,
  UNVERIFIED,
} from '../../../calc';
import { joinTexts, type Text, t } from '../../../calc/text';
import { hullMethod } from '../../common/clauses';
import { depthLimit, withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { TOPICS } from '../../common/topics';
import { sectionOf } from '../../hull/projectSection';
import { propertyStep } from '../../hull/properties';
import { designLoad } from '../loads/designLoad';
import { stillWaterInputs, stillWaterSteps, waveShearSteps } from '../loads/girderSteps';
import { KAMSARMAX, particulars } from '../loads/inputs';
import { plate } from '../scantlings/plate';
import { plateBuckling } from '../scantlings/plateBuckling';
import { stiffener } from '../scantlings/stiffener';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { OUT_OF_SCOPE } from '../scope';
import { curvedBuckling } from './curvedBuckling';
import { type MemberVerdict, VERDICTS } from './judgeMembers';
import { reasonsOf, surveyOf } from './survey';
import { utilisationDrawing } from './utilisationDrawing';
import { position, waveSteps } from './waveSteps';

const clause = hullMethod(t('section check', '横断面の評価'), {
  title: t('Every member of a section', '横断面の全部材の評価'),
  summary: t(
    'Each plate panel and longitudinal gets its corrosion addition, and its pressure and hull girder stress in every load case of full load (FL), normal ballast (NB) and heavy ballast (HB). It is then put through the single CSR-B checks for scantlings and buckling. In the name of a case, FL1 and FL2 are two fillings or sides, such as a full hold and a heap, and (1) and (2) are the edges of a panel.',
    '各板パネルと縦通防撓材について、腐食予備厚と、満載（FL）、ノーマルバラスト（NB）、ヘビーバラスト（HB）の全荷重ケースの圧力及びハルガーダ応力を求め、CSR-B 編の部材寸法と座屈の各チェックで評価します。ケース名の FL1、FL2 は荷姿又は載荷する側の別（満倉と山形など）、(1)、(2) はパネルの両辺を表します。',
  ),
  source: t('The single checks, and thin-walled beam theory for shear', '個々のチェック、及び薄肉梁理論（せん断流）'),
});

const MEMBER_CHECKS = [plate, stiffener, plateBuckling, curvedBuckling, stiffenerBuckling];
export const CHECK_TITLES = Object.fromEntries(MEMBER_CHECKS.map(({ id, title }) => [id, title]));

export type { Survey } from './survey';

const COUNTED = t('Counted in the section', '断面内の数');
const found = (label: Text, unit: string, method: Text, compute: Extract<Step, { method: Text }>['compute']) => ({
  label,
  unit,
  method,
  basis: MECHANICS,
  compute,
});

const countOf = (verdict: MemberVerdict['verdict'], label: Text) =>
  found(label, '-', COUNTED, (scope) => {
    const all = surveyOf(scope).members;
    const members = all.filter((member) => member.verdict === verdict);
    const reasons = reasonsOf(members);
    // A member that fails settles the verdict, whatever is still open.
    if (verdict === 'open' && members.length > 0 && all.every((member) => member.verdict !== 'fail'))
      throw new CannotCompute(...reasons.map((message) => ({ message })));
    return { value: members.length, note: reasons.length > 0 ? joinTexts(reasons, ' ', '') : undefined };
  });

function unverifiedSteps(scope: Scope) {
  const { unverified } = surveyOf(scope);
  return unverified.length > 0 ? { value: unverified.length, basis: UNVERIFIED, note: joinTexts(unverified) } : 0;
}

function greatestUtilisation(scope: Scope) {
  let [value, tag] = [0, ''];
  for (const { eta = 0, name } of surveyOf(scope).members) if (eta > value) [value, tag] = [eta, name];
  return { value, tag };
}

const rowOf = ({ name, y, z, t_c, check, load, eta, verdict }: MemberVerdict) => ({
  name,
  y,
  z,
  t_c,
  check,
  p: load?.p,
  sigma_X: load?.sigma,
  eta,
  verdict,
});

const draught = (en: string, ja: string) => num('m', t(en, ja), { typical: [2, 20] });
const withinDraught = (input: string) => ({
  require: `${input} <= T_SC`,
  input,
  message: t('Must not exceed the scantling draught, {T_SC} m.', '構造用喫水 {T_SC} m 以下としてください。'),
});
const OF_THE_DRAWING = t('From the section as drawn', '入力した断面の寸法');
const UTILISATION = t('Utilisation', '使用率');
const optional = { optional: true } as const;

export const sectionCheck = defineCheck({
  id: 'csr-b.section-check',
  title: t('Every member of the midship section', '中央横断面の全部材チェック'),
  summary: t(
    "Checks every plate panel and longitudinal of the project's section for thickness, modulus and buckling, in all intact load cases.",
    'プロジェクトの断面のすべての板パネルと縦通防撓材について、非損傷状態の全荷重ケースで板厚、断面係数、座屈を評価します。',
  ),
  topic: TOPICS.section,
  clause,
  related: [designLoad, ...MEMBER_CHECKS].map((check) => check.clause),
  section: 'required',
  heavy: true,
  inputs: {
    ...particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'),
    L_LL: particular('L_LL'),
    x: position,
    T_NB: { ...draught('Draught in normal ballast', 'ノーマルバラスト状態の喫水'), group: t('Loading', '積付状態') },
    T_HB: draught('Draught in heavy ballast', 'ヘビーバラスト状態の喫水'),
    ...stillWaterInputs,
    Q_SW: num('kN', t('Still water shear force, as a magnitude', '静水中せん断力（絶対値）'), {
      min: 0,
      typical: [1e3, 3e5],
    }),
    V_TS: num('m³', t('Volume of the lower stools in the hold', '貨物倉内の下部スツールの容積'), {
      min: 0,
      typical: [5, 3000],
    }),
    heavy_cargo: flag(t('BC-A or BC-B', 'BC-A 又は BC-B'), { default: true }),
    bilge_keel: flag(t('Bilge keel fitted', 'ビルジキールあり'), { default: true }),
    curved_apart: flag(t('Buckling of curved panels is judged elsewhere', '曲面パネルの座屈は別途評価する'), {
      default: false,
      help: t(
        'Curved panels are judged with factors from a related rule. Choose Yes to leave those that fail out of the result.',
        '曲面パネルは関連規則の係数で判定します。「はい」にすると、不適合となったものを全体の判定から除きます。',
      ),
    }),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [depthLimit, withinLength('x'), withinDraught('T_NB'), withinDraught('T_HB')],
  steps: {
    ...waveSteps,
    ...waveShearSteps,
    ...stillWaterSteps,
    Q: {
      label: t('Shear force for buckling, in every load case', '座屈評価に用いるせん断力（全荷重ケース共通）'),
      unit: 'kN',
      basis: MECHANICS,
      expr: 'Q_SW + max(Q_WV_pos, Q_WV_neg)',
      clause,
    },
    B_s: found(t('Breadth of the section', '断面の幅'), 'm', OF_THE_DRAWING, (scope) => {
      const { yMin, yMax } = sectionOf(scope).geometry.bounds;
      return yMax - yMin;
    }),
    z_deck: propertyStep('z_deck'),
    mass: { ...propertyStep('mass', 'gross'), headline: true },
    n_raised: found(
      t("Rows whose corrosion addition was raised to the rule's", '腐食予備厚を規則の値に引き上げた行の数'),
      '-',
      COUNTED,
      (scope) => surveyOf(scope).raised,
    ),
    n_curved: found(
      t('Curved plates', '曲面の板の数'),
      '-',
      COUNTED,
      (scope) => sectionOf(scope).section.plates.filter(({ radius }) => radius).length,
    ),
    n_unverified: found(
      t("Steps of the members' checks that are unverified", '部材のチェックに含まれる未照合の算式'),
      '-',
      COUNTED,
      unverifiedSteps,
    ),
    n_pass: countOf('pass', t('Members that pass', '適合する部材の数')),
    n_fail: { ...countOf('fail', t('Members that fail', '不適合の部材の数')), headline: true },
    n_apart: countOf('apart', t('Members judged elsewhere', '別途評価する部材の数')),
    eta_max: found(
      t('Greatest utilisation', '最大の使用率'),
      '-',
      t('Of all members', '全部材の最大値'),
      greatestUtilisation,
    ),
    members: {
      label: t('Panels (P) and longitudinals (L)', '板パネル（P）と縦通防撓材（L）'),
      from: {
        columns: {
          y: num('m', t('From the centreline', '船体中心線からの距離'), { signed: true }),
          z: num('m', t('Above the baseline', '基線からの高さ'), { signed: true }),
          t_c: num('mm', t('Corrosion addition', '腐食予備厚'), { min: 0 }),
          check: choice(t('Governing check', '支配的なチェック'), CHECK_TITLES, optional),
          p: num('kN/m²', t('Pressure in its governing case', '決定ケースの面外圧力'), { min: 0, ...optional }),
          sigma_X: num('N/mm²', t('Hull girder stress then, tension positive', '同ハルガーダ応力（引張が正）'), {
            signed: true,
            ...optional,
          }),
          eta: num('-', UTILISATION, { min: 0, ...optional }),
          verdict: choice(t('Outcome', '結果'), VERDICTS),
        },
        basis: MECHANICS,
        method: t('The worst of its checks in all load cases', '全荷重ケース・全チェックのうち最も厳しい結果'),
        rows: (scope) => surveyOf(scope).members.map(rowOf),
      },
      steps: {},
      criteria: [
        holds('verdict == "pass"', {
          label: t('The member meets its checks', '部材が各チェックに適合する'),
          basis: MECHANICS,
          when: 'verdict == "pass" or verdict == "fail"',
        }),
      ],
    },
    // After the table, which is then still shown where this stops the check.
    n_open: { ...countOf('open', t('Members not judged', '未判定の部材の数')), headline: true },
  },
  criteria: [atMost('eta_max', '1', { label: UTILISATION, basis: MECHANICS })],
  governing: ['eta_max'],
  advisories: [
    {
      message: t(
        'Not included: hull girder yield, flooding, tank testing, steel coils, grabs, transverse frames, primary members, and the sheer strake and stringer plate against their neighbours (6/1/2.5, 2.6). Ballast is exchanged by flow-through unless its compartment says no. A hold takes ballast only where so marked.',
        'ハルガーダの降伏、浸水、水圧試験、スチールコイル、グラブ、横肋骨、主要支持部材、並びに舷側厚板・梁上側板と隣接する板との比較（6/1/2.5、2.6）は含みません。フロースルー法は、区画で「いいえ」としない限り考慮します。貨物倉へのバラスト漲水は、区画に指定した場合のみ考慮します。',
      ),
    },
    {
      when: 'n_open > 0',
      message: t(
        '{n_open} more members could not be judged, and may fail too.',
        'このほか {n_open} の部材が未判定で、不適合の可能性があります。',
      ),
    },
    {
      when: 'n_curved > 0',
      message: t(
        'Curved panels take their buckling factors from IACS UR S35, and are not held to the least thickness b/100.',
        '曲面パネルの座屈係数は IACS UR S35 によります。最小板厚 b/100 は適用していません。',
      ),
    },
    {
      when: 'n_raised > 0',
      message: t(
        "{n_raised} rows of the section have less than the rule's corrosion addition. The rule's is used here, but not in the section properties or the ultimate strength.",
        '断面の {n_raised} 行で、腐食予備厚が規則の値を下回っています。ここでは規則の値を用いますが、断面性能と最終強度には反映されません。',
      ),
    },
    {
      when: 'n_apart > 0',
      message: t(
        'The buckling of {n_apart} curved panels is left out of this result.',
        '曲面パネル {n_apart} 枚の座屈は、この判定に含まれていません。',
      ),
    },
  ],
  figures: [
    {
      title: t('Utilisation of each member', '各部材の使用率'),
      draw: (scope) => utilisationDrawing(sectionOf(scope).geometry, surveyOf(scope).members),
    },
  ],
  example: { ...KAMSARMAX, L_LL: 223, T_NB: 6.5, T_HB: 8.5, M_SW_hog: 1.75e6, M_SW_sag: 1.6e6, Q_SW: 30000, V_TS: 400 },
});

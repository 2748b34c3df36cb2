import { flag, MECHANICS, num, t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { depthLimit, withinLength } from '../../common/loadInputs';
import { hullSteel } from '../../common/material';
import { particular } from '../../common/particulars';
import { shipDraught, shipLoad } from '../../common/shipLoads';
import { TOPICS } from '../../common/topics';
import { sectionOf } from '../../hull/projectSection';
import { propertyStep } from '../../hull/properties';
import { defineSectionCheck } from '../../hull/survey';
import { flangeSteelSteps, leastSectionCriteria, leastSectionSteps } from '../girder/leastSection';
import { stillWaterInputs, stillWaterSteps, waveShearSteps } from '../loads/girderSteps';
import { KAMSARMAX, particulars } from '../loads/inputs';
import { GRAB_OF_20_T } from '../scantlings/grab';
import { OUT_OF_SCOPE } from '../scope';
import { inputWarnings } from './doubts';
import { corrodedSteps, totalLoadSteps } from './girderSteps';
import { floodedInputs, frameInputs, handlingInputs, LARGE_SHIP, manualInputs } from './inputs';
import { rules } from './requirements';
import { position, waveSteps } from './waveSteps';

const clause = csrB(t('Ch 5 and 6', '5 章・6 章'), {
  title: t('Every member of a section', '横断面の全部材の評価'),
  summary: t(
    'Each plate panel and longitudinal gets its corrosion addition, and its pressure and hull girder stress in every load case of full load (FL), normal ballast (NB) and heavy ballast (HB). It is then put through the single CSR-B checks for scantlings and buckling, and held to the hull girder stress that its own steel permits. Where they apply, it is also judged for grabs, steel coils (SC), flooding (FD) and tank testing (TT). Flooding takes the greatest pressure and the greatest stress together, and testing takes the ship to be out of the water. In the name of a case, FL1 and FL2 are two fillings or sides, such as a full hold and a heap, and (1) and (2) are the edges of a panel.',
    '各板パネルと縦通防撓材について、腐食予備厚と、満載（FL）、ノーマルバラスト（NB）、ヘビーバラスト（HB）の全荷重ケースの圧力及びハルガーダ応力を求め、CSR-B 編の部材寸法と座屈の各チェックで評価します。ハルガーダ応力は、各部材の鋼材の許容応力と比較します。該当する部材は、グラブ、スチールコイル（SC）、浸水（FD）及び水圧試験（TT）についても評価します。浸水では最大の圧力と最大の応力を組み合わせ、水圧試験は船体が浮上していない状態とします。ケース名の FL1、FL2 は荷姿又は載荷する側の別（満倉と山形など）、(1)、(2) はパネルの両辺を表します。',
  ),
  source: t('The single checks, and thin-walled beam theory for shear', '個々のチェック、及び薄肉梁理論（せん断流）'),
});

const draught = (en: string, ja: string) => shipDraught(num('m', t(en, ja), { typical: [2, 20] }));
const withinDraught = (input: string) => ({
  require: `${input} <= T_SC`,
  input,
  message: t('Must not exceed the scantling draught, {T_SC} m.', '構造用喫水 {T_SC} m 以下としてください。'),
});

export const sectionCheck = defineSectionCheck({
  id: 'csr-b.section-check',
  title: t('Every member of the midship section', '中央横断面の全部材チェック'),
  summary: t(
    'Checks every plate panel, longitudinal and side frame of the section: intact, flooded and under test, with grabs and steel coils, for buckling, and for hull girder bending and shear.',
    '断面のすべての板パネル、縦通防撓材及び倉内肋骨について、非損傷・浸水・水圧試験の各状態、グラブ、スチールコイル、座屈、並びにハルガーダの曲げとせん断を評価します。',
  ),
  topic: TOPICS.section,
  clause,
  rules,
  inputs: {
    ...particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'),
    L_LL: particular('L_LL'),
    x: position,
    T_NB: { ...draught('Draught in normal ballast', 'ノーマルバラスト状態の喫水'), group: t('Loading', '積付状態') },
    T_HB: draught('Draught in heavy ballast', 'ヘビーバラスト状態の喫水'),
    ...stillWaterInputs,
    Q_SW: shipLoad(
      num('kN', t('Still water shear force, as a magnitude', '静水中せん断力（絶対値）'), {
        level: 'static',
        min: 0,
        typical: [1e3, 3e5],
      }),
    ),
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
    ...handlingInputs,
    ...floodedInputs,
    ...frameInputs,
    ...manualInputs,
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    depthLimit,
    withinLength('x'),
    withinDraught('T_NB'),
    withinDraught('T_HB'),
    {
      require: `not (no_grabs and ${LARGE_SHIP})`,
      input: 'no_grabs',
      message: t(
        'BC-A and BC-B ships must have the GRAB notation.',
        'BC-A 船及び BC-B 船には GRAB の付記符号が必要です。',
      ),
    },
    GRAB_OF_20_T,
    hullSteel('R_eH_deck'),
    hullSteel('R_eH_bottom'),
  ],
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
    ...totalLoadSteps,
    B_s: {
      label: t('Breadth of the section', '断面の幅'),
      unit: 'm',
      basis: MECHANICS,
      method: t('From the section as drawn', '入力した断面の寸法'),
      compute(scope) {
        const { yMin, yMax } = sectionOf(scope).geometry.bounds;
        return yMax - yMin;
      },
    },
    z_deck: propertyStep('z_deck'),
    n_curved: {
      label: t('Curved plates', '曲面の板の数'),
      unit: '-',
      basis: MECHANICS,
      method: t('Counted in the section', '断面内の数'),
      compute: (scope) => sectionOf(scope).section.plates.filter(({ radius }) => radius).length,
    },
    ...corrodedSteps,
    ...flangeSteelSteps,
    ...leastSectionSteps,
  },
  criteria: leastSectionCriteria,
  warnings: inputWarnings,
  omissions: [
    {
      when: `${LARGE_SHIP} and not has(M_F)`,
      message: t(
        'Hull girder bending in the flooded condition is not judged. Give M_SW_hog_F and M_SW_sag_F.',
        '浸水状態のハルガーダ曲げ応力は未判定です。M_SW_hog_F と M_SW_sag_F を入力してください。',
      ),
    },
    {
      when: `${LARGE_SHIP} and not has(Q_SW_F)`,
      message: t(
        'Hull girder shear in the flooded condition is not judged. Give Q_SW_F.',
        '浸水状態のハルガーダせん断応力は未判定です。Q_SW_F を入力してください。',
      ),
    },
  ],
  advisories: [
    {
      message: t(
        'Not included: primary members beyond their least thickness, transverse bulkheads, the longitudinals that back the frame brackets (6/2/3.4), the hull girder in harbour, its ultimate strength, slamming, fatigue and FE analysis. The shear force is taken without the correction for alternate loading. Ballast is exchanged by flow-through unless its compartment says no. A hold takes ballast only where so marked.',
        '主要支持部材（最小板厚を除く）、横隔壁、肋骨のブラケットを支持する縦通防撓材（6/2/3.4）、港内状態のハルガーダ強度、縦曲げ最終強度、スラミング、疲労及び FE 解析は含みません。せん断力には、隔倉積付による修正を考慮していません。フロースルー法は、区画で「いいえ」としない限り考慮します。貨物倉へのバラスト漲水は、区画に指定した場合のみ考慮します。',
      ),
    },
    {
      when: 'has(W) and coil_sides_apart',
      message: t(
        'Not included, as you judge them elsewhere: the hopper and inner side under the coils (6/1/2.7.3, 6/2/2.5.3).',
        'コイル荷重に対するホッパ斜板・内殻（6/1/2.7.3、6/2/2.5.3）は、別途評価するものとして含みません。',
      ),
    },
    {
      when: 'n_curved > 0',
      message: t(
        'Curved panels take their buckling factors from IACS UR S35, and are not held to the least thickness b/100.',
        '曲面パネルの座屈係数は IACS UR S35 によります。最小板厚 b/100 は適用していません。',
      ),
    },
  ],
  example: {
    ...KAMSARMAX,
    L_LL: 223,
    T_NB: 6.5,
    T_HB: 8.5,
    M_SW_hog: 1.75e6,
    M_SW_sag: 1.6e6,
    Q_SW: 30000,
    V_TS: 400,
    M_GR: 20,
    no_coils: true,
    M_SW_hog_F: 2.1e6,
    M_SW_sag_F: 2.1e6,
    Q_SW_F: 38000,
  },
});

import { MECHANICS, type Scope, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { depthLimit } from '../../common/loadInputs';
import { DOCUMENTS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { sectionOf } from '../../hull/projectSection';
import { defineSectionCheck } from '../../hull/survey';
import { girderCriteria, girderInputs, girderSteps, girderWarnings } from '../girder/sectionSteps';
import { leastMomentsTaken } from '../loads/girderSteps';
import {
  AFRAMAX,
  amidships,
  ballastDraught,
  ballastDraughtLimit,
  bilgeKeel,
  shipInputs,
  station,
} from '../loads/inputs';
import { belowLeastShear, leastShearSteps } from '../loads/leastShear';
import { floodLevel } from '../loads/tankSteps';
import { UNDER_150_M } from '../scope';
import { rules } from './requirements';
import { cargoTankSteps } from './tanks';

const clause = csrT('8/1, 8/2', {
  title: t('Every member of a section', '横断面の全部材の評価'),
  summary: t(
    'Each plate panel and longitudinal gets its corrosion addition, and its pressure and hull girder stress in every design load set (DLS) and dynamic load case (LC). It is then put through the single CSR-T checks for scantlings and buckling, and held to the hull girder stresses that its own steel permits. Where tanks lie on both sides, (1) and (2) name the one that is full. M_hog and M_sag are the whole moments at sea.',
    '各板パネルと縦通防撓材について、腐食予備厚と、全ての設計荷重条件（DLS）及び動的荷重ケース（LC）の圧力とハルガーダ応力を求め、CSR-T 編の部材寸法と座屈の各チェックで評価します。ハルガーダ応力は、各部材の鋼材の許容応力と比較します。両側がタンクの場合、(1)、(2) は満載とする側を表します。M_hog、M_sag は航海中の縦曲げモーメントの全量です。',
  ),
  source: DOCUMENTS.krTanker,
});

const framedPlates = (scope: Scope) =>
  sectionOf(scope).section.plates.filter(({ framing, radius }) => framing === 'transverse' && !radius).length;

export const sectionCheck = defineSectionCheck({
  id: 'csr-t.section-check',
  title: t('Every member of the midship section', '中央横断面の全部材チェック'),
  summary: t(
    "Checks every plate panel and longitudinal of a tanker's section for thickness, modulus, buckling and hull girder strength, in all design load sets and dynamic load cases.",
    'タンカーの断面のすべての板パネルと縦通防撓材について、全ての設計荷重条件と動的荷重ケースで板厚、断面係数、座屈、縦強度を評価します。',
  ),
  topic: TOPICS.section,
  clause,
  rules,
  inputs: {
    ...shipInputs,
    x: station,
    T_bal: { ...ballastDraught, group: t('Loading', '積付状態') },
    bilge_keel: bilgeKeel,
    z_F: floodLevel,
    ...girderInputs,
  },
  exclusions: [UNDER_150_M],
  limits: [depthLimit, ballastDraughtLimit, amidships],
  steps: {
    ...girderSteps,
    ...cargoTankSteps,
    n_cargo: { ...cargoTankSteps.n_cargo, clause },
    ...leastShearSteps,
    n_framed: {
      label: t('Transversely framed plates', '横式構造の板の数'),
      unit: '-',
      basis: MECHANICS,
      method: t('Counted in the section', '断面内の数'),
      compute: framedPlates,
    },
  },
  criteria: girderCriteria,
  warnings: [
    ...girderWarnings,
    {
      when: 'n_ballast == 0',
      message: t(
        'The section has no ballast tank, so no ballast pressure is applied.',
        '断面にバラストタンクがないため、バラストによる圧力を考慮していません。',
      ),
    },
    {
      when: 'n_cargo == 0',
      message: t(
        'The section has no cargo oil tank, so no cargo pressure is applied.',
        '断面に貨物油タンクがないため、貨物による圧力を考慮していません。',
      ),
    },
  ],
  omissions: [
    {
      when: 'n_framed > 0',
      message: t(
        'The frames of transversely framed plating are not judged.',
        '横式構造の板に付く肋骨は判定していません。',
      ),
    },
  ],
  advisories: [
    {
      message: t(
        'Not included: sloshing, which can govern high in cargo tanks; fatigue, which often sizes side and deck longitudinals; primary members beyond their thickness, proportions and buckling; the shear force corrections; the lengthwise extent of higher strength steel; transverse and corrugated bulkheads; deck loads; FE analysis. Ultimate strength is a separate check. A pass is not an approval.',
        'スロッシング（貨物油タンクの上部で支配的となり得ます）、疲労（船側と甲板の縦通防撓材の寸法を決めることが多い要件です）、主要支持部材（板厚、寸法比、座屈を除く）、せん断力の修正、高張力鋼の船長方向の使用範囲、横隔壁・波形隔壁、甲板荷重、FE 解析は含みません。縦曲げ最終強度は別のチェックで評価します。適合の判定は承認を意味しません。',
      ),
    },
    {
      message: t(
        'An unstiffened bilge is judged by its thickness formula, not for buckling; other curved panels are judged as flat. Ballast is exchanged by flow-through unless its compartment says no.',
        '縦通防撓材のないビルジ外板は板厚の算式で判定し、座屈は評価しません。その他の曲面パネルは平板として判定します。フロースルー法は、区画で「いいえ」としない限り考慮します。',
      ),
    },
    leastMomentsTaken,
    belowLeastShear,
  ],
  example: { ...AFRAMAX, T_bal: 7, Q_SW: 40000, t_Delta: 0 },
});

import { atMost, defineCheck, flag, greatestOf, MECHANICS, num, t, table } from '../../../calc';
import { longitudinalBuckling, referenceStress } from '../../common/plateBuckling';
import { millimetres, stress, thickness, yieldStress } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import {
  compressiveStress,
  corrugationLimit,
  ELEMENT_SIGN,
  loadCombination,
  mostlyTension,
  noCompression,
  signConvention,
  signIsKnown,
  stressExtremes,
} from '../feInputs';
import { CI_T1 } from '../interpretationClauses';
import { flangeFigure, flangeSketch } from './corrugationFigures';
import { endGap, levelsOf, stressAtHalfBreadth, thicknessRows } from './flangeStresses';

const flangeThickness = thickness(t('Net thickness', 'ネット板厚'), {
  scantling: 'net',
  help: t('With the full corrosion addition taken off.', '腐食予備厚の全量を控除した板厚です。'),
});
const position = num('mm', t('Centroid from the lower end', '下端から要素中心までの距離'), {
  min: 0,
  typical: [20, 50000],
});
const aStress = { unit: 'N/mm²', signed: true, sign: 'compression-positive', basis: INTERPRETATIONS } as const;
const interpolated = t('Linear between the centroids either side', '前後の要素中心の間で線形補間');

export const corrugationFlange = defineCheck({
  id: 'csr-t.corrugation-flange',
  title: t('Corrugated bulkhead: flange buckling', '波形隔壁：フランジのパネル座屈'),
  summary: t(
    'Local buckling of one corrugation flange in one load case, from element stresses pasted from FE output.',
    'FE 解析の要素応力を貼り付けて、1 荷重ケースにおけるフランジ 1 枚の局部座屈を評価します。',
  ),
  topic: TOPICS.buckling,
  clause: CI_T1,
  inputs: {
    s: millimetres(t('Flange breadth', 'フランジの幅'), { typical: [200, 3000] }),
    l_c: millimetres(t('Corrugation length', 'コルゲートの長さ'), { typical: [1000, 50000] }),
    R_eH: yieldStress({ symbol: 'σ_yd' }),
    lower_stool: flag(t('The bulkhead has a lower stool', '下部スツールがある'), {
      default: true,
      help: t('Without one the permissible utilisation is 10 % lower.', 'ない場合は許容使用係数を 10 % 減じます。'),
    }),
    load: { ...loadCombination, group: t('FE results', 'FE 解析結果') },
    sign: signConvention,
    rows: table(t('Elements of the flange', 'フランジの要素'), {
      z: position,
      sigma: stress(t('Membrane stress parallel to the knuckle', 'ナックルに平行な膜応力'), { sign: ELEMENT_SIGN }),
      t_net: flangeThickness,
    }),
  },
  limits: [
    signIsKnown,
    {
      require: 'l_c > s',
      input: 'l_c',
      message: t('Must be more than the flange breadth, {s} mm.', 'フランジの幅 {s} mm より大きい値としてください。'),
    },
  ],
  exclusions: [noCompression],
  steps: {
    ...corrugationLimit('lower_stool'),
    elements: {
      label: t('Elements', '要素'),
      from: 'rows',
      limits: [
        {
          require: 'z <= l_c',
          input: 'z',
          message: t(
            'Must be within the length, 0 to {l_c} mm.',
            'コルゲートの長さ（0～{l_c} mm）の範囲としてください。',
          ),
        },
      ],
      steps: { sigma_c: compressiveStress },
    },
    ...stressExtremes(aStress),
    levels: {
      label: t('Means across the flange', 'フランジ幅方向の平均応力'),
      from: {
        columns: { z: position, sigma_av: stress(t('Mean stress', '平均応力'), { sign: 'compression-positive' }) },
        basis: INTERPRETATIONS,
        method: t('The mean of the elements at one z (to within 1 mm)', 'z が同じ（差 1 mm 以内）要素の平均'),
        rows: (scope) => levelsOf(scope).map(({ z, sigma }) => ({ z, sigma_av: sigma })),
      },
      steps: {},
    },
    z_gap: {
      label: t('Longer gap from an end to a centroid', '端部から最寄りの要素中心までの距離（大きい方）'),
      unit: 'mm',
      basis: MECHANICS,
      method: t('From the first and last centroids', '最初と最後の要素中心による'),
      compute: endGap,
    },
    sigma_lower: {
      ...aStress,
      label: t('Stress s/2 from the lower end', '下端から s/2 の位置の応力'),
      method: interpolated,
      compute: (scope) => stressAtHalfBreadth(scope, 'lower'),
    },
    sigma_upper: {
      ...aStress,
      label: t('Stress s/2 from the upper end', '上端から s/2 の位置の応力'),
      method: interpolated,
      compute: (scope) => stressAtHalfBreadth(scope, 'upper'),
    },
    plates: {
      label: t('Each thickness', '板厚ごとの評価'),
      show: ['t_net', 'sigma_max', 'lambda_x', 'C_x', 'sigma_cr', 'eta_t'],
      from: {
        columns: {
          t_net: flangeThickness,
          sigma_max: stress(t('Greatest stress used', '評価に用いる最大応力'), { sign: 'compression-positive' }),
        },
        basis: INTERPRETATIONS,
        method: t(
          'The greatest mean in each thickness; within s/2 of an end, the stress at s/2',
          '各板厚範囲での平均応力の最大値。端部から s/2 以内は s/2 の位置の応力',
        ),
        rows: thicknessRows,
      },
      steps: {
        sigma_E: referenceStress('t_net', 's', KR_TANKER),
        ...longitudinalBuckling({ suffix: 'x', factor: 'C_x', basis: KR_TANKER }),
        sigma_cr: {
          label: t('Critical buckling stress', '限界座屈応力'),
          unit: 'N/mm²',
          basis: MECHANICS,
          expr: 'C_x * R_eH',
        },
        eta_t: {
          label: t('Utilisation factor', '使用係数'),
          unit: '-',
          basis: INTERPRETATIONS,
          expr: 'sigma_max / sigma_cr',
        },
      },
      criteria: [
        atMost('eta_t', 'eta_perm', { label: t('Flange buckling', 'フランジの座屈'), basis: INTERPRETATIONS }),
      ],
    },
    eta: {
      label: t('Greatest utilisation factor', '使用係数の最大値'),
      unit: '-',
      basis: INTERPRETATIONS,
      headline: true,
      ...greatestOf('plates', 'eta_t'),
    },
  },
  advisories: [
    mostlyTension,
    {
      when: 'lower_stool and eta > 0.9 * eta_0 and eta <= eta_0',
      message: t(
        'This passes only with a lower stool. Without one the permissible utilisation is 10 % lower (9/2.2.5.5).',
        '下部スツールがある場合に限り適合します。ない場合は許容使用係数が 10 % 小さくなります（9/2.2.5.5）。',
      ),
    },
    {
      when: 'z_gap > s / 2',
      message: t(
        'The table stops {z_gap} mm short of an end, so the stress at s/2 could not be interpolated there and may be higher. Add the end elements.',
        '端部から {z_gap} mm の範囲に要素がなく、s/2 の位置の応力を補間できません。実際の応力はより高い可能性があるため、端部の要素を追加してください。',
      ),
    },
  ],
  governing: ['eta'],
  figures: [flangeFigure],
  sketch: flangeSketch,
  example: {
    s: 1000,
    l_c: 6000,
    R_eH: 315,
    lower_stool: true,
    load: 'S+D',
    sign: 'compression',
    rows: [
      [300, 18, 252, 228],
      [900, 18, 196, 184],
      [1500, 18, 150, 142],
      [2250, 18, 112, 106],
      [3150, 15, 128, 122],
      [4050, 15, 104, 98],
      [5100, 15, 118, 110],
      [5700, 15, 164, 150],
    ].flatMap(([z, t_net, ...across]) => across.map((sigma) => ({ z, sigma, t_net }))),
  },
});

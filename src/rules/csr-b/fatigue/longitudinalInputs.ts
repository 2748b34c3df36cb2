import { flag, num, type Text, t, table } from '../../../calc';
import type { Inputs } from '../../../calc/model/inputs';
import { aboveBase, acrossShip } from '../../common/loadInputs';
import { metres, spanInMetres } from '../../common/quantities';
import { cargoInputs } from '../loads/cargoSteps';
import { draught, motionInputs, particulars } from '../loads/inputs';
import { position } from '../section/waveSteps';
import { detailInputs } from './fatigueInputs';
import { conditionMoment } from './girderStress';
import { conditionColumn } from './predominant';

export const SPAN = t('Span', 'スパン');
export const MODULUS = t('Section modulus at the face plate (net50)', '面材側の断面係数（net50）');
export const SPLASH = t('Factor on the range of the wave pressure', '波浪変動圧の範囲の修正係数');
export const DISPLACEMENT = t(
  'Hot spot stress range from relative displacement',
  '相対変位によるホットスポット応力範囲',
);

const concentration = (label: Text, help: Text) => num('-', label, { min: 1, typical: [1, 2.5], help });
const FROM_TABLES = t(
  'From Table 1 or 2 of 8/4 in your rule book, which could not be read.',
  '8 章 4 節の表 1、表 2 は確認できなかったため、お手元の規則によってください。',
);

export const longitudinalInputs = {
  ...particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'),
  x: position,
  y: {
    ...acrossShip(),
    group: t('Longitudinal', '縦通防撓材'),
    help: t(
      'The foot of the longitudinal. It can be linked to a member of the section check.',
      '縦通防撓材の取付け位置です。全部材チェックの部材にリンクできます。',
    ),
  },
  z: aboveBase(),
  l: spanInMetres(SPAN, {
    optional: true,
    replacesRule: true,
    help: t(
      'Allowing for brackets (8/4 Fig 2). Blank: the spacing of the webs.',
      'ブラケットを考慮したスパン（8 章 4 節の図 2）です。空欄の場合は横桁の心距とします。',
    ),
  }),
  x_f: metres(t('Hot spot from the end of the span', 'スパンの端からホットスポットまでの距離'), {
    min: 0,
    default: 0,
    typical: [0.02, 1],
  }),
  w: num('cm³', MODULUS, {
    optional: true,
    replacesRule: true,
    scantling: 'net50',
    typical: [30, 20000],
    help: t('Blank: from the section.', '空欄の場合は断面から求めます。'),
  }),
  joint: { ...detailInputs.joint, when: undefined, group: t('End connection', '端部結合') },
  K_gh: concentration(
    t('Stress concentration for hull girder stress', 'ハルガーダ応力に対する応力集中係数'),
    FROM_TABLES,
  ),
  K_gl: concentration(t('Stress concentration for pressure', '面外圧力に対する応力集中係数'), FROM_TABLES),
  K_s: concentration(
    t('Stress concentration of the profile', '防撓材の断面形状による応力集中係数'),
    t(
      '1 for a symmetric profile; otherwise by 8/4/2.3.3 in your rule book.',
      '対称断面では 1、それ以外はお手元の規則の 8/4/2.3.3 によります。',
    ),
  ),
  at_bulkhead: flag(t('At a transverse bulkhead or stool', '横隔壁又はスツールの位置にある')),
  notation: { ...detailInputs.notation, when: undefined, optional: undefined },
  ore_hold: flag(t('The hold is loaded in alternate loading', '隔倉積状態でこの貨物倉に積載する'), {
    default: true,
    when: 'notation == "BC-A"',
  }),
  V_TS: cargoInputs.V_TS,
  bilge_keel: motionInputs.bilge_keel,
  loadings: table(
    t('Loading conditions', '積付状態'),
    {
      condition: conditionColumn,
      T_LC: { ...draught, optional: 'condition == "homogeneous" or condition == "alternate"' },
      M_SW: conditionMoment,
      GM: motionInputs.GM,
      k_r: motionInputs.k_r,
      C_NE: num('-', SPLASH, {
        min: 0,
        max: 1,
        default: 1,
        help: t(
          "The rule's formula could not be read. 1 takes the whole range, even above the waterline.",
          '規則の算式は確認できていません。1 とすると、喫水線より上でも全範囲を考慮します。',
        ),
      }),
      dsigma_d: num('N/mm²', DISPLACEMENT, { min: 0, when: 'at_bulkhead' }),
    },
    {
      help: t(
        'A row for each. Ballast tanks are full in ballast, and a ballast hold in heavy ballast. The hold is full in homogeneous loading.',
        '積付状態ごとに 1 行とします。バラストタンクはバラスト状態で、バラスト兼用倉はヘビーバラスト状態で満水とします。均等積状態の貨物倉は満倉とします。',
      ),
    },
  ),
} satisfies Inputs;

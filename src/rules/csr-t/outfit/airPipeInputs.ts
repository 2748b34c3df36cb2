import { choice, flag, num, t } from '../../../calc';
import { particular } from '../../common/particulars';
import { metres, millimetres, offeredThickness, yieldStress } from '../../common/quantities';

const height = { optional: true, typical: [100, 4000] } as const;

export const airPipeInputs = {
  pipe: choice(
    t('Pipe', '管の種類'),
    { air: t('Air pipe', '空気管'), sounding: t('Sounding pipe', '測深管') },
    { default: 'air' },
  ),
  d: millimetres(t('Outside diameter', '管の外径'), { typical: [30, 800] }),
  t_grs: offeredThickness(t('Offered gross wall thickness', '設計グロス管厚'), {
    scantling: 'gross',
    above: 2,
    typical: [3, 30],
  }),
  R_eH: yieldStress({ optional: true }),
  x: metres(t('Position from the aft end of the rule length', 'L の後端からの位置'), {
    optional: true,
    signed: true,
    group: t('Position', '位置'),
    help: t('With no position, the load is taken to apply.', '位置が空欄の場合は、荷重が作用するものとします。'),
  }),
  h_deck: metres(t('Deck above the summer waterline', '夏期満載喫水線から甲板までの高さ'), {
    optional: true,
    typical: [1, 35],
  }),
  L: particular('L', { optional: 'not has(x) and not has(h_deck)' }),
  sheltered: flag(t('Just behind a breakwater or forecastle', 'ウォーターブレーカ又は船首楼の直後'), {
    default: false,
  }),
  h_pipe: millimetres(t('Deck to the underside of the head', '甲板から管頭下面までの高さ'), {
    ...height,
    group: t('Pipe and head', '管と管頭'),
  }),
  head: choice(
    t('Shape of the head', '管頭の形状'),
    { general: t('Any shape', '一般の形状'), cylinder: t('Upright cylinder', '軸が垂直な円筒形') },
    { default: 'general' },
  ),
  A_head: num('cm²', t('Largest projected area of the head', '管頭の最大投影面積'), {
    optional: true,
    min: 0,
    typical: [30, 10000],
  }),
  z_head: millimetres(t('Deck to the centre of that area', '甲板から投影面の図心までの高さ'), height),
  h_bkt: millimetres(t('Height of the bracket toes', 'ブラケット先端の高さ'), height),
  h_joint: millimetres(t('Height of a welded or flanged joint', '溶接継手又はフランジ継手の高さ'), height),
  Z_deck: num('cm³', t('Net modulus at the deck, with brackets', '貫通部のネット断面係数（ブラケットを含む）'), {
    scantling: 'net',
    optional: true,
    when: 'has(h_bkt)',
    typical: [10, 10000],
    help: t('Leave blank to count the pipe alone.', '空欄の場合は管のみの断面係数とします。'),
  }),
};

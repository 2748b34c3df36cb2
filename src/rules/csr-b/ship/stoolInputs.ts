import { choice, type Fields, offered, type Text, t } from '../../../calc';
import { particular } from '../../common/particulars';
import { metres, offeredThickness, spanInMetres, thickness, yieldStress } from '../../common/quantities';

export const LOWER = 'lower == "fitted"';
export const UPPER = 'upper != "none"';
export const SLOPED = 'upper == "sloped"';

const NONE = t('None', 'なし');
const size = (label: Text, when: string, step?: number) => offered(metres(label, { when, typical: [0.3, 12] }), step);
const steel = (label: Text, neededBy: string) => ({
  ...yieldStress({ when: UPPER, optional: `not (${neededBy})` }),
  label,
});
const weld = (label: Text) =>
  choice(
    label,
    {
      full: t('Full penetration', '完全溶込み溶接'),
      deep: t('Deep penetration', '十分な開先を取った溶接'),
      fillet: t('Fillet', '隅肉溶接'),
    },
    { when: LOWER, optional: true, offered: true },
  );

export const stoolInputs: Fields = {
  L: particular('L'),
  d: metres(t('Depth of the corrugation', '波形の深さ'), { typical: [0.3, 2.5] }),
  lower: choice(
    t('Lower stool', '下部スツール'),
    { fitted: t('Fitted', 'あり'), none: NONE },
    { group: t('Lower stool', '下部スツール') },
  ),
  b_base: size(t('Width of the base', '底部の幅'), LOWER, 0.05),
  h_lower: size(t('Height of the lower stool', '下部スツールの高さ'), LOWER),
  b_seat: size(t('Width of the lower stool top', '下部スツール頂板の幅'), LOWER),
  weld_corrugation: weld(t('Weld: corrugation to stool top', '溶接：波形部と頂板')),
  weld_side: weld(t('Weld: stool side to stool top', '溶接：側板と頂板')),
  weld_base: weld(t('Weld: stool side and floors to inner bottom', '溶接：側板・肋板と内底板')),
  upper: choice(
    t('Upper stool', '上部スツール'),
    { sloped: t('Not rectangular', '方形でない'), rectangular: t('Rectangular', '方形'), none: NONE },
    { group: t('Upper stool', '上部スツール') },
  ),
  h_upper: {
    ...size(t('Height of the upper stool', '上部スツールの高さ'), UPPER),
    help: t(
      'For a rectangular stool, from the deck at the hatch side girder.',
      '方形スツールでは、倉口側部の甲板縦桁の位置で甲板から測ります。',
    ),
  },
  b_top: size(t('Width of the upper stool top', '上部スツール頂部の幅'), SLOPED, 0.05),
  b_bottom: size(t('Width of the upper stool bottom', '上部スツール底板の幅'), UPPER),
  t_bottom: offeredThickness(t('Net thickness of the bottom plate', '底板のネット板厚'), {
    scantling: 'net',
    when: UPPER,
  }),
  R_eH_bottom: { ...steel(t('Yield stress of the bottom plate', '底板の降伏応力'), 'has(t_bottom)'), offered: true },
  t_side: offeredThickness(t('Net thickness of the lower side plating', '側板下部のネット板厚'), {
    scantling: 'net',
    when: UPPER,
  }),
  R_eH_side: steel(t('Yield stress of the side plating', '側板の降伏応力'), 'has(t_side)'),
  t_bhd: thickness(t('Net thickness just below the stool', 'スツール直下のネット板厚'), {
    scantling: 'net',
    when: UPPER,
    optional: 'not has(t_bottom)',
    group: t('Upper part of the bulkhead', '隔壁の上部'),
  }),
  t_bhd_req: thickness(t('Required net thickness of the upper part', '隔壁上部の要求ネット板厚'), {
    scantling: 'net',
    when: UPPER,
    optional: 'not has(t_side)',
  }),
  R_eH_bhd: steel(t('Yield stress of the bulkhead', '隔壁板の降伏応力'), 'has(R_eH_bottom) or has(t_side)'),
  l_0: spanInMetres(t('Length of the corrugation up to the upper stool', '上部スツール底板までの波形部の長さ'), {
    when: UPPER,
    optional: true,
    group: t('Span', 'スパン'),
  }),
  h_CL: metres(t('From the deck to the stool bottom at the centreline', '船体中心線での甲板から底板までの距離'), {
    when: 'has(l_0)',
    typical: [0.3, 12],
  }),
};

import { choice, flag, num, t, type Warning } from '../../../calc';
import { millimetres, stress } from '../../common/quantities';
import { tensionAdvisory } from '../../common/tensionAdvisory';

export const girderStress = stress(t('Hull girder bending stress', 'ハルガーダの曲げ応力'), {
  sign: 'compression-positive',
  group: t('Loads', '荷重'),
  help: t(
    'Compression is positive. For a panel, at its more compressed edge.',
    '圧縮が正です。板パネルでは、圧縮の大きい側の辺の値とします。',
  ),
});

/** A warning, since UR S11A itself counts tension as positive. */
export const enteredAsTension = (input: string): Warning => ({ ...tensionAdvisory(`${input} < 0`), input });

export const shearStress = stress(t('Hull girder shear stress', 'ハルガーダのせん断応力'));

export const edgeRatio = num('-', t('Edge stress ratio', '端部応力比'), {
  signed: true,
  max: 1,
  default: 1,
  help: t('The stress at the other edge over that stress.', '他方の辺の応力を上記の応力で除した値です。'),
});

export const panelInputs = {
  a: millimetres(t('Long side of the panel', 'パネルの長辺'), { typical: [300, 30000] }),
  b: millimetres(t('Short side of the panel', 'パネルの短辺'), { typical: [100, 8000] }),
  framing: choice(t('Framing', '防撓方式'), {
    longitudinal: t('Longitudinal: the long side runs along the ship', '縦式（長辺が船長方向）'),
    transverse: t('Transverse: the short side runs along the ship', '横式（短辺が船長方向）'),
  }),
  free_edge: flag(t('One of the edges along the ship is free', '船長方向の一辺が自由縁'), { default: false }),
};

export const curvatureInputs = {
  radius: millimetres(t('Radius, if it is curved', '半径（曲面の場合）'), {
    optional: true,
    typical: [200, 100000],
    when: 'not free_edge',
  }),
  single_field: flag(t('One curved panel between flat ones', '平板パネルに挟まれた単一の曲面パネル'), {
    default: false,
    when: 'has(radius)',
  }),
};

export const stiffenerSpacing = millimetres(t('Spacing', '心距'), { typical: [200, 1500] });
export const stiffenerSpan = millimetres(t('Span between primary members', '主要支持部材間のスパン'), {
  typical: [500, 10000],
});

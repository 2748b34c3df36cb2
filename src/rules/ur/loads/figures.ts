import { type Check, type Figure, t } from '../../../calc';
import { alongLength } from '../../common/loadFigures';

/** A section check is too slow to work out at every point, so it names the light check that has the same loads. */
export const loadFigures = (light?: Check): Figure[] => [
  alongLength(
    t('Wave moments along the ship', '波浪中曲げモーメントの分布'),
    t('Moment', '曲げモーメント'),
    [
      { key: 'M_WV_hog', name: t('Hogging', 'ホギング') },
      { key: 'M_WV_sag', name: t('Sagging', 'サギング'), negative: true },
    ],
    light,
  ),
  alongLength(
    t('Wave shear force along the ship', '波浪せん断力の分布'),
    t('Shear force', 'せん断力'),
    [
      { key: 'Q_WV_pos', name: t('Positive', '正') },
      { key: 'Q_WV_neg', name: t('Negative', '負'), negative: true },
    ],
    light,
  ),
];

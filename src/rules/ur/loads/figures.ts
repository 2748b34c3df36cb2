import { t } from '../../../calc';
import { alongLength } from '../../common/loadFigures';

export const loadFigures = [
  alongLength(t('Wave moments along the ship', '波浪中曲げモーメントの分布'), t('Moment', '曲げモーメント'), [
    { key: 'M_WV_hog', name: t('Hogging', 'ホギング') },
    { key: 'M_WV_sag', name: t('Sagging', 'サギング'), negative: true },
  ]),
  alongLength(t('Wave shear force along the ship', '波浪せん断力の分布'), t('Shear force', 'せん断力'), [
    { key: 'Q_WV_pos', name: t('Positive', '正') },
    { key: 'Q_WV_neg', name: t('Negative', '負'), negative: true },
  ]),
];

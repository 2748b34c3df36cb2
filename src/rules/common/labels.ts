import { t } from '../../calc';

export const LOADS = t('Loads', '荷重');
export const DESIGN = t('Design', '設計寸法');
export const NET_THICKNESS = t('Net thickness', 'ネット板厚');

import { t } from '../../calc';

/** The headings of the catalogue, in the order in which it lists them. */
export const TOPICS = {
  application: t('Application and arrangement', '適用・構造配置'),
  loads: t('Loads', '荷重'),
  girder: t('Hull girder', '縦強度'),
  section: t('Midship section', '中央横断面'),
  plating: t('Plating and stiffeners', '板・防撓材'),
  primary: t('Primary members', '主要支持部材'),
  buckling: t('Buckling and FE analysis', '座屈・直接強度計算'),
  fatigue: t('Fatigue', '疲労強度'),
  details: t('Details, welds and outfit', '構造詳細・溶接・艤装'),
  service: t('In service', '就航後'),
};

import { t } from '../../calc/text';

/** Parameter labels that several templates share. */
export const LABELS = {
  L: t('Rule length', '船の長さ'),
  B: t('Moulded breadth', '型幅'),
  D: t('Moulded depth', '型深さ'),
  T_SC: t('Scantling draught', '構造用喫水'),
  h_DB: t('Double bottom height', '二重底の高さ'),
  hopperBreadth: t('Hopper breadth from the side', '船側からのホッパの幅'),
  hopperHeight: t('Hopper top above the baseline', '基線からのホッパ上端の高さ'),
  bilgeRadius: t('Bilge radius', 'ビルジ半径'),
  camber: t('Camber', 'キャンバ'),
  spacing: t('Greatest spacing of longitudinals', '縦通防撓材の最大心距'),
  frameSpacing: t('Spacing of side frames', '倉内肋骨の心距'),
  coamingHeight: t('Height of the hatch coaming', 'ハッチコーミングの高さ'),
  webSpacing: t('Spacing of transverse webs', '横桁の心距'),
} as const;

export const REASONS = {
  freeboard: t('to leave some freeboard', '乾舷を確保するため'),
  bilgeInHopper: t('to keep the bilge inside the hopper tank', 'ビルジ部をホッパタンク内に収めるため'),
  hopperAboveTankTop: t('to rise above the inner bottom', '内底板より高くするため'),
  innerBottom: t('to leave room for the inner bottom', '内底板の幅を確保するため'),
  camber: t('for a deck of this breadth', 'この甲板の幅に対しては'),
} as const;

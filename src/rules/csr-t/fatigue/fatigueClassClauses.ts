import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { NOTICE_AND_PRINT } from '../../common/sources';

export const amendment = t(
  'The zones that need a watertight collar or an improved cut-out now name the hopper and inner bottom, and stop at 0.1D below the deck edge on the side. ID 32 is class F on the strength deck and E elsewhere, whatever the slot.',
  '水密カラー又は改良スロットが必要な範囲にビルジホッパと内底板が明記され、船側の上限は甲板端部下 0.1D までとなりました。ID 32 はスロットの形状に係わらず、強力甲板で F 級、その他で E 級となりました。',
);

export const clause = csrT(t('Table C.1.7', '表 C.1.7'), {
  title: t('Fatigue class of collared and unstiffened connections', '構造詳細の分類（ID 25～32）'),
  summary: t(
    'ID 25 to 30 have a collar round the face plate. ID 31 (watertight collar) and ID 32 (no collar on the face plate) have no web stiffener joined to it. A collar’s edge is class F where axial load dominates, as on deck and within 0.1D of it. Low in the hull, a connection with no web stiffener needs a watertight collar, or the cut-out of Fig. C.1.11 or one shown by FE analysis to equal it.',
    'ID 25～30 は面材の周囲にカラーを有する接続部、ID 31（水密カラー）と ID 32（面材にカラーなし）はウェブ防撓材が面材に接合しない接続部です。甲板及び甲板端部下 0.1D 以内のように軸荷重が支配的な箇所では、カラー部を F 級とします。船体下部でウェブ防撓材を接合しない場合は、水密カラー、又は図 C.1.11 のスロット（FEM で同等性を示したものを含む）が必要です。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

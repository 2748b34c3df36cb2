import { t } from '../../../calc/text';
import type { Corrigendum } from './corrigendum';

export const CHAPTERS_1_TO_5: readonly Corrigendum[] = [
  {
    number: '1/1/3.1.3',
    title: t('Remark of the maximum cargo density', '最大貨物密度の注記'),
    kind: 'requirement',
    change: t(
      'A BC-A or BC-B ship had its maximum cargo density entered in the register when that was 3.0 t/m³ or less. Now only a density below 3.0 t/m³ is entered.',
      'BC-A 船及び BC-B 船の最大貨物密度を登録原簿に注記する条件が、3.0 t/m³「以下」から「未満」になりました。',
    ),
    checks: ['csr-b.applicability'],
  },
  {
    number: '1/4/2.1.1',
    title: t('Definition of the speed V', '速力 V の定義'),
    kind: 'wording',
    change: t(
      'V was only called the maximum ahead speed. It is now spelt out as the greatest speed that the ship is designed to keep at sea at her deepest design draught, at top propeller revolutions and MCR.',
      '「最大前進速力」とだけあった V に定義が加わりました。計画最大喫水において、最大プロペラ回転数と連続最大出力（MCR）で航海中に維持できるよう設計された速力です。',
    ),
    checks: ['csr-b.applicability', 'csr-b.accelerations', 'csr-b.bow-flare', 'csr-b.forward-bottom', 'csr-b.rudder'],
  },
  {
    number: '3/1/2.3',
    title: t('Table 4: grade of the lower frame brackets', '表 4：倉内肋骨下部ブラケットのグレード'),
    kind: 'requirement',
    change: t(
      'On single side BC-A and BC-B ships the entry covered the lower brackets of the hold frames. It now covers only their webs.',
      '単船側構造の BC-A 船及び BC-B 船について、対象が倉内肋骨の下部ブラケット全体から、そのウェブのみになりました。',
    ),
    checks: ['csr-b.arrangement'],
  },
  {
    number: '3/1/2.3.7',
    title: t('Extending the material classes beyond 0.4L', '使用区分の適用範囲の拡張'),
    kind: 'wording',
    change: t(
      'The special cases are now referred to as those of 2.3.8, not 2.3.6.',
      '特別な場合の参照先が 2.3.6 から 2.3.8 に訂正されました。',
    ),
    checks: [],
  },
  {
    number: '3/6/8.3.1',
    title: t('Face plate radius of side frames', '倉内肋骨の面材の曲率半径'),
    kind: 'requirement',
    change: t(
      'The least radius rose from 0.3 b_f²/(t_f + t_c) to 0.4 b_f²/(t_f + t_c), and t_f is now said to be net.',
      '要求曲率半径が 0.3 b_f²/(t_f + t_c) から 0.4 b_f²/(t_f + t_c) に増え、t_f がネット板厚であることが明記されました。',
    ),
    checks: ['csr-b.frame-radius'],
  },
  {
    number: '3/6/10.4.4',
    title: t('Span of corrugations', '波形部のスパン'),
    kind: 'requirement',
    change: t(
      'For the span, the stools were taken as no lower than 10.4.7 and 10.4.8 require. Now the bottom of the upper stool counts as at most three corrugation depths below the deck at the centreline, or two for a rectangular stool.',
      'スパンを定める際、改正前はスツールの高さを 10.4.7 及び 10.4.8 の値以上としていました。改正後は、船体中心線での甲板から上部スツール底板までを、波形の深さの 3 倍（方形スツールでは 2 倍）以下とします。',
    ),
    checks: ['csr-b.stool'],
  },
  {
    number: '3/6/10.4.7',
    title: t('Welds of the lower stool', '下部スツールの溶接'),
    kind: 'requirement',
    change: t(
      'The stool side plating had to join the stool top by full penetration; deep penetration is now allowed too. The flanges and webs of the corrugation still need full penetration.',
      'スツール側板と頂板の溶接は完全溶込みに限られていましたが、十分な開先を取った溶接も認められました。波形の面材とウェブは、引き続き完全溶込み溶接です。',
    ),
    checks: ['csr-b.stool'],
  },
  {
    number: '3/6/10.4.8',
    title: t('Shape of the upper stool', '上部スツールの形状'),
    kind: 'wording',
    change: t(
      'The Japanese text now says "rectangular" stool where it said "vertical".',
      '「垂直なスツール」という表記が「方形スツール」に改められました。',
    ),
    checks: ['csr-b.stool'],
  },
  {
    number: '4/5/3.2.1',
    title: t('Pressure on an exposed wheelhouse top', '暴露した操舵室の頂板の圧力'),
    kind: 'requirement',
    change: t(
      'The least pressure rose from 2.5 to 12.5 kN/m².',
      '最小圧力が 2.5 kN/m² から 12.5 kN/m² に改められました。',
    ),
    checks: ['csr-b.superstructure'],
  },
  {
    number: '4/5/3.4',
    title: t('Table 9: least pressure on the upper tiers', '表 9：上層の最小面外圧力'),
    kind: 'requirement',
    change: t(
      'From the fourth tier up, the least pressure rose from 2.5 to 12.5 kN/m². The heading now speaks of the end bulkheads of superstructures and deckhouses.',
      '第 4 層以上の最小面外圧力が 2.5 kN/m² から 12.5 kN/m² に増えました。見出しも、船楼及び甲板室の端部隔壁を指す表現に改められました。',
    ),
    checks: ['csr-b.superstructure'],
  },
  {
    number: '4/5/4.1.1',
    title: t('Flare angle', 'フレア角'),
    kind: 'wording',
    change: t(
      'The angle α had no definition. It is now the angle, in the transverse section, between the vertical and the tangent to the shell at the load point. Fig. 7 was added to show it.',
      '定義のなかったフレア角 α が、横断面内で荷重計算点の垂線と船側外板の接線がなす角度と定められ、図 7 が追加されました。',
    ),
    checks: ['csr-b.bow-flare'],
  },
  {
    number: '5/1/4.5.1',
    title: t('Extent of higher strength steel', '高張力鋼の使用範囲'),
    kind: 'requirement',
    change: t(
      'The stresses at bottom and deck were those of 2.1.2. They are now those of the whole of 2.1, which takes in the flooded condition. The formulas are unchanged.',
      '船底及び甲板の直応力の参照先が 2.1.2 から、浸水状態を含む 2.1 全体に広がりました。算式は変わりません。',
    ),
    checks: ['csr-b.hts-extent'],
  },
  {
    number: '5/App 1/2.1.2',
    title: t('Yield moment for the last curvature', '要求曲率に用いる降伏モーメント'),
    kind: 'wording',
    change: t(
      'A misprint in M_Y1 and M_Y2 was mended: R_eH Z is multiplied by 1000, not divided by it.',
      'M_Y1 及び M_Y2 の誤記が訂正されました。R_eH Z に乗じる係数は 1/1000 ではなく 1000 です。',
    ),
    checks: ['csr-b.ultimate'],
  },
  {
    number: '5/App 1/2.2.8',
    title: t('Buckling curve of transversely stiffened plate', '横方向に防撓された板の座屈'),
    kind: 'wording',
    change: t(
      'β_E was taken from 2.2.4. Its formula is now written out here, with s defined as the stiffener spacing and l as the long side of the plate.',
      '2.2.4 を参照していた β_E の算式がここに明記され、s（防撓材の心距）と l（板の長辺）の定義が加わりました。',
    ),
    checks: ['csr-b.ultimate'],
  },
];

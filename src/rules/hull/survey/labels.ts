import { t } from '../../../calc';

export const LABELS = {
  members: t('Panels (P) and longitudinals (L)', '板パネル（P）と縦通防撓材（L）'),
  list: t('Scantling list', '部材寸法表'),
  strakes: t('Strakes', 'ストレーキ'),
  longitudinals: t('Longitudinals', '縦通防撓材'),
  frames: t('Frames', '肋骨'),
  strake: t('Strake', 'ストレーキ'),
  member: t('Member', '部材'),
  verdict: t('Verdict', '判定'),
  eta: t('Utilisation', '使用率'),
  requirement: t('Governed by', '決定要因'),
  check: t('Governing check', '支配的なチェック'),
  offered: t('Offered', '設計'),
  required: t('Required', '要求'),
  margin: t('Margin', '余裕'),
  R_eH: t('Yield stress', '降伏応力'),
  t_c: t('Corrosion addition', '腐食予備厚'),
  t_offered: t('Offered gross thickness', '設計グロス板厚'),
  t_required: t('Required gross thickness', '要求グロス板厚'),
  t_net: t('Net plate thickness', 'ネット板厚'),
  A_offered: t('Offered gross area', '設計グロス断面積'),
  A_required: t('Required gross area', '要求グロス断面積'),
  Z_offered: t('Offered net section modulus', '設計ネット断面係数'),
  Z_required: t('Required net section modulus', '要求ネット断面係数'),
};

export const LIST_METHOD = t(
  'Sizes are gross, as ordered. A required thickness is the least, in steps of 0.5 mm, with which every panel of the strake passes. A required profile is the lightest bulb of the series, or the least web height of the same shape, that passes. Each is found with the hull girder stress and all other members held. Less steel at deck or bottom raises that stress, so a margin there cannot all be taken: check again after a change.',
  '寸法はグロス寸法（発注寸法）です。要求板厚は、そのストレーキの全パネルが適合する最小の板厚（0.5 mm 刻み）です。要求形材は、同じ系列で最も軽いバルブプレート、又は同じ形状でウェブ高さが最小のものです。いずれもハルガーダ応力と他の部材を現状のままとして求めています。甲板や船底の寸法を減らすとハルガーダ応力が増えるため、余裕をすべて削れるとは限りません。寸法を変更した後は再度評価してください。',
);

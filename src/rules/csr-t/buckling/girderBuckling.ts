import { choice, type FormulaStep, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { stress } from '../../common/quantities';
import { DOCUMENTS, KR_TANKER, UR_S11 } from '../../common/sources';
import { steelFactor } from '../steel';

export const girderBucklingClause = csrT('8/1.4', {
  title: t('Hull girder buckling', 'ハルガーダの座屈強度'),
  summary: t(
    'Plates and longitudinals are judged on net scantlings under the seagoing loads, with the whole wave moment and shear force: sagging above the neutral axis and hogging below. Compression and shear are judged apart, and pressure is ignored. The utilisation may reach 1.0 from half the depth upwards, 0.9 below, and 0.95 in shear.',
    '板と縦通防撓材は、ネット寸法で、航海中の荷重（波浪中縦曲げモーメントとせん断力は全量）に対して判定します。中性軸より上ではサギング、下ではホギングを用います。圧縮とせん断は別々に判定し、面外圧力は考慮しません。許容使用係数は、深さの 1/2 以上で 1.0、それより下で 0.9、せん断では 0.95 です。',
  ),
  source: DOCUMENTS.krTanker,
});

export const compression = stress(t('Hull girder compressive stress', 'ハルガーダの圧縮応力'), {
  signed: undefined,
  min: 0,
  typical: [1, 400],
  sign: 'compression-positive',
  help: t(
    'At sea, with the whole wave moment: sagging above the neutral axis, hogging below. Compression is positive.',
    '航海中の値で、波浪中縦曲げモーメントは全量とします。中性軸より上はサギング、下はホギングです。圧縮が正です。',
  ),
});

export const height = choice(t('Height in the ship', '高さ方向の位置'), {
  upper: t('Wholly at or above 0.5D', '全体が 0.5D 以上'),
  lower: t('Below 0.5D, or partly so', '0.5D より下（一部を含む）'),
});

export const designCompression = {
  k: { ...steelFactor(), clause: girderBucklingClause },
  sigma_a: {
    label: t('Design compressive stress', '設計圧縮応力'),
    unit: 'N/mm²',
    basis: UR_S11,
    sign: 'compression-positive',
    expr: 'max(sigma_x, 30 / k)',
  },
  eta_allow: {
    label: t('Permissible utilisation in compression', '圧縮の許容使用係数'),
    unit: '-',
    basis: KR_TANKER,
    expr: [{ when: 'height == "upper"', expr: '1' }, { expr: '0.9' }],
  },
} satisfies Record<string, FormulaStep>;

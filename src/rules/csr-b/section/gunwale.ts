import { atLeast, caption, choice, defineCheck, drawing, MECHANICS, t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { NET_THICKNESS } from '../../common/labels';
import { hullSteel, materialFactor } from '../../common/material';
import { particular } from '../../common/particulars';
import { offeredThickness, thickness, yieldStress } from '../../common/quantities';
import { guideLine, heavyLine, measure } from '../../common/sketching';
import { COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';

const clause = csrB('6/1/2.5.1, 2.5.2, 2.6.1', {
  title: t('Sheer strake and stringer plate against their neighbours', '舷側厚板・梁上側板と隣接する板'),
  summary: t(
    'In actual net thickness, a welded sheer strake is to be no thinner than the side within 2 m of it, allowing for higher strength steel. A rounded sheer strake, and the stringer plate, are to be no thinner than the deck plating next to them.',
    '実際のネット板厚で比較し、溶接構造の舷側厚板は隣接する 2 m 幅の船側外板以上（高張力鋼の修正を考慮）、丸形の舷側厚板及び梁上側板は隣接する甲板以上とします。',
  ),
  background: t(
    'They are for continuity of strength, as with the keel and the bilge.',
    '平板竜骨及びビルジ外板と同様、強度の連続性のための規定です。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const WELDED = 'member == "sheer_strake"';
const STRINGER = t('Stringer plate', '梁上側板');

function sketch() {
  return drawing(
    heavyLine([-2, 0], [0, 0], [0, -2]),
    guideLine([-5, 0], [-2, 0]),
    guideLine([0, -2], [0, -4.5]),
    ...measure([0, -2], [0, -4], '2 m', 16),
    caption([-1, 0.5], STRINGER, 'middle'),
    caption([0.3, -1], t('Sheer strake', '舷側厚板'), 'start'),
  );
}

export const gunwale = defineCheck({
  id: 'csr-b.gunwale',
  title: t('Sheer strake and stringer plate', '舷側厚板・梁上側板の板厚'),
  summary: t(
    'The sheer strake or the stringer plate against the plating beside it.',
    '舷側厚板又は梁上側板の板厚を、隣接する板と比較します。',
  ),
  topic: TOPICS.plating,
  clause,
  inputs: {
    L: particular('L', { optional: true }),
    member: choice(t('Member', '部材'), {
      sheer_strake: t(
        'Welded sheer strake, against the side within 2 m',
        '溶接構造の舷側厚板（2 m 以内の船側外板と比較）',
      ),
      rounded: t('Rounded sheer strake, against the deck', '丸形の舷側厚板（甲板と比較）'),
      stringer_plate: t('Stringer plate, against the deck', '梁上側板（甲板と比較）'),
    }),
    t_adjacent: thickness(t('Net thickness of the neighbour', '隣接する板のネット板厚'), { scantling: 'net' }),
    R_eH_adjacent: {
      ...yieldStress({ when: WELDED }),
      label: t('Yield stress of the neighbour', '隣接する板の降伏応力'),
    },
    R_eH: yieldStress({ when: WELDED }),
    t_net: offeredThickness(undefined, { scantling: 'net' }),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [hullSteel(), hullSteel('R_eH_adjacent')],
  steps: {
    k: { ...materialFactor(), when: WELDED },
    k_adjacent: {
      ...materialFactor('R_eH_adjacent'),
      label: t('Material factor of the neighbour', '隣接する板の材料係数'),
      when: WELDED,
    },
    t_req: {
      label: t('Required net thickness', '要求ネット板厚'),
      unit: 'mm',
      basis: KR_BULK,
      scantling: 'net',
      headline: true,
      expr: [
        {
          when: `${WELDED} and k != k_adjacent`,
          expr: 't_adjacent * max(1, k / k_adjacent)',
          basis: MECHANICS,
          note: t(
            'The rule gives no formula for unlike steels. A weaker sheer strake is made as strong as its neighbour, and a stronger one gets no credit.',
            '異なる鋼材に対する修正の算式は規則にありません。低強度の舷側厚板は隣接する板と同等の強さとし、高強度の場合は軽減しません。',
          ),
        },
        { expr: 't_adjacent' },
      ],
    },
  },
  criteria: [atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: KR_BULK })],
  sketch,
  example: { L: 222, member: 'sheer_strake', t_adjacent: 14, R_eH_adjacent: 355, R_eH: 355, t_net: 18 },
});

import { type FormulaStep, t } from '../../../calc';
import { oneOf } from '../../common/conditions';
import { KR_TANKER } from '../../common/sources';
import { KR_LNG } from '../bases';
import { minimumClause, proportionClause } from './localClauses';

export const MEMBERS = {
  keel: t('Keel', '平板竜骨'),
  bottom: t('Bottom', '船底外板'),
  bilge: t('Bilge', 'ビルジ外板'),
  side: t('Side shell or sheer strake', '船側外板又は舷側厚板'),
  deck: t('Upper deck', '上甲板'),
  bulkhead: t('Inner hull or other tank boundary', '内殻その他のタンク境界'),
  corrugation: t('Corrugated bulkhead of one thickness', '波形隔壁（面材とウェブが同じ板厚）'),
  centre_girder: t('Centre girder', '中心線桁板'),
  side_girder: t('Other double bottom girder', '側桁板'),
  stringer: t('Stringer in the double side', '二重船側内の水平桁'),
  other: t('Other plate', 'その他の板'),
};
export type PlateMember = keyof typeof MEMBERS;

export const member = (...options: PlateMember[]) => oneOf('member', options);

export const MAY_BE_OPEN = member('centre_girder', 'side_girder', 'stringer', 'other');
export const BARE_BILGE = '(member == "bilge" and not stiffened)';

const TANK_BOUNDARY = '4.5 + 0.02 * L_2';

export const cappedLength: FormulaStep = {
  label: t('Length, at most 300 m', '船の長さ（300 m 以下とする）'),
  clause: minimumClause,
  unit: 'm',
  basis: KR_TANKER,
  expr: 'min(L, 300)',
};

export const minimumThickness: FormulaStep = {
  label: t('Minimum net thickness', '最小ネット板厚'),
  unit: 'mm',
  basis: KR_TANKER,
  scantling: 'net',
  expr: [
    { when: member('keel'), expr: '6.5 + 0.03 * L_2' },
    { when: member('bottom', 'bilge', 'side'), expr: '4.5 + 0.03 * L_2' },
    { when: member('deck', 'bulkhead', 'corrugation'), expr: TANK_BOUNDARY },
    { when: member('centre_girder'), expr: '5.5 + 0.025 * L_2' },
    { when: member('side_girder'), expr: '5.5 + 0.02 * L_2' },
    { when: 'tight', expr: TANK_BOUNDARY },
    { when: member('stringer'), expr: '5 + 0.015 * L_2' },
    { expr: '4.5 + 0.01 * L_2' },
  ],
};

export const FLAT_PANEL = `not ${member('corrugation')} and not ${BARE_BILGE} and not (has(rounded) and rounded)`;

export const slenderThickness: FormulaStep = {
  label: t('Thickness for the proportions of the panel', 'パネルの寸法比による板厚'),
  clause: proportionClause,
  unit: 'mm',
  basis: KR_LNG,
  scantling: 'net',
  when: FLAT_PANEL,
  expr: [
    { when: `${member('other')} and not tight`, expr: 's / 125 * sqrt(R_eH / 235)' },
    { expr: 's / 100 * sqrt(R_eH / 235)' },
  ],
};

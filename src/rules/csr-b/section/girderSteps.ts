import { MECHANICS, type Scope, type Steps, t } from '../../../calc';
import { type SectionProperties, sectionProperties } from '../../../hull/properties';
import { BULK_COMMENTARY } from '../../common/sources';
import { propertyStep } from '../../hull/properties';
import { corrodedSection } from '../../hull/survey';
import { floodedMoment, sectionInputs } from '../girder/bending';
import { corrosion } from './corrosion';

const total = { sign: 'magnitude', level: 'strength' } as const;

/** Still water and wave together. Follows the intact shear force `Q`. */
export const totalLoadSteps: Steps = {
  Q_F: {
    label: t('Shear force, flooded', '浸水状態のせん断力'),
    unit: 'kN',
    basis: BULK_COMMENTARY,
    ...total,
    when: 'has(Q_SW_F)',
    expr: 'Q_SW_F + 0.8 * max(Q_WV_pos, Q_WV_neg)',
  },
  Q_max: {
    label: t('Greatest total shear force', 'せん断力の最大値'),
    unit: 'kN',
    basis: MECHANICS,
    ...total,
    expr: 'max(Q, opt(Q_F))',
  },
  M_F: floodedMoment,
  M_max: {
    label: t('Greatest total bending moment', '縦曲げモーメントの最大値'),
    unit: 'kNm',
    basis: MECHANICS,
    ...total,
    expr: 'max(M_SW_hog + M_WV_hog, M_SW_sag + M_WV_sag, opt(M_F))',
  },
};

const METHOD = t("Of the section with the rule's corrosion additions", '規則の腐食予備厚を考慮した断面の値');

const corroded = (key: keyof SectionProperties) => ({
  basis: MECHANICS,
  method: METHOD,
  compute: (scope: Scope) => sectionProperties(corrodedSection(scope, corrosion).geometry)[key],
});

const net50 = (key: keyof typeof sectionInputs) => {
  const { label, unit } = sectionInputs[key];
  return { label, unit, scantling: 'net50' as const, ...corroded(key) };
};

/** The hull girder as the members have it. */
export const corrodedSteps: Steps = {
  I_y: net50('I_y'),
  Z_deck: net50('Z_deck'),
  Z_bottom: net50('Z_bottom'),
  R_eH_deck: propertyStep('R_eH_deck'),
  R_eH_bottom: propertyStep('R_eH_bottom'),
};

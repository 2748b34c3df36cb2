import { choice, defineCheck, holds, t } from '../../../calc';
import { stress, yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { s11aScopeClause } from '../ship/clauses';
import { memberScopeInputs, OUTSIDE_S11A } from '../ship/scope';
import { S11A } from '../ship/sources';
import { steelFactor } from '../ship/steel';
import { netClause, yieldClause } from './clauses';

const steel = steelFactor();
const BENDING = 'action == "bending"';

export const yielding = defineCheck({
  id: 'ur.s11a-yield',
  title: t('Girder yield, S11A', 'ハルガーダの降伏（S11A）'),
  summary: t(
    'The hull girder bending or shear stress at one point of a container ship, against the permissible stress of UR S11A.',
    'コンテナ船の任意の点のハルガーダ曲げ応力又はせん断応力を、統一規則 S11A の許容応力と比較します。',
  ),
  topic: TOPICS.girder,
  clause: yieldClause,
  related: [s11aScopeClause, netClause],
  inputs: {
    ...memberScopeInputs,
    action: choice(
      t('Stress to judge', '評価する応力'),
      { bending: t('Bending', '曲げ'), shear: t('Shear', 'せん断') },
      { group: t('Point', '評価点') },
    ),
    sigma_HG: stress(t('Hull girder bending stress', 'ハルガーダの曲げ応力'), { scantling: 'net50', when: BENDING }),
    tau: stress(t('Hull girder shear stress', 'ハルガーダのせん断応力'), {
      scantling: 'net50',
      when: `not (${BENDING})`,
    }),
    R_eH: yieldStress(),
    k: steel.input,
  },
  exclusions: OUTSIDE_S11A,
  limits: [steel.limit],
  steps: {
    k: steel.step,
    sigma_eq: {
      label: t('Equivalent stress', '等価応力'),
      unit: 'N/mm²',
      basis: S11A,
      clause: yieldClause,
      headline: true,
      expr: [{ when: BENDING, expr: 'abs(sigma_HG)' }, { expr: 'sqrt(3) * abs(tau)' }],
    },
    sigma_perm: {
      label: t('Permissible stress', '許容応力'),
      unit: 'N/mm²',
      basis: S11A,
      expr: [{ when: BENDING, expr: '235 / (1.24 * k)' }, { expr: '235 / (1.13 * k)' }],
    },
  },
  criteria: [holds('sigma_eq < sigma_perm', { label: t('Equivalent stress', '等価応力'), basis: S11A })],
  example: { action: 'bending', sigma_HG: 245, R_eH: 355 },
});

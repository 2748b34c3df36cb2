import { atMost, defineCheck, MECHANICS, num, offered, sweep, t } from '../../../calc';
import { hullSteel, materialFactor } from '../../common/material';
import { particular } from '../../common/particulars';
import { PLATE_STEP, thickness, yieldStress } from '../../common/quantities';
import { KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { shearClause } from '../girder/shear';
import { OUT_OF_SCOPE } from '../scope';

const STRESS = t('Hull girder shear stress', 'ハルガーダのせん断応力');

export const memberShear = defineCheck({
  id: 'csr-b.member-shear',
  title: t('Hull girder shear in a plate', '板のハルガーダせん断応力'),
  summary: t(
    'The shear stress in one plate from its shear flow, against what its own steel permits.',
    'せん断流から求めた板のせん断応力を、その板の鋼材の許容せん断応力と比較します。',
  ),
  topic: TOPICS.girder,
  clause: shearClause,
  inputs: {
    L: particular('L', { optional: true }),
    Q: num('kN', t('Still water and wave shear force together', '静水中と波浪中のせん断力の和'), {
      min: 0,
      typical: [1e3, 5e5],
      sign: 'magnitude',
    }),
    f_q: num('1/m', t('Shear flow in the plate for a unit force', '単位せん断力当たりの板のせん断流'), {
      min: 0,
      max: 1,
    }),
    R_eH: yieldStress(),
    t_net50: offered(thickness(t('Net thickness (net50)', 'ネット板厚（net50）'), { scantling: 'net50' }), PLATE_STEP),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [hullSteel()],
  steps: {
    k: materialFactor(),
    tau_ALL: { label: t('Permissible shear stress', '許容せん断応力'), unit: 'N/mm²', basis: KR_BULK, expr: '120 / k' },
    t_req: {
      label: t('Required thickness (net50)', '要求板厚（net50）'),
      unit: 'mm',
      basis: MECHANICS,
      scantling: 'net50',
      headline: true,
      expr: 'Q * f_q / tau_ALL',
    },
    tau: { label: STRESS, unit: 'N/mm²', basis: MECHANICS, headline: true, expr: 'Q * f_q / t_net50' },
  },
  criteria: [atMost('tau', 'tau_ALL', { label: STRESS, basis: KR_BULK })],
  figures: [
    sweep('t_req', {
      title: t('Required thickness against shear force', 'せん断力と要求板厚'),
      over: 'Q',
      against: 't_net50',
    }),
  ],
  example: { L: 222, Q: 76000, f_q: 0.029, R_eH: 315, t_net50: 16 },
});

import { atLeast, defineCheck, num, offered, sweep, t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { density } from '../../common/quantities';
import { DOCUMENTS, NOTICE_2 } from '../../common/sources';
import { TOPICS } from '../../common/topics';

const amendment = t(
  'The homogeneous condition is taken at the full load design draught T_full, no longer at the scantling draught.',
  '均等積付状態の喫水が、構造喫水から計画満載喫水 T_full に改められました。',
);

const clause = csrT('2/3.1.8.2', {
  title: t('Cargo density for fatigue', '疲労評価に用いる貨物密度'),
  summary: t(
    'Fatigue of cargo tank structure is assessed with one mean density for the whole life: 0.9 t/m³, or the density of the homogeneous load if that is higher.',
    '貨物タンク構造の疲労評価には、運航期間を代表する平均貨物密度を用います。0.9 t/m³ と、均等積付状態から求めた密度の大きい方とします。',
  ),
  source: DOCUMENTS.notice2,
  change: amendment,
});

const typical = [5000, 600000] as const;

export const fatigueDensity = defineCheck({
  id: 'csr-t.fatigue-density',
  title: t('Cargo density for fatigue', '疲労評価に用いる貨物密度'),
  summary: t(
    'The least cargo density to use in the fatigue assessment of cargo tanks.',
    '貨物タンクの疲労評価に用いる貨物密度の下限を求めます。',
  ),
  topic: TOPICS.fatigue,
  clause,
  amendment,
  inputs: {
    M_full: num('t', t('Homogeneous cargo at the design draught', '計画満載喫水での均等積付の貨物質量'), {
      typical,
      optional: 'not amended',
    }),
    M_sc: num('t', t('Homogeneous cargo at the scantling draught', '構造喫水での均等積付の貨物質量'), {
      typical,
      optional: 'amended',
      help: t('Needed for the 2006 text only.', '2006 年版の場合のみ必要です。'),
    }),
    V_cargo: num('m³', t('Volume of cargo in the tanks', '貨物の積載容積'), { typical }),
    rho: offered(density(t('Density used in the assessment', '疲労評価に用いた密度')), 0.001),
  },
  limits: [
    {
      require: 'M_full <= M_sc',
      input: 'M_full',
      message: t(
        'Cannot exceed the cargo at the scantling draught, {M_sc} t.',
        '構造喫水での貨物質量 {M_sc} t 以下としてください。',
      ),
    },
  ],
  steps: {
    rho_hom: {
      label: t('Density of the homogeneous load', '均等積付状態の貨物密度'),
      unit: 't/m³',
      basis: NOTICE_2,
      expr: 'M_full / V_cargo',
      before: 'M_sc / V_cargo',
    },
    rho_min: {
      label: t('Representative mean density', '代表的な平均貨物密度'),
      unit: 't/m³',
      basis: NOTICE_2,
      headline: true,
      expr: 'max(0.9, rho_hom)',
    },
  },
  criteria: [atLeast('rho', 'rho_min', { label: t('Cargo density', '貨物密度'), basis: NOTICE_2 })],
  figures: [
    sweep('rho_min', {
      title: t('Density against cargo volume', '積載容積と貨物密度'),
      over: 'V_cargo',
      range: (scope) => [0.8 * scope.num('V_cargo'), 1.2 * scope.num('V_cargo')],
      against: 'rho',
    }),
  ],
  example: { M_full: 101000, M_sc: 112000, V_cargo: 121000, rho: 0.9 },
});

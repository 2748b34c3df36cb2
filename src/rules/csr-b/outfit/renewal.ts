import {
  atLeast,
  defineCheck,
  type Fields,
  holds,
  leastOf,
  MECHANICS,
  num,
  offered,
  type Step,
  type Text,
  t,
  table,
} from '../../../calc';
import { particular } from '../../common/particulars';
import { corrosion, thickness } from '../../common/quantities';
import { BULK_COMMENTARY } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { clause, girderClause } from './renewalClauses';
import { marginFigure, OUTCOMES, outcomeFigure, renewalSketch } from './renewalFigures';

const modulus = { typical: [0.5, 200] } as const;

const moduli = (fibre: string, { en, ja }: Text, group?: Text): Fields => ({
  [`Z_${fibre}_built`]: num('m³', t(`Modulus at the ${en}, as built`, `${ja}の断面係数（建造時）`), {
    scantling: 'gross',
    ...modulus,
    group,
    optional: `not has(Z_${fibre})`,
  }),
  [`Z_${fibre}`]: offered(num('m³', t(`Modulus at the ${en}, as gauged`, `${ja}の断面係数（計測時）`), modulus)),
});

const lossOf = (fibre: string, label: Text): Step => ({
  label,
  clause: girderClause,
  symbol: `ΔZ_${fibre}`,
  unit: '%',
  basis: BULK_COMMENTARY,
  signed: true,
  expr: `100 * (1 - Z_${fibre} / Z_${fibre}_built)`,
});

const countOf = (outcome: keyof typeof OUTCOMES, label: Text): Step => ({
  label,
  unit: '-',
  basis: MECHANICS,
  headline: true,
  method: t('Counted in the table', '表中の該当数'),
  compute: (scope) => scope.rows('gaugings').filter((row) => row.choice('outcome') === outcome).length,
});

const deckLoss = t('Loss of modulus at the deck', '甲板の断面係数の減少率');
const bottomLoss = t('Loss of modulus at the bottom', '船底の断面係数の減少率');

export const renewal = defineCheck({
  id: 'csr-b.renewal',
  title: t('Gauging and renewal', '板厚計測と切替え基準'),
  summary: t(
    'Sorts a gauging report into steel to renew, substantial corrosion and acceptable wear, and judges the loss of hull girder modulus.',
    '板厚計測記録を切替え、著しい腐食、許容範囲内に仕分けし、船体横断面係数の減少も判定します。',
  ),
  topic: TOPICS.service,
  clause,
  inputs: {
    L: particular('L', { optional: true }),
    rows: table(t('Gauging report', '板厚計測記録'), {
      t_as_built: thickness(t('As-built thickness', '建造板厚'), { scantling: 'gross', symbol: 't_built' }),
      t_c: corrosion(t('Corrosion addition', '腐食予備厚')),
      t_extra: corrosion(t("Owner's extra", '船主による追加板厚'), {
        default: 0,
        typical: [0.1, 8],
        seldomZero: undefined,
      }),
      t_gauged: thickness(t('Gauged thickness', '計測板厚'), { min: 0, typical: [1, 100] }),
    }),
    ...moduli('deck', t('deck', '甲板'), t('Hull section', '船体横断面')),
    ...moduli('bottom', t('bottom', '船底')),
  },
  exclusions: OUT_OF_SCOPE,
  steps: {
    gaugings: {
      label: t('Readings', '各計測点の判定'),
      from: 'rows',
      note: t(
        'Pitting, grooving and edge corrosion (13/2/3.2.3) are not checked here.',
        '点食、溝状腐食及び端部腐食（13/2/3.2.3）は、ここでは判定していません。',
      ),
      show: ['outcome', 't_gauged', 't_renewal', 'margin'],
      limits: [
        {
          require: 't_c + t_extra < t_as_built',
          input: 't_c',
          message: t(
            "With the owner's extra, it must be less than the as-built thickness.",
            '船主による追加板厚との合計が建造板厚未満となるようにしてください。',
          ),
        },
      ],
      steps: {
        t_renewal: {
          label: t('Renewal thickness', '切替え板厚'),
          unit: 'mm',
          basis: BULK_COMMENTARY,
          expr: 't_as_built - t_c - t_extra',
        },
        margin: {
          label: t('Margin', '余裕'),
          symbol: 'Δt',
          unit: 'mm',
          basis: MECHANICS,
          signed: true,
          // Subtracting equal thicknesses may leave floating-point dust.
          expr: [{ when: 't_gauged == t_renewal', expr: '0' }, { expr: 't_gauged - t_renewal' }],
        },
        outcome: {
          label: t('Outcome', '判定'),
          basis: BULK_COMMENTARY,
          outcomes: OUTCOMES,
          route: [
            { when: 't_gauged < t_renewal', outcome: 'renew' },
            { when: 't_gauged < t_renewal + 0.5', outcome: 'substantial' },
            { outcome: 'acceptable' },
          ],
        },
      },
      criteria: [
        atLeast('t_gauged', 't_renewal', { label: t('Gauged thickness', '計測板厚'), basis: BULK_COMMENTARY }),
      ],
      advisories: [
        {
          when: 't_gauged > 1.1 * t_as_built',
          message: t(
            'The reading is over 10 % thicker than as built. Check both figures.',
            '計測板厚が建造板厚を 10 % 超上回っています。両方の値を確認してください。',
          ),
        },
      ],
    },
    n_renew: countOf('renew', t('Readings that call for renewal', '切替えが必要な計測点数')),
    n_substantial: countOf('substantial', t('Readings with substantial corrosion', '著しい腐食の計測点数')),
    n_acceptable: countOf('acceptable', t('Acceptable readings', '許容範囲内の計測点数')),
    margin_min: {
      label: t('Least margin', '最小の余裕'),
      symbol: 'Δt_min',
      unit: 'mm',
      basis: MECHANICS,
      signed: true,
      ...leastOf('gaugings', 'margin'),
    },
    loss_deck: lossOf('deck', deckLoss),
    loss_bottom: lossOf('bottom', bottomLoss),
  },
  criteria: [
    holds('loss_deck < 10', { label: deckLoss, basis: BULK_COMMENTARY }),
    holds('loss_bottom < 10', { label: bottomLoss, basis: BULK_COMMENTARY }),
  ],
  advisories: [
    {
      when: 'n_substantial > 0',
      message: t(
        'Readings with substantial corrosion: {n_substantial}. Coat these members, or gauge them at every annual survey.',
        '著しい腐食が {n_substantial} 点あります。塗装などで防食するか、年次検査ごとに板厚を計測してください。',
      ),
    },
  ],
  warnings: ['deck', 'bottom'].map((fibre) => ({
    when: `loss_${fibre} < -1`,
    input: `Z_${fibre}`,
    message: t(
      'Greater than as built. Check that the two are not swapped.',
      '建造時より大きい値です。取り違えがないか確認してください。',
    ),
  })),
  governing: ['margin_min'],
  figures: [outcomeFigure, marginFigure],
  sketch: renewalSketch,
  example: {
    rows: [
      ['DK-1', 24, 4, 0, 22.6],
      ['DK-2', 24, 4, 0, 21.9],
      ['SS-1', 17.5, 3.5, 0, 16.1],
      ['FR-112', 13, 4.5, 0, 8.8],
      ['HP-1', 20, 5.5, 1, 15.3],
      ['IB-1', 22, 5.5, 1, 17.4],
      ['BT-1', 18, 3, 0, 17.2],
      ['BT-2', 18, 3, 0, 16.8],
    ].map(([name, t_as_built, t_c, t_extra, t_gauged]) => ({ name, t_as_built, t_c, t_extra, t_gauged })),
    Z_deck_built: 24.6,
    Z_deck: 23.1,
    Z_bottom_built: 31.2,
    Z_bottom: 29.6,
  },
});

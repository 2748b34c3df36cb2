import {
  CannotCompute,
  type Chart,
  defineCheck,
  type Figure,
  type FormulaStep,
  flag,
  formatNumber,
  MECHANICS,
  num,
  type Point,
  type Scope,
  spread,
  type Text,
  t,
} from '../../../calc';
import { isComputed } from '../../../calc/evaluate/result';
import { labelled } from '../../../calc/text';
import { csrB } from '../../common/clauses';
import { type Station, toneOf } from '../../common/loadFigures';
import { alongShip, withinLength } from '../../common/loadInputs';
import { COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { reasonOf } from '../../hull/survey/loads';
import { CONDITIONS, waveMomentSteps, waveShearSteps } from '../loads/girderSteps';
import { particulars } from '../loads/inputs';
import { PROBABILITY, waveCoefficient } from '../loads/waves';
import { OUT_OF_SCOPE } from '../scope';
import { floodingInputs, mildSteelAllowable } from './bending';
import { MILD_MODULUS, SHEAR_CAPACITY, sectionCapacity } from './sectionCapacity';

const clause = csrB('5/1/5', {
  title: t('Permissible still water moments and shear forces', '許容静水中縦曲げモーメント及びせん断力'),
  summary: t(
    'The permissible loads are those used in checking the section. The formulas could not be read, so the greatest that would pass are given here: what the section carries at the permissible stress, less the wave load. That is taken in full at sea, at 80 % when flooded and at 40 % in harbour. The builder may ask for lower values.',
    '許容値は、断面の評価に用いた静水中荷重です。算式は確認できなかったため、ここでは適合する最大の値、すなわち許容応力に達する荷重から波浪荷重を差し引いた値を示します。波浪荷重は、航海中は全量、浸水状態では 80 %、港内状態では 40 % とします。造船所の申出により、これより小さい値とすることができます。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const POSITION = t('From the aft end', 'L の後端からの距離');
const STATES = [
  { suffix: '', name: t('At sea', '航海中'), share: '', when: undefined },
  { suffix: '_P', name: CONDITIONS.harbour, share: '0.4 * ', when: undefined },
  { suffix: '_F', name: CONDITIONS.flooded, share: '0.8 * ', when: 'flooding' },
];
const SENSES = {
  M_hog: { name: t('Hogging', 'ホギング'), unit: 'kNm', capacity: 'M_ALL', wave: 'M_WV_hog', sign: 'hogging-positive' },
  M_sag: { name: t('Sagging', 'サギング'), unit: 'kNm', capacity: 'M_ALL', wave: 'M_WV_sag', sign: 'sagging-positive' },
  Q_pos: {
    name: t('Positive shear', '正のせん断力'),
    unit: 'kN',
    capacity: 'Q_T',
    wave: 'Q_WV_pos',
    sign: 'magnitude',
  },
  Q_neg: {
    name: t('Negative shear', '負のせん断力'),
    unit: 'kN',
    capacity: 'Q_T',
    wave: 'Q_WV_neg',
    sign: 'magnitude',
  },
} as const;

const permissibleSteps = Object.fromEntries(
  Object.entries(SENSES).flatMap(([key, { name, unit, capacity, wave, sign }]) =>
    STATES.map(({ suffix, name: state, share, when }): [string, FormulaStep] => [
      key + suffix,
      {
        label: t(`${name.en}, ${state.en.toLowerCase()}`, `${name.ja}（${state.ja}）`),
        unit,
        basis: MECHANICS,
        level: 'static',
        sign,
        when,
        expr: `max(0, ${capacity} - ${share}${wave})`,
      },
    ]),
  ),
);

function capacitiesOf(scope: Scope) {
  const ship = { L: scope.num('L'), B: scope.num('B'), D: scope.num('D'), heavy_cargo: scope.maybe('flooding') === 1 };
  const stations = (scope.context.stations ?? [
    { name: sectionCapacity.title, section: scope.context.section },
  ]) as Station[];
  const capacities = stations.map(({ name, x = ship.L / 2, section }) => {
    const result = scope.nested.attempt(sectionCapacity, ship, { section });
    if (!isComputed(result)) throw new CannotCompute({ message: labelled(name, reasonOf(sectionCapacity, result)) });
    const place = `x = ${formatNumber(x)} m`;
    scope.nested.carry(sectionCapacity, result, { place });
    return { name: place, x, Z_k: result.values.Z_k ?? Number.NaN, Q_T: result.values.Q_T ?? Number.NaN, drawn: true };
  });
  if (capacities.length === 0)
    throw new CannotCompute({ message: t('The project has no section.', 'プロジェクトに断面がありません。') });
  return capacities.sort((a, b) => a.x - b.x);
}

/** The sections, and between them each twentieth of the length, at which the wave loads turn. */
function stationsOf(scope: Scope) {
  const drawn = capacitiesOf(scope);
  const between = spread(0, scope.num('L'), 21).flatMap((x, n) => {
    const aft = drawn.findLast((station) => station.x < x + 0.01);
    const fore = drawn.find((station) => station.x > x - 0.01);
    if (!aft || !fore || fore.x <= aft.x) return [];
    return { name: `${n / 20}L`, x, Z_k: Math.min(aft.Z_k, fore.Z_k), Q_T: Math.min(aft.Q_T, fore.Q_T), drawn: false };
  });
  return [...drawn, ...between].sort((a, b) => a.x - b.x);
}

const envelope = (title: Text, quantity: Text, above: keyof typeof SENSES, below: keyof typeof SENSES): Figure => ({
  title,
  draw(scope): Chart {
    const rows = scope.rows('stations');
    const drawn = rows.filter((row) => row.flag('drawn'));
    const pointsOf = (of: Scope[], suffix: string) =>
      [above, below].map((key) =>
        of.map((row): Point => [row.num('x'), (key === above ? 1 : -1) * row.num(key + suffix)]),
      );
    const states = STATES.filter(({ suffix }) => rows[0]?.has(above + suffix));
    const lines = states.map(({ suffix, name }, n) => {
      const [upper = [], lower = []] = pointsOf(rows, suffix);
      const isLine = rows.length > 1;
      const gap: Point[] = isLine ? [[0, Number.NaN]] : [];
      return {
        name,
        style: isLine ? ('line' as const) : ('points' as const),
        tone: toneOf(n),
        points: [...upper, ...gap, ...lower],
      };
    });
    const marks = states.flatMap(({ suffix }) => pointsOf(drawn, suffix).flat());
    return {
      kind: 'chart',
      x: { title: POSITION, unit: 'm', include: [0, scope.num('L')] },
      y: { title: quantity, unit: SENSES[above].unit, include: [0] },
      series:
        rows.length > 1
          ? [...lines, { name: t('Sections', '断面'), style: 'points', tone: 'design', points: marks }]
          : lines,
    };
  },
});

export const permissibleLoads = defineCheck({
  id: 'csr-b.permissible-loads',
  title: t('Permissible still water loads along the ship', '船長方向の許容静水中荷重'),
  summary: t(
    "The still water moments and shear forces that the project's sections can carry, at sea, in harbour and flooded.",
    'プロジェクトの各断面が負担できる静水中縦曲げモーメントとせん断力を、航海中、港内及び浸水状態について求めます。',
  ),
  topic: TOPICS.girder,
  clause,
  section: 'required',
  stations: 'sections',
  subchecks: [sectionCapacity],
  inputs: { ...particulars('L', 'B', 'D', 'C_B'), flooding: floodingInputs.flooding },
  exclusions: OUT_OF_SCOPE,
  steps: {
    C: waveCoefficient,
    f_p: { label: PROBABILITY, unit: '-', basis: KR_BULK, expr: '1' },
    stations: {
      label: t('Permissible still water loads', '許容静水中荷重'),
      from: {
        columns: {
          x: alongShip(POSITION),
          Z_k: num('m³', MILD_MODULUS, { scantling: 'net50' }),
          Q_T: num('kN', SHEAR_CAPACITY),
          drawn: flag(t('A section is drawn here', '断面を入力した位置')),
        },
        basis: MECHANICS,
        method: t(
          'Each section, by the steel that first reaches its permissible stress. Between two sections, the weaker of them',
          '各断面で最初に許容応力に達する鋼材による。断面と断面の間は弱い方の断面による',
        ),
        rows: stationsOf,
      },
      show: Object.keys(permissibleSteps),
      linkable: Object.keys(permissibleSteps),
      limits: [withinLength('x')],
      steps: {
        ...waveMomentSteps,
        ...waveShearSteps,
        sigma_0: mildSteelAllowable,
        M_ALL: {
          label: t('Moment at the permissible stress', '許容応力に達する曲げモーメント'),
          clause,
          unit: 'kNm',
          basis: MECHANICS,
          expr: '1000 * sigma_0 * Z_k',
        },
        ...permissibleSteps,
      },
      warnings: [
        {
          when: 'min(M_hog, M_sag, Q_pos, Q_neg) == 0',
          message: t(
            'At x = {x} m the wave load alone overstresses the section.',
            'x = {x} m では、波浪荷重だけで許容応力を超えます。',
          ),
        },
      ],
    },
  },
  advisories: [
    {
      message: t(
        'These are by yielding alone, with no shear force correction. Buckling, ultimate strength and local scantlings often allow less: put the values that you adopt through the section check. Nothing is given beyond the end sections.',
        '降伏強度のみによる値で、せん断力の修正は含みません。座屈、最終強度、局部強度でさらに制限されることが多いため、採用する値は全部材チェックで確認してください。両端の断面より外側の値は求めていません。',
      ),
    },
  ],
  figures: [
    envelope(
      t('Permissible still water moments', '許容静水中縦曲げモーメント'),
      t('Moment, hogging positive', '曲げモーメント（ホギングが正）'),
      'M_hog',
      'M_sag',
    ),
    envelope(
      t('Permissible still water shear forces', '許容静水中せん断力'),
      t('Shear force', 'せん断力'),
      'Q_pos',
      'Q_neg',
    ),
  ],
  example: { L: 222, B: 32.26, D: 20, C_B: 0.87 },
});

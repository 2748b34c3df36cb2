import {
  atLeast,
  box,
  choice,
  defineCheck,
  dimension,
  drawing,
  offered,
  type Scope,
  type Step,
  solid,
  t,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { oneOf } from '../../common/conditions';
import { DESIGN } from '../../common/labels';
import { roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { corrosion, PLATE_STEP, thickness } from '../../common/quantities';
import { BULK_COMMENTARY, COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { BALLAST_SURFACES, HOLD_SURFACES, oneSideAddition, SURFACE_LABELS, type Surface } from './corrosionTable';

const additionClause = csrB('3/3/1.2', {
  title: t('Corrosion additions', '腐食予備厚'),
  summary: t(
    'Each side of a member has an addition for what it faces. The two are summed, rounded up to 0.5 mm, and given 0.5 mm in reserve. Members other than stiffeners get at least 2 mm. A plate in several environments takes the greatest total. Aluminium alloy gets none.',
    '部材の各面について腐食環境に応じた値を求め、その和を 0.5 mm 単位に切り上げて 0.5 mm を加えます。防撓材以外の部材は 2 mm 以上とします。複数の腐食環境にまたがる板には最大の値を用います。アルミニウム合金は 0 とします。',
  ),
  background: t(
    'The values estimate 25 years of wastage, from a probabilistic model fitted to several hundred thousand gaugings. They assume that ballast tanks and holds are coated, and hold for carbon steel only. The 0.5 mm reserve is the most that is expected to waste in the 2.5 years between surveys.',
    '数十万点の板厚計測値と確率論的な腐食進行モデルから推定した、25 年間の衰耗量に基づきます。バラストタンクと貨物倉の塗装を前提とし、対象は炭素鋼のみです。0.5 mm の加算は、検査間隔 2.5 年の間に見込まれる最大の衰耗量です。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const netClause = csrB('3/2/3', {
  title: t('Net scantling approach', 'ネット寸法手法'),
  summary: t(
    "The required net thickness is rounded to the nearest 0.5 mm and t_c is added; the owner's extra comes on top. Take off all of t_c for local scantlings, primary members of ships under 150 m and buckling capacity; take off half for the hull girder, FE stresses, ultimate strength and fatigue. Superstructures, deckhouses, rudders, forgings and castings are sized gross.",
    '要求ネット板厚を最も近い 0.5 mm 単位に丸めて t_c を加え、さらに船主による追加板厚を加えます。局部強度、150 m 未満の船舶の主要支持部材及び座屈耐力では t_c の全量を、縦強度、FE 応力、縦曲げ最終強度及び疲労では半分を差し引きます。船楼、甲板室、舵、鍛鋼品及び鋳鋼品はグロス寸法によります。',
  ),
  background: t(
    'One panel may waste to its limit, but a whole section does not do so at once, so global checks use the average loss of half. Fatigue uses the same half as the mean state over the life of the ship. Members sized by experience stay gross, as their formulas do not separate strength from wastage.',
    '個々のパネルは限度まで衰耗し得ますが、断面全体が同時にそうなることはないため、全体強度では平均的な衰耗量として半分を用います。疲労でも、使用期間の平均的な状態として同じ値を用います。経験式で決まる部材は強度分と腐食分を分けられないため、グロス寸法のままです。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const steel = 'material == "steel"';
const twoSided = `${steel} and member == "boundary"`;
const SIDE_1 = t('Addition for side 1', '第 1 面の腐食量');
const SIDE_2 = t('Addition for side 2', '第 2 面の腐食量');
const GIVEN = t('Leave blank to take it from the surface.', '空欄の場合は腐食環境から求めます。');
const oneSide = { optional: true, replacesRule: true, typical: [0.3, 6], help: GIVEN } as const;
const mm = { unit: 'mm', basis: BULK_COMMENTARY };

const fromTable = (label: typeof SIDE_1, side: string, when: string): Step => ({
  label,
  unit: 'mm',
  basis: KR_BULK,
  when,
  method: t('Table 1, by the surface', '表 1（腐食環境による）'),
  compute(scope) {
    const surface = scope.choice(side) as Surface;
    const largeShip = HOLD_SURFACES.includes(surface) && scope.choice('ship_type') === 'large';
    return { value: oneSideAddition(surface, largeShip), note: SURFACE_LABELS[surface] };
  },
});

/** A side that is given only as a number may be a ballast tank. */
const heatedAgainstBallast = (side: string, other: string) =>
  `has(${side}) and ${side} == "heated_fuel" and (not has(${other}) or ${oneOf(other, BALLAST_SURFACES)})`;

function sketch(scope: Scope) {
  const [net, gross, built] = [scope.num('t_req'), scope.num('t_gross'), scope.num('t_built_req')];
  const width = 1.6 * built;
  const layer = (from: number, to: number, fill: 'steel' | 'warn' | 'muted', label: string) =>
    to > from ? [solid(box(0, from, width, to - from), { fill }), dimension([0, from], [0, to], label)] : [];
  return drawing(
    ...layer(0, net, 'steel', 't_req'),
    ...layer(net, gross, 'warn', 't_c'),
    ...layer(gross, built, 'muted', 't_owner'),
    dimension([width, gross], [width, 0], 't_gross'),
  );
}

export const netThickness = defineCheck({
  id: 'csr-b.net-thickness',
  title: t('Corrosion addition and gross thickness', '腐食予備厚とグロス板厚'),
  summary: t(
    'The corrosion addition from what each side faces, and the thickness to build.',
    '両面の腐食環境から腐食予備厚を求め、必要な建造板厚を示します。',
  ),
  topic: TOPICS.plating,
  clause: additionClause,
  inputs: {
    L: particular('L', { optional: true }),
    t_net: thickness(t('Required net thickness, unrounded', '要求ネット板厚（丸める前）'), { scantling: 'net' }),
    material: choice(
      t('Material', '材料'),
      {
        steel: t('Hull steel', '船体用鋼材'),
        aluminium: t('Aluminium alloy', 'アルミニウム合金'),
        gross: t('Superstructure, rudder, forging or casting', '船楼・舵・鍛鋼品・鋳鋼品'),
      },
      { default: 'steel' },
    ),
    member: choice(
      t('Member', '部材'),
      {
        boundary: t('Plate between two spaces', '区画の境界の板'),
        internal: t('Internal member of one space', '区画内部の部材'),
        stiffener: t('Stiffener', '防撓材'),
      },
      { default: 'boundary', when: steel },
    ),
    surface_1: choice(t('Side 1 faces', '第 1 面の腐食環境'), SURFACE_LABELS, {
      when: steel,
      optional: 'has(t_c1)',
      group: t('Environment', '腐食環境'),
    }),
    t_c1: corrosion(SIDE_1, { ...oneSide, when: steel }),
    surface_2: choice(t('Side 2 faces', '第 2 面の腐食環境'), SURFACE_LABELS, {
      when: twoSided,
      optional: 'has(t_c2)',
    }),
    t_c2: corrosion(SIDE_2, { ...oneSide, when: twoSided }),
    ship_type: choice(
      t('Kind of ship', '船舶の種類'),
      { large: t('BC-A or BC-B, L ≥ 150 m', 'L ≥ 150 m の BC-A 船・BC-B 船'), other: t('Other', 'その他') },
      { when: `${oneOf('surface_1', HOLD_SURFACES)} or ${oneOf('surface_2', HOLD_SURFACES)}` },
    ),
    t_c_other: corrosion(t('Total addition of another part of the plate', '同じ板の他の部分の腐食予備厚'), {
      when: steel,
      optional: true,
      help: t('Where the plate lies in more than one environment.', '板が複数の腐食環境にまたがる場合に入力します。'),
    }),
    t_owner: corrosion(t("Owner's extra", '船主による追加板厚'), { default: 0, seldomZero: undefined, group: DESIGN }),
    t_as_built: offered(thickness(t('As-built thickness', '建造板厚'), { scantling: 'gross' }), PLATE_STEP),
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: 'material == "gross"',
      reason: t(
        'Superstructures, deckhouses, rudders, forgings and castings are sized gross (3/2/2.1.1).',
        '船楼、甲板室、舵、鍛鋼品及び鋳鋼品はグロス寸法によります（3/2/2.1.1）。',
      ),
    },
  ],
  limits: [
    {
      require: 't_as_built > t_c + t_owner',
      input: 't_as_built',
      message: t(
        "Nothing is left after t_c = {t_c} mm and the owner's extra.",
        't_c = {t_c} mm と船主による追加板厚を差し引くと板厚が残りません。',
      ),
    },
  ],
  steps: {
    t_c1: fromTable(SIDE_1, 'surface_1', steel),
    t_c2: fromTable(SIDE_2, 'surface_2', twoSided),
    t_sum: {
      ...mm,
      label: t('Both sides', '両面の和'),
      when: steel,
      expr: [
        { when: 'member != "boundary"', expr: '2 * t_c1', basis: KR_BULK },
        {
          when: `${heatedAgainstBallast('surface_1', 'surface_2')} or ${heatedAgainstBallast('surface_2', 'surface_1')}`,
          expr: 't_c1 + t_c2 + 0.7',
          basis: KR_BULK,
          note: t(
            '0.7 mm is added between ballast and heated fuel.',
            'バラストと加熱燃料油の境界には 0.7 mm を加えます。',
          ),
        },
        { expr: 't_c1 + t_c2' },
      ],
    },
    t_c: {
      ...mm,
      label: t('Corrosion addition', '腐食予備厚'),
      headline: true,
      expr: [
        { when: 'material == "aluminium"', expr: '0' },
        { when: 'member == "stiffener"', expr: 'max(ceilTo(t_sum, 0.5) + 0.5, opt(t_c_other))' },
        { expr: 'max(ceilTo(t_sum, 0.5) + 0.5, 2, opt(t_c_other))', basis: KR_BULK },
      ],
    },
    t_req: { ...roundedThickness('t_net', KR_BULK), clause: netClause, headline: undefined },
    t_gross: {
      ...mm,
      scantling: 'gross',
      label: t('Required gross thickness', '要求グロス板厚'),
      headline: true,
      expr: 't_req + t_c',
    },
    t_built_req: {
      ...mm,
      scantling: 'gross',
      label: t('Least as-built thickness', '必要な建造板厚'),
      expr: 't_gross + t_owner',
    },
    t_net_offered: {
      ...mm,
      scantling: 'net',
      label: t('Offered, for local scantlings and buckling capacity', '設計ネット板厚（局部強度・座屈耐力用）'),
      expr: 't_as_built - t_owner - t_c',
    },
    t_net50: {
      ...mm,
      scantling: 'net50',
      label: t('Offered, for the hull girder, FE stress and fatigue', '設計ネット板厚（縦強度・FE 応力・疲労用）'),
      expr: 't_as_built - t_owner - 0.5 * t_c',
    },
  },
  criteria: [
    atLeast('t_as_built', 't_built_req', { label: t('As-built thickness', '建造板厚'), basis: BULK_COMMENTARY }),
  ],
  figures: [
    steppedSweep('t_built_req', {
      title: t('Thickness to build against the net requirement', '要求ネット板厚と必要な建造板厚'),
      over: 't_net',
      range: (scope) => [0.85 * scope.num('t_net'), 1.15 * scope.num('t_net')],
      against: 't_as_built',
    }),
  ],
  sketch,
  example: { L: 222, t_net: 13.3, surface_1: 'ballast', surface_2: 'hold_bottom', ship_type: 'large', t_as_built: 19 },
});

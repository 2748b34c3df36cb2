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
import { oneOf } from '../../common/conditions';
import { DESIGN } from '../../common/labels';
import { roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { corrosion, PLATE_STEP, thickness } from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { BALLAST_SURFACES, HOLD_SURFACES, oneSideAddition, SURFACE_LABELS, type Surface } from './corrosionTable';
import { additionClause, netClause } from './netThicknessClauses';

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

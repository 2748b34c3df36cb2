import { atLeast, defineCheck, MECHANICS, type Problem, type Scope, t, table } from '../../../calc';
import { endsOnShip } from '../../common/limits';
import { roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { metres, offeredThickness, thickness } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';
import { buttClause, clause } from './taperClauses';
import { taperFigure, taperSketch } from './taperFigures';
import { buttsOf, plateSpans } from './taperPlates';

function overlaps(scope: Scope): Problem[] {
  const problems: Problem[] = [];
  let foremost: ReturnType<typeof plateSpans>[number] | undefined;
  for (const plate of plateSpans(scope, 'rows')) {
    if (foremost && plate.aft < foremost.fore - 1e-9) {
      const other = foremost.index + 1;
      const message = t(`Overlaps the plate in row ${other}.`, `${other} 行目の板と重なっています。`);
      problems.push({ input: 'rows', row: plate.index, column: 'x_aft', message });
    }
    if (!foremost || plate.fore > foremost.fore) foremost = plate;
  }
  return problems;
}

const position = { signed: true, typical: [0.01, 500] } as const;
const length = { unit: 'm', basis: INTERPRETATIONS };
const tapered = 'x > x_bulkhead and x < x_mid_aft or x > x_mid_fore and x < x_end_fore';
const atEnd = 'x <= x_bulkhead or x >= x_end_fore';
const superstructure = t(
  'Only where a superstructure end near the 0.4L limit carries the midship deck thickness past it.',
  '0.4L の端付近に船楼端があり、中央部の甲板板厚をその先まで延長する場合にのみ入力します。',
);

export const taper = defineCheck({
  id: 'csr-t.taper',
  title: t('Taper of deck and shell plating', '甲板・外板の板厚漸減'),
  summary: t(
    'Each plate of one strake against the taper line from midships to the ends.',
    '1 条の各板を、中央部から船首尾への漸減線と比較します。',
  ),
  topic: TOPICS.plating,
  clause,
  inputs: {
    L: particular('L'),
    x_bulkhead: metres(t('Aft peak bulkhead from the aft end of the rule length', '船尾隔壁の位置（L の後端から）'), {
      min: 0,
    }),
    t_m: thickness(t('Required net thickness amidships', '中央部の要求ネット板厚'), { scantling: 'net' }),
    t_end_aft: thickness(t('Required net thickness at the aft peak bulkhead', '船尾隔壁での要求ネット板厚'), {
      scantling: 'net',
    }),
    t_end_fore: thickness(t('Required net thickness 0.1L aft of the F.P.', '船首垂線の 0.1L 後方での要求ネット板厚'), {
      scantling: 'net',
    }),
    x_mid_aft: metres(t('Aft limit of the midship thickness', '中央部板厚の後端'), {
      optional: true,
      help: superstructure,
    }),
    x_mid_fore: metres(t('Forward limit of the midship thickness', '中央部板厚の前端'), { optional: true }),
    rows: table(t('Plates of the strake', '板（1 条分）'), {
      x_aft: metres(t('Aft end', '後端'), position),
      x_fore: metres(t('Fore end', '前端'), position),
      breadth: metres(t('Breadth', '板幅'), { symbol: 'b', typical: [0.3, 6] }),
      t_net: { ...offeredThickness(undefined, { scantling: 'net' }), optional: undefined },
      t_local: thickness(t('Local requirement', '局部要求ネット板厚'), { scantling: 'net', optional: true }),
    }),
  },
  validate: overlaps,
  limits: [
    {
      require: 'x_bulkhead < x_mid_aft',
      input: 'x_bulkhead',
      message: t(
        'Must lie aft of the midship part, {x_mid_aft} m.',
        '中央部の後端 {x_mid_aft} m より後方としてください。',
      ),
    },
    {
      require: 'x_mid_aft <= 0.3 * L',
      input: 'x_mid_aft',
      message: t('Must be at or aft of 0.3L.', '0.3L 又はそれより後方としてください。'),
    },
    {
      require: 'x_mid_fore >= 0.7 * L and x_mid_fore < 0.9 * L',
      input: 'x_mid_fore',
      message: t('Must be at least 0.7L and less than 0.9L.', '0.7L 以上、0.9L 未満としてください。'),
    },
  ],
  exclusions: [UNDER_150_M],
  steps: {
    x_mid_aft: { ...length, label: t('Aft limit of 0.4L amidships', '中央部 0.4L の後端'), expr: '0.3 * L' },
    x_mid_fore: { ...length, label: t('Forward limit of 0.4L amidships', '中央部 0.4L の前端'), expr: '0.7 * L' },
    x_end_fore: { ...length, label: t('Forward reference point', '船首側の基準点'), expr: '0.9 * L' },
    plates: {
      label: t('Plates', '各板の判定'),
      from: 'rows',
      show: ['x', 't_int', 't_local', 't_req', 't_net'],
      limits: endsOnShip,
      steps: {
        x: {
          ...length,
          label: t('Mid-length of the plate', '板の長さの中央'),
          signed: true,
          expr: '(x_aft + x_fore) / 2',
        },
        t_end: {
          label: t('Requirement at this end', '端部の要求ネット板厚'),
          unit: 'mm',
          scantling: 'net',
          basis: INTERPRETATIONS,
          when: 'x < x_mid_aft or x > x_mid_fore',
          expr: [{ when: 'x < x_mid_aft', expr: 't_end_aft' }, { expr: 't_end_fore' }],
        },
        X_int: {
          ...length,
          label: t('From the reference point to the plate', '基準点から評価位置までの距離'),
          when: tapered,
          expr: [{ when: 'x < x_mid_aft', expr: 'x - x_bulkhead' }, { expr: 'x_end_fore - x' }],
        },
        X_m: {
          ...length,
          label: t('From the reference point to the midship part', '基準点から中央部の端までの距離'),
          when: tapered,
          expr: [{ when: 'x < x_mid_aft', expr: 'x_mid_aft - x_bulkhead' }, { expr: 'x_end_fore - x_mid_fore' }],
        },
        t_int: {
          label: t('Tapered net thickness', '漸減によるネット板厚'),
          unit: 'mm',
          scantling: 'net',
          basis: INTERPRETATIONS,
          expr: [
            { when: 'x >= x_mid_aft and x <= x_mid_fore', expr: 't_m' },
            {
              when: atEnd,
              expr: 't_end',
              basis: MECHANICS,
              note: t(
                'CI-T8 is silent beyond its reference points; the end value is kept.',
                'CI-T8 は基準点より外側を規定していないため、端部の値を用います。',
              ),
            },
            { when: 't_end < t_m', expr: 't_end + (t_m - t_end) * X_int / X_m' },
            { expr: 't_m' },
          ],
        },
        t_req: roundedThickness('max(t_int, opt(t_local))', KR_TANKER),
      },
      criteria: [atLeast('t_net', 't_req', { label: t('Net thickness', 'ネット板厚'), basis: INTERPRETATIONS })],
      advisories: [
        {
          when: '(x < x_mid_aft and x_fore > x_mid_aft or x > x_mid_fore and x_aft < x_mid_fore) and t_net < roundTo(t_m, 0.5)',
          message: t(
            'Judged at its mid-length, but it reaches into the midship part, which needs {t_m} mm.',
            '板の長さの中央で判定していますが、この板は {t_m} mm が必要な中央部にかかっています。',
          ),
        },
        {
          when: 'x_fore - x_aft < breadth',
          message: t(
            'A plate should generally be no shorter than its breadth.',
            '板の長さは、一般に板幅以上とする必要があります。',
          ),
        },
      ],
    },
    butts: {
      label: t('Steps at the butts', '突合せ継手の板厚差'),
      clause: buttClause,
      note: t('The steps are listed, but not judged here.', '板厚差を示すのみで、ここでは判定していません。'),
      from: {
        columns: {
          x_butt: metres(t('Position of the butt', '継手の位置'), position),
          t_aft: thickness(t('Plate aft', '後方の板'), { scantling: 'net' }),
          t_fore: thickness(t('Plate forward', '前方の板'), { scantling: 'net' }),
        },
        basis: MECHANICS,
        method: t('Wherever one plate ends and the next begins', '板の前端と次の板の後端が一致する箇所'),
        rows: buttsOf,
      },
      steps: {
        dt: { label: t('Step', '板厚差'), symbol: 'Δt', unit: 'mm', basis: MECHANICS, expr: 'abs(t_fore - t_aft)' },
      },
    },
  },
  figures: [taperFigure],
  sketch: taperSketch,
  example: {
    L: 234,
    x_bulkhead: 12,
    t_m: 17,
    t_end_aft: 12,
    t_end_fore: 13.5,
    rows: [
      [12, 28, 13],
      [28, 44, 14],
      [44, 60, 15],
      [60, 76, 17],
      [76, 164, 17],
      [164, 180, 16.5],
      [180, 196, 15.5],
      [196, 212, 14],
    ].map(([x_aft, x_fore, t_net]) => ({ x_aft, x_fore, breadth: 2.8, t_net })),
  },
});

import { choice, num, type Text, t } from '../../../calc';
import { COMBINATION, COMBINATIONS, type Loading } from './inputs';

export type TankPlace = 'centre' | 'port' | 'starboard' | 'double_bottom';
type Pressures = readonly [bilge: number, waterline: number];

/** A column of Table 7.6.4 or 7.6.5. One value of f_v or f_l stands for every tank. */
type Column = readonly [
  name: string,
  f_mv: number,
  f_mh: number,
  f_v: readonly [centre: number, port?: number, starboard?: number],
  f_t: number,
  f_l: readonly [centre: number, port?: number, starboard?: number, doubleBottom?: number],
  f_ctr: number,
  starboard: Pressures,
  port: Pressures,
];

const LOADED: readonly Column[] = [
  ['1', 1, 0, [-0.2], 0, [0.3], 0.7, [0.3, 0.3], [0.3, 0.3]],
  ['2', -1, 0, [0.5], 0, [-0.6], -0.6, [-0.2, -0.3], [-0.2, -0.3]],
  ['3', 0.5, 0, [-0.4], 0, [1], 0.2, [0.1, 0.1], [0.1, 0.1]],
  ['4a', -0.2, 1, [-0.1], 0, [-0.3, -0.4, -0.2, -0.3], -0.3, [-0.4, -0.6], [-0.1, -0.1]],
  ['5a', -0.1, -0.1, [0.5, 0.2, 0.6], 1, [-0.1], 0.5, [0.8, 0.5], [-0.3, -0.2]],
  ['6a', -0.2, 0, [1, 0.8, 1], 0.5, [-0.5], 1, [0.9, 0.8], [0.4, 0.4]],
  ['7a', -0.3, 0, [1, 0.8, 1], 0.6, [-0.6], 0.9, [1, 1], [0.4, 0.4]],
];

const BALLAST: readonly Column[] = [
  ['1', 1, 0, [-0.1], 0, [0.2], 1, [0.3, 0.3], [0.3, 0.3]],
  ['2', -1, 0, [0.4], 0, [-0.1], -0.8, [-0.2, -0.2], [-0.2, -0.2]],
  ['3', 0.4, 0, [-0.2], 0, [1], 0.3, [0.1, 0.1], [0.1, 0.1]],
  ['4a', -0.4, 1, [0.1], 0, [-0.6, -0.6, -0.4, -0.4], -0.5, [-0.4, -0.6], [0, 0]],
  ['5a', -0.1, 0.1, [0.5, 0.1, 0.8], 1, [0], 0.3, [0.9, 0.7], [-0.4, -0.4]],
  ['6a', -0.2, -0.1, [1, 0.7, 1], 0.8, [-0.2], 0.8, [0.9, 0.9], [0.3, 0.2]],
  ['7a', -0.2, -0.2, [1, 0.6, 1], 0.6, [-0.1], 0.4, [0.9, 1], [0.2, 0.2]],
];

const FIRST_BEAM_SEA = 5;

function mirrorOf([name, f_mv, f_mh, f_v, f_t, f_l, f_ctr, starboard, port]: Column): Column {
  const vertical = [f_v[0], f_v[2], f_v[1]] as const;
  const lengthwise = [f_l[0], f_l[2], f_l[1], f_l[3]] as const;
  return [name.replace('a', 'b'), f_mv, -f_mh, vertical, -f_t, lengthwise, f_ctr, port, starboard];
}

const TANK_INDEX = { centre: 0, port: 1, starboard: 2, double_bottom: 3 } as const;

function caseOf(column: Column, sign: 1 | -1, y: number, tank: TankPlace) {
  const [name, f_mv, f_mh, f_v, f_t, f_l, f_ctr, starboard, port] = column;
  const onSide = (index: 0 | 1) => {
    if (y === 0) return Math.max(sign * port[index], sign * starboard[index]);
    return sign * (y > 0 ? port : starboard)[index];
  };
  return {
    name: `LC${sign < 0 ? '-' : ''}${name}`,
    load: 'S+D',
    f_beta: Number.parseInt(name, 10) >= FIRST_BEAM_SEA ? 0.8 : 1,
    f_mv: sign * f_mv,
    f_mh: sign * f_mh,
    f_v: sign * (f_v.at(TANK_INDEX[tank]) ?? f_v[0]),
    f_t: sign * f_t,
    f_l: sign * (f_l[TANK_INDEX[tank]] ?? f_l[0]),
    f_ctr: sign * f_ctr,
    f_bilge: onSide(0),
    f_WL: onSide(1),
  };
}

/** The factors of the 22 cases, for a point at `y` and a tank in that place. */
export function dynamicCases(loading: Loading, y: number, tank: TankPlace = 'centre') {
  const columns = (loading === 'ballast' ? BALLAST : LOADED).flatMap((column) =>
    column[0].endsWith('a') ? [column, mirrorOf(column)] : [column],
  );
  return ([1, -1] as const).flatMap((sign) => columns.map((column) => caseOf(column, sign, y, tank)));
}

const factor = (label: Text) => num('-', label, { signed: true, optional: true });

export const CASE_METHOD = t('Table 7.6.4, or 7.6.5 in ballast', '表 7.6.4（バラスト状態は表 7.6.5）による');
export const combinationColumn = { load: choice(COMBINATION, COMBINATIONS) };
export const headingColumn = { f_beta: { ...factor(t('Heading factor', '波向きの修正係数')), symbol: 'f_β' } };

export const momentColumns = {
  f_mv: factor(t('Factor for vertical bending', '縦曲げの組合せ係数')),
  f_mh: factor(t('Factor for horizontal bending', '水平曲げの組合せ係数')),
};

export const accelerationColumns = {
  f_v: factor(t('Factor for vertical acceleration', '上下方向加速度の組合せ係数')),
  f_t: factor(t('Factor for transverse acceleration', '左右方向加速度の組合せ係数')),
  f_l: factor(t('Factor for longitudinal acceleration', '前後方向加速度の組合せ係数')),
};

export const waveColumns = {
  f_ctr: factor(t('Factor for pressure at the centreline', '船体中心線の圧力の組合せ係数')),
  f_bilge: factor(t('Factor for pressure at the bilge', 'ビルジの圧力の組合せ係数')),
  f_WL: factor(t('Factor for pressure at the waterline', '喫水線の圧力の組合せ係数')),
};

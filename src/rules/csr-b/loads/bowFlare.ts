import {
  arc,
  caption,
  type Drawing,
  defineCheck,
  dimension,
  drawing,
  line,
  num,
  type Point,
  type Scope,
  spread,
  sweep,
  t,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { notForwardOfShip } from '../../common/limits';
import { aboveBase, alongShip, LOAD_POINT } from '../../common/loadInputs';
import { pressure } from '../../common/quantities';
import { dot } from '../../common/sketching';
import { CORRIGENDA_5, DOCUMENTS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { particulars } from './inputs';
import { waveCoefficient } from './waves';

const clause = csrB('4/5/4.1.1', {
  title: t('Pressure on the bow flare', '船首フレア部の圧力'),
  summary: t(
    'Forward of 0.9L and above the normal ballast waterline, the greatest sea pressure at the ballast draught is multiplied by an impact factor of at least 1. The factor grows with speed, height and a flare of 40° or more.',
    '0.9L より前方でノーマルバラスト喫水より上の部分には、バラスト喫水での最大の外圧に 1 以上の衝撃係数を乗じます。係数は、速力、高さ及び 40° 以上のフレア角とともに大きくなります。',
  ),
  background: t(
    'The formula is that of the GL rules, adjusted to the sea states of CSR. It serves only for the bow flare scantlings of Chapter 9, Section 1.',
    'GL 規則の算式を CSR の海象条件に合わせて修正したものです。9 章 1 節の船首フレア部の部材寸法にのみ用います。',
  ),
  change: t(
    'The flare angle is now defined, with a figure. The formula is the same.',
    'フレア角の定義と図が追加されました。算式は変わりません。',
  ),
  source: DOCUMENTS.corrigenda5,
});

/** A schematic frame whose tangent at the load point has the flare angle. */
function sketch(scope: Scope): Drawing {
  const [z, T_B, alpha] = [scope.num('z'), scope.num('T_B'), scope.num('alpha')];
  const [sin, cos] = [Math.sin((alpha * Math.PI) / 180), Math.cos((alpha * Math.PI) / 180)];
  const at: Point = [0.7 * z, z];
  const along = (distance: number): Point => [at[0] + distance * z * sin, z + distance * z * cos];
  const [from, bend, to] = [[0, 0] as Point, [0.6 * z, 0] as Point, along(-0.25)];
  const blend = (s: number, i: 0 | 1) =>
    (1 - s) ** 3 * from[i] + 3 * s * (1 - s) ** 2 * bend[i] + 3 * s * s * (1 - s) * to[i] + s ** 3 * at[i];
  return drawing(
    line([...spread(0, 1, 25).map((s): Point => [blend(s, 0), blend(s, 1)]), along(0.5)], { width: 2 }),
    line([from, [0, 1.5 * z]], { tone: 'muted', dashed: true }),
    line([at, [at[0], 1.5 * z]], { tone: 'muted' }),
    line(arc(at, 0.3 * z, 90 - alpha, 90), { tone: 'design' }),
    caption([at[0] + 0.2 * z * sin, 1.36 * z], 'α', 'middle'),
    line(
      [0.7, 1.4].map((share): Point => [share * z, T_B]),
      { tone: 'tertiary', width: 2 },
    ),
    dimension(from, [0, z], 'z', 18),
    dimension([1.4 * z, 0], [1.4 * z, T_B], 'T_B', -18),
    dot(at, 2 * z),
  );
}

const fromSeaPressure = t(
  'Link it to the sea pressure at this point in normal ballast, with T_LC = T_B.',
  'この点のノーマルバラスト状態（T_LC = T_B）の外圧にリンクします。',
);

export const bowFlare = defineCheck({
  id: 'csr-b.bow-flare',
  title: t('Bow flare pressure', '船首フレア部の圧力'),
  summary: t(
    'The impact pressure for strengthening the flared shell at the bow.',
    '船首フレア部の補強に用いる衝撃圧を求めます。',
  ),
  topic: TOPICS.loads,
  clause,
  inputs: {
    ...particulars('L', 'C_B', 'V'),
    T_B: num('m', t('Normal ballast draught', 'ノーマルバラスト喫水'), { typical: [2, 15] }),
    x: { ...alongShip(), group: LOAD_POINT },
    z: aboveBase(),
    alpha: num('°', t('Flare angle, from the vertical', 'フレア角（垂線となす角）'), { min: 0, below: 90 }),
    p_S: pressure(t('Hydrostatic pressure', '静水圧'), { level: 'static', min: 0, default: 0 }),
    p_W: pressure(t('Greatest wave pressure', '波浪変動圧の最大値'), { min: 0, help: fromSeaPressure }),
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: 'x < 0.9 * L',
      reason: t('The bow flare area lies forward of 0.9L.', '船首フレア部は 0.9L より前方の範囲です。'),
    },
    {
      when: 'z < T_B',
      reason: t(
        'The bow flare area lies above the normal ballast waterline.',
        '船首フレア部はノーマルバラスト喫水より上の範囲です。',
      ),
    },
  ],
  limits: [notForwardOfShip('x')],
  steps: {
    C: waveCoefficient,
    c_FL: {
      label: t('Flare coefficient', 'フレアの係数'),
      unit: '-',
      basis: CORRIGENDA_5,
      expr: [{ when: 'alpha < 40', expr: '0.8' }, { expr: '0.4 / (1.2 - 1.09 * sin(alpha))' }],
    },
    K: {
      label: t('Impact factor', '衝撃係数'),
      unit: '-',
      basis: CORRIGENDA_5,
      expr: 'max(c_FL * (0.2 * V + 0.6 * sqrt(L))^2 * (10 + z - T_B) / (42 * C * (C_B + 0.7) * (1 + 20 / C_B * (x / L - 0.7)^2)), 1)',
    },
    p_FB: {
      label: t('Bow flare pressure', '船首フレア部の圧力'),
      unit: 'kN/m²',
      basis: CORRIGENDA_5,
      expr: 'K * (p_S + p_W)',
      headline: true,
    },
  },
  governing: ['p_W'],
  figures: [
    sweep('p_FB', { title: t('Pressure against flare angle', 'フレア角と圧力'), over: 'alpha', range: [0, 70] }),
  ],
  sketch,
  example: { L: 222, C_B: 0.87, V: 14.5, T_B: 7, x: 210, z: 9, alpha: 50, p_W: 60 },
});

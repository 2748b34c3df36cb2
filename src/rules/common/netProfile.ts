import {
  type Basis,
  type Clause,
  choice,
  type Input,
  type Limit,
  MECHANICS,
  type Scope,
  type Step,
  type Steps,
  type Text,
  t,
  UNVERIFIED,
} from '../../calc';
import { findBulb } from '../../hull/bulbCatalogue';
import { exceeds } from './limits';
import { areaOf, largerThan, lowerThan, type Size, sizeName } from './profileSizes';
import { BULB_OPTIONS, BULBS_LIGHTEST_FIRST, PROFILE_TYPES } from './profiles';
import { corrosion, millimetres, thickness } from './quantities';
import { UR_S11A } from './sources';

export const flat = 'type == "flat"';
export const flanged = '(type == "tee" or type == "angle")';
const bulb = 'type == "bulb"';

const HEIGHT = t('Web height without the flange (bulb: overall)', '面材を除くウェブの高さ（バルブプレートは全高）');
const WEB = t('Gross web thickness', 'ウェブのグロス板厚');
const BREADTH = t('Flange breadth', '面材の幅');
const FLANGE = t('Gross flange thickness', '面材のグロス板厚');

/** A tee, angle or flat bar keeps its type, and is made lower, higher or thicker as in the scantling list. */
function builtUpSizes(scope: Scope) {
  const type = scope.choice('type') as Size['type'];
  if (type === 'bulb') return undefined;
  const web = { type, h_w: scope.num('h_w'), t_w: scope.num('t_w') };
  const own = type === 'flat' ? web : { ...web, b_f: scope.num('b_f'), t_f: scope.num('t_f') };
  return [own, ...lowerThan(own), ...largerThan(own)]
    .sort((a, b) => areaOf(a) - areaOf(b))
    .map((size) => ({ inputs: { ...size }, name: sizeName(size) }));
}

/** Gross dimensions, corrosion and the attached plate. Where `optional`, the whole profile may be left out. */
export function profileInputs(optional?: true) {
  const withProfile = { optional: optional && 'not has(type)' };
  const own = { when: 'has(type) and not has(profile)' };
  return {
    type: choice(t('Profile', '断面形状'), PROFILE_TYPES, {
      offered: true,
      optional,
      group: t('Stiffener and attached plate', '防撓材と取付け板'),
    }),
    profile: choice(t('Catalogue size', '規格寸法'), BULB_OPTIONS, {
      when: bulb,
      offered: true,
      optional: true,
      help: t('Leave blank to give another size.', '規格外の寸法を入力する場合は空欄とします。'),
      sizes: { options: BULBS_LIGHTEST_FIRST, also: { type: 'bulb' }, ofOwnShape: builtUpSizes },
    }),
    h_w: millimetres(HEIGHT, { ...own, typical: [50, 1500] }),
    t_w: thickness(WEB, { scantling: 'gross', ...own }),
    b_f: millimetres(BREADTH, { when: flanged, typical: [30, 800] }),
    t_f: thickness(FLANGE, { scantling: 'gross', when: flanged }),
    t_c: corrosion(t('Corrosion addition of the stiffener', '防撓材の腐食予備厚'), withProfile),
    t_p: thickness(t('Gross thickness of the plate', '取付け板のグロス板厚'), { scantling: 'gross', ...withProfile }),
    t_c_p: corrosion(t('Corrosion addition of the plate', '取付け板の腐食予備厚'), withProfile),
  } satisfies Record<string, Input>;
}

const survives = (gross: string, addition: string): Limit => ({
  require: `not has(${gross}) or not has(${addition}) or ${addition} < ${gross}`,
  input: addition,
  message: t(`Must be less than ${gross} = {${gross}} mm.`, `${gross} = {${gross}} mm 未満としてください。`),
});

/** For the gross profile alone. */
export const shapeLimits: Limit[] = [
  {
    require: `not has(type) or not (${bulb}) or h_w >= 60`,
    input: 'h_w',
    message: t('A bulb flat must be at least 60 mm high.', 'バルブプレートの高さは 60 mm 以上としてください。'),
  },
  exceeds('h_w', 't_w'),
  exceeds('b_f', 't_w'),
  exceeds('b_f', 't_f'),
];

export const profileLimits: Limit[] = [
  ...shapeLimits,
  survives('t_w', 't_c'),
  survives('t_f', 't_c'),
  survives('t_p', 't_c_p'),
];

const UNCHECKED_ROW = t(
  'The JIS sizes are model-recalled. Their bulbs are a little smaller than the equivalent angle assumes.',
  'JIS の寸法は AI モデルの記憶によるものです。バルブ部は等価山形鋼の想定よりやや小さくなります。',
);

const catalogued = (label: Text, key: 'h' | 't'): Step => ({
  label,
  unit: 'mm',
  basis: MECHANICS,
  when: bulb,
  method: t('From the catalogue', '規格寸法表による'),
  compute(scope) {
    const row = findBulb(scope.choice('profile'));
    const value = row?.[key] ?? Number.NaN;
    return row?.unverified
      ? { value, basis: UNVERIFIED, row: row.name, note: key === 'h' ? UNCHECKED_ROW : undefined }
      : value;
  },
});

const hasFlange = 'type != "flat"';

/** The stiffener alone, net. `basis` is that of taking the corrosion addition off. */
export const netProfileSteps = (basis: Basis, clause: Clause): Steps => ({
  t_p_net: {
    label: t('Net thickness of the attached plate', '取付け板のネット板厚'),
    unit: 'mm',
    basis,
    scantling: 'net',
    clause,
    expr: 't_p - t_c_p',
  },
  h_w: catalogued(HEIGHT, 'h'),
  t_w: catalogued(WEB, 't'),
  t_f: {
    label: FLANGE,
    unit: 'mm',
    scantling: 'gross',
    basis: UR_S11A,
    when: bulb,
    expr: 'h_w / 9.2 - 2',
    note: t('Of the equivalent angle.', '等価な山形鋼の値です。'),
  },
  b_f: {
    label: BREADTH,
    unit: 'mm',
    basis: UR_S11A,
    when: bulb,
    expr: [
      { when: 'h_w <= 120', expr: '(1.1 + (120 - h_w)^2 / 3000) * (t_w + h_w / 6.7 - 2)' },
      { expr: 't_w + h_w / 6.7 - 2' },
    ],
  },
  h: {
    unit: 'mm',
    label: t('Web height under the flange', '面材を除くウェブの高さ'),
    basis: MECHANICS,
    expr: [{ when: bulb, expr: 'h_w - t_f' }, { expr: 'h_w' }],
  },
  t_w_net: {
    label: t('Net web thickness', 'ウェブのネット板厚'),
    unit: 'mm',
    basis,
    scantling: 'net',
    expr: 't_w - t_c',
  },
  t_f_net: {
    label: t('Net flange thickness', '面材のネット板厚'),
    unit: 'mm',
    basis,
    scantling: 'net',
    when: hasFlange,
    expr: 't_f - t_c',
  },
  A_w: {
    unit: 'mm²',
    scantling: 'net',
    label: t('Net web area', 'ウェブのネット断面積'),
    basis: MECHANICS,
    expr: 'h * t_w_net',
  },
  A_f: {
    unit: 'mm²',
    scantling: 'net',
    label: t('Net flange area', '面材のネット断面積'),
    basis: MECHANICS,
    when: hasFlange,
    expr: 'b_f * t_f_net',
  },
  e_f: {
    unit: 'mm',
    label: t('Flange centre from the plate', '取付け板から面材中心までの距離'),
    basis: MECHANICS,
    when: hasFlange,
    expr: 'h + t_f_net / 2',
  },
  A_s: {
    unit: 'mm²',
    scantling: 'net',
    label: t('Net area of the stiffener', '防撓材のネット断面積'),
    basis: MECHANICS,
    expr: [{ when: flat, expr: 'A_w' }, { expr: 'A_w + A_f' }],
  },
  e_s: {
    unit: 'mm',
    label: t('Its centroid from the plate', '取付け板から図心までの距離'),
    basis: MECHANICS,
    expr: [{ when: flat, expr: 'h / 2' }, { expr: '(A_w * h / 2 + A_f * e_f) / A_s' }],
  },
  I_s: {
    unit: 'cm⁴',
    scantling: 'net',
    label: t('Its own moment of inertia', '防撓材単体の断面二次モーメント'),
    basis: MECHANICS,
    expr: [
      { when: flat, expr: 'A_s * h^2 / 12 * 10^-4' },
      { expr: '(A_w * h^2 / 3 + A_f * (e_f^2 + t_f_net^2 / 12) - A_s * e_s^2) * 10^-4' },
    ],
  },
});

/** With a plate whose breadth, in mm, is the step `breadth`. */
export const withAttachedPlate = (breadth: string): Steps => ({
  A_p: {
    unit: 'mm²',
    scantling: 'net',
    label: t('Net area of the attached plate', '取付け板のネット断面積'),
    basis: MECHANICS,
    expr: `${breadth} * t_p_net`,
  },
  e_p: {
    unit: 'mm',
    label: t('Neutral axis from the middle of the plate', '取付け板の板厚中心から中性軸までの距離'),
    basis: MECHANICS,
    expr: 'A_s * (e_s + t_p_net / 2) / (A_s + A_p)',
  },
  I: {
    unit: 'cm⁴',
    scantling: 'net',
    label: t('Net moment of inertia with the plate', '取付け板を含むネット断面二次モーメント'),
    basis: MECHANICS,
    expr: 'I_s + A_p * (t_p_net^2 / 12 + e_p * (e_s + t_p_net / 2)) * 10^-4',
  },
  Z_flange: {
    unit: 'cm³',
    scantling: 'net',
    label: t('Net modulus at the free edge', '面材側のネット断面係数'),
    basis: MECHANICS,
    expr: [
      { when: flat, expr: '10 * I / (h + t_p_net / 2 - e_p)' },
      { expr: '10 * I / (h + t_f_net + t_p_net / 2 - e_p)' },
    ],
  },
  Z_plate: {
    unit: 'cm³',
    scantling: 'net',
    label: t('Net modulus at the plate', '取付け板側のネット断面係数'),
    basis: MECHANICS,
    expr: '10 * I / (e_p + t_p_net / 2)',
  },
});

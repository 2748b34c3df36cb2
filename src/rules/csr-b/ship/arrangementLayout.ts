import { atMost, choice, flag, holds, MECHANICS, num, t } from '../../../calc';
import { thickness, yieldStress } from '../../common/quantities';
import { BULK_COMMENTARY, CORRIGENDA_5 } from '../../common/sources';
import { angleClause, buttClause, doubleBottomClause } from './arrangementClauses';
import { about, type Subjects } from './arrangementSubjects';
import { sideFrameClause } from './frameRadius';

const bottom = about('double-bottom');
const butt = about('butt');
const angle = about('stiffener-angle');
const frame = about('side-frame');
const steep = `${angle} and phi < 50`;
const asymmetric = `${frame} and frame == "asymmetric"`;

export const layout: Subjects = {
  inputs: {
    framing: choice(
      t('Framing of the double bottom', '二重底の構造様式'),
      { longitudinal: t('Longitudinal framing', '縦式構造'), transverse: t('Transverse framing', '横式構造') },
      { when: bottom },
    ),
    struts: choice(
      t('Struts between floors', '肋板間の支材'),
      { none: t('None', 'なし'), fitted: t('Fitted', 'あり') },
      { when: bottom },
    ),
    t_1: thickness(t('As-built thickness of one plate', '一方の板の建造板厚'), { scantling: 'gross', when: butt }),
    t_2: thickness(t('As-built thickness of the other plate', '他方の板の建造板厚'), {
      scantling: 'gross',
      when: butt,
    }),
    phi: num('°', t('Angle between web and plating', 'ウェブと取付け板のなす角'), {
      when: angle,
      max: 90,
      typical: [20, 90],
    }),
    w_0: num('cm³', t('Net section modulus if upright', '垂直とした場合のネット断面係数'), {
      scantling: 'net',
      when: `${angle} and phi >= 50`,
      optional: true,
    }),
    tripping: flag(t('Tripping brackets are fitted', 'トリッピングブラケットを設けている'), {
      when: steep,
      default: false,
    }),
    direct: flag(t('The modulus is found by direct calculation', '断面係数を直接計算で求めている'), {
      when: steep,
      default: false,
    }),
    frame: choice(
      t('Type of frame', '肋骨の形式'),
      {
        symmetric: t('Symmetric, with integral brackets', '対称断面、ブラケット一体'),
        asymmetric: t('Asymmetric, with separate brackets', '非対称断面、別構造のブラケット'),
      },
      { when: frame },
    ),
    R_eH_frame: { ...yieldStress({ when: asymmetric }), label: t('Yield stress of the frame', '肋骨の降伏応力') },
  },
  steps: {
    bottom_rule: {
      label: t('Double bottom', '二重底'),
      clause: doubleBottomClause,
      when: bottom,
      basis: BULK_COMMENTARY,
      outcomes: {
        restricted: t('Longitudinal framing, and no struts', '縦式構造とし、支材は不可'),
        free: t('Either framing; struts are allowed', '構造様式は任意で、支材も可'),
      },
      route: [{ when: 'L >= 120', outcome: 'restricted' }, { outcome: 'free' }],
      note: t(
        "The commentary includes a ship of exactly 120 m; Korean Register's print does not. The stricter is used.",
        'ちょうど 120 m の船舶は、解説では対象、韓国船級の版では対象外です。厳しい方を採用しています。',
      ),
    },
    dt: {
      label: t('Step in thickness', '板厚差'),
      clause: buttClause,
      symbol: 'Δt',
      unit: 'mm',
      when: butt,
      basis: MECHANICS,
      expr: 'abs(t_1 - t_2)',
    },
    dt_lim: {
      label: t('Limit of the step', '板厚差の限度'),
      symbol: 'Δt_lim',
      unit: 'mm',
      when: butt,
      basis: BULK_COMMENTARY,
      headline: true,
      expr: '0.5 * max(t_1, t_2)',
      note: t(
        "The commentary refuses a step of exactly 50 %; Korean Register's print allows it. The stricter is used.",
        'ちょうど 50 % の板厚差は、解説では不可、韓国船級の版では可です。厳しい方を採用しています。',
      ),
    },
    inclination: {
      label: t('Treatment of the angle', '取り付け角度の扱い'),
      clause: angleClause,
      when: angle,
      basis: BULK_COMMENTARY,
      outcomes: {
        upright: t('No correction', '修正不要'),
        corrected: t('The section modulus is corrected', '断面係数を修正する'),
        direct: t('Tripping brackets and direct calculation', 'トリッピングブラケットと直接計算が必要'),
      },
      route: [
        { when: 'phi >= 75', outcome: 'upright' },
        { when: 'phi >= 50', outcome: 'corrected' },
        { outcome: 'direct' },
      ],
    },
    f_phi: {
      label: t('Factor on the section modulus', '断面係数の修正係数'),
      symbol: 'f_φ',
      unit: '-',
      when: `${angle} and phi >= 50`,
      basis: BULK_COMMENTARY,
      headline: true,
      expr: [
        { when: 'phi >= 75', expr: '1' },
        {
          expr: 'sin(phi)',
          basis: MECHANICS,
          note: t(
            'Our sources do not show the formula. The sine is the loss of lever normal to the plating.',
            '参照資料では算式を確認できないため、板に垂直な方向の腕の減少分として正弦を用います。',
          ),
        },
      ],
    },
    w: {
      label: t('Net section modulus', 'ネット断面係数'),
      unit: 'cm³',
      scantling: 'net',
      when: 'has(w_0)',
      basis: MECHANICS,
      expr: 'f_phi * w_0',
    },
    frame_rule: {
      label: t('Frames allowed', '認められる肋骨の形式'),
      clause: sideFrameClause,
      when: frame,
      basis: CORRIGENDA_5,
      outcomes: {
        either: t('Symmetric; or asymmetric in mild steel', '対称断面、又は軟鋼の非対称断面'),
        symmetric: t('Symmetric only', '対称断面のみ'),
      },
      route: [{ when: 'L < 190', outcome: 'either' }, { outcome: 'symmetric' }],
    },
  },
  criteria: [
    holds('bottom_rule == "free" or framing == "longitudinal"', {
      label: t('Framing of the double bottom', '二重底の構造様式'),
      when: bottom,
      basis: BULK_COMMENTARY,
    }),
    holds('bottom_rule == "free" or struts == "none"', {
      label: t('Struts', '支材'),
      when: bottom,
      basis: BULK_COMMENTARY,
    }),
    holds('dt < dt_lim', { label: t('Step in thickness', '板厚差'), when: butt, basis: BULK_COMMENTARY }),
    holds('tripping', { label: t('Tripping brackets', 'トリッピングブラケット'), when: steep, basis: BULK_COMMENTARY }),
    holds('direct', { label: t('Direct calculation', '直接計算'), when: steep, basis: BULK_COMMENTARY }),
    holds('frame == "symmetric" or frame_rule == "either"', {
      label: t('Type of frame', '肋骨の形式'),
      when: frame,
      basis: CORRIGENDA_5,
    }),
    atMost('R_eH_frame', '235', {
      label: t('An asymmetric frame is of mild steel', '非対称断面の肋骨は軟鋼'),
      when: asymmetric,
      basis: CORRIGENDA_5,
    }),
  ],
  advisories: [
    {
      when: steep,
      message: t(
        'On an asymmetric stiffener the face plate must point to the side of the wider angle.',
        '非対称断面の防撓材では、面材を鈍角側に向けてください。',
      ),
    },
  ],
};

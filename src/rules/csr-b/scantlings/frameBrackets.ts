import { atLeast, atMost, type Criterion, MECHANICS, offered, type Steps, sisterRule, t } from '../../../calc';
import { flanged } from '../../common/netProfile';
import { corrosion, millimetres, thickness } from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { bracketClause as clause } from './sideFrameClauses';

const ENDS = { LB: t('lower bracket', '下部ブラケット'), UB: t('upper bracket', '上部ブラケット') };
type End = keyof typeof ENDS;

const ofBracket = (end: End, en: string, ja: string) => t(`${en} of the ${ENDS[end].en}`, `${ENDS[end].ja}の${ja}`);

const depth = (end: End) =>
  offered(
    millimetres(ofBracket(end, 'Web depth', 'ウェブ深さ'), {
      typical: [200, 2500],
      help: t(
        "From the corner of the shell and the tank's sloping plate, square to the face plate, which is taken to be the frame's.",
        '外板とタンク斜板の交点から面材に直角に測ります。面材は肋骨と同じ寸法とします。',
      ),
    }),
  );
const gross = (end: End) => offered(thickness(ofBracket(end, 'Gross thickness', 'グロス板厚'), { scantling: 'gross' }));

export const bracketInputs = {
  h_LB: { ...depth('LB'), group: t('Brackets', 'ブラケット') },
  t_LB: gross('LB'),
  t_c_LB: corrosion(ofBracket('LB', 'Corrosion addition', '腐食予備厚'), { when: 'has(t_LB)' }),
  h_UB: depth('UB'),
  t_UB: gross('UB'),
  t_c_UB: corrosion(ofBracket('UB', 'Corrosion addition', '腐食予備厚'), { when: 'has(t_UB)' }),
};

/** Heights are from the middle of the shell plate. */
function sectionAt(end: End): Steps {
  const web = `h_${end} * t_${end}_net`;
  const area = `(A_p + ${web} + A_f)`;
  const toWeb = `(t_p_net + h_${end}) / 2`;
  const toFlange = `(h_${end} + (t_p_net + t_f_net) / 2)`;
  return {
    [`t_${end}_net`]: {
      label: ofBracket(end, 'Net thickness', 'ネット板厚'),
      unit: 'mm',
      basis: BULK_COMMENTARY,
      scantling: 'net',
      expr: `t_${end} - t_c_${end}`,
    },
    [`e_${end}`]: {
      label: ofBracket(end, 'Neutral axis', '中性軸の位置'),
      unit: 'mm',
      basis: MECHANICS,
      expr: `(${web} * ${toWeb} + A_f * ${toFlange}) / ${area}`,
    },
    [`I_${end}`]: {
      label: ofBracket(end, 'Net moment of inertia', 'ネット断面二次モーメント'),
      unit: 'cm⁴',
      basis: MECHANICS,
      expr: `(${web} * (h_${end}^2 / 12 + (${toWeb})^2) + A_f * ${toFlange}^2 - ${area} * e_${end}^2) * 10^-4`,
    },
    [`w_${end}`]: {
      label: ofBracket(end, 'Net section modulus', 'ネット断面係数'),
      unit: 'cm³',
      basis: MECHANICS,
      scantling: 'net',
      expr: `10 * I_${end} / max(h_${end} + t_f_net + t_p_net / 2 - e_${end}, e_${end} + t_p_net / 2)`,
    },
  };
}

export const bracketSteps: Steps = {
  w_bracket: {
    label: t('Required net modulus at the brackets', 'ブラケット位置の要求ネット断面係数'),
    clause,
    unit: 'cm³',
    basis: KR_BULK,
    scantling: 'net',
    expr: '2 * w_req',
  },
  ...sectionAt('LB'),
  ...sectionAt('UB'),
  C_LB: {
    label: t('Limit on h_LB/t_LB', 'h_LB/t_LB の上限'),
    unit: '-',
    basis: sisterRule('IACS UR S31'),
    expr: [{ when: 'type == "tee"', expr: '87 * sqrt(k)' }, { expr: '73 * sqrt(k)' }],
  },
  b_out: {
    label: t('Outstand of the flange', '面材の張出し幅'),
    unit: 'mm',
    basis: MECHANICS,
    when: flanged,
    expr: [{ when: 'type == "tee"', expr: 'b_f / 2' }, { expr: 'b_f' }],
  },
};

const ofRule = { clause, basis: KR_BULK };

export const bracketCriteria: Criterion[] = [
  atLeast('w_LB', 'w_bracket', { ...ofRule, label: ofBracket('LB', 'Modulus', '断面係数') }),
  atLeast('t_LB_net', 't_w_net + 1.5', { ...ofRule, label: ofBracket('LB', 'Thickness', '板厚') }),
  atMost('h_LB / t_LB_net', 'C_LB', { ...ofRule, label: ofBracket('LB', 'Slenderness', '寸法比') }),
  atMost('b_out', '12 * sqrt(k) * t_f_net', {
    ...ofRule,
    label: ofBracket('LB', 'Flange outstand', '面材の張出し幅'),
    when: flanged,
  }),
  atLeast('w_UB', 'w_bracket', { ...ofRule, label: ofBracket('UB', 'Modulus', '断面係数') }),
  atLeast('t_UB_net', 't_w_net', { ...ofRule, label: ofBracket('UB', 'Thickness', '板厚') }),
];

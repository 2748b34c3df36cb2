import { type Advisory, type Limit, t, type Warning } from '../../../calc';
import { LEVEL, UNDERFILLED } from './cargoSteps';
import { shorterThanShip } from './inputs';

export const cargoLimits: Limit[] = [
  shorterThanShip('l_H'),
  {
    require: 'B_H <= B + 0.1',
    input: 'B_H',
    message: t('Must not exceed the breadth, {B} m.', '船の幅 {B} m 以下としてください。'),
  },
  {
    require: 'b_IB <= B_H',
    input: 'b_IB',
    message: t('Must not exceed the breadth of the hold, {B_H} m.', '貨物倉の幅 {B_H} m 以下としてください。'),
  },
  {
    require: 'h_DB + h_0 <= 1.15 * D',
    input: 'M',
    message: t(
      'Levelled, this cargo would stand {h_0} m high, well above the deck. Check its mass and density.',
      'この貨物は均すと高さ {h_0} m となり、上甲板を大きく超えます。質量と密度を確認してください。',
    ),
  },
];

export const cargoWarnings: Warning[] = [
  {
    when: 'M < 0.35 * B_H * l_H * (D - h_DB)',
    input: 'M',
    message: t(
      '{M} t is very little for a hold {l_H} m long. Check the mass, its unit and the size of the hold.',
      '{M} t は、長さ {l_H} m の貨物倉には非常に少ない質量です。質量とその単位、貨物倉の寸法を確認してください。',
    ),
  },
  {
    when: 'rho_C1 > 1.001 * rho_C',
    input: 'rho_C',
    message: t(
      'Raised from {rho_C} to {rho_C1} t/m³. A full hold takes its mass over its volume, and from L = 150 m at least 1.0.',
      '{rho_C} から {rho_C1} t/m³ に引き上げています。満倉時の密度は質量を容積で除した値とし、L が 150 m 以上では 1.0 以上とします。',
    ),
  },
  {
    when: UNDERFILLED,
    input: 'V_C',
    message: t(
      'This mass at this density does not fill the hold, so the cargo is taken up to the deck, on the safe side. Give the volume for the rule’s pressure.',
      'この質量と密度では満倉にならないため、安全側として貨物上面を上甲板の高さとしています。容積を入力すると規則どおりの圧力になります。',
    ),
  },
  {
    when: `${LEVEL} and h_DB + h_C < 0.8 * D`,
    input: 'filling',
    message: t(
      'The cargo stands only {h_C} m high, so the hold is not full. Check its mass, density and volume, or choose a heap.',
      '貨物の高さが {h_C} m しかなく、満倉ではありません。質量、密度及び容積を確認するか、山形の荷姿を選んでください。',
    ),
  },
  {
    when: 'topside and z < h_DB + h_HPL',
    input: 'topside',
    message: t(
      'This takes away the weight of the cargo, but the point lies below the top of the hopper.',
      'この選択では貨物の重量が作用しませんが、荷重計算点はビルジホッパ上端より下にあります。',
    ),
  },
];

export const volumeFromMass: Advisory = {
  when: `${LEVEL} and not has(V_C) and rho_C == 1 and not (${UNDERFILLED})`,
  message: t(
    'The full hold is taken to have a volume of {M} m³. If you raised the density to 1.0, give the real volume V_C.',
    '満倉時の容積を {M} m³ としています。密度を 1.0 に引き上げた場合は、実際の容積 V_C を入力してください。',
  ),
};

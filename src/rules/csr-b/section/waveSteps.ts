import { MECHANICS, type Steps, t, type Warning } from '../../../calc';
import { alongShip } from '../../common/loadInputs';
import { UR_S11 } from '../../common/sources';
import { waveMomentSteps } from '../loads/girderSteps';
import { waveCoefficient } from '../loads/waves';

const POSITION = t('Section from the aft end', '断面の位置（L の後端から）');

export const position = {
  ...alongShip(POSITION),
  optional: true,
  help: t(
    'Blank: the section’s position, or else amidships.',
    '空欄の場合は断面の位置（未入力なら船体中央）とします。',
  ),
} as const;

export const nearAnEnd: Warning = {
  when: 'x < 0.1 * L or x > 0.95 * L',
  input: 'x',
  message: t(
    'So near the end of the ship there is no cargo hold, and the wave moment all but vanishes. Check the position.',
    '船の端部に近く、貨物倉のない位置です。波浪中縦曲げモーメントはほとんど生じません。位置を確認してください。',
  ),
};

export const waveSteps: Steps = {
  x: { label: POSITION, unit: 'm', basis: MECHANICS, expr: '0.5 * L' },
  C: waveCoefficient,
  f_p: { label: t('Probability factor', '超過確率レベル係数'), unit: '-', basis: UR_S11, expr: '1' },
  ...waveMomentSteps,
};

import { MECHANICS, type Steps, t } from '../../../calc';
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

export const waveSteps: Steps = {
  x: { label: POSITION, unit: 'm', basis: MECHANICS, expr: '0.5 * L' },
  C: waveCoefficient,
  f_p: { label: t('Probability factor', '超過確率レベル係数'), unit: '-', basis: UR_S11, expr: '1' },
  ...waveMomentSteps,
};

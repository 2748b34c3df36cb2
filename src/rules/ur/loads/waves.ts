import type { Steps } from '../../../calc';
import { waveCoefficientStep, waveMoments, waveShears } from '../../common/waveLoads';
import { S11 } from '../ship/sources';
import { s11WaveClause } from './clauses';

export const s11WaveSteps: Steps = {
  C: { ...waveCoefficientStep(S11), clause: s11WaveClause },
  ...waveMoments({ basis: S11 }),
  ...waveShears({ basis: S11 }),
};

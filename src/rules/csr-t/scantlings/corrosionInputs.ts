import { type FormulaStep, type Limit, MECHANICS, t } from '../../../calc';
import { corrosion } from '../../common/quantities';

const PLATE_CORROSION = t('Corrosion addition of the attached plate', '取付け板の腐食予備厚');

/** The input `t_corr_p`. The step below fills it in where it is blank. */
export const plateCorrosion = (when: string) =>
  corrosion(PLATE_CORROSION, {
    when,
    optional: true,
    help: t('Leave blank where it equals t_corr.', 't_corr と同じ場合は空欄とします。'),
  });

export const plateCorrosionStep = (when: string): FormulaStep => ({
  label: PLATE_CORROSION,
  unit: 'mm',
  basis: MECHANICS,
  when,
  expr: 't_corr',
});

/** Refuses a corrosion addition that leaves nothing of the thickness `net`. */
export const steelRemains = (net: string, input: string): Limit => ({
  require: `${net} > 0`,
  input,
  message: t('The corrosion addition leaves no thickness.', '腐食予備厚を差し引くと板厚が残りません。'),
});

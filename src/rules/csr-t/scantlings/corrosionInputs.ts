import { type FormulaStep, type Limit, MECHANICS, t, type Warning } from '../../../calc';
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

/** For the inputs `t_c` and `t_c_p`. Zero has its own warning. */
export const belowLeastAddition = ['t_c', 't_c_p'].map(
  (input): Warning => ({
    when: `${input} > 0 and ${input} < 1.5`,
    input,
    message: t(
      'No corrosion addition of CSR-T is less than 1.5 mm. Give that of both faces, with the reserve.',
      'CSR-T 編の腐食予備厚は 1.5 mm 以上です。両面分に予備分を加えた値を入力してください。',
    ),
  }),
);

/** Refuses a corrosion addition that leaves nothing of the thickness `net`. */
export const steelRemains = (net: string, input: string): Limit => ({
  require: `${net} > 0`,
  input,
  message: t('The corrosion addition leaves no thickness.', '腐食予備厚を差し引くと板厚が残りません。'),
});

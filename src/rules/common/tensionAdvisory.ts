import { type Advisory, t } from '../../calc';

/** Hull girder and FE stresses usually come with tension positive. Entered so, they would hide the compression. */
export const tensionAdvisory = (when: string): Advisory => ({
  when,
  message: t(
    'The greatest normal stress is entered as tension. Compression is positive here: check the sign.',
    '最大の直応力が引張として入力されています。ここでは圧縮が正です。符号を確認してください。',
  ),
});

export const MOSTLY_TENSION = tensionAdvisory('sigma_x + sigma_y < 0');

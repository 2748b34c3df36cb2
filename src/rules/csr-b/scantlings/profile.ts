import { t, type Warning } from '../../../calc';
import { csrB } from '../../common/clauses';
import { netProfileSteps } from '../../common/netProfile';
import { BULK_COMMENTARY, COMMENTARY_AND_PRINT } from '../../common/sources';

const clause = csrB('6/2/1.2', {
  title: t('Net properties of a stiffener', '防撓材のネット断面性能'),
  summary: t(
    'Drawings give gross dimensions. The corrosion addition comes off the web, the flange and the attached plate, and the properties of what is left are compared with the requirement. A bulb is worked as an equivalent angle (3/6/4.1.1).',
    '図面寸法はグロス寸法です。ウェブ、面材及び取付け板から腐食予備厚を差し引いた断面性能を要求値と比較します。バルブプレートは等価な山形鋼として扱います（3/6/4.1.1）。',
  ),
  source: COMMENTARY_AND_PRINT,
});

export const netProfile = netProfileSteps(BULK_COMMENTARY, clause);

/** Zero has its own warning. */
export const slightPlateCorrosion: Warning = {
  when: 't_c_p > 0 and t_c_p < 2',
  input: 't_c_p',
  message: t(
    'Less than the rule’s least for a steel plate, 2 mm (3/3/1.2). Give the whole addition, for both sides.',
    '鋼板に対する規則の最小値 2 mm（3/3/1.2）未満です。両面分の腐食予備厚の全量を入力してください。',
  ),
};

import { t } from '../../calc';
import { CSR_T } from '../common/ruleSets';
import { csrService, spaceLength, USUAL_NAMES } from '../common/service';
import { properties } from '../hull/properties';
import { sectionCheck } from './section/sectionCheck';
import { ultimate } from './section/ultimate';

const STILL_WATER = ['M_SW_hog', 'M_SW_sag', 'Q_SW', 'M_SW_hog_P', 'M_SW_sag_P', 'Q_SW_P'];

export const service = csrService(CSR_T, 'oil-tanker', sectionCheck, {
  // Between a Suezmax, with one longitudinal bulkhead, and a VLCC, with two.
  template: ({ L = 0 }) => (L < 290 ? 'tanker' : 'vlcc'),
  checks: [
    {
      check: sectionCheck,
      name: USUAL_NAMES.members,
      // Without a bilge keel she rolls more.
      inputs: { bilge_keel: false },
      asks: ['C_B', 'V', 'T_bal', ...STILL_WATER, 'bilge_keel', 't_Delta'],
    },
    { check: properties, name: USUAL_NAMES.properties },
    { check: ultimate, name: USUAL_NAMES.ultimate, asks: ['M_SW_full'] },
  ],
  spaces: { length: spaceLength(t('Length of the cargo tanks', '貨物油タンクの長さ')) },
});

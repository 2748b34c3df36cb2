import { num, t } from '../../calc';
import { CSR_B } from '../common/ruleSets';
import { csrService, resultsOf, spaceLength, USUAL_NAMES } from '../common/service';
import { properties } from '../hull/properties';
import { girderYield } from './girder/girderYield';
import { sectionCheck } from './section/sectionCheck';
import { ultimate } from './section/ultimate';

const HARBOUR = ['M_SW_hog_P', 'M_SW_sag_P'];
const FLOODED = ['M_SW_hog_F', 'M_SW_sag_F', 'Q_SW_F'];
const HANDLING = ['no_grabs', 'M_GR', 'no_coils', 'W', 'n_1', 'key_coil', 'n_3', 'l_S'];
const alike = { flooding: 'heavy_cargo' };

export const service = csrService(CSR_B, 'bulk-carrier', sectionCheck, {
  template: () => 'bulk-carrier',
  checks: [
    {
      check: sectionCheck,
      name: USUAL_NAMES.members,
      // Without a bilge keel she rolls more.
      inputs: { bilge_keel: false },
      asks: [
        ...['L_LL', 'C_B', 'V', 'T_NB', 'T_HB', 'M_SW_hog', 'M_SW_sag', 'Q_SW', ...FLOODED],
        ...['heavy_cargo', 'bilge_keel', 'V_TS', ...HANDLING],
      ],
    },
    { check: properties, name: USUAL_NAMES.properties },
    { check: ultimate, name: USUAL_NAMES.ultimate, alike },
    {
      check: girderYield,
      name: USUAL_NAMES.strength,
      inputs: resultsOf(properties, 'Z_deck', 'Z_bottom', 'I_y', 'R_eH_deck', 'R_eH_bottom', 'S', 'R_eH_side', 't_S'),
      asks: HARBOUR,
      alike,
    },
  ],
  spaces: {
    length: spaceLength(t('Length of the hold', '貨物倉の長さ')),
    cargoMass: {
      kind: 'cargo-hold',
      input: num('t', t('Greatest cargo mass in the hold', '貨物倉の最大貨物質量'), {
        symbol: 'M',
        optional: true,
        typical: [500, 1e5],
        help: t('Blank: the hold is full of ore.', '空欄の場合は鉱石による満倉とします。'),
      }),
    },
  },
});

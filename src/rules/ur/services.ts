import { type Check, same, type Text, t } from '../../calc';
import { admits, resultsOf, type Service, USUAL_NAMES } from '../common/service';
import { properties } from '../hull/properties';
import { containerLoads } from './loads/containerLoads';
import { s11aSection } from './section/s11aSection';
import { s11Section } from './section/s11Section';

const lacking = t(
  'Her class society’s rules govern local scantlings and least thicknesses.',
  '局部強度及び最小板厚には、船級協会の規則が適用されます。',
);

const standingBy =
  (check: Check, remark: Text): Service['standing'] =>
  (ship) =>
    admits(check, ship) ? { kind: 'governs', remark, lacking } : undefined;

const STILL_WATER = ['C_B', 'M_SW_hog', 'M_SW_sag', 'Q_SW'];
const HULL_FORM = ['C_W', 'A_DK', 'A_WL', 'z_f'];

const TEMPLATES: Readonly<Record<string, string>> = {
  'bulk-carrier': 'bulk-carrier',
  'oil-tanker': 'tanker',
  'container-ship': 'container-ship',
};

const s11: Service = {
  prefix: 'ur.s11-',
  name: same('UR S11'),
  title: t('IACS longitudinal strength standard', 'IACS 縦強度基準'),
  standing: standingBy(s11Section, t('For the hull girder only.', '縦強度のみを対象とします。')),
  starter: {
    template: ({ ship_type }) => TEMPLATES[ship_type] ?? 'general-cargo',
    checks: [
      { check: s11Section, name: USUAL_NAMES.members, asks: STILL_WATER },
      { check: properties, name: USUAL_NAMES.properties },
    ],
  },
};

const s11a: Service = {
  prefix: 'ur.s11a-',
  name: same('UR S11A'),
  title: t('IACS longitudinal strength standard for container ships', 'IACS コンテナ船の縦強度基準'),
  standing: standingBy(
    s11aSection,
    t('For the hull girder only, with its ultimate strength.', '縦強度（最終強度を含む）のみを対象とします。'),
  ),
  starter: {
    template: () => 'container-ship',
    checks: [
      { check: s11aSection, name: USUAL_NAMES.members, asks: [...STILL_WATER, ...HULL_FORM] },
      { check: properties, name: USUAL_NAMES.properties },
      {
        check: containerLoads,
        name: t('Hull girder loads amidships', '船体中央部のハルガーダ荷重'),
        inputs: resultsOf(s11aSection, ...HULL_FORM, 'I_y'),
      },
    ],
  },
};

export const services = [s11, s11a];

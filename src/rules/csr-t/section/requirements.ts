import { num, t } from '../../../calc';
import { isPanel, type SectionRules } from '../../hull/survey';
import { plateBuckling } from '../buckling/plateBuckling';
import { stiffenerBuckling } from '../buckling/stiffenerBuckling';
import { memberShear, memberStress } from '../girder/memberStress';
import { designLoad } from '../loads/designLoad';
import { corrosionAddition } from '../scantlings/corrosion';
import { plate } from '../scantlings/plate';
import { stiffener } from '../scantlings/stiffener';
import { corrosion } from './corrosion';
import { longitudinalBucklingJobs, panelBucklingJobs, shearJobs, stressJobs } from './girderJobs';
import { type SectionModel, sectionModel } from './model';
import { type Settings, settingsOf } from './settings';
import { modulusJobs } from './stiffenerJobs';
import { taperThickness, thicknessJobs } from './thicknessJobs';
import { ultimate } from './ultimate';

export const rules: SectionRules<Settings, SectionModel> = {
  requirements: {
    local: { label: t('Local strength', '局部強度'), panel: thicknessJobs, longitudinal: modulusJobs },
    buckling: { label: t('Buckling', '座屈'), panel: panelBucklingJobs, longitudinal: longitudinalBucklingJobs },
    shear: { label: t('Hull girder shear', 'ハルガーダせん断'), panel: shearJobs },
    stress: {
      label: t('Hull girder stress', 'ハルガーダ応力'),
      sizeless: true,
      panel: stressJobs,
      longitudinal: stressJobs,
    },
  },
  memberChecks: [plate, stiffener, plateBuckling, stiffenerBuckling, memberShear, memberStress],
  loadChecks: [corrosionAddition, designLoad],
  companions: [ultimate],
  corrosion,
  settings: settingsOf,
  prepare: sectionModel,
  columns: {
    t_m: {
      field: num('mm', t('Midship net thickness for the taper', '板厚漸減に用いる中央部のネット板厚'), {
        scantling: 'net',
      }),
      of: (member, model) => (isPanel(member) ? taperThickness(member, model) : undefined),
    },
  },
};

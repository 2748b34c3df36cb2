import { t } from '../../../calc';
import type { SectionRules } from '../../hull/survey';
import { designLoad } from '../loads/designLoad';
import { plate } from '../scantlings/plate';
import { plateBuckling } from '../scantlings/plateBuckling';
import { stiffener } from '../scantlings/stiffener';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { corrosion } from './corrosion';
import { curvedBuckling } from './curvedBuckling';
import { longitudinalBucklingJobs, modulusJobs } from './longitudinalJobs';
import { memberStress } from './memberStress';
import { type SectionModel, sectionModel } from './model';
import { panelBucklingJobs, thicknessJobs } from './panelJobs';
import { type Settings, settingsOf } from './settings';
import { longitudinalStressJobs, panelStressJobs } from './stressJobs';

export const rules: SectionRules<Settings, SectionModel> = {
  requirements: {
    local: { label: t('Local strength', '局部強度'), panel: thicknessJobs, longitudinal: modulusJobs },
    buckling: { label: t('Buckling', '座屈'), panel: panelBucklingJobs, longitudinal: longitudinalBucklingJobs },
    stress: {
      label: t('Hull girder stress', 'ハルガーダ応力'),
      sizeless: true,
      panel: panelStressJobs,
      longitudinal: longitudinalStressJobs,
    },
  },
  memberChecks: [plate, stiffener, plateBuckling, curvedBuckling, stiffenerBuckling, memberStress],
  loadChecks: [designLoad],
  corrosion,
  settings: settingsOf,
  prepare: sectionModel,
};

import { t } from '../../../calc';
import type { SectionRules } from '../../hull/survey';
import { girderYield } from '../girder/girderYield';
import { accelerations } from '../loads/accelerations';
import { designLoad } from '../loads/designLoad';
import { tankPressure } from '../loads/tankPressure';
import { testHead } from '../loads/testHead';
import { coilLongitudinal } from '../scantlings/coilLongitudinal';
import { grab } from '../scantlings/grab';
import { plate } from '../scantlings/plate';
import { plateBuckling } from '../scantlings/plateBuckling';
import { sideFrame } from '../scantlings/sideFrame';
import { steelCoil } from '../scantlings/steelCoil';
import { stiffener } from '../scantlings/stiffener';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { transverseBuckling } from '../scantlings/transverseBuckling';
import { coilLongitudinalJobs, coilPanelJobs, grabJobs } from './cargoJobs';
import { corrosion } from './corrosion';
import { curvedBuckling } from './curvedBuckling';
import { frameBucklingJobs, missingFrames, sideFrameJobs } from './frameJobs';
import { gunwale } from './gunwale';
import { gunwaleJobs } from './gunwaleJobs';
import { longitudinalBucklingJobs, modulusJobs } from './longitudinalJobs';
import { memberShear } from './memberShear';
import { memberStress } from './memberStress';
import { type SectionModel, sectionModel } from './model';
import { panelBucklingJobs, thicknessJobs } from './panelJobs';
import { underRareLoad } from './rareLoadJobs';
import { type Settings, settingsOf } from './settings';
import { longitudinalStressJobs, panelStressJobs, shearJobs } from './stressJobs';
import { ultimate } from './ultimate';

export const rules: SectionRules<Settings, SectionModel> = {
  requirements: {
    local: { label: t('Local strength', '局部強度'), panel: thicknessJobs, longitudinal: modulusJobs },
    buckling: {
      label: t('Buckling', '座屈'),
      panel: panelBucklingJobs,
      longitudinal: longitudinalBucklingJobs,
      frame: frameBucklingJobs,
    },
    grab: { label: t('Grabs', 'グラブ'), panel: grabJobs },
    coil: { label: t('Steel coils', 'スチールコイル'), panel: coilPanelJobs, longitudinal: coilLongitudinalJobs },
    flooding: { label: t('Flooding', '浸水'), ...underRareLoad('flooded') },
    testing: { label: t('Tank testing', '水圧試験状態'), ...underRareLoad('testing') },
    neighbour: { label: t('Adjacent plating', '隣接する板'), panel: gunwaleJobs },
    frame: { label: t('Side frames', '倉内肋骨'), panel: missingFrames, frame: sideFrameJobs },
    shear: { label: t('Hull girder shear', 'ハルガーダせん断'), panel: shearJobs },
    stress: {
      label: t('Hull girder stress', 'ハルガーダ応力'),
      sizeless: true,
      panel: panelStressJobs,
      longitudinal: longitudinalStressJobs,
    },
  },
  memberChecks: [
    plate,
    stiffener,
    plateBuckling,
    curvedBuckling,
    stiffenerBuckling,
    memberStress,
    grab,
    steelCoil,
    coilLongitudinal,
    gunwale,
    sideFrame,
    transverseBuckling,
    memberShear,
  ],
  loadChecks: [designLoad, accelerations, tankPressure, testHead],
  companions: [ultimate, girderYield],
  corrosion,
  settings: settingsOf,
  prepare: sectionModel,
  frames: ({ sides }) => sides.map(({ frame }) => frame),
};

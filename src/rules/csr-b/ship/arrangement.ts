import { choice, defineCheck, t } from '../../../calc';
import { particular } from '../../common/particulars';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { arrangementClause, gradeChange } from './arrangementClauses';
import { arrangementFigures, arrangementSketch } from './arrangementFigures';
import { layout } from './arrangementLayout';
import { steels } from './arrangementSteel';
import { about } from './arrangementSubjects';

export const arrangement = defineCheck({
  id: 'csr-b.arrangement',
  title: t('Structural arrangement and steel', '構造配置と使用鋼材'),
  summary: t(
    'One arrangement rule an item: double bottom framing, a butt, an inclined stiffener, an attachment, the bilge keel, or the side frames and their steel.',
    '二重底の構造様式、板厚差、傾斜した防撓材、付加物、ビルジキール、倉内肋骨とその鋼材のうち、1 項目を選んで判定します。',
  ),
  topic: TOPICS.application,
  clause: arrangementClause,
  amendment: gradeChange,
  inputs: {
    L: particular('L'),
    subject: choice(t('What to check', '判定する項目'), {
      'double-bottom': t('Framing and struts of the double bottom', '二重底の構造様式と支材'),
      butt: t('Step in thickness at a butt', '突合せ継手の板厚差'),
      'stiffener-angle': t('Inclined stiffener', '傾斜した防撓材'),
      attachment: t('Steel of a coaming or sniped stiffener', 'コーミング・スニップ防撓材の鋼材'),
      'bilge-keel': t('Steel of the bilge keel', 'ビルジキールの鋼材'),
      'side-grade': t('Grade at the foot of a single side', '単船側構造の下部のグレード'),
      'side-frame': t('Type of side frame', '倉内肋骨の形式'),
    }),
    ...layout.inputs,
    ...steels.inputs,
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: `${about('side-grade')} and (ship_type == "other" or L < 150)`,
      reason: t(
        'This grade is required only on single side BC-A and BC-B ships, which are 150 m or longer.',
        'このグレードは、単船側構造の BC-A 船及び BC-B 船（長さ 150 m 以上）にのみ要求されます。',
      ),
    },
  ],
  steps: { ...layout.steps, ...steels.steps },
  criteria: [...layout.criteria, ...steels.criteria],
  advisories: [...layout.advisories, ...steels.advisories],
  figures: arrangementFigures,
  sketch: arrangementSketch,
  example: {
    L: 222,
    subject: 'side-grade',
    framing: 'longitudinal',
    struts: 'none',
    t_1: 22,
    t_2: 16,
    phi: 65,
    w_0: 520,
    frame: 'symmetric',
    R_eH_frame: 235,
    R_eH_parent: 315,
    R_eH: 315,
    l_keel: 66,
    grade_bilge: 'D',
    ship_type: 'single',
    part: 'shell',
    l: 8,
    z_strake: 0.6,
    grade: 'D',
  },
});

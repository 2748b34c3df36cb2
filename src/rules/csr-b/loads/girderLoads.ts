import { choice, defineCheck, t } from '../../../calc';
import { stationSketch } from '../../common/hullSketches';
import { alongLength } from '../../common/loadFigures';
import { alongShip, draughtLimit, withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { BULK_COMMENTARY } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { combinationClause, waveLoadClause } from './clauses';
import {
  CONDITIONS,
  caseMoment,
  conditionFactor,
  horizontalMoment,
  preliminaryMoments,
  waveMomentSteps,
  waveShearSteps,
} from './girderSteps';
import { assessment, draught, particulars } from './inputs';
import { LEVEL_OF_ASSESSMENT } from './level';
import { EIGHT_CASE_TABLE, EIGHT_CASES } from './loadCases';
import { draughtSteps, probabilityFactor, waveCoefficient } from './waves';

export const girderLoads = defineCheck({
  id: 'csr-b.girder-loads',
  title: t('Hull girder loads', 'ハルガーダ荷重'),
  summary: t(
    'Wave bending moments and shear forces at one section, intact, flooded and in harbour, with preliminary still water moments.',
    '任意の断面の波浪中曲げモーメントとせん断力（非損傷・浸水・港内状態）、及び初期設計用の静水中縦曲げモーメントを求めます。',
  ),
  topic: TOPICS.loads,
  level: LEVEL_OF_ASSESSMENT,
  clause: waveLoadClause,
  inputs: {
    ...particulars('L', 'B', 'C_B'),
    T_SC: particular('T_SC', {
      optional: true,
      help: t('Needed for horizontal bending and the load cases.', '水平曲げと荷重ケースの計算に必要です。'),
    }),
    T_LC: draught,
    assessment,
    x: alongShip(),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [withinLength('x'), draughtLimit],
  steps: {
    ...draughtSteps,
    C: waveCoefficient,
    f_p: probabilityFactor,
    ...waveMomentSteps,
    M_WV_hog: { ...waveMomentSteps.M_WV_hog, headline: true },
    M_WV_sag: { ...waveMomentSteps.M_WV_sag, headline: true },
    M_WH: { ...horizontalMoment, headline: true },
    ...waveShearSteps,
    conditions: {
      label: t('Flooded (F) and harbour (P)', '浸水状態（F）及び港内状態（P）'),
      when: 'assessment != "fatigue"',
      from: {
        columns: { condition: choice(t('Condition', '状態'), CONDITIONS) },
        basis: BULK_COMMENTARY,
        method: t('A share of the intact wave loads', '非損傷状態の波浪荷重に係数を乗じます'),
        rows: () => [
          { name: 'F', condition: 'flooded' },
          { name: 'P', condition: 'harbour' },
        ],
      },
      publish: { rows: ['F', 'P'], keys: ['M_hog', 'M_sag', 'Q_pos', 'Q_neg'] },
      steps: {
        f_C: conditionFactor,
        M_hog: {
          label: waveMomentSteps.M_WV_hog.label,
          unit: 'kNm',
          sign: 'hogging-positive',
          basis: BULK_COMMENTARY,
          expr: 'f_C * M_WV_hog',
        },
        M_sag: {
          label: waveMomentSteps.M_WV_sag.label,
          unit: 'kNm',
          sign: 'sagging-positive',
          basis: BULK_COMMENTARY,
          expr: 'f_C * M_WV_sag',
        },
        Q_pos: {
          label: t('Wave shear force, positive', '波浪せん断力（正）'),
          unit: 'kN',
          basis: BULK_COMMENTARY,
          expr: 'f_C * Q_WV_pos',
        },
        Q_neg: {
          label: t('Wave shear force, negative', '波浪せん断力（負）'),
          unit: 'kN',
          basis: BULK_COMMENTARY,
          expr: 'f_C * Q_WV_neg',
        },
      },
    },
    ...preliminaryMoments,
    cases: {
      ...EIGHT_CASE_TABLE,
      clause: combinationClause,
      show: ['C_WV', 'M_V', 'C_QW', 'Q_V', 'C_WH', 'M_H'],
      publish: { rows: EIGHT_CASES, keys: ['M_V', 'Q_V', 'M_H'] },
      steps: {
        M_V: caseMoment,
        C_QW: {
          label: t('Factor for shear', 'せん断力の組合せ係数'),
          unit: '-',
          basis: BULK_COMMENTARY,
          expr: [{ when: 'x <= 0.5 * L', expr: 'C_WV' }, { expr: '-C_WV' }],
          signed: true,
        },
        Q_V: {
          label: t('Wave shear force', '波浪せん断力'),
          unit: 'kN',
          basis: BULK_COMMENTARY,
          expr: [{ when: 'C_QW >= 0', expr: 'C_QW * Q_WV_pos' }, { expr: 'C_QW * Q_WV_neg' }],
          signed: true,
        },
        M_H: {
          label: t('Horizontal moment, starboard in tension', '水平曲げモーメント（右舷引張が正）'),
          unit: 'kNm',
          basis: BULK_COMMENTARY,
          expr: 'C_WH * M_WH',
          signed: true,
        },
      },
    },
  },
  figures: [
    alongLength(t('Wave moments along the ship', '波浪中曲げモーメントの分布'), t('Moment', '曲げモーメント'), [
      { key: 'M_WV_hog', name: t('Hogging', 'ホギング') },
      { key: 'M_WV_sag', name: t('Sagging', 'サギング'), negative: true },
      { key: 'M_WH', name: t('Horizontal bending', '水平曲げ') },
    ]),
    alongLength(t('Wave shear force along the ship', '波浪せん断力の分布'), t('Shear force', 'せん断力'), [
      { key: 'Q_WV_pos', name: t('Positive', '正') },
      { key: 'Q_WV_neg', name: t('Negative', '負'), negative: true },
    ]),
  ],
  sketch: stationSketch,
  example: { L: 222, B: 32.26, C_B: 0.87, T_SC: 14.4, x: 111 },
});

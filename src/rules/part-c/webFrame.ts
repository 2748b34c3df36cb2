import { choice, defineCheck, type Problem, type Scope, t } from '../../calc';
import { partC } from '../common/clauses';
import { PART_C_COMMENTARY } from '../common/sources';
import { TOPICS } from '../common/topics';
import { decks } from './tiers';
import { beamInputs, beamSteps, CANTILEVER, SEA } from './webFrameBeams';
import { frameSketch, momentFigure, shearFigure } from './webFrameFigures';

const amendment = t(
  'Under sea pressure, each tier of a multi-deck ship is now a simple girder; the continuous beam moved to Pt 2-6 and remains an option from three decks. The rules for frames that carry cantilevers moved to 7.2.2.2, and now name single-deck ships and double sides.',
  '外圧を受ける多層甲板船のウェブフレームは各層を単純桁として評価します。連続梁による評価は 2-6 編に移り、3 層以上で選択できます。片持梁を支持する場合の規定は 7.2.2.2 に移り、一層甲板船と二重船側の扱いが明記されました。',
);

const clause = partC(t('Pt 1 7.2', '1 編 7.2'), {
  title: t('Simple girders and web frames', '単純桁及びウェブフレーム'),
  summary: t(
    'A web frame is assessed for sea pressure and for the moment of any cantilever that it carries. The number of decks and the side structure decide whether it is modelled tier by tier or as a continuous beam.',
    'ウェブフレームは、海水による外圧と、支持する片持梁からのモーメントに対して評価します。層ごとの梁とするか連続梁とするかは、甲板の層数と船側構造で決まります。',
  ),
  background: t(
    'Users found the continuous beam laborious, and its fitness for two-deck ships unclear. Nor did the text say how to treat a single deck, or the common general cargo ship with a double side in the first tier and a single side in the second. The commentary states that the revision has no effect in substance.',
    '連続梁による評価は設定が煩雑で、二層甲板船への適用の妥当性も不明瞭との指摘がありました。また、一層甲板船や、一般貨物船に多い 1 層目が二重船側・2 層目が単船側の船の扱いも不明確でした。解説では、この改正による実質的な影響はないとされています。',
  ),
  change: amendment,
});

function tiersAgainstDecks(scope: Scope): Problem[] {
  const count = scope.num('decks');
  if (!scope.has('rows') || scope.rows('rows').length === count) return [];
  const message = t(`Give one row for each deck: ${count} in all.`, `甲板の層数と同じ ${count} 行を入力してください。`);
  return [{ input: 'rows', message }];
}

export const webFrame = defineCheck({
  id: 'part-c.web-frame',
  title: t('Web frames: which clause applies', 'ウェブフレームの適用規定'),
  summary: t(
    'Tells which beam model and clause a web frame takes, and compares the end moments and shear forces of both models.',
    'ウェブフレームに適用する梁モデルと規定を判定し、両モデルの端部モーメントとせん断力を比較します。',
  ),
  topic: TOPICS.primary,
  clause,
  amendment,
  inputs: {
    load: choice(t('Load', '荷重'), {
      sea: t('Sea pressure', '外圧'),
      cantilever: t('Moment from a cantilever', '片持梁によるモーメント'),
    }),
    decks,
    first_tier: choice(
      t('Side structure of the first tier', '1 層目の船側構造'),
      { double: t('Double side', '二重船側'), single: t('Single side', '単船側') },
      {
        when: `${CANTILEVER} and decks == 2`,
        help: t(
          'We take the first tier to be the lowest; our copy of the commentary lacks its figure.',
          '参照資料に該当の図がないため、1 層目は最下層と解釈しています。',
        ),
      },
    ),
    ...beamInputs,
  },
  validate: tiersAgainstDecks,
  steps: {
    applies: {
      label: t('Model and clause', '評価モデルと適用規定'),
      basis: PART_C_COMMENTARY,
      outcomes: {
        simple: t('Simple girder, Pt 1 7.2.3 to 7.2.5', '単純桁（1 編 7.2.3～7.2.5）'),
        simple_tiers: t('A simple girder for each tier, Pt 1 7.2.3 to 7.2.5', '各層を単純桁（1 編 7.2.3～7.2.5）'),
        either: t(
          'A simple girder for each tier, Pt 1 7.2.3 to 7.2.5, or a continuous beam, Pt 2-6 7.2.1.1',
          '各層を単純桁（1 編 7.2.3～7.2.5）、又は連続梁（2-6 編 7.2.1.1）',
        ),
        single_span: t('Single span, Pt 1 7.2.2.2(1)', '単スパン（1 編 7.2.2.2(1)）'),
        continuous: t('Continuous beam, Pt 1 7.2.2.2(2)', '連続梁（1 編 7.2.2.2(2)）'),
        former_sea: t('Continuous beam, Pt 1 7.2.8.2', '連続梁（1 編 7.2.8.2）'),
        not_stated: t('Not stated in the rule', '規則に明記なし'),
        unclear: t('Pt 1 7.2.8.3(1), but unclear for a double side', '1 編 7.2.8.3(1)（二重船側への適用は不明確）'),
        former_continuous: t('Continuous beam, Pt 1 7.2.8.3(1)', '連続梁（1 編 7.2.8.3(1)）'),
        former_single_span: t('Single span, Pt 1 7.2.8.3(2)', '単スパン（1 編 7.2.8.3(2)）'),
      },
      route: [
        { when: `${SEA} and decks == 1`, outcome: 'simple' },
        { when: `${SEA} and decks == 2`, outcome: 'simple_tiers' },
        { when: SEA, outcome: 'either' },
        { when: 'decks == 2 and first_tier == "single"', outcome: 'continuous' },
        { outcome: 'single_span' },
      ],
      before: [
        { when: `${SEA} and decks == 1`, outcome: 'simple' },
        { when: SEA, outcome: 'former_sea' },
        { when: 'decks == 1', outcome: 'not_stated' },
        { when: 'decks > 2', outcome: 'former_single_span' },
        { when: 'first_tier == "double"', outcome: 'unclear' },
        { outcome: 'former_continuous' },
      ],
    },
    ...beamSteps,
  },
  figures: [momentFigure, shearFigure],
  sketch: frameSketch,
  example: {
    load: 'sea',
    decks: 2,
    S: 2.8,
    rows: [
      { l: 6, I: 180000, P_1: 105, P_2: 50 },
      { l: 4, I: 90000, P_1: 50, P_2: 15 },
    ],
  },
});

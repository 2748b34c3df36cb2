import { type Scope, t, type Warning } from '../../../calc';
import { smallBesideWave } from '../../common/unitSlips';
import { sectionOf } from '../../hull/projectSection';
import { stillWaterWarnings } from '../loads/girderSteps';
import { nearAnEnd } from './waveSteps';

// Inputs that contradict each other or the section, and so lighten what the members are judged by.

const zeroShear = (input: string): Warning => ({
  when: `${input} == 0`,
  input,
  message: t(
    'With no still water shear force, only the wave is judged. Give the permissible value.',
    '静水中せん断力が 0 のため、波浪中せん断力のみで評価しています。許容値を入力してください。',
  ),
});

const belowIntact = (intact: string): Warning => ({
  when: `${intact}_F < 0.8 * ${intact}`,
  input: `${intact}_F`,
  message: t(
    `Well below the intact value, ${intact}. Flooding a hold usually raises it.`,
    `非損傷状態の値 ${intact} を大きく下回っています。貨物倉が浸水すると通常は大きくなります。`,
  ),
});

export const inputWarnings: Warning[] = [
  ...stillWaterWarnings('', '_F'),
  ...['Q_SW', 'Q_SW_F'].flatMap((key) => [smallBesideWave(key, 'min(Q_WV_pos, Q_WV_neg)'), zeroShear(key)]),
  ...['M_SW_hog', 'M_SW_sag', 'Q_SW'].map(belowIntact),
  nearAnEnd,
  {
    when: 'T_NB > T_HB or T_NB > 0.8 * T_SC',
    input: 'T_NB',
    message: t(
      'Deeper than in heavy ballast, or near the scantling draught. The sea then relieves the ballast tanks too much.',
      'ヘビーバラスト状態の喫水より深いか、構造用喫水に近い値です。バラストタンクの内圧から差し引く外圧が過大になります。',
    ),
  },
];

/** BC-C is for cargoes lighter than this, t/m³. */
const LIGHT_CARGO = 1;

export function checkHolds(scope: Scope): void {
  const holds = sectionOf(scope).geometry.spaces.filter(({ source }) => source.kind === 'cargo-hold');
  if (holds.length === 0)
    scope.omit({
      message: t(
        'The section has no cargo hold, so nothing is judged for cargo, grabs or steel coils.',
        '断面に貨物倉がないため、貨物、グラブ及びスチールコイルに対する要件は未判定です。',
      ),
    });
  if (scope.has('l_B') && !holds.some(({ source }) => source.ballastHold))
    scope.warn({
      input: 'l_B',
      message: t(
        'It is for a ballast hold, but no hold of the section is marked as one, so none is filled with ballast.',
        'バラスト兼用倉用の値ですが、断面にバラスト兼用倉の指定がないため、貨物倉へのバラスト漲水は考慮していません。',
      ),
    });
  const heavy = holds.find(({ source }) => (source.density ?? 0) > LIGHT_CARGO);
  if (heavy && !scope.flag('heavy_cargo') && scope.num('L') >= 150)
    scope.warn({
      input: 'heavy_cargo',
      message: t(
        `"${heavy.source.name}" takes cargo of over 1.0 t/m³, which makes the ship BC-A or BC-B. Flooded moments and the greater corrosion additions are left out.`,
        `「${heavy.source.name}」の貨物密度が 1.0 t/m³ を超えており、BC-A 又は BC-B に該当します。浸水状態のモーメントと割増しの腐食予備厚は考慮されていません。`,
      ),
    });
}

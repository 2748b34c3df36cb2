import { atLeast, atMost, MECHANICS, type Scope, t } from '../../../calc';
import type { TableStep } from '../../../calc/model/steps';
import { sideScantlings } from '../../../hull/steelZones';
import { hullSteel, materialFactor } from '../../common/material';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { LINKED_STEEL, linkedSteels } from '../../hull/linkedSection';
import type { SoundSection } from '../../hull/projectSection';
import { leastCorroded } from '../section/corrosion';
import { stressClause } from './bending';

/** The section with the rule's corrosion. Warns where the inputs give its sides more than it has. */
function asJudged(sound: SoundSection, scope: Scope): SoundSection {
  for (const [input, drawn] of Object.entries(sideScantlings(sound.geometry) ?? {})) {
    if ((scope.maybe(input) ?? 0) <= 1.001 * drawn) continue;
    const message = t(
      `The linked section has only ${drawn}. Link this input to it too.`,
      `リンク先の断面では ${drawn} しかありません。この入力も断面にリンクしてください。`,
    );
    scope.warn({ message, input });
  }
  return leastCorroded(sound, scope.maybe('flooding') === 1);
}

/** Follows the greatest stress at deck and the least modulus. */
export const steelsStep: TableStep = {
  label: LINKED_STEEL,
  clause: stressClause,
  from: linkedSteels('net50', asJudged),
  limits: [hullSteel()],
  steps: {
    k: materialFactor(),
    sigma_ALL: {
      label: t('Permissible stress', '許容応力'),
      unit: 'N/mm²',
      basis: BULK_COMMENTARY,
      expr: 'sigma_0 / k',
    },
    sigma: {
      label: t('Hull girder stress', 'ハルガーダ応力'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: MECHANICS,
      expr: 'sigma_D * Z_deck / Z',
    },
  },
  criteria: [
    atMost('sigma', 'sigma_ALL', { label: LINKED_STEEL, basis: KR_BULK }),
    atLeast('Z', 'k * Z_0', {
      label: t('Least modulus of the linked section', 'リンク先の断面の最小断面係数'),
      basis: KR_BULK,
      when: 'flange and has(Z_0)',
    }),
  ],
  warnings: [
    {
      when: '1000 * sigma_ALL * Z < 0.999 * M_ALL',
      message: t(
        'With its own steel and the rule’s corrosion additions, the linked section carries less than the inputs give. It is judged so, but the permissible still water moments are too high.',
        'リンク先の断面は、実際の鋼材と規則の腐食予備厚を考慮すると、入力値より耐力が小さくなります。判定には考慮していますが、許容静水中縦曲げモーメントは過大です。',
      ),
    },
  ],
};

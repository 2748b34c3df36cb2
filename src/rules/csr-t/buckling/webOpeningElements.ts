import { CannotCompute, type Limit, num, type Problem, type Scope, type Steps, t, table } from '../../../calc';
import { sum } from '../../../hull/lists';
import { stress } from '../../common/quantities';
import { INTERPRETATIONS } from '../../common/sources';
import { compressiveStress, ELEMENT_SIGN, signConvention, signIsKnown, stressExtremes } from '../feInputs';

export const PASTED = 'has(fe_rows)';

export const elementInputs = {
  fe_rows: table(
    t('Elements round the opening', '開口周辺の要素'),
    {
      panel: num(
        '-',
        t('Panel: its row in the table of panels; 0 for the rest', 'パネル（パネルの表の行番号。それ以外は 0）'),
        { min: 0, integer: true },
      ),
      area: num('mm²', t('Area of the element', '要素の面積'), { optional: true }),
      sigma: stress(t('Membrane stress along the member', '部材方向の膜応力'), { sign: ELEMENT_SIGN }),
      tau: stress(t('Shear stress', 'せん断応力')),
    },
    {
      optional: true,
      help: t(
        'Paste them to have the mean stresses worked out (Table PR1). Leave the areas blank where the elements are equal. Panel 0 is the rest of the panel round the opening, with the elements that stand in for an opening that is not modelled.',
        '貼り付けると平均応力を計算します（表 PR1）。要素の大きさが等しい場合、面積は空欄で構いません。パネル 0 は開口を含むパネルの残りの部分で、開口をモデル化しない場合の開口位置の要素を含みます。',
      ),
    },
  ),
  sign: { ...signConvention, when: PASTED },
};

export const elementLimits: Limit[] = [signIsKnown];

/** Each element needs a panel that can be told from the others, and a weight. */
export function elementFaults(scope: Scope): Problem[] {
  if (!scope.has('fe_rows')) return [];
  const elements = scope.rows('fe_rows');
  const panels = scope.has('rows') ? scope.rows('rows') : [];
  if (new Set(panels.map(({ name }) => name)).size < panels.length)
    return [{ input: 'rows', message: t('Give each panel its own name.', 'パネルごとに異なる名称としてください。') }];
  const isWeighed = elements.some((element) => element.has('area'));
  return elements.flatMap((element, row): Problem[] => {
    if (element.num('panel') > panels.length)
      return [
        {
          input: 'fe_rows',
          row,
          column: 'panel',
          message: t('The table of panels has no such row.', 'パネルの表にこの行はありません。'),
        },
      ];
    if (isWeighed && !element.has('area'))
      return [
        {
          input: 'fe_rows',
          row,
          column: 'area',
          message: t(
            'Give the area of every element, or of none.',
            '面積はすべての要素に入力するか、すべて空欄としてください。',
          ),
        },
      ];
    return [];
  });
}

function meanOf(elements: readonly Scope[], of: (element: Scope) => number): number {
  const area = (element: Scope) => element.maybe('area') ?? 1;
  return sum(elements, (element) => area(element) * of(element)) / sum(elements, area);
}

/** A mean under this share of the mean magnitude is doubted. Our own threshold. */
const CANCELLED = 0.8;

function meanShear(scope: Scope, elements: readonly Scope[]): number {
  const mean = meanOf(elements, (element) => element.num('tau'));
  if (Math.abs(mean) < CANCELLED * meanOf(elements, (element) => Math.abs(element.num('tau')))) {
    const message = t(
      'Shear stresses of opposite sign cancel in a mean. Check that the axes of the elements all point the same way.',
      '符号の異なるせん断応力が平均で相殺されています。要素座標系の向きが揃っていることを確認してください。',
    );
    scope.warn({ input: 'fe_rows', message });
  }
  return mean;
}

function elementsOf(panel: Scope): Scope[] {
  const number = 1 + panel.rows('rows').findIndex(({ name }) => name === panel.name);
  const own = panel.rows('elements').filter((element) => element.num('panel') === number);
  if (own.length > 0) return own;
  throw new CannotCompute({
    input: 'fe_rows',
    message: t(`No element lies in panel ${number}.`, `パネル ${number} に属する要素がありません。`),
  });
}

/** A panel that is stiffened all round lies outside the one with the opening. */
function roundOpening(scope: Scope): number {
  const panels = scope.has('rows') ? scope.rows('rows') : [];
  const inside = scope.rows('elements').filter((element) => !panels[element.num('panel') - 1]?.flag('bounded'));
  if (!scope.flag('modelled') && !inside.some((element) => element.num('panel') === 0)) {
    const message = t(
      'The opening is not modelled, so the mean shear must take in the elements in its place (Table PR1). Paste them as panel 0.',
      '開口をモデル化していないため、平均せん断応力には開口位置の要素を含める必要があります（表 PR1）。パネル 0 として貼り付けてください。',
    );
    scope.omit({ input: 'fe_rows', message });
  }
  if (inside.length > 0) return meanShear(scope, inside);
  throw new CannotCompute({
    input: 'fe_rows',
    message: t('No element lies in the panel round the opening.', '開口を含むパネルに属する要素がありません。'),
  });
}

const averaged = { unit: 'N/mm²', basis: INTERPRETATIONS, when: PASTED } as const;
const BY_AREA = t('The mean of its elements, by area', 'パネル内の要素の面積による平均');

export const elementSteps: Steps = {
  elements: {
    label: t('Elements', '要素'),
    from: 'fe_rows',
    when: PASTED,
    show: ['panel', 'sigma_c', 'tau'],
    steps: { sigma_c: compressiveStress },
  },
  ...stressExtremes({ ...averaged, signed: true }),
  tau_elem: {
    label: t('Mean shear stress round the opening', '開口を含むパネルの平均せん断応力'),
    ...averaged,
    when: `${PASTED} and not stiffened`,
    signed: true,
    method: BY_AREA,
    compute: roundOpening,
  },
};

/** For a row of the panels. A value that is typed there stands. */
export const panelMeans: Steps = {
  sigma_av: {
    label: t('Mean compression (0 if in tension)', '平均圧縮応力（引張は 0）'),
    ...averaged,
    method: BY_AREA,
    compute: (panel) =>
      Math.max(
        0,
        meanOf(elementsOf(panel), (element) => element.num('sigma_c')),
      ),
  },
  tau_p: {
    label: t('Mean element shear stress', '平均要素せん断応力'),
    ...averaged,
    when: `${PASTED} and (stiffened or bounded)`,
    signed: true,
    method: BY_AREA,
    compute: (panel) => meanShear(panel, elementsOf(panel)),
  },
};

import { expect, it } from 'vitest';
import { greatestOf, holds, MECHANICS, num, t, table } from '../calc';
import { openReport } from './chapters/report';
import { composeReport } from './composeReport';
import { Fonts } from './layout/fonts';
import { exampleItem, projectOf } from './testing/examples';
import { radius } from './testing/fixtureChecks';
import { readFontFiles } from './testing/fontFiles';
import { placedMarks } from './testing/pageFaults';
import { withoutSpaces } from './testing/pdfText';

const fonts = new Fonts(readFontFiles());
const basis = MECHANICS;

/** The text of each page, without its spaces. */
function pagesOf(check, items, options = {}) {
  const project = projectOf(items.map((item) => exampleItem(check, item)));
  const settings = { language: 'en', detail: 'full', amendments: false, ...options };
  const report = openReport(project, new Map([[check.id, check]]), settings, fonts);
  return composeReport(report, new Date()).map(({ marks }) =>
    withoutSpaces(
      placedMarks(fonts, marks)
        .map(({ text }) => text)
        .join(''),
    ),
  );
}

function expectText(text, ...phrases) {
  for (const phrase of phrases) expect(text).toContain(withoutSpaces(phrase));
}

const withCriterion = (test, label) => ({
  ...radius,
  criteria: [...radius.criteria, holds(test, { label: t(label, label), basis })],
});

/** Its second row has the greatest load, 18 kN, on which the radius does not depend. */
const loaded = {
  ...radius,
  inputs: { ...radius.inputs, rows: table(t('Cases', 'ケース'), { p: num('kN', t('Force', '力')) }) },
  steps: {
    ...radius.steps,
    cases: {
      label: t('Each case', '各ケース'),
      from: 'rows',
      steps: { F: { label: t('Load', '荷重'), unit: 'kN', basis, expr: '2 * p' } },
    },
    F_max: { label: t('Peak', '最大'), unit: 'kN', basis, headline: true, ...greatestOf('cases', 'F') },
    life: { label: t('Life', '寿命'), unit: 'years', basis, headline: true, expr: '450 / F_max' },
  },
  governing: ['F_max'],
  example: { ...radius.example, rows: [{ p: 4.125 }, { p: 9 }] },
};

it('shows a strict limit as strict, in the summary and in the item', () => {
  const [, summary, item] = pagesOf(withCriterion('t_f < 10', 'Thin'), [{ inputs: { r: 800 } }]);
  expectText(summary, 'Thin 10 mm / permitted < 10 mm');
  expectText(item, '10 mm < 10 mm', '800 mm ≥ 750 mm');
});

it('names in the summary every criterion that is not met', () => {
  const [, summary] = pagesOf(withCriterion('t_f <= 5', 'Thin'), [{}]);
  expectText(summary, 'Thin 10 mm / permitted 5 mm Also not met: Radius');
});

it('flags an item of which nothing was judged', () => {
  const [, summary, item] = pagesOf(radius, [{ inputs: { r: undefined } }]);
  expectText(summary, '▲ Unverified · Not judged ○ Info');
  expectText(item, 'there is no verdict');
});

it('gives a governing case to its own value alone, and reads a number as a row', () => {
  const [, summary, ...rest] = pagesOf(loaded, [{}]);
  expectText(summary, 'Radius 700 mm / required');
  expectText(rest.join(''), 'Peak F max: governed by row 2', 'Peak (row 2)', 'Worked in full: row 2');
  const judged = { ...loaded, criteria: [holds('F_max <= 20', { label: t('Strength', '強度'), basis })] };
  expectText(pagesOf(judged, [{}])[1], 'Strength (row 2) 18 kN');
});

it('prints an input table once where the calculation lists it', () => {
  expect(pagesOf(loaded, [{}]).join('').split('4.125')).toHaveLength(2);
  const hidden = { ...loaded, steps: { ...loaded.steps, cases: { ...loaded.steps.cases, show: ['F'] } } };
  expectText(pagesOf(hidden, [{}]).join(''), '4.125');
});

it('translates the unit of years', () => {
  const text = pagesOf(loaded, [{ overrides: { life: 20 } }], { language: 'ja' }).join('');
  expectText(text, '20 年（計算値：25 年）', '2 行目');
  expect(text).not.toContain('years');
});

it('gives the value and the row of an override in a table', () => {
  const pages = pagesOf(loaded, [{ overrides: { 'cases.2.F': 15 } }], { detail: 'verdicts' });
  expectText(pages.at(-1), 'row 2: Load F = 15 kN (calculated: 18 kN)');
});

it('names among the verdicts the members that fail or cannot be computed', () => {
  const members = [{ name: 'M1', r: 800 }, { r: 700 }, { name: 'M3', t_f: 'thick_one' }];
  const [, summary] = pagesOf(radius, [{ members }], { detail: 'verdicts' });
  expectText(summary, 'Fail: row 2', '"thick_one"', '(M3)');
});

it('keeps each verdict beside its item, however long the name', () => {
  const [, summary] = pagesOf(radius, [{ name: 'W'.repeat(90) }]);
  expectText(summary, 'required 750 mm ▲ Unverified 1.071 × Fail');
});

it('tells a change that comes through a link, and prints a changed formula once', () => {
  const items = [{ id: 'a' }, { id: 'b', inputs: { b_f: 100, r: { link: 'a', key: 'r_min' } } }];
  const amendments = pagesOf(radius, items, { amendments: true }).at(-1);
  expectText(amendments, 'Linked inputs that change: Radius r 562.5 mm → 750 mm', 'formulas under No. 1');
  expect(amendments.split('FormulaBeforeAfter')).toHaveLength(2);
});

it('lets a short item follow another on its page', () => {
  const unknown = ['a', 'b'].map((id) => ({ id, name: id, check: 'later.check' }));
  expect(pagesOf(radius, unknown)).toHaveLength(4);
});

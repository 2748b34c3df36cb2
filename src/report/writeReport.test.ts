import { describe, expect, it } from 'vitest';
import { holds, MECHANICS } from '../calc';
import { exampleItem, projectOf } from './testing/examples';
import { fixtureCatalogue as catalogue, radius } from './testing/fixtureChecks';
import { readFontFiles } from './testing/fontFiles';
import { openPdf, pdfPages, withoutSpaces } from './testing/pdfText';
import { writeReport } from './writeReport';

const fonts = readFontFiles();
const date = new Date(2026, 2, 5, 0, 30);

const project = projectOf(
  [
    exampleItem(radius, { id: 'a', name: 'Fr_100', inputs: { L: undefined, r: 800 } }),
    exampleItem(radius, { id: 'b', name: '肋骨 112', inputs: { b_f: '100 + 50' } }),
    exampleItem(radius, {
      id: 'c',
      name: 'Linked',
      inputs: { L: 450, r: { link: 'a', key: 'r_min' } },
      overrides: { t_c: 5 },
    }),
    exampleItem(radius, { id: 'd', name: 'Broken', inputs: { t_f: 'thick_one' } }),
    { id: 'e', check: 'later.check', inputs: {} },
  ],
  {
    name: '第一丸',
    sample: true,
    ship: { L: 200 },
    report: { hullNumber: 'S-2041', preparedBy: 'Hull', checkedBy: 'QA' },
  },
);

const write = (options = {}, source = project, onProgress = undefined) =>
  writeReport(
    source,
    { language: 'en', detail: 'full', amendments: false, ...options },
    { catalogue, fonts, date, onProgress },
  );

const read = async (...given) => (await pdfPages(await write(...given))).map(withoutSpaces);

function expectText(page, ...phrases) {
  for (const phrase of phrases) expect(page).toContain(withoutSpaces(phrase));
}

describe('the full report', async () => {
  const pages = await read({ amendments: true });
  const [cover, summary] = pages;
  const [caveats, amendments] = pages.slice(-2);
  // Each item runs from its title, which its verdict follows.
  const [, passing, failing, linked, broken, unknown] = pages
    .slice(2, -2)
    .join('')
    .split(/No\.\d(?:Fr_100|肋骨112|Linked|Broken|later\.check)(?=[✓×!])/);

  it('names the ship, the people, the date and the rules on its cover', () => {
    expectText(
      cover,
      '第一丸',
      'S-2041',
      'Prepared by Hull',
      'Checked by QA',
      '2026-03-05',
      'After Corrigenda 5 (4 items)',
    );
    expectText(
      cover,
      'Illustrative sample',
      'No class society has approved it',
      `Unverified and overridden steps ${pages.length - 1}`,
    );
  });

  it('gives each verdict in words, with its page', () => {
    expectText(summary, '700 mm / required 750 mm ▲ Unverified 1.071 × Fail 3', '0.938 ✓ Pass', 'Cannot compute');
  });

  it('numbers every page after the cover', () => {
    for (const [i, page] of pages.slice(1).entries()) expectText(page, 'S-2041 · 第一丸', `${i + 2} / ${pages.length}`);
  });

  it('works each formula in text that can be searched', () => {
    expectText(passing, 'CSR-B 9/9/9', 'r min = 0.4 b f 2 t f + t c = 0.4 × 150 2 10 + 2 = 750 mm');
    expectText(passing, '= 2 mm ▲ Unverified', 'Rule text [1]');
    expectText(caveats, '[1] ClassNK Part CSR-B, Corrigenda 5');
  });

  it('says where each input came from, and leaves the underscores of names', () => {
    expectText(passing, 'Ship: L = 200 m');
    expectText(failing, '[100 + 50] b f = 150 mm');
    expectText(linked, '[← No. 1 r min] r = 750 mm', '[Entered (ship: 200)] L = 450 m');
  });

  it('gives the cause, and no figure, where it cannot compute', () => {
    expectText(broken, 'Cannot compute', 'Cause', 'thick_one mm');
    expect(broken).not.toMatch(/Utilisation|Leastradius/);
    expectText(unknown, 'This version has no check "later.check"');
  });

  it('lists what is unverified and what was overridden', () => {
    expectText(linked, 't c = 5 mm', 'The step itself gives 3 mm ◆ Overridden');
    expectText(caveats, '肋骨 112 CSR-B 9/9/9 Corrosion addition t c', 't c = 5 mm (calculated: 3 mm)');
  });

  it('puts a flipped verdict first among the amendments', () => {
    expectText(
      amendments,
      'Effect 2 肋骨 112 ✓ Pass 0.804',
      'Radius ✓ Pass 700 mm / required 562.5 mm × Fail 700 mm / required 750 mm',
      '562.5 750 mm +33.3 %',
      'Formula Before After Least radius r min = 0.3 b f 2 t f + t c r min = 0.4 b',
    );
  });
});

it('is written in Japanese on request', async () => {
  const text = (await read({ language: 'ja', amendments: true })).join('');
  expectText(
    text,
    '船体構造 規則計算書',
    '面材の曲率半径',
    '× 不適合',
    '▲ 未照合',
    'いずれの船級協会の承認も受けていません',
  );
  expect(text).not.toMatch(/Pass|Fail|Inputs|Summary|Utilisation|Before/);
});

it('leaves the working, but not the caveats, out of the verdicts alone', async () => {
  const pages = await read({ detail: 'verdicts' });
  expect(pages).toHaveLength(3);
  expectText(pages[0], 'Verdicts only');
  expectText(pages[2], 'Corrosion addition');
});

it('gives beside the verdicts alone the warnings and what was not judged', async () => {
  const source = projectOf([exampleItem(radius, { inputs: { L: 900, r: undefined } })]);
  const [, summary] = await read({ detail: 'verdicts' }, source);
  expectText(summary, 'See warning', 'Remark 1 Face plate radius Warning: Rule length L:', 'Not judged: Radius');
});

it('shows the chosen items alone, follows their links, and says that there are more', async () => {
  const pages = await read({ itemIds: ['c'], amendments: true });
  expectText(pages[0], "1 chosen of the project's 5 items");
  expectText(pages[2], '[Link: Fr_100 › r_min] r = 750 mm');
  expect(pages.join('')).not.toContain('肋骨');
});

it('lists every member of a list, and works the worst', async () => {
  const members = [
    { name: 'M1', r: 900 },
    { name: 'M2', r: 749.99 },
    { name: 'M3', r: -1 },
  ];
  const text = (await read({}, projectOf([exampleItem(radius, { members })]))).join('');
  expectText(text, 'Members: 3, failing: 1, not computed: 1, worst: M2', 'Calculation of the worst member: M2');
  expectText(text, 'M1 900 750 0.833 ✓ Pass', 'M2 749.99 750 1.00001 × Fail', 'M3 – – ! Cannot compute');
});

it('names the links in the cells of a list', async () => {
  const list = exampleItem(radius, { members: [{ name: 'M1', r: { link: 'a', key: 'r_min' } }] });
  const pages = await read({}, projectOf([project.items[0], list], { ship: project.ship }));
  expectText(pages.join(''), 'Links: M1 › r ← Fr_100 › r_min');
});

it('shows no utilisation beside a fail that it does not explain', async () => {
  const thick = holds('t_f > 10 and b_f > 0', { label: radius.title, basis: MECHANICS });
  const check = { ...radius, criteria: [...radius.criteria, thick] };
  const options = { language: 'en', detail: 'verdicts', amendments: false };
  const source = projectOf([exampleItem(check, { inputs: { r: 1500 } })]);
  const [, summary] = await pdfPages(
    await writeReport(source, options, { catalogue: new Map([[check.id, check]]), fonts }),
  );
  expect(summary).toContain('Fail');
  expect(summary).not.toContain('0.500');
});

it('writes a project with no items', async () => {
  expectText((await read({ amendments: true }, projectOf([])))[1], 'This report has no items.');
});

it('spells out a character that no font has', async () => {
  const [cover] = await read({}, projectOf([], { name: 'Łódź ⌀5 ≒ x₀ 髙\u{e0100} ✔ 한\u0007 ｶﾞ' }));
  expectText(cover, 'Łódź ⌀5 ≒ x₀ 髙 ✓ [U+D55C][U+0007]');
});

it('has bookmarks that lead to the chapters and items', async () => {
  const pdf = await openPdf(await write());
  const outline = await pdf.getOutline();
  expect(outline.map(({ title }) => title)).toEqual([
    '1  Particulars and verdicts',
    '2  Calculations',
    '3  Unverified and overridden steps',
  ]);
  const { title, dest } = outline[1].items[1];
  expect([title, await pdf.getPageIndex(dest[0])]).toEqual(['No. 2  肋骨 112', 2]);
  expect(await pdf.getPageIndex((await pdf.getDestination('item-2'))[0])).toBe(2);
});

it('reports progress that rises to 1', async () => {
  const fractions = [];
  await write({}, project, (fraction) => fractions.push(fraction));
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0] < 0.2, fractions.at(-1)]).toEqual([true, 1]);
});

import AxeBuilder from '@axe-core/playwright';
import { bulkCarrier } from '../src/hull/templates/bulkCarrier';
import { sectionFrom } from '../src/hull/templates/catalogue';
import { sectionCheck } from '../src/rules/csr-b/section/sectionCheck';
import { button, downloadBy, expect, fill, importProject, sidebarLink, status, test, verdict } from './support';

const steel = { t: 20, t_c: 4, R_eH: 235, framing: 'longitudinal', span: 3 };
const BOX = {
  symmetric: true,
  drawing: 'S-101',
  plates: [
    { name: 'Bottom', y1: 0, z1: 0, y2: 5, z2: 0, ...steel },
    { name: 'Side', y1: 5, z1: 0, y2: 5, z2: 5, ...steel },
    { name: 'Deck', y1: 5, z1: 5, y2: 0, z2: 5, ...steel, remark: 'insert' },
  ],
  stiffeners: [],
};
const FLAT_BARS = {
  first: 1000,
  spacing: 1000,
  count: 4,
  side: 'left',
  type: 'flat',
  h_w: 200,
  t_w: 20,
  t_c: 4,
  R_eH: 235,
};

const cell = (page, row, key) => page.locator(`tr[data-row="${row}"] [data-key="${key}"]`);
const property = (page, name) => page.getByRole('table', { name: 'Section properties' }).getByRole('row', { name });
const drawing = (page) => page.getByRole('application', { name: 'Drawing of the section' });
const shape = (page, id) => drawing(page).locator(`svg > g > [data-id="${id}"]:not(.faint, .mark) > .body`).first();
const areas = (page) =>
  property(page, 'Area')
    .locator('.number')
    .allTextContents()
    .then((all) => all.map(Number));

async function openSection(page, project) {
  await importProject(page, { name: 'Test', items: [], ...project });
  await sidebarLink(page, 'Midship section').click();
}

async function clickShape(page, id) {
  const { x, y, width, height } = await shape(page, id).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

test('the properties follow the tables, and fields that the editor does not know survive', async ({ page }) => {
  await openSection(page, { section: BOX });
  // 30 m of plating, 20 mm gross and 18 mm net50; then 10 m of it 10 mm thicker.
  await expect.poll(() => areas(page)).toEqual([0.6, 0.54]);
  await cell(page, 2, 't').fill('30');
  await expect.poll(() => areas(page)).toEqual([0.7, 0.64]);
  const { bytes } = await downloadBy(page, button(page, 'Export'));
  expect(JSON.parse(bytes).section).toEqual({ ...BOX, plates: BOX.plates.with(2, { ...BOX.plates[2], t: 30 }) });
});

test('selecting in the drawing selects in the table, and the other way round', async ({ page }) => {
  await openSection(page, { section: BOX });
  await clickShape(page, 'plates 1');
  await expect(page.locator('tr[aria-current] [data-key=name]')).toHaveValue('Side');
  await page.keyboard.press('PageDown');
  await expect(page.locator('tr[aria-current] [data-key=name]')).toHaveValue('Deck');
  await cell(page, 0, 't').focus();
  await expect(drawing(page).locator('.chosen > g').first()).toHaveAttribute('data-id', 'plates 0');
});

test('the drawing is to scale, and pans, zooms and fits', async ({ page }) => {
  await openSection(page, { section: BOX });
  // Within the drawing, since the page round it scrolls and grows as its parts load.
  const box = (id) =>
    shape(page, id).evaluate((path) => {
      const { x, y, width, height } = path.getBoundingClientRect();
      const sheet = path.ownerSVGElement.getBoundingClientRect();
      return { x: Math.round(x - sheet.x), y: Math.round(y - sheet.y), width, height };
    });
  await page.waitForLoadState('networkidle');
  await drawing(page).hover();
  const start = await box('plates 0');
  expect((await box('plates 1')).height).toBeCloseTo(start.width, 0);
  await page.mouse.down();
  const { x, y, width, height } = await drawing(page).boundingBox();
  await page.mouse.move(x + width / 2 + 60, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await box('plates 0')).x).toBeCloseTo(start.x + 60, -0.5);
  await page.keyboard.press('+');
  await expect.poll(async () => (await box('plates 0')).width).toBeCloseTo(1.5 * start.width, 0);
  await button(page, 'Fit the whole section').click();
  await expect.poll(() => box('plates 0')).toEqual(start);
});

test('two fingers zoom the drawing', async ({ page, context }) => {
  await openSection(page, { section: BOX });
  const breadth = () => shape(page, 'plates 0').evaluate((path) => path.getBoundingClientRect().width);
  const start = await breadth();
  const { x, y } = await drawing(page).boundingBox();
  const screen = await context.newCDPSession(page);
  const fingers = (gap) => [0, 1].map((id) => ({ id, x: x + 200 + id * gap, y: y + 100 }));
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(100) });
  await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(200) });
  await expect.poll(breadth).toBeCloseTo(2 * start, 0);
});

test('an error is shown at its cell, on the drawing and in the list, and blocks the properties', async ({ page }) => {
  await openSection(page, { section: BOX });
  await cell(page, 1, 't_c').fill('25');
  await expect(cell(page, 1, 't_c')).toHaveAttribute('aria-invalid', 'true');
  await expect(drawing(page).locator('.mark[data-id="plates 1"]').last()).toContainText('consumes the thickness');
  await expect(page.getByRole('list', { name: 'Faults' })).toContainText('consumes the thickness');
  await expect(property(page, 'Area')).toHaveCount(0);
  await cell(page, 1, 't_c').fill('4');
  await expect.poll(() => areas(page)).toEqual([0.6, 0.54]);
});

test('a renamed plate keeps its stiffeners, even by way of a blank and another name', async ({ page }) => {
  const stiffeners = ['Bottom', 'Deck'].map((plate) => ({ plate, ...FLAT_BARS }));
  await openSection(page, { section: { ...BOX, stiffeners } });
  await cell(page, 0, 'name').fill('');
  await cell(page, 0, 'name').pressSequentially('Deck below');
  await button(page, 'Stiffeners (2)').click();
  await expect(cell(page, 0, 'plate')).toHaveValue('Deck below');
  await expect(cell(page, 1, 'plate')).toHaveValue('Deck');
});

test('a template starts from the particulars, warns that it replaces the section, and is undone', async ({ page }) => {
  await openSection(page, { ship: { B: 40 }, section: BOX });
  await button(page, 'From a template').click();
  await expect(page.getByLabel('Moulded breadth')).toHaveValue('40');
  await expect(page.getByRole('dialog')).toContainText('This replaces the present section');
  await page.getByLabel('Camber').fill('x');
  await expect(button(page, 'Replace the section')).toBeDisabled();
  await page.getByLabel('Camber').fill('0.5');
  await button(page, 'Replace the section').click();
  await expect(cell(page, 0, 'name')).toHaveValue('Keel');
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await button(page, 'Undo (Ctrl+Z)').click();
  await expect.poll(() => areas(page)).toEqual([0.6, 0.54]);
});

test('each exported table is read back as it was', async ({ page }) => {
  await openSection(page, {});
  await page.getByRole('button', { name: 'Single side bulk carrier' }).click();
  await button(page, 'Use this section').click();
  const stored = async () => JSON.parse((await downloadBy(page, button(page, 'Export'))).bytes).section;
  const before = await stored();
  for (const table of [/^Plates/, /^Stiffeners/, /^Compartments/]) {
    await page.getByRole('button', { name: table }).click();
    const { name, bytes } = await downloadBy(page, button(page, 'CSV'));
    await page.locator('.table-card input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: bytes });
    await button(page, 'Replace all rows').click();
  }
  expect(await stored()).toEqual(before);
});

test('from a template to a coloured section; a thinner deck lowers the sagging capacity', async ({ page }) => {
  const moments = { M_SW_hog: 1.75e6, M_SW_sag: 1.6e6 };
  await openSection(page, { ship: { L: 222, L_LL: 223, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, V: 14.5 } });
  await page.getByRole('button', { name: 'Single side bulk carrier' }).click();
  await button(page, 'Use this section').click();

  await button(page, 'Every member, CSR-B').click();
  await fill(page, { ...moments, T_NB: 6.5, T_HB: 8.5, Q_SW: 50_000, V_TS: 400 });
  const coloured = page.locator('.canvas-sheet [data-id] > .body');
  const colours = () =>
    coloured.evaluateAll((paths) => new Set(paths.map((path) => getComputedStyle(path).stroke)).size);
  await expect(page.locator('[data-result=n_fail]')).toBeVisible();
  await expect.poll(colours).toBeGreaterThan(2);

  await sidebarLink(page, /^Midship section$/).click();
  await button(page, 'Ultimate, CSR-B').click();
  await fill(page, { ...moments, M_SW_hog_F: 2.3e6, M_SW_sag_F: 2.1e6 });
  const sagging = async () => {
    await expect(page.locator('.tag.outdated')).toHaveCount(0);
    return Number.parseFloat((await page.locator('[data-result=M_U_sag]').textContent()).replace(/[,\s]/g, ''));
  };
  const before = await sagging();

  await sidebarLink(page, /^Midship section$/).click();
  await drawing(page)
    .locator('.shape-plate:not(.faint)', { hasText: /^Deck:/ })
    .click({ force: true });
  await expect(page.locator('tr[aria-current] [data-key=name]')).toHaveValue('Deck');
  await page.locator('tr[aria-current] [data-key=t]').fill('16');
  await page.getByRole('link', { name: 'Ultimate, CSR-B' }).click();
  await expect.poll(sagging).toBeLessThan(0.9 * before);
  expect(await sagging()).toBeGreaterThan(0.5 * before);
});

const KAMSARMAX = { L: 222, L_LL: 223, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, V: 14.5 };
const MOMENTS = { M_SW_hog: 1.75e6, M_SW_sag: 1.6e6 };
const LOADING = sectionCheck.example;

function bulker(name, change) {
  const section = sectionFrom(bulkCarrier);
  return { ...section, plates: section.plates.map((plate) => (plate.name === name ? { ...plate, ...change } : plate)) };
}

async function openItem(page, check, inputs, section) {
  await importProject(page, { name: 'Test', ship: KAMSARMAX, section, items: [{ check, name: 'The item', inputs }] });
  await sidebarLink(page, 'The item').click();
}

test("a click on the coloured section opens that member's cards and its design load", async ({ page }) => {
  await openItem(page, 'csr-b.section-check', LOADING, bulker());
  await expect(status(page)).toHaveText('Pass');
  const side = page.locator('.canvas-sheet .shape-plate', { hasText: /^Side P1:/ }).locator('.body');
  const { x, y, width, height } = await side.first().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  const cards = page.getByRole('region', { name: 'Side P1' });
  await expect(cards).toContainText('Buckling of plate panels');
  await cards.getByRole('button', { name: /Plating$/ }).click();
  await expect(cards).toContainText('Plating under lateral pressure');
  await expect(cards).toContainText(/Load case FL1 P1 \(1\): y = 16.13 m, z = 6 m/);
  await button(page, 'How this load was found').click();
  await expect(cards.getByRole('region', { name: 'Design pressure and stress at a point' })).toContainText(
    'Hydrostatic pressure',
  );
});

test('the lightest section is shown first, can be cancelled, and is applied as one step', async ({ page }) => {
  await openItem(page, 'csr-b.section-check', LOADING, bulker('Bottom 1', { t: 11 }));
  const mass = page.locator('[data-result=mass]');
  await expect(status(page)).toHaveText('Fail');
  const before = await mass.textContent();
  await button(page, 'Find the lightest section').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await button(page, 'Find the lightest section').click();
  await expect(page.getByText(/^Rows changed: \d+\. Mass: /)).toBeVisible({ timeout: 120_000 });
  await expect(page.getByRole('dialog').getByRole('row', { name: /^Bottom 1 11 1\d/ })).toBeVisible();
  await expect(mass).toHaveText(before);
  await button(page, 'Apply').click();
  await expect(status(page)).toHaveText(/Pass|Incomplete/);
  await expect(mass).not.toHaveText(before);
  await button(page, 'Undo (Ctrl+Z)').click();
  await expect(status(page)).toHaveText('Fail');
  await expect(mass).toHaveText(before);
});

test('members that cannot be judged give no verdict, and the rest are still shown', async ({ page }) => {
  await openItem(page, 'csr-b.section-check', LOADING, bulker('Hopper', { role: undefined }));
  await expect(status(page)).toHaveText('Cannot compute');
  await expect(verdict(page)).toContainText('Give the plate its role');
  await expect(page.getByText('168 pass, 0 fail, 15 not judged')).toBeVisible();
  await expect(page.locator('.canvas-sheet .shape-plate', { hasText: /^Side P1: Pass/ })).toHaveCount(1);
});

test('the slider walks from an elastic section to a buckled one', async ({ page }) => {
  await openItem(page, 'csr-b.ultimate', { ...MOMENTS, flooding: false }, bulker());
  const slider = page.getByRole('slider', { name: 'Curvature' });
  const peak = await slider.getAttribute('aria-valuetext');
  const capacity = await page.locator('[data-result=M_U_sag]').textContent();
  expect(peak.replace(/\s/g, '')).toContain(capacity.replace(/\s/g, ''));
  const paths = page.getByRole('img', { name: 'State of the elements' }).locator('polyline');
  const colours = () => paths.evaluateAll((all) => new Set(all.map((path) => getComputedStyle(path).stroke)).size);
  const atPeak = await colours();
  await slider.press('Home');
  await expect(slider).toHaveAttribute('aria-valuetext', /^χ = 0 1\/km, M = 0\skNm$/);
  // Elastic elements and the neutral axis.
  await expect.poll(colours).toBe(2);
  expect(atPeak).toBeGreaterThan(2);
  await button(page, 'To the peak').click();
  await expect(slider).toHaveAttribute('aria-valuetext', peak);
});

test('a check of the section says that there is none, and leads to the editor', async ({ page }) => {
  await openItem(page, 'csr-b.section-check', LOADING);
  await expect(status(page)).toHaveText('Cannot compute');
  await expect(page.getByText('the project has none yet')).toBeVisible();
  await page.getByRole('link', { name: 'Open the section' }).click();
  await expect(page.getByRole('button', { name: 'Single side bulk carrier' })).toBeVisible();
});

test.describe('in Japanese', () => {
  test.use({ locale: 'ja-JP' });

  test('a template names its plates and compartments in Japanese', async ({ page }) => {
    await importProject(page, { name: 'Test', items: [] });
    await sidebarLink(page, '中央横断面').click();
    await page.getByRole('button', { name: '単船側ばら積貨物船' }).click();
    await button(page, 'この断面を使う').click();
    await expect(cell(page, 0, 'name')).toHaveValue('平板竜骨');
    await expect(cell(page, 0, 'left')).toHaveValue('パイプダクト');
  });
});

import AxeBuilder from '@axe-core/playwright';
import { bulkCarrier } from '../src/hull/templates/bulkCarrier';
import { sectionFrom } from '../src/hull/templates/catalogue';
import { pdfText } from '../src/report/testing/pdfText';
import { clickAt, describe, drag, drawing, drawRun, selection } from './canvas';
import { button, downloadBy, expect, fill, importProject, sidebarLink, status, test } from './support';

const COASTER = { L: 100, L_LL: 101, B: 16, D: 9, T_SC: 6.5, C_B: 0.8, V: 13 };

const stored = async (page) => JSON.parse((await downloadBy(page, button(page, 'Export'))).bytes);
const endsOf = ({ plates }) => plates.map(({ y1, z1, y2, z2 }) => [y1, z1, y2, z2]);

async function startDrawing(page) {
  await importProject(page, { name: 'Coaster', ship: COASTER, items: [] });
  await sidebarLink(page, 'Midship section').click();
  await page.getByRole('button', { name: 'Draw it' }).click();
}

async function nameSpace(page, point, answer, cells = {}) {
  await clickAt(page, point);
  await selection(page).getByRole('button', { name: answer, exact: true }).click();
  await describe(page, cells);
}

test('a new user draws a small bulk carrier, names its spaces, sizes it and finds the list in the PDF', async ({
  page,
}) => {
  await startDrawing(page);
  await drawRun(
    page,
    [0, 0],
    [[8, 0], { name: 'Bottom', role: 'bottom', t: 14, span: 2.4 }],
    [[8, 9], { name: 'Side', role: 'side' }],
    [[4, 9], { name: 'Deck', role: 'deck', t: 18 }],
    [[4, 8.4], { name: 'Hatch side', role: 'topside' }],
    [[8, 6], { name: 'Topside', role: 'topside', t: 14 }],
  );
  await drawRun(page, [0, 1.4], [[8, 1.4], { name: 'Tank top', role: 'inner-bottom', t: 11 }]);
  await drawRun(page, [4, 0], [[4, 1.4], { name: 'Girder', role: 'girder', t: 12 }]);

  await button(page, 'Split at a seam').click();
  await clickAt(page, [8, 6]);
  await describe(page, { name: 'Sheer strake', role: 'sheer-strake' });
  await button(page, 'Select').click();
  await drag(page, [4, 9], [4, 9.4]);

  for (const point of [
    [2, 0],
    [8, 3],
    [8, 7.5],
    [6, 9.2],
    [4, 8.9],
    [6, 7.2],
    [2.2, 1.4],
    [4, 0.7],
  ]) {
    await clickAt(page, point);
    await button(page, 'Add longitudinals').click();
  }
  await describe(page, { type: 'flat', h_w: 150 });

  await expect(button(page, 'Name the next space (4 left)')).toBeVisible();
  await nameSpace(page, [2, 5], 'Cargo hold', { length: 20, density: 1.2 });
  await nameSpace(page, [7, 7.9], 'Ballast tank', { name: 'Wing tank', length: 20, d_AP: 0.76 });
  await nameSpace(page, [2, 0.7], 'Ballast tank', { name: 'Double bottom', length: 20, d_AP: 8.4 });
  await nameSpace(page, [-6, 0.7], 'Double bottom');
  await button(page, 'Fill in corrosion additions: CSR-B').click();
  await expect(page.getByText('No faults found in the geometry.')).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

  const { section } = await stored(page);
  expect(endsOf(section)).toEqual([
    [0, 0, 8, 0],
    [8, 0, 8, 6],
    [8, 6, 8, 9],
    [8, 9, 4, 9.4],
    [4, 9.4, 4, 8.4],
    [4, 8.4, 8, 6],
    [0, 1.4, 8, 1.4],
    [4, 0, 4, 1.4],
  ]);
  // Under 150 m: hold 2.4 and ballast 1.2, rounded up to 4, and 0.5 in reserve.
  expect(section.plates[6]).toMatchObject({ name: 'Tank top', t_c: 4.5 });

  await button(page, 'Every member, CSR-B').click();
  await fill(page, { T_NB: 3.5, T_HB: 4.5, M_SW_hog: 90_000, M_SW_sag: 80_000, Q_SW: 5000, V_TS: 0 });
  await expect(status(page)).toHaveText('Fail');
  const strake = (name) => page.getByRole('table', { name: 'Strakes' }).getByRole('row', { name });
  await expect(strake('Tank top')).toContainText('Fail');
  await expect(strake('Deck')).toContainText(/Pass|Incomplete/);

  await button(page, 'Find the lightest section').click();
  const change = page.getByRole('dialog').getByRole('row', { name: /^Tank top 11 / });
  const thickness = await change.getByRole('cell').last().textContent({ timeout: 120_000 });
  expect(Number(thickness)).toBeGreaterThan(11);
  await button(page, 'Apply').click();
  await expect(status(page)).toHaveText(/Pass|Incomplete/);
  await sidebarLink(page, 'Overview').click();
  const text = await pdfText((await downloadBy(page, button(page, 'Download PDF'))).bytes);
  expect(text).toContain('Scantling list');
  expect(text).toMatch(new RegExp(`Tank top \\S+ (Pass|Incomplete) [\\d.]+ 235 4.5 ${thickness} ${thickness} `));
});

test('plates are drawn, split and moved from the keyboard', async ({ page }) => {
  await startDrawing(page);
  for (const [y, z] of [
    [0, 0],
    [8, 0],
    [8, 9],
    [0, '9000 mm'],
  ]) {
    await page.getByLabel('y (m)').fill(String(y));
    await page.getByLabel('z (m)').fill(String(z));
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Seam from point 1').fill('9000');
  await page.keyboard.press('Enter');
  await expect(selection(page).getByRole('alert')).toContainText('within the plate’s 8000 mm');
  await page.getByLabel('Seam from point 1').fill('3000');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Plates (4)')).toBeVisible();
  await expect(selection(page)).toContainText('3000 mm wide');

  for (const key of ['Escape', 'Escape', '2', 'ArrowUp', 'ArrowUp', 'Enter']) await drawing(page).press(key);
  await button(page, 'Name the next space (1 left)').press('Enter');
  await button(page, 'Void space').press('Enter');
  const { section } = await stored(page);
  expect(endsOf(section).slice(2)).toEqual([
    [8, 9, 5, 9.1],
    [5, 9.1, 0, 9],
  ]);
  expect(section.spaces).toMatchObject([{ compartment: 'Void space' }]);
});

test('a contradiction is shown at its cell', async ({ page }) => {
  await importProject(page, { name: 'Test', section: sectionFrom(bulkCarrier), items: [] });
  await sidebarLink(page, 'Midship section').click();
  const left = page.locator('tr[data-row="1"] [data-key=left]');
  await left.selectOption('Hold');
  await expect(left).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('list', { name: 'Faults' })).toContainText('the space there is "Double bottom tank"');
});

test('a section is duplicated, and each item says which it uses', async ({ page }) => {
  await importProject(page, { name: 'Test', ship: { L: 222 }, section: sectionFrom(bulkCarrier), items: [] });
  await sidebarLink(page, 'Midship section').click();
  await button(page, 'Duplicate the section').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Empty hold');
  await page.getByLabel('Position x').fill('300');
  await expect(button(page, 'Duplicate')).toBeDisabled();
  await page.getByLabel('Position x').fill('80');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/#\/section\/2$/);
  await page.locator('tr[data-row="0"] [data-key=t]').fill('40');

  await button(page, 'Properties').click();
  const choice = page.getByRole('combobox', { name: 'Section' });
  await expect(choice.locator('option:checked')).toHaveText('Empty hold (x = 80 m)');
  const mass = async () => Number.parseFloat(await page.locator('[data-result=mass]').textContent());
  const ofCopy = await mass();
  await choice.selectOption('Midship section');
  // The keel is 3.28 m wide, and 21 mm thicker in the copy.
  await expect.poll(mass).toBeCloseTo(ofCopy - 3.28 * 0.021 * 7.85, 1);

  await sidebarLink(page, 'Midship section').click();
  await button(page, 'Delete the section').click();
  await sidebarLink(page, 'Section properties').click();
  await expect(status(page)).toHaveText('Cannot compute');
});

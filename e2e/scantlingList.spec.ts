import AxeBuilder from '@axe-core/playwright';
import { strFromU8, unzipSync } from 'fflate';
import { bulkCarrier } from '../src/hull/templates/bulkCarrier';
import { sectionFrom } from '../src/hull/templates/catalogue';
import { pdfText, withoutSpaces } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, field, importProject, sidebarLink, status, test } from './support';

const ship = { L: 222, L_LL: 223, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, V: 14.5 };
const inputs = { M_SW_hog: 1.75e6, M_SW_sag: 1.6e6, T_NB: 6.5, T_HB: 8.5, Q_SW: 30_000, V_TS: 400 };
const template = sectionFrom(bulkCarrier);

/** Its bottom needs the minimum, 5.5 + 0.03 × 222 = 12 mm net, and so 15 mm gross. */
const plates = template.plates.map((plate) => (plate.name === 'Bottom 2' ? { ...plate, t: 14.5 } : plate));

test.beforeEach(async ({ page }) => {
  const items = [{ check: 'csr-b.section-check', name: 'The section', inputs }];
  await importProject(page, { name: 'Test', ship, section: { ...template, plates }, items });
  await sidebarLink(page, 'The section').click();
  await expect(status(page)).toHaveText('Fail');
});

const strake = (page, name) =>
  page
    .getByRole('table', { name: 'Strakes' })
    .getByRole('row')
    .filter({ has: button(page, name) });

async function openMember(page, name) {
  const list = page.getByRole('table', { name: 'Strakes' });
  await button(list, name.replace(/ P\d+$/, '')).click();
  await button(list, name).click();
  return page.getByRole('region', { name });
}

test('a strake shows what it needs on the list and the drawing, in the spreadsheet and in the PDF', async ({
  page,
}) => {
  await expect(strake(page, 'Bottom 2')).toContainText(/Fail.*14\.515[−-]0\.5.*Minimum thickness/);
  await expect(page.locator('.canvas-sheet').getByText('14.5 (15)')).toHaveCount(1);
  await openMember(page, 'Bottom 2 P1');
  expect((await new AxeBuilder({ page }).include('.section-results').analyze()).violations).toEqual([]);

  const { bytes } = await downloadBy(page, button(page, 'Export the list (xlsx)'));
  const parts = unzipSync(bytes);
  expect(strFromU8(parts['xl/workbook.xml'])).toMatch(/Strakes.*Longitudinals.*Remarks/s);
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).toMatch(/>14\.5<.*?>15<.*?>-0\.5</s);

  const text = withoutSpaces(await pdfText((await downloadBy(page, button(page, 'Download PDF'))).bytes));
  expect(text).toMatch(/Scantlinglist.*Bottom2.?Fail1\.043315314\.515[−-]0\.5.*Inputs/s);
});

test('a step is overridden for one member, and taken back', async ({ page }) => {
  const cards = await openMember(page, 'Bottom 3 P2');
  await cards.getByRole('button', { name: /Plating \(Local/ }).click();
  await cards.getByRole('button', { name: /^Override: Minimum/ }).click();
  await cards.getByLabel('Value from your rule book').fill('17');
  await button(page, 'Override').click();
  await expect(strake(page, 'Bottom 3')).toContainText(/Fail.*1820[−-]2/);
  await expect(strake(page, 'Bottom 1')).not.toContainText('Fail');
  await expect(page.locator('.workbench .verdict')).toContainText('Rests on overridden values: Bottom 3 P2');
  await expect(page.getByText(/^Plating \(Bottom 3 P2\): Minimum.* = 17 mm$/)).toBeVisible();
  await cards.getByRole('button', { name: /^Remove the override: Minimum/ }).click();
  await expect(strake(page, 'Bottom 3')).not.toContainText('Fail');
});

test('a member opens as an item, which follows the section', async ({ page }) => {
  await openMember(page, 'Bottom 2 P1');
  await button(page, 'Open as an item').click();
  await expect(field(page, 't_net')).toHaveAttribute('placeholder', '11.5 (section)');
  await expect(status(page)).toHaveText('Fail');

  await sidebarLink(page, /^Midship section$/).click();
  await page.locator('[data-row="2"] [data-key=t]').fill('16');
  await sidebarLink(page, 'Bottom 2 P1: Plating').click();
  await expect(field(page, 't_net')).toHaveAttribute('placeholder', '13 (section)');
  // It is thick enough now, but the section has no flooded loads.
  await expect(status(page)).toHaveText('Incomplete');
  await expect(page.locator('section.verdict').first()).toContainText('in the flooded condition is not judged');
});

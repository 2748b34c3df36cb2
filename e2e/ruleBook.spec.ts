import AxeBuilder from '@axe-core/playwright';
import { pdfText, withoutSpaces } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, importProject, sidebarLink, status, test, verdict } from './support';

const rows = (page) => page.locator('table.claims tbody tr');
const dialog = (page) => page.getByRole('dialog');

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical').map(({ id }) => id)).toEqual(
    [],
  );
}

async function signAs(page, name, edition) {
  await dialog(page).getByLabel('Your name').fill(name);
  await dialog(page).getByLabel('Edition of your copy').fill(edition);
  await dialog(page).getByLabel('Date').fill('2026-03-05');
}

async function confirmAll(page, name, edition) {
  await page.getByLabel('Tick all that are shown').check();
  await page.getByRole('button', { name: /^Confirm ticked/ }).click();
  await signAs(page, name, edition);
  await dialog(page)
    .getByRole('button', { name: /^Confirm the/ })
    .click();
}

// It needs 11.71 mm, in proportion to C_Safety.
const panel = { a: 1200, b: 800, P: 200, sigma_Y: 315, sigma_BM: 180, framing: 'longitudinal', t_net: 12 };
const partC = { items: [{ id: 'panel', name: 'Panel', check: 'part-c.plate', inputs: panel }] };

test("a user clears Part C's plate formula, and another project takes the entries from a file", async ({ page }) => {
  await importProject(page, partC);
  await sidebarLink(page, 'Panel').click();
  await page.getByRole('link', { name: 'Confirm or correct them in the rule book' }).click();
  await expect(page.locator('[data-untried="0"]')).toBeAttached();
  await expect(rows(page).first()).toContainText('flips a verdict');
  await expectAccessible(page);

  await page.getByRole('button', { name: /^Correct: Safety factor/ }).click();
  await signAs(page, 'Hull design', '2025');
  const formula = dialog(page).getByLabel('Formula in your copy');
  await formula.fill('1.1 * k');
  await expect(dialog(page).getByRole('alert')).toContainText('"k" is not a symbol');
  await expect(button(page, 'Use my formula')).toBeDisabled();
  await formula.fill('sqrt(b - a)');
  await expect(dialog(page)).toContainText('Refused');
  await expect(button(page, 'Use my formula')).toBeDisabled();
  await formula.fill('1.1');
  await expect(dialog(page).locator('.effects')).toContainText(/11\.71 → 12\.88 mm.*Pass.*Fail/);
  await expectAccessible(page);
  await button(page, 'Use my formula').click();
  await confirmAll(page, 'Hull design', '2025');
  const { bytes } = await downloadBy(page, button(page, 'Export entries'));

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation')).toBeHidden();
  await expect(page.getByText('Name, edition and date:')).toBeVisible();
  await page.emulateMedia({ media: 'screen' });

  await importProject(page, partC);
  await sidebarLink(page, 'Rule book').click();
  await expect(button(page, 'Import entries')).toBeVisible();
  await page
    .getByRole('main')
    .locator('input[type=file]')
    .setInputFiles({ name: 'book.json', mimeType: 'application/json', buffer: bytes });
  await expect(dialog(page).locator('.effects')).toContainText(/Pass.*Fail/);
  await expect(page.locator('nav .status.pass')).toHaveCount(1);
  await page.getByRole('button', { name: /^Apply/ }).click();
  await page.reload();
  await sidebarLink(page, 'Panel').click();
  await expect(status(page)).toHaveText('Fail');
  await expect(verdict(page)).toContainText('by Hull design (2025, 2026-03-05)');
  await expect(verdict(page)).not.toContainText('unverified');
  await expect(page.locator('[data-step=C_Safety]')).toContainText("User's formula");
});

test('a correction changes a single check and the section check; with the rest confirmed no mark is left', async ({
  page,
}) => {
  test.setTimeout(300_000);
  await page.goto('./');
  await page.getByRole('button', { name: /Kamsarmax/ }).click();
  const overviewRow = (id) => page.locator('table.overview tbody tr', { has: page.locator(`a[href="#/item/${id}"]`) });
  const settled = () => expect(page.locator('table.overview .outdated')).toHaveCount(0, { timeout: 60_000 });
  await expect(overviewRow('members')).toBeVisible();
  await settled();
  const watched = ['bottom-plate', 'members'];
  const utilisations = () =>
    Promise.all(watched.map(async (id) => Number(await overviewRow(id).locator('.utilisation').textContent())));
  const before = await utilisations();

  await sidebarLink(page, 'Rule book').click();
  await page
    .locator('[data-claim^="csr-b:c_a:"]')
    .getByRole('button', { name: /^Correct/ })
    .click({ timeout: 60_000 });
  const formula = dialog(page).getByLabel('Formula in your copy');
  await formula.fill(`1.5 * (${await formula.inputValue()})`);
  await signAs(page, 'Hull design', 'July 2012');
  await button(page, 'Use my formula').click({ timeout: 60_000 });
  await expect(page.locator('table.claims')).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 });
  await confirmAll(page, 'Hull design', 'July 2012');

  await sidebarLink(page, 'Overview').click();
  await expect(overviewRow('members')).toBeVisible();
  await settled();
  for (const id of watched) await expect(overviewRow(id)).toContainText(/Fail.*User's formula/);
  for (const [n, after] of (await utilisations()).entries()) expect(after).toBeGreaterThan(1.1 * before[n]);
  await expect(page.locator('table.overview')).not.toContainText('Unverified');

  const { bytes } = await downloadBy(page, button(page, 'Download PDF'));
  const text = withoutSpaces(await pdfText(bytes));
  for (const words of [
    'Formulas corrected by the user',
    'Formulas confirmed by the user',
    'Hull design (July 2012, 2026-03-05)',
  ])
    expect(text).toContain(withoutSpaces(words));
  expect(text).not.toContain(withoutSpaces('Rests on unverified steps'));
});

import { button, expect, field, fill, importProject, notesOf, sidebarLink, status, test, verdict } from './support';

// r_min = 0.4 × 150² / (12 + 3) = 600 mm; before Corrigenda 5 the factor was 0.3, giving 450 mm.
const frame = {
  id: 'frame',
  check: 'csr-b.frame-radius',
  name: 'Fr. 112',
  inputs: { b_f: 150, t_f: 12, t_c: 3, r: 500 },
};
const plate = {
  id: 'plate',
  check: 'part-c.plate',
  name: 'Bottom',
  inputs: { framing: 'longitudinal', a: 1200, b: 800, sigma_Y: 315, P: 200, sigma_BM: 180, t_net: 12 },
};

async function open(page, id, project = {}) {
  await importProject(page, { name: 'Test ship', ship: { L: 222, B: 32 }, items: [frame, plate], ...project });
  await page.locator(`nav a[href="#/item/${id}"]`).click();
}

const required = (page) => page.locator('[data-result=r_min]');

test('numbers are read as people type them, and bad input never passes', async ({ page }) => {
  await open(page, 'plate');
  for (const typed of ['１２．５', '12,5', '12.5 mm', '1.25 cm', '25 / 2']) {
    await fill(page, { t_net: typed });
    await expect(notesOf(page, 't_net')).toContainText('= 12.5 mm');
    await expect(status(page)).toHaveText('Pass');
  }
  await fill(page, { a: '1,234.5' });
  await expect(notesOf(page, 'a')).toContainText('= 1234.5 mm');

  const refused = [
    ['a', '1,234'],
    ['b', ''],
    ['b', 'wide'],
    ['b', '0'],
    ['b', '-800'],
    ['sigma_BM', '315'],
  ];
  for (const [key, typed] of refused) {
    await fill(page, { [key]: typed });
    await expect(status(page)).toHaveText('Cannot compute');
    await expect(notesOf(page, key).locator('.problem, .needed')).not.toBeEmpty();
    await expect(sidebarLink(page, 'Fr. 112')).toContainText('Fail');
    await fill(page, { [key]: plate.inputs[key] });
    await expect(status(page)).toHaveText('Pass');
  }
});

test('an item is sized, duplicated and deleted, and each step can be undone', async ({ page }) => {
  await open(page, 'frame');
  await expect(status(page)).toHaveText('Fail');
  await button(page, 'Size it').click();
  await expect(field(page, 'r')).toHaveValue('600');
  await expect(status(page)).toHaveText('Pass');
  await page.keyboard.press('Control+z');
  await expect(field(page, 'r')).toHaveValue('500');
  await page.keyboard.press('Control+y');
  await expect(field(page, 'r')).toHaveValue('600');

  await button(page, 'Duplicate the item').click();
  await expect(page.getByLabel('Item name')).toHaveValue('Fr. 112 (2)');
  await button(page, 'Delete the item').click();
  await expect(sidebarLink(page, 'Fr. 112 (2)')).toHaveCount(0);
  await button(page, 'Undo (Ctrl+Z)').click();
  await expect(sidebarLink(page, 'Fr. 112 (2)')).toHaveCount(1);
});

test('an override changes the verdict and shows on the card and the overview', async ({ page }) => {
  await open(page, 'frame');
  await page
    .locator('[data-step=r_min]')
    .getByRole('button', { name: /^Override:/ })
    .click();
  await page.getByLabel('Value from your rule book').fill('480');
  await page.keyboard.press('Enter');
  await expect(status(page)).toHaveText('Pass');
  await expect(verdict(page)).toContainText('Rests on overridden values');
  await expect(page.locator('[data-step=r_min]')).toContainText('The step itself gives 600');
  await sidebarLink(page, 'Overview').click();
  await expect(page.getByRole('row', { name: /Fr\. 112/ })).toContainText('Overridden');
  await expect(page.getByRole('row', { name: /Bottom/ })).toContainText('Unverified');
});

test('a field takes an expression or a link, and a broken link is named', async ({ page }) => {
  await open(page, 'frame');
  await fill(page, { b_f: 'L - 72' });
  await expect(required(page)).toHaveText('600 mm');

  await page.getByRole('button', { name: /^Link:.* t_f$/ }).click();
  await page.getByLabel('Filter the results').fill('t_net');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Offered/ })
    .click();
  await expect(notesOf(page, 't_f')).toContainText('= 12 mm');
  await sidebarLink(page, 'Bottom').click();
  await fill(page, { t_net: 17 });
  await sidebarLink(page, 'Fr. 112').click();
  await expect(required(page)).toHaveText('450 mm');

  await sidebarLink(page, 'Bottom').click();
  await button(page, 'Delete the item').click();
  await sidebarLink(page, 'Fr. 112').click();
  await expect(notesOf(page, 't_f')).toContainText('The link is broken');
  await expect(status(page)).toHaveText('Cannot compute');
});

test('What if charts a result against an input', async ({ page }) => {
  await open(page, 'frame');
  await button(page, 'What if').click();
  const panel = page.getByRole('region', { name: 'What if' });
  await panel.getByLabel('Result').selectOption('r_min');
  await panel.getByLabel('Against').selectOption('b_f');
  await expect(panel).toContainText('This design (150, 600)');
  await expect(panel.locator('.recharts-line')).toHaveCount(2);
});

test('the amendments view puts a flipped verdict first, with its change and the changed factor', async ({ page }) => {
  await open(page, 'frame', { ship: { contract_date: '2025-01-10' }, items: [plate, frame] });
  await sidebarLink(page, 'Amendments').click();
  const card = page.getByRole('region', { name: 'Verdicts that flip' }).locator('section').first();
  await expect(card).toContainText('Fr. 112');
  await expect(card).toContainText('+33.3 %');
  await expect(card.locator('tr.flipped .status')).toHaveText(['Pass', 'Fail']);
  await expect(card.locator('.changed')).toHaveText(['0.3', '0.4']);

  await button(page, 'Use the suggested editions').click();
  await sidebarLink(page, 'Bottom').click();
  await expect(page.getByLabel('Edition')).toHaveValue('before');
});

test('search finds titles, clauses and symbols in either language, and leads to the clause page', async ({ page }) => {
  await page.goto('./');
  const search = page.getByLabel('Search checks, clauses, symbols');
  const checks = page.getByRole('region', { name: 'Checks' });
  for (const query of ['曲率半径', '3/6/8.3.1', 'r_min']) {
    await search.fill(query);
    await expect(checks.locator('a[href="#/check/csr-b.frame-radius"]')).toBeVisible();
  }
  await search.fill('ci-t8');
  await page.getByRole('region', { name: 'Clauses' }).getByRole('link').first().click();
  await expect(page).toHaveURL(/#\/clause\/csr-t\/ci-t8$/);
  await page.reload();
  await expect(page.getByRole('main').getByRole('link', { name: /^Taper/ })).toBeVisible();

  await page.goto('./#/corrigenda');
  await expect(page.getByText('Wording only').first()).toBeVisible();
});

test("a user's text stays text", async ({ page }) => {
  const name = '<img src=x> a_b';
  await open(page, 'frame', { items: [{ ...frame, name }] });
  await sidebarLink(page, 'Overview').click();
  await expect(page.getByRole('rowheader')).toHaveText(name);
});

test('What if charts a section check without holding up the page', async ({ page }) => {
  await page.goto('./');
  await page.locator('.tile').first().click();
  await sidebarLink(page, /Ultimate strength/).click();
  await button(page, 'What if').click();
  const panel = page.getByRole('region', { name: 'What if' });
  await panel.getByLabel('Against').selectOption('L');
  await expect(panel).toContainText('This design (222,');
  await expect(panel.locator('.recharts-line')).toHaveCount(2);
});

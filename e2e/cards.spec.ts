import { button, expect, field, importProject, sidebarLink, status, test } from './support';

const inputs = { L: 222, member: 'bottom', framing: 'longitudinal', s: 0.85, l: 2.55, R_eH: 315, t_net: 14 };
const plate = (more) => ({ id: 'a', check: 'csr-b.plate', name: 'Bottom', inputs: { ...inputs, ...more } });
const cases = (count) => Array.from({ length: count }, (_, i) => ({ name: `C${i + 1}`, p: 200 + i, sigma_X: 150 }));

async function open(page, item) {
  await importProject(page, { items: [item] });
  await sidebarLink(page, item.name).click();
}

test('the governing case is worked once, and a step that does not govern is folded', async ({ page }) => {
  await open(page, plate({ load_cases: cases(3) }));
  await expect(page.getByRole('table', { name: 'Each load case' })).toBeVisible();
  await expect(page.locator('[data-step=t_pressure]')).toHaveCount(1);
  await expect(page.locator('[data-step=k] .facts')).toHaveText('ReH=315');

  const minimum = page.locator('[data-step=t_min]');
  await expect(minimum).toContainText('12.16');
  await expect(minimum).not.toContainText('0.03');
  await minimum.getByRole('button', { name: /^Working/ }).click();
  await expect(minimum).toContainText('0.03');
  await minimum.getByRole('button', { name: /^Working/ }).click();
  await page.getByLabel('steps that do not govern').check();
  await expect(page.locator('.step.folded')).toHaveCount(0);
});

test('a long table ends on a whole row, and an override in it is named in words', async ({ page }) => {
  await open(page, plate({ load_cases: cases(40).with(1, { ...cases(2)[1], overrides: { lambda_P: 0.7 } }) }));
  await expect(page.locator('.override-line')).toContainText(/^Each load case \(C2\): [A-Z][a-z]+ /);
  await expect(page.locator('.data-table')).toHaveCount(2);
  for (const table of await page.locator('.data-table').all()) {
    const rest = (box) => (box.clientHeight - box.querySelector('thead').offsetHeight) % 30;
    await expect.poll(() => table.evaluate(rest)).toBe(0);
  }
});

test('the example leads only on an empty item', async ({ page }) => {
  await open(page, { ...plate(), inputs: {} });
  await button(page, 'Fill in the example').click();
  await expect(status(page)).toHaveText('Pass');
  await expect(button(page, 'Fill in the example')).toHaveCount(0);
  await field(page, 't_net').fill('9');
  await button(page, 'Replace these values with the example').click();
  await expect(field(page, 't_net')).toHaveValue('14');
});

test('What if stays as it is through a change of language', async ({ page }) => {
  await open(page, plate({ p: 220, sigma_X: 150 }));
  await button(page, 'What if').click();
  await page.getByRole('combobox', { name: 'Against' }).selectOption('s');
  await button(page, '日本語').click();
  await expect(page.getByRole('combobox', { name: '変化させる入力' })).toHaveValue('s');
});

test('the top bar is one row on a phone', async ({ page }) => {
  await importProject(page, { name: 'A project with a rather long name', items: [plate()] });
  await page.setViewportSize({ width: 360, height: 740 });
  for (const [pdf, other] of [
    ['Download PDF', '日本語'],
    ['PDF 出力', 'English'],
  ]) {
    await expect(button(page, pdf)).toBeInViewport({ ratio: 1 });
    expect((await page.locator('.top-bar').boundingBox()).height).toBeLessThan(50);
    await button(page, other).click();
  }
});

test('a long grid shows and exports no verdict while it is worked out again', async ({ page }) => {
  const members = Array.from({ length: 600 }, () => ({ p: 220, sigma_X: 150 }));
  await open(page, { ...plate(), members });
  const grid = page.getByRole('table', { name: 'Members' });
  await expect(grid).toContainText('Pass');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, 't_net').fill('9');
  await expect(status(page)).toContainText('Outdated');
  await expect(grid).not.toContainText('Pass');
  await expect(button(page, 'CSV')).toBeDisabled();
  await page.clock.resume();
  await expect(status(page)).toHaveText('Fail');
  await expect(grid).toContainText('Fail');
});

test('no formula of the fatigue check overruns its card on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await importProject(page, { items: [{ id: 'a', check: 'csr-b.fatigue', inputs: {} }] });
  await page.goto('./#/item/a');
  await button(page, 'Fill in the example').click();
  await expect(page.locator('[data-step=f_mean]')).toContainText('0.25');
  await page.evaluate(() => document.fonts.ready);
  const right = (element) => element.getBoundingClientRect().right;
  const edge = await page.locator('[data-step=f_mean]').evaluate(right);
  const ends = await page
    .locator('.step math > *')
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
  expect(Math.max(...ends)).toBeLessThanOrEqual(edge + 1);
});

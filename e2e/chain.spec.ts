import { button, expect, field, fill, notesOf, sidebarLink, status, test, verdict } from './support';

async function add(page, query, id) {
  await sidebarLink(page, 'Add a check').click();
  await page.getByLabel('Filter the checks').fill(query);
  await page.locator(`li:has(a[href="#/check/${id}"])`).getByRole('button').click();
}

async function link(page, key, label) {
  await page
    .locator(`.field:has(#field-${key})`)
    .getByRole('button', { name: /^Link:/ })
    .click();
  await page.getByRole('dialog').getByRole('button', { name: label }).first().click();
}

const numberIn = async (locator) => Number.parseFloat((await locator.innerText()).replace(/^= /, ''));

test('the particulars lead through the loads to a plate verdict, and the draught changes all of it', async ({
  page,
}) => {
  await page.goto('./');
  await button(page, 'New project').click();
  await fill(page, { L: 222, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, V: 14.5 });

  await add(page, 'design-load', 'csr-b.design-load');
  await page.getByLabel('Item name').fill('Bottom loads');
  await field(page, 'side_1').selectOption('sea');
  await field(page, 'side_2').selectOption('none');
  await fill(page, { x: '0.5 * L', y: 8, z: 0, I_y: 260, I_z: 560, z_n: 8.6, M_SW_hog: 1.75e6, M_SW_sag: 1.6e6 });
  await expect(status(page)).toHaveText('Info');
  const pressure = await numberIn(page.locator('[data-result=p]'));
  // The still-water head alone is 1.025 × 9.81 × 14.4.
  expect(pressure).toBeGreaterThan(144.8);
  const governing = (await page.locator('[data-result=p] small').innerText()).replace(/[ ()]/g, '');
  expect(governing).toMatch(/[HFRP][12]/);

  await add(page, 'csr-b.plate', 'csr-b.plate');
  await page.getByLabel('Item name').fill('Bottom plate');
  await field(page, 'member').selectOption('bottom');
  await field(page, 'framing').selectOption('longitudinal');
  await fill(page, { s: 0.85, l: 2.55, R_eH: 315, t_net: 10 });
  await link(page, 'p', / p\s/);
  await link(page, 'sigma_X', /σ\s?X/);
  expect(await numberIn(notesOf(page, 'p').locator('.reading'))).toBeCloseTo(pressure, 0);
  await expect(status(page)).toHaveText('Fail');
  await expect(verdict(page)).toContainText(`p governed by ${governing}`);

  await button(page, 'Size it').click();
  await expect(status(page)).toHaveText('Pass');
  await sidebarLink(page, /^Ship$/).click();
  await fill(page, { T_SC: 19 });
  await expect(sidebarLink(page, 'Bottom plate')).toContainText('Fail');
  await sidebarLink(page, 'Bottom plate').click();
  expect(await numberIn(notesOf(page, 'p').locator('.reading'))).toBeGreaterThan(pressure + 30);
});

import { pdfText, withoutSpaces } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, field, importProject, sidebarLink, test } from './support';

const START = 'Start with a section and the usual checks';

async function enter(page, values) {
  for (const [key, value] of Object.entries(values)) {
    if (typeof value === 'boolean') await field(page, key).selectOption({ label: value ? 'Yes' : 'No' });
    else if (key === 'ship_type') await field(page, key).selectOption(value);
    else await field(page, key).fill(String(value));
  }
}

async function newShip(page, particulars) {
  await page.goto('./');
  await button(page, 'New project').click();
  await enter(page, particulars);
}

const TANKER = { ship_type: 'oil-tanker', contract_date: '2010-06-15', L: 228, B: 40, D: 20.5, T_SC: 14.5 };

const SHIPS = [
  {
    rule: 'CSR-B',
    particulars: { ship_type: 'bulk-carrier', contract_date: '2012-09-14', L: 195, B: 32.26, D: 18.5, T_SC: 13.3 },
    answers: {
      ...{ L_LL: 196, C_B: 0.86, V: 14.5, T_NB: 5.8, T_HB: 8, M_SW_hog: 1.3e6, M_SW_sag: 1.2e6, Q_SW: 30000 },
      ...{ M_SW_hog_P: 2.1e6, M_SW_sag_P: 2e6, M_SW_hog_F: 1.6e6, M_SW_sag_F: 1.6e6, Q_SW_F: 38000 },
      ...{ V_TS: 350, M_GR: 20, no_coils: true, length: 28, cargoMass: 19000 },
    },
  },
  {
    rule: 'CSR-T',
    particulars: TANKER,
    answers: {
      ...{ C_B: 0.83, V: 15, T_bal: 7, M_SW_hog: 2.3e6, M_SW_sag: 1.9e6, Q_SW: 70000, M_SW_hog_P: 2.9e6 },
      ...{ M_SW_sag_P: 2.4e6, Q_SW_P: 80000, t_Delta: 0, M_SW_full: 1.3e6, length: 28.5 },
    },
  },
  {
    rule: 'UR S11A',
    particulars: { ship_type: 'container-ship', contract_date: '2026-02-09', L: 270, B: 42.8, D: 24.2, T_SC: 14.5 },
    answers: { C_B: 0.66, M_SW_hog: 4.4e6, M_SW_sag: 3e5, Q_SW: 62000, C_W: 0.84, A_DK: 1900, A_WL: 1100, z_f: 13 },
  },
];

for (const { rule, particulars, answers } of SHIPS) {
  test(`a new ${particulars.ship_type} gets a judged section and its PDF, with no link to make`, async ({ page }) => {
    test.slow();
    await newShip(page, particulars);
    await expect(page.locator('.ship-rules > li').first()).toContainText(`${rule} Governs`);
    await button(page, START).click();

    const section = page.locator('.judged-section');
    await expect(page.getByText(/^Values still to enter/)).toBeVisible();
    await expect(section).toContainText('Cannot compute', { timeout: 30_000 });
    await enter(page, answers);
    await expect(page.getByText('All values are entered')).toBeVisible();
    await expect(page.locator('.tag.outdated')).toHaveCount(0, { timeout: 90_000 });
    await expect(section).toContainText(/[1-9]\d+ pass, \d+ fail, 0 not judged/);
    await expect(page.locator('table.overview')).not.toContainText(/Cannot compute|Incomplete/);

    const text = withoutSpaces(await pdfText((await downloadBy(page, button(page, 'Download PDF'))).bytes));
    for (const words of [rule, 'Midship section, all members', 'Deck', 'template’s starting point'])
      expect(text).toContain(withoutSpaces(words));

    await button(page, 'It is now this ship’s section').click();
    await expect(page.locator('.questions')).toHaveCount(0);
    await sidebarLink(page, /^Ship$/).click();
    await expect(field(page, 'M_SW_hog')).toHaveValue(String(answers.M_SW_hog));
  });
}

test('a tanker of today is told of the harmonised CSR, and is offered no rule for bulk carriers', async ({ page }) => {
  await newShip(page, { ...TANKER, contract_date: '2024-03-01' });
  await expect(page.getByRole('main')).toContainText('Not in Hullcheck: The harmonised CSR governs this ship');
  await expect(field(page, 'T_bal')).toBeVisible();
  await expect(field(page, 'T_HB')).toHaveCount(0);
  await button(page, START).click();

  await sidebarLink(page, /^Midship section$/).click();
  await expect(page.getByRole('link', { name: 'Every member, CSR-T' })).toBeVisible();
  await expect(page.locator('.page-head')).not.toContainText('CSR-B');

  await sidebarLink(page, 'Add a check').click();
  const checksOf = (id) => page.locator(`main a[href^="#/check/${id}."]`);
  await expect(checksOf('csr-t').first()).toBeVisible();
  await expect(checksOf('csr-b')).toHaveCount(0);
  await button(page, 'All').click();
  await expect(checksOf('csr-b').first()).toBeVisible();
});

test('the sidebar groups items by topic, and they are reordered by keyboard and by dragging', async ({ page }) => {
  const item = (name, check) => ({ id: name, name, check, inputs: {} });
  const items = [item('A', 'csr-b.plate'), item('B', 'csr-b.sea-pressure'), item('C', 'csr-b.plate')];
  await importProject(page, { name: 'Order', items });
  const names = page.getByRole('list', { name: 'Items' }).locator('h2, .two-lines');
  await expect(names).toHaveText(['Plating and stiffeners', 'A', 'C', 'Loads', 'B']);

  await button(page, 'Reorder').click();
  await button(page, 'Move down: A').press('Enter');
  await expect(button(page, 'Move down: A')).toBeFocused();
  await names.getByText('Loads').dragTo(names.first());
  await button(page, 'Done').click();
  await page.reload();
  await expect(names).toHaveText(['Loads', 'B', 'Plating and stiffeners', 'C', 'A']);
});

import { button, downloadBy, expect, field, importProject, projectFile, sidebarLink, status, test } from './support';

const FRAME = { id: 'a', check: 'csr-b.frame-radius', name: 'Fr. 9', inputs: { b_f: 150, t_f: 14, t_c: 4, r: 550 } };
const PROJECT = { name: 'Hull 7', items: [FRAME] };

async function openFrame(page, project = PROJECT) {
  await importProject(page, project);
  await page.goto('./#/item/a');
  await expect(field(page, 'r')).toHaveValue('550');
}

async function newTab(context, path = 'item/a') {
  const tab = await context.newPage();
  await tab.goto(`./#/${path}`);
  return tab;
}

const exported = async (page, name = 'Export') => JSON.parse((await downloadBy(page, button(page, name))).bytes);

const listed = (page, title = 'Your projects') => page.getByRole('region', { name: title }).locator('b');

/** Each stored project's name, breadth and radius. */
const stored = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('hullcheck:project:'))
      .map(([, text]) => JSON.parse(text).project)
      .map(({ name, items: [{ inputs }] }) => `${name}: ${inputs.b_f} ${inputs.r}`)
      .sort(),
  );

test('two tabs stay in step, and a deletion in one is told in the other', async ({ page, context }) => {
  await openFrame(page);
  const other = await newTab(context);
  await field(other, 'r').fill('450');
  await expect(status(page)).toHaveText('Fail');
  await field(page, 'b_f').fill('120');
  await expect(field(other, 'b_f')).toHaveValue('120');
  await expect.poll(() => stored(other)).toEqual(['Hull 7: 120 450']);

  await sidebarLink(other, 'Projects').click();
  await button(other, 'Delete Hull 7').click();
  await expect(page.getByText('The project was deleted in another tab.')).toBeVisible();
});

test("a tab that missed the other's edit keeps its own as a conflict copy", async ({ page, context }) => {
  await page.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  await openFrame(page);
  await field(await newTab(context), 'r').fill('450');
  await expect.poll(() => stored(page)).toEqual(['Hull 7: 150 450']);
  await field(page, 'b_f').fill('120');
  await expect(page.getByText('Both versions are kept')).toBeVisible();
  await field(page, 'r').fill('560');
  await expect.poll(() => stored(page)).toEqual(['Hull 7 (conflict copy): 120 560', 'Hull 7: 150 450']);
});

test('an edit survives closing the tab at once', async ({ page, context }) => {
  await openFrame(page);
  const other = await newTab(context, 'projects');
  // With the timers stopped, only the closing can save it.
  await page.evaluate(() => Object.assign(window, { setTimeout: () => 1 }) && undefined);
  await field(page, 'r').fill('612');
  await page.close();
  await expect.poll(() => stored(other)).toEqual(['Hull 7: 150 612']);
  await expect(field(await newTab(context), 'r')).toHaveValue('612');
});

test('full storage shows a banner, keeps the work for export, and saves it once there is room', async ({ page }) => {
  await importProject(page, { ...PROJECT, name: 'Old' });
  await sidebarLink(page, 'Projects').click();
  await button(page, 'Delete Old').click();
  await openFrame(page);
  await page.evaluate(() => {
    for (let power = 23; power >= 0; power--) {
      try {
        localStorage.setItem(String(power), 'x'.repeat(2 ** power));
      } catch {
        // Too much: try half.
      }
    }
  });
  await field(page, 'r').fill('612.25');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect((await exported(page, 'Export the project')).items[0].inputs.r).toBe(612.25);
  expect(await stored(page)).toContain('Hull 7: 150 550');

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await sidebarLink(page, 'Projects').click();
  await expect(page.getByText('not saved: held in this tab only')).toBeVisible();
  await button(page, 'Erase for good…').click();
  await button(page, 'Erase for good').click();
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await stored(page)).toEqual(['Hull 7: 150 612.25']);
});

test('with storage blocked the app works, says so, and keeps every project in memory', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await openFrame(page);
  await field(page, 'r').fill('612');
  await importProject(page, { name: 'Another', items: [] });
  await sidebarLink(page, 'Projects').click();
  await listed(page).getByText('Hull 7').click();
  expect((await exported(page, 'Export the project')).items[0].inputs.r).toBe(612);
});

test('damaged and newer stored data are set aside, can be downloaded, and are never replaced', async ({ page }) => {
  await openFrame(page);
  const newer = { format: 'hullcheck', version: 3, name: 'From the future', parts: [] };
  const records = await page.evaluate((project) => {
    const key = Object.keys(localStorage).find((name) => name.startsWith('hullcheck:project:'));
    const spoilt = { [key]: localStorage[key].slice(0, -40), 'hullcheck:project:new': JSON.stringify({ project }) };
    Object.assign(localStorage, spoilt, { 'hullcheck:settings': '{' });
    return spoilt;
  }, newer);
  await page.reload();
  const download = async (cause) =>
    String((await downloadBy(page, button(page.getByRole('listitem').filter({ hasText: cause }), 'Download'))).bytes);
  expect(await download('damaged')).toBe(Object.values(records)[0]);
  expect(JSON.parse(await download('from a newer Hullcheck'))).toEqual(newer);
  await openFrame(page);
  await field(page, 'r').fill('612');
  await page.reload();
  await expect(field(page, 'r')).toHaveValue('612');
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(records);
});

test('unknown checks and fields survive an edit and a reload, and the export is dated', async ({ page }) => {
  const withRadius = (r) => ({
    ...PROJECT,
    yard: { dock: 2 },
    ship: { later: 1 },
    items: [
      { ...FRAME, colour: 'red', inputs: { ...FRAME.inputs, r, later: [1] } },
      { id: 'b', check: 'later.check', inputs: { x: 1 } },
    ],
  });
  await page.clock.setFixedTime(new Date(2031, 2, 4, 12, 30));
  await openFrame(page, withRadius(550));
  await field(page, 'r').fill('612');
  await page.reload();
  await expect(page.getByText('Never exported')).toBeVisible();
  expect(await exported(page)).toEqual({ format: 'hullcheck', version: 2, ...withRadius(612) });
  await page.reload();
  await expect(page.getByText(/Last exported 4 Mar 2031/)).toBeVisible();
  await sidebarLink(page, 'later.check').click();
  await expect(status(page)).toHaveText('Cannot compute');
});

test('a deleted project can be restored after a reload', async ({ page }) => {
  await openFrame(page);
  await field(page, 'r').fill('612');
  await sidebarLink(page, 'Projects').click();
  await button(page, 'Delete Hull 7').click();
  await page.reload();
  await expect(listed(page, 'Deleted')).toHaveText(['Hull 7']);
  await expect(listed(page)).toHaveCount(0);
  await button(page, 'Restore').click();
  await listed(page).click();
  await sidebarLink(page, 'Fr. 9').click();
  await expect(field(page, 'r')).toHaveValue('612');
});

test('a crash in one card leaves the rest working and offers the export', async ({ page, errors }) => {
  await page.addInitScript(() => {
    const create = document.createElementNS.bind(document);
    document.createElementNS = (space, tag) => {
      if (tag === 'mfrac' && !window.isMended) throw new Error('No fractions');
      return create(space, tag);
    };
  });
  await openFrame(page);
  await expect(page.getByRole('alert')).toContainText('This part could not be shown');
  await field(page, 'r').fill('450');
  await expect(status(page)).toHaveText('Fail');
  await expect(page.locator('.workings')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.chart .recharts-line').first()).toBeVisible();
  expect((await exported(page, 'Export the project')).items[0].inputs.r).toBe(450);

  await page.evaluate('window.isMended = true');
  await field(page, 'r').fill('460');
  await expect(page.locator('[data-step=r_min]')).toContainText('500');
  expect(errors.splice(0).filter((error) => !error.includes('No fractions'))).toEqual([]);
});

test('a broken or newer file is refused with its cause; one in UTF-16 opens', async ({ page }) => {
  await openFrame(page);
  await sidebarLink(page, 'Projects').click();
  const choose = (buffer) => page.locator('input[type=file]').setInputFiles({ ...projectFile({}), buffer });
  for (const [content, cause] of [
    [projectFile(PROJECT).buffer.subarray(0, 70), 'not valid JSON'],
    [projectFile({ ...PROJECT, version: 3 }).buffer, 'from a newer Hullcheck'],
    [projectFile({ items: [{ check: 'a', inputs: 1 }] }).buffer, 'items[0].inputs'],
    ['['.repeat(100_000), 'levels deep'],
    ['%PDF-1.7\n%%EOF', 'PDF'],
  ]) {
    await choose(Buffer.from(content));
    await expect(page.locator('.notice').last()).toContainText(cause);
  }
  await expect(page.locator('.project-name')).toHaveText('Hull 7');
  expect(await stored(page)).toEqual(['Hull 7: 150 550']);

  await choose(Buffer.from(`\ufeff${projectFile({ ...PROJECT, name: '第七番船' }).buffer}`, 'utf16le'));
  await expect(page.locator('.project-name')).toHaveText('第七番船');
  await expect(page.locator('.notice')).toHaveCount(0);
});

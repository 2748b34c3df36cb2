import { button, downloadBy, expect, field, importProject, sidebarLink, test } from './support';

const PROJECT = {
  name: 'Hull 7',
  items: [{ id: 'a', check: 'csr-b.frame-radius', name: 'Fr. 9', inputs: { b_f: 150, t_f: 14, t_c: 4, r: 550 } }],
};

const answerPersist = (page, answer) =>
  page.addInitScript((granted) => {
    navigator.storage.persist = async () => granted;
    navigator.storage.persisted = async () => granted;
  }, answer);

async function setRadius(page, r) {
  await sidebarLink(page, 'Fr. 9').click();
  await field(page, 'r').fill(String(r));
}

test('storage that is not persistent is told of, and so are edits that were never exported', async ({ page }) => {
  await answerPersist(page, false);
  await page.clock.install();
  await importProject(page, PROJECT);
  await expect(page.getByText('Never exported', { exact: true })).toBeVisible();
  await setRadius(page, 612);
  await page.getByRole('link', { name: 'Edits never exported' }).click();
  await expect(page.getByText('Safari after seven days')).toBeVisible();
  await expect(page.getByText('Has edits that were never exported')).toBeVisible();

  const reminder = page.getByText('A project has edits that were never exported');
  await expect(reminder).toBeHidden();
  await page.clock.fastForward('31:00');
  await expect(reminder).toBeVisible();
  await page.reload();
  await expect(reminder).toBeVisible();

  await downloadBy(page, button(page, 'Export'));
  await expect(page.getByText('Has edits that were never exported', { exact: true })).toBeHidden();
  await setRadius(page, 613);
  await expect(page.getByText('Edited since the last export')).toBeVisible();
});

test('persistent storage gets no warning', async ({ page }) => {
  await answerPersist(page, true);
  await importProject(page, PROJECT);
  await setRadius(page, 612);
  await sidebarLink(page, 'Projects').click();
  await expect(page.getByText('Has edits that were never exported')).toBeVisible();
  await expect(page.getByText('Never exported', { exact: true })).toBeVisible();
  await expect(page.getByText('Safari after seven days')).toBeHidden();
});

test('a report for a third party holds no project', async ({ page }) => {
  await importProject(page, PROJECT);
  await button(page, 'PDF options').click();
  await page.getByLabel('Leave the project file out').check();
  const pdf = await downloadBy(page, button(page, 'Download'));
  await sidebarLink(page, 'Projects').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: pdf.name, mimeType: 'application/pdf', buffer: pdf.bytes });
  await expect(page.getByText('This PDF holds no Hullcheck project.')).toBeVisible();
});

test.describe('a project tied to a file', () => {
  // The pickers give a real handle, to a file in the browser's private file system.
  test.beforeEach(({ context }) =>
    context.addInitScript(() => {
      if (!isSecureContext) return;
      const pick = async () => (await navigator.storage.getDirectory()).getFileHandle('hull.json', { create: true });
      window.showSaveFilePicker = pick;
      window.showOpenFilePicker = async () => [await pick()];
      FileSystemHandle.prototype.queryPermission = async () => sessionStorage.permission ?? 'granted';
      FileSystemHandle.prototype.requestPermission = async () => {
        sessionStorage.permission = 'granted';
        return 'granted';
      };
    }),
  );

  const fileText = (page) =>
    page.evaluate(async () => (await (await showSaveFilePicker()).getFile()).text()).catch(() => '');
  const radiusOnDisk = async (page) => Number(/"r": ?(\d+)/.exec(await fileText(page))?.[1]);
  const expectOnDisk = (page, r) => expect.poll(() => radiusOnDisk(page)).toBe(r);
  const fileWith = (r) => JSON.stringify({ format: 'hullcheck', version: 1, ...PROJECT }).replace('550', r);
  const writeFromOutside = (page, r) =>
    page.evaluate(async (text) => {
      const stream = await (await showSaveFilePicker()).createWritable();
      await stream.write(text);
      await stream.close();
    }, fileWith(r));

  async function tie(page) {
    await importProject(page, PROJECT);
    await sidebarLink(page, 'Projects').click();
    await page.getByRole('button', { name: 'Keep in a file' }).click();
    await expect(page.getByText(/Items: 1.* exported \d.*kept in hull.json/)).toBeVisible();
    await expectOnDisk(page, 550);
  }

  test('is saved as one works, and after a reload once the browser allows it', async ({ page }) => {
    await tie(page);
    await setRadius(page, 612);
    await expectOnDisk(page, 612);
    await expect(page.getByText('Saved to file')).toBeVisible();

    await page.evaluate('sessionStorage.permission = "prompt"');
    await page.reload();
    await setRadius(page, 613);
    await expect(page.getByRole('alert')).toContainText('needs your permission');
    expect(await radiusOnDisk(page)).toBe(612);
    await button(page, 'Resume saving').click();
    await expectOnDisk(page, 613);
  });

  test('never overwrites a change from outside unasked', async ({ page }) => {
    await tie(page);
    await writeFromOutside(page, 700);
    await setRadius(page, 612);
    await expect(page.getByRole('alert')).toContainText('"hull.json" was changed outside Hullcheck');
    expect(await radiusOnDisk(page)).toBe(700);
    await button(page, 'Overwrite the file').click();
    await expectOnDisk(page, 612);
    await expect(page.getByRole('alert')).toBeHidden();

    await writeFromOutside(page, 710);
    await setRadius(page, 613);
    await button(page, "Open the file's version").click();
    await expect(page.getByText('Your version is kept as "Hull 7 (conflict copy)"')).toBeVisible();
    await sidebarLink(page, 'Fr. 9').click();
    await expect(field(page, 'r')).toHaveValue('710');
    await setRadius(page, 711);
    await expectOnDisk(page, 711);
    await sidebarLink(page, 'Projects').click();
    await page.locator('button.pick', { hasText: 'conflict copy' }).click();
    await sidebarLink(page, 'Fr. 9').click();
    await expect(field(page, 'r')).toHaveValue('613');
  });

  test('is opened without being rewritten, and is edited from two tabs with no conflict', async ({ page, context }) => {
    await page.goto('./#/projects');
    await writeFromOutside(page, 700);
    await page.getByRole('button', { name: 'Open a file and save to it' }).click();
    await expect(page.getByText('Saved to file')).toBeVisible();
    const other = await context.newPage();
    await other.goto('./#/item/a');
    await expect(field(other, 'r')).toHaveValue('700');
    expect(await fileText(page)).toBe(fileWith(700));

    await setRadius(other, 701);
    await expectOnDisk(page, 701);
    await expect(page.getByText('Saved to file')).toBeVisible();
    await setRadius(page, 702);
    await expectOnDisk(page, 702);
    await sidebarLink(page, 'Projects').click();
    await expect(page.locator('button.pick b')).toHaveText(['Hull 7']);
    for (const tab of [page, other]) await expect(tab.getByRole('alert')).toBeHidden();
  });
});

import { strFromU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { button, downloadBy, expect, importProject, status, test, verdict } from './support';

// The least radius is 0.4 b_f² / (t_f + t_c): 500, 888.9 and 320 mm.
const FRAMES = [
  { name: 'Fr. 9', b_f: 150, t_f: 14, t_c: 4, r: 550 },
  { name: 'Fr. 10', b_f: 200, t_f: 14, t_c: 4, r: 600 },
  { name: 'Fr. 11', b_f: 120, t_f: 14, t_c: 4, r: 500 },
];

async function openItem(page, item, ship = {}) {
  await importProject(page, { ship, items: [{ id: 'a', check: 'csr-b.frame-radius', inputs: {}, ...item }] });
  await page.goto('./#/item/a');
}

const card = (page) => page.locator('.table-card');
const dialog = (page) => page.getByRole('dialog');
const row = (page, index) => card(page).locator(`[data-row="${index}"]`);
const cell = (page, index, key) => row(page, index).locator(`[data-key="${key}"]`);
const sortBy = (page, name) => card(page).locator('th').getByRole('button', { name }).click();

function expectColumn(page, key, values) {
  const cells = card(page).locator(`[data-key="${key}"]`);
  return expect.poll(() => cells.evaluateAll((inputs) => inputs.map(({ value }) => value))).toEqual(values);
}

const expectVerdicts = (page, verdicts) => expect(card(page).locator('tbody .status')).toHaveText(verdicts);

const chooseFile = (page, name, content) =>
  card(page)
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** Raises the event itself, since tests that run side by side would share the clipboard. */
async function paste(target, text) {
  await target.focus();
  await target.evaluate((element, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test('a check runs as a grid that is pasted into, sorted, filtered and worked through', async ({ page }) => {
  await openItem(page, {});
  await button(page, 'Run as a grid').click();
  const lines = [Object.keys(FRAMES[0]), ...FRAMES.map(Object.values)];
  await paste(cell(page, 0, 'name'), lines.map((line) => `${line.join('\t')}\r\n`).join(''));
  await expect(button(page, 'Import 3 rows')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectVerdicts(page, ['Pass', 'Fail', 'Pass']);
  await expect(row(page, 1)).toContainText('888.9');

  await cell(page, 2, 'name').click();
  await expect(verdict(page)).toContainText('Fr. 11');
  await expect(page.locator('[data-step=r_min]')).toContainText('320');

  await sortBy(page, 'Utilisation');
  await expectColumn(page, 'name', ['Fr. 11', 'Fr. 9', 'Fr. 10']);
  await paste(cell(page, 2, 'r'), '330\r\n\r\n880\r\n');
  await button(page, 'Paste over, from row 3').click();
  await sortBy(page, 'Name');
  await expectColumn(page, 'name', ['Fr. 9', 'Fr. 10', 'Fr. 11']);
  await expectColumn(page, 'r', ['', '880', '330']);
  await page.keyboard.press('Control+z');
  await expectColumn(page, 'r', ['550', '600', '500']);

  await page.getByLabel('Failures only (1)').check();
  await expectColumn(page, 'name', ['Fr. 10']);
  await cell(page, 1, 'r').fill('900');
  await expectVerdicts(page, ['Pass']);
  await page.getByLabel('Failures only (0)').focus();
  await expect(card(page)).toContainText('No row matches.');
});

test('10,000 rows are judged, drawn a screenful at a time, edited, kept and exported', async ({ page }) => {
  await openItem(page, { members: [{}] });
  const lines = Array.from({ length: 10_000 }, (_, i) => `F${i + 1},150,14,4,${i % 1000 === 999 ? 499 : 501 + i / 10}`);
  await chooseFile(page, 'frames.csv', ['name,b_f,t_f,t_c,r', ...lines].join('\n'));
  await button(page, 'Import 10000 rows').click();
  await expect(page.getByLabel('Failures only (10)')).toBeVisible();
  await sortBy(page, 'Offered radius');
  await sortBy(page, 'Offered radius');
  await expect(cell(page, 9998, 'r')).toBeInViewport();
  expect(await card(page).locator('[data-row]').count()).toBeLessThan(30);

  await page.locator('.data-table').evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await cell(page, 9999, 'r').fill('500');
  await expect(page.getByLabel('Failures only (9)')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Failures only (9)')).toBeVisible();
  const { bytes } = await downloadBy(page, button(page, 'xlsx'));
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']).match(/<row /g)).toHaveLength(10_001);
});

test('a Shift_JIS file with a title, units and a bad cell is corrected in the preview', async ({ page }) => {
  await openItem(page, { members: [{}] });
  const SHIFT_JIS = { 肋: '985d', 骨: '8d9c', 名: '96bc', 称: '8fcc', '（': '8169', '）': '816a', '５': '8254' };
  const text =
    '肋骨\r\n名称;Flange（m）;T_F [cm];t_c（mm）;r mm\r\n肋骨1;0,15;1,4;4;５５0\r\n\r\n肋骨2;0,2;tbd;4;900\r\n';
  const bytes = [...text].map((letter) => Buffer.from(SHIFT_JIS[letter] ?? letter, SHIFT_JIS[letter] && 'hex'));
  await chooseFile(page, 'frames.csv', Buffer.concat(bytes));
  await expect(page.getByLabel('Encoding')).toHaveValue(/shift.jis/i);
  await expect(dialog(page)).toContainText('not read: B (Flange（m）)');
  await expect(dialog(page).getByRole('alert')).toContainText('Row 5, column C (T_F [cm]): "tbd" is not a number.');
  await page.getByLabel('Column B', { exact: true }).selectOption('b_f');
  await expect(page.getByLabel('Unit of column B')).toHaveValue('m');
  await button(page, 'Import 2 rows').click();
  await expectColumn(page, 'name', ['肋骨1', '肋骨2']);
  await expectColumn(page, 'b_f', ['150', '200']);
  await expectVerdicts(page, ['Pass', 'Cannot compute']);
  await expect(cell(page, 1, 't_f')).toHaveAttribute('aria-invalid', 'true');
  await cell(page, 1, 't_f').fill('14');
  await expectVerdicts(page, ['Pass', 'Pass']);
});

test("a check's own table gives a template, and reads it filled in behind a cover sheet", async ({ page }) => {
  const inputs = { L: 234, x_bulkhead: 12, t_m: 17, t_end_aft: 12, t_end_fore: 13.5 };
  await openItem(page, { check: 'csr-t.taper', name: 'Strake K', inputs });
  const { name, bytes } = await downloadBy(page, button(page, 'Template'));
  expect(name).toBe('Strake K template.xlsx');
  const strings = strFromU8(unzipSync(bytes)['xl/sharedStrings.xml']);
  const header = [...strings.matchAll(/<t[^>]*>([^<]+)/g)].map(([, heading]) => heading);
  expect(header.slice(0, 2)).toEqual(['name', 'Aft end x_aft [m]']);

  const sheets = [
    { sheet: 'Cover', data: [['Hull S-1024']] },
    { sheet: 'Plates', data: [header, ['K3', 44, 60, 2.8, 15]] },
  ];
  await chooseFile(page, 'plates.xlsx', await writeXlsxFile(sheets).toBuffer());
  await expect(page.getByLabel('Worksheet')).toHaveValue('Plates');
  await button(page, 'Import 1 row').click();
  // 12 + (17 − 12)(52 − 12)/(70.2 − 12) = 15.44, which rounds to 15.5.
  await expect(status(page)).toHaveText('Fail');
  await expect(row(page, 0)).toContainText('15.5');
});

test('an exported grid keeps "=1+1" as text and reads back with the same verdicts', async ({ page }) => {
  const members = [
    { name: '=1+1', b_f: 150, r: '4 * b_f' },
    { name: '肋骨 2', b_f: 200, r: 600 },
    { name: '007', b_f: 150, r: 'tbd' },
  ];
  await openItem(page, { inputs: { t_f: 14, t_c: 4 }, members });
  const csv = await downloadBy(page, button(page, 'CSV'));
  expect(csv.bytes.toString()).toMatch(/^\ufeffname,.*\r\n'=1\+1,,150,14,4,600,Pass,0\.833\d+,500,/);
  const xlsx = await downloadBy(page, button(page, 'xlsx'));
  const parts = unzipSync(xlsx.bytes);
  expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('>=1+1<');
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toContain('<f>');

  for (const { name, bytes } of [csv, xlsx]) {
    await openItem(page, { members: [{}] });
    await chooseFile(page, name, bytes);
    await button(page, 'Import 3 rows').click();
    await expectColumn(page, 'name', ['=1+1', '肋骨 2', '007']);
    await expectVerdicts(page, ['Pass', 'Fail', 'Cannot compute']);
  }
});

test('a file past a limit is refused with the cause, and the rows stay', async ({ page }) => {
  await openItem(page, { members: FRAMES });
  const MB = 1024 * 1024;
  const swelling = zipSync({ 'xl/workbook.xml': new Uint8Array(101 * MB) }, { level: 1 });
  for (const [content, cause] of [
    [`b_f\n${'1\n'.repeat(100_001)}`, '100,000 rows'],
    [swelling, 'too large once unpacked'],
  ]) {
    await chooseFile(page, 'large', content);
    await expect(dialog(page).getByRole('alert')).toContainText(cause);
    await button(page, 'Close').click();
  }
  await card(page)
    .locator('input[type=file]')
    .evaluate(
      (input, size) => {
        const chosen = new DataTransfer();
        chosen.items.add(new File([new Uint8Array(size)], 'large.csv'));
        input.files = chosen.files;
        input.dispatchEvent(new Event('change', { bubbles: true }));
      },
      20 * MB + 1,
    );
  await expect(dialog(page).getByRole('alert')).toContainText('20 MB');
  await button(page, 'Close').click();

  await chooseFile(page, 'more.csv', `b_f\n${'1\n'.repeat(99_998)}`);
  await button(page, 'Add 99998 rows').click();
  await expect(dialog(page).getByRole('alert')).toContainText('100,000 rows');
  await button(page, 'Close').click();
  await expectVerdicts(page, ['Pass', 'Fail', 'Pass']);
});

test('a pasted column keeps its commas, and its blank last cell clears its target', async ({ page }) => {
  await openItem(page, { members: FRAMES });
  await paste(cell(page, 0, 't_f'), '1,5 cm\r\n1,6 cm\r\n\r\n');
  await button(page, 'Paste over, from row 1').click();
  await expectColumn(page, 't_f', ['15', '16', '']);
  await expectColumn(page, 't_c', ['4', '4', '4']);
});

test('a doubtful encoding is quoted, and another can be chosen', async ({ page }) => {
  await openItem(page, { members: FRAMES });
  // 船底 in GBK, which is also two syllables in CP949.
  await chooseFile(page, 'frames.csv', Buffer.from('name,r\n\xb4\xac\xb5\xd7,500', 'latin1'));
  await expect(dialog(page)).toContainText('The encoding is a guess');
  await dialog(page).getByLabel('Encoding').selectOption('GBK (Chinese)');
  await expect(dialog(page)).not.toContainText('The encoding is a guess');
  await button(page, 'Replace all rows').click();
  await expectColumn(page, 'name', ['船底']);
});

test('the Enter that confirms Japanese input in Safari neither leaves the cell nor opens a hit', async ({ page }) => {
  const enter = (input, keyCode) => input.dispatchEvent('keydown', { key: 'Enter', keyCode, isComposing: false });
  await openItem(page, { members: FRAMES });
  await cell(page, 0, 'name').focus();
  await enter(cell(page, 0, 'name'), 229);
  await expect(cell(page, 0, 'name')).toBeFocused();
  await enter(cell(page, 0, 'name'), 13);
  await expect(cell(page, 1, 'name')).toBeFocused();

  const search = page.locator('#search');
  await search.fill('plate');
  await expect(page.locator('.hit').first()).toBeVisible();
  await enter(search, 229);
  await expect(search).toHaveValue('plate');
  await enter(search, 13);
  await expect(search).toHaveValue('');
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('1.250 is ambiguous, pasted or typed', async ({ page }) => {
    await openItem(page, { members: FRAMES });
    await paste(cell(page, 0, 'r'), '1.250\r\n950\r\n');
    await expect(dialog(page)).toContainText('could mean 1250 or 1.250');
    await dialog(page).getByLabel('Decimal mark').selectOption(',');
    await button(page, 'Paste over, from row 1').click();
    await expectColumn(page, 'r', ['1250', '950', '500']);

    await cell(page, 2, 'b_f').fill('');
    await cell(page, 2, 'b_f').pressSequentially('1.125');
    await expectVerdicts(page, ['Pass', 'Pass', 'Cannot compute']);
    await expect(card(page)).toContainText('could mean 1125 or 1.125');
    await cell(page, 2, 'b_f').pressSequentially(',5');
    await expect(cell(page, 2, 'b_f')).toHaveValue('1.125,5');
    await expectVerdicts(page, ['Pass', 'Pass', 'Fail']);
  });
});

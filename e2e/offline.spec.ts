import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pdfText } from '../src/report/testing/pdfText';
import { test as base, button, downloadBy, expect, field, importProject, sidebarLink, status } from './support';

const APP = process.env.HULLCHECK_TEST_APP ?? 'dist/app';
const FOLDER = '/tools/hull/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const PROJECT = {
  name: '第七番船',
  items: [{ id: 'a', check: 'csr-b.frame-radius', name: 'Fr. 9', inputs: { b_f: 150, t_f: 14, t_c: 4, r: 550 } }],
};

const HASHED_SCRIPT = /(-[\w-]{8})\.js\b/g;

/** The built app as a release of its own: every script has another name, and those of other releases are gone. */
async function fileOfRelease(path, release) {
  const built = path.replace(`.r${release}.js`, '.js');
  const file = await readFile(join(APP, built)).catch(() => {});
  if (!file || !/\.(?:js|html)$/.test(path)) return file;
  return String(file)
    .replace(HASHED_SCRIPT, `$1.r${release}.js`)
    .replace(/(?<="index\.html",\s*"?revision"?:\s*")/, `r${release}`);
}

const test = base.extend({
  /** A plain static host with the app in a sub-folder. Raising `release` puts another build in its place. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = { release: 1, missed: [] };
    const server = createServer(async (request, response) => {
      const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
      const file = path.startsWith(FOLDER) && (await fileOfRelease(path.slice(FOLDER.length), host.release));
      if (!file) {
        host.missed.push(path);
        return response.writeHead(404).end();
      }
      response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' });
      response.end(file);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    host.stop = () => server.close().closeAllConnections();
    await use(host);
    host.stop();
    expect(host.missed).toEqual([]);
  },
  baseURL: ({ host }, use) => use(host.url),
});

test.use({ serviceWorkers: 'allow' });

async function firstVisit(page) {
  await page.goto('./');
  await expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 120_000 }).toBe(true);
}

test('from a sub-path, one visit is enough to work offline, to write a PDF and to restore from it', async ({
  page,
  context,
  host,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await firstVisit(page);
  await page.close();
  host.stop();

  const tab = await context.newPage();
  await importProject(tab, PROJECT);
  await sidebarLink(tab, 'Fr. 9').click();
  await field(tab, 'r').fill('450');
  await expect(status(tab)).toHaveText('Fail');
  await expect(tab.locator('.chart .recharts-line').first()).toBeVisible();
  const before = await downloadBy(tab, button(tab, 'Export'));
  const pdf = await downloadBy(tab, button(tab, 'Download PDF'));
  expect(await pdfText(pdf.bytes)).toContain('第七番船');
  await button(tab, 'Run as a grid').click();
  expect((await downloadBy(tab, button(tab, 'xlsx'))).name).toBe('Fr. 9.xlsx');

  await sidebarLink(tab, 'Projects').click();
  await button(tab, 'Delete 第七番船').click();
  await tab
    .locator('input[type=file]')
    .setInputFiles({ name: pdf.name, mimeType: 'application/pdf', buffer: pdf.bytes });
  const after = await downloadBy(tab, button(tab, 'Export'));
  expect(JSON.parse(after.bytes)).toEqual(JSON.parse(before.bytes));
  expect(requests.filter((url) => !url.startsWith(host.url) && !/^(?:blob|data):/.test(url))).toEqual([]);
});

test('an update is announced, and only the tab that asks for it reloads', async ({ page, context, host }) => {
  await firstVisit(page);
  await importProject(page, PROJECT);
  await sidebarLink(page, 'Fr. 9').click();
  await page.evaluate('window.isOld = true');
  const other = await context.newPage();
  await other.goto('./#/item/a');
  host.release++;
  await other.evaluate('window.isOld = true');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  for (const tab of [page, other]) await expect(tab.getByText('A new version of Hullcheck is ready.')).toBeVisible();

  await field(page, 'r').fill('612');
  expect(await page.evaluate('window.isOld')).toBe(true);
  await Promise.all([page.waitForEvent('load'), button(page, 'Update and reload').click()]);
  await expect(field(page, 'r')).toHaveValue('612');
  await expect(button(page, 'Update and reload')).toBeHidden();
  expect(await other.evaluate('window.isOld')).toBe(true);
  await Promise.all([other.waitForEvent('load'), button(other, 'Update and reload').click()]);
  await expect(field(other, 'r')).toHaveValue('612');
});

test('a tab whose scripts an update has removed asks to be reloaded, and then works', async ({
  page,
  context,
  host,
  errors,
}) => {
  await firstVisit(page);
  await importProject(page, PROJECT);
  await sidebarLink(page, 'Fr. 9').click();
  await expect(page.locator('.chart .recharts-line').first()).toBeVisible();
  const other = await context.newPage();
  await other.goto('./#/projects');
  const script = () => page.locator('script[src]').first().getAttribute('src');
  const oldScript = await script();
  host.release++;
  await other.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await Promise.all([
    other.waitForEvent('load', { timeout: 120_000 }),
    button(other, 'Update and reload').click({ timeout: 120_000 }),
  ]);

  await expect(page.getByRole('alert')).toContainText('Hullcheck was updated in another tab.');
  await field(page, 'r').fill('450');
  await expect(status(page)).toHaveText('Fail');
  await button(page, 'Download PDF').click();
  await expect(page.locator('.notice')).toContainText('Reload');
  await button(page, 'PDF options').click();
  await expect(page.locator('.notice').last()).toContainText('Reload this tab');
  expect(host.missed).not.toEqual([]);
  host.missed.length = 0;
  errors.length = 0;

  await Promise.all([page.waitForEvent('load'), button(page, 'Update and reload').click()]);
  expect(await script()).not.toBe(oldScript);
  await expect(field(page, 'r')).toHaveValue('450');
  expect(await pdfText((await downloadBy(page, button(page, 'Download PDF'))).bytes)).toContain('第七番船');
  await button(page, 'Run as a grid').click();
  await expect(page.locator('.table-card')).toBeVisible();
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('the policy is in force on a host that sends no header for it', async ({ page, errors }) => {
    await page.goto('./');
    const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    expect(policy).toContain("default-src 'self';");
    expect(policy).not.toMatch(/unsafe|\*|https?:/);
    await expect(button(page, 'New project')).toBeVisible();
    expect(errors).toEqual([]);

    await page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' })),
    );
    await expect.poll(() => errors).toEqual([expect.stringContaining('Content Security Policy')]);
    expect(await page.evaluate('window.hasRun')).toBeUndefined();
    errors.length = 0;
  });
});

import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { emptyProject, type Project } from '../project/project';
import type { ReportOptions } from '../report/options';
import { openPdf } from '../report/testing/pdfText';
import { loadCatalogue } from '../rules/catalogue';
import { openItem, openProject, withApp } from './browser';
import { type Finding, figure, ms, time } from './measure';

/** Enough items for a report of about 30 pages in full. */
const ITEMS = 17;

const pagesOf = async (pdf: Uint8Array) => (await openPdf(pdf)).numPages;

/** From the click to the downloaded file, in Japanese. Each run starts its worker and loads its fonts anew. */
async function report(page: Page, detail: ReportOptions['detail']) {
  let path = '';
  const elapsed = await time(3, async () => {
    await page.locator('.split-button > button').last().click();
    await page.locator(`dialog input[value=${detail}]`).check();
    const [download] = await Promise.all([page.waitForEvent('download'), page.locator('dialog footer button').click()]);
    path = await download.path();
  });
  return { elapsed, pages: await pagesOf(await readFile(path)) };
}

/** Chromium's print of the same items, already drawn by the app and joined in one page. */
async function printed(page: Page, { items }: Project) {
  await page.evaluate('window.copies = []');
  for (const { id } of items) {
    await openItem(page, id);
    await page.evaluate(`copies.push(document.querySelector('main > .page').cloneNode(true))`);
  }
  await page.evaluate('document.body.replaceChildren(...copies)');
  let pdf = new Uint8Array();
  const elapsed = await time(3, async () => {
    pdf = new Uint8Array(await page.pdf({ format: 'A4', printBackground: true }));
  });
  return { elapsed, pages: await pagesOf(pdf) };
}

export async function pdf(): Promise<Finding[]> {
  const checks = [...(await loadCatalogue()).values()].filter(({ section }) => section !== 'required');
  const chosen = checks.filter((_, index) => index % 2 === 0).slice(0, ITEMS);
  const items = chosen.map(({ id, example }) => ({ id, check: id, inputs: example }));
  const project = { ...emptyProject('Report'), items };
  return withApp(async (newPage) => {
    const page = await newPage('ja-JP');
    await openProject(page, project);
    const [summary, full, print] = [
      await report(page, 'summary'),
      await report(page, 'full'),
      await printed(page, project),
    ];
    return [
      {
        what: `Summary PDF, ${summary.pages} pages`,
        measured: ms(summary.elapsed),
        baseline: '–',
        target: '3 s',
        met: summary.elapsed <= 3000,
      },
      {
        what: `Full PDF, ${full.pages} pages`,
        measured: `${ms(full.elapsed)}: ${figure(full.elapsed / print.elapsed)} times as long`,
        baseline: `Chromium's print, ${ms(print.elapsed)} (${print.pages} pages)`,
        target: 'within 2 times',
        met: full.elapsed <= 2 * print.elapsed,
      },
    ];
  });
}

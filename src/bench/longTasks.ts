import type { Page } from '@playwright/test';
import { emptyProject } from '../project/project';
import { SAMPLES } from '../project/samples';
import { openItem, openProject, withApp } from './browser';
import { type Finding, median, ms } from './measure';

const TARGET_MS = 100;
const RUNS = 3;
const ROWS = 10_000;
/** Long enough for the cards and the save that follow a result. */
const AFTERMATH_MS = 2500;

/** The browser reports no task shorter than this. */
const LEAST_REPORTED_MS = 50;

async function longestTask(page: Page, act: () => Promise<void>): Promise<number> {
  await page.evaluate(`
    window.longest = 0;
    window.watcher?.disconnect();
    window.watcher = new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
    });
    watcher.observe({ type: 'longtask' });`);
  await act();
  await page.waitForTimeout(AFTERMATH_MS);
  return page.evaluate<number>('longest');
}

function finding(what: string, longest: number): Finding {
  const measured = longest > 0 ? ms(longest) : `under ${ms(LEAST_REPORTED_MS)}`;
  return { what: `Longest task: ${what}`, measured, baseline: '–', target: ms(TARGET_MS), met: longest <= TARGET_MS };
}

async function amendments(newPage: () => Promise<Page>): Promise<Finding> {
  const times: number[] = [];
  for (const sample of SAMPLES) {
    const page = await newPage();
    await openProject(page, await sample.load('en'));
    const open = async () => {
      await page.locator('nav a[href="#/amendments"]').click();
      await page.getByRole('region', { name: 'Not affected' }).waitFor();
    };
    times.push(await longestTask(page, open));
    await page.close();
  }
  return finding('opening the amendments, the worst sample', Math.max(...times));
}

async function sharedValue(page: Page): Promise<Finding> {
  const inputs = { L: 222, member: 'bottom', framing: 'longitudinal', l: 2.55, R_eH: 315, t_net: 25 };
  const members = Array.from({ length: ROWS }, (_, i) => ({
    name: `Plate ${i + 1}`,
    s: 0.7 + (i % 20) / 100,
    p: 100 + (i % 151),
    sigma_X: i % 180,
  }));
  await openProject(page, { ...emptyProject('Grid'), items: [{ id: 'grid', check: 'csr-b.plate', inputs, members }] });
  await openItem(page, 'grid');
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const change = async () => {
      await page.locator('#field-t_net').fill(run % 2 ? '25' : '9');
      await page.locator(`.verdict.${run % 2 ? 'pass' : 'fail'}`).waitFor();
    };
    times.push(await longestTask(page, change));
  }
  return finding('a shared value of a 10,000-row grid', median(times));
}

export const longTasks = (): Promise<Finding[]> =>
  withApp(async (newPage) => [await amendments(newPage), await sharedValue(await newPage())]);

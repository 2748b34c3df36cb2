import type { Page } from '@playwright/test';
import { openProject, withApp } from '../bench/browser';
import type { Language } from '../calc/text';
import type { Item } from '../project/project';
import { SAMPLES } from '../project/samples';

const SETTLING_MS = 5000;

async function openSample(page: Page, language: Language) {
  const project = await SAMPLES[0]?.load(language);
  if (!project) throw new Error('No sample');
  await openProject(page, project);
  return async (name: string, place: string | ((item: Item) => boolean)) => {
    await page.goto(`./#/${typeof place === 'string' ? place : `item/${project.items.find(place)?.id}`}`);
    await page.waitForTimeout(SETTLING_MS);
    await page.screenshot({ path: `docs/pictures/${name}.png` });
  };
}

const isSectionCheck = ({ check }: Item) => check === 'csr-b.section-check';
const isPlate = ({ check, members }: Item) => check === 'csr-b.plate' && !members;

await withApp(async (newPage) => {
  const picture = await openSample(await newPage(), 'en');
  await picture('overview', '');
  await picture('check-en', isPlate);
  await picture('amendments', 'amendments');
  await picture('grid', ({ members }) => !!members);
  await picture('section', 'section');
  await picture('section-check', isSectionCheck);
  await (await openSample(await newPage('ja-JP'), 'ja'))('section-check-ja', isSectionCheck);
});

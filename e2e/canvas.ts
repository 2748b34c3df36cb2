import { button, expect } from './support';

export const drawing = (page) => page.getByRole('application', { name: /^(Drawing of the section|断面図)$/ });

export const selection = (page) => page.locator('section.selection');

/** Where a point of the section is on the screen, a little off as a hand would be. */
export async function pixelOf(page, [y, z]) {
  await expect(page.locator('.section-summary')).toHaveAttribute('aria-busy', 'false');
  await drawing(page).scrollIntoViewIfNeeded();
  const { a, d, e, f } = await drawing(page)
    .locator('g[transform^=matrix]')
    .evaluate((group) => {
      const { a, d, e, f } = group.getScreenCTM();
      return { a, d, e, f };
    });
  return [a * y + e + 1, d * z + f - 1];
}

export async function clickAt(page, point) {
  await page.mouse.click(...(await pixelOf(page, point)));
}

export async function drag(page, from, to) {
  await page.mouse.move(...(await pixelOf(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, to)), { steps: 4 });
  await page.mouse.up();
}

/** Fills in the form beside the drawing, by the keys of the row. */
export async function describe(page, cells) {
  for (const [key, value] of Object.entries(cells)) {
    const control = selection(page).locator(`[data-key="${key}"]`);
    if (await control.evaluate((element) => element.tagName === 'SELECT')) await control.selectOption(String(value));
    else await control.fill(String(value));
  }
}

/** Draws one plate after another from `start`. Each is its end point, and what is then typed for it. */
export async function drawRun(page, start, ...plates) {
  await clickAt(page, start);
  for (const [end, cells] of plates) {
    await clickAt(page, end);
    await describe(page, cells);
  }
  await button(page, 'End this run').click();
}

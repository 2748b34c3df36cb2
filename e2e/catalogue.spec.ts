import { loadCatalogue } from '../src/rules/catalogue';
import { RULE_SETS } from '../src/rules/common/ruleSets';
import { contextFor } from '../src/rules/testing/variations';
import { expect, importProject, status, test } from './support';

const JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff]/;

for (const [language, locale] of [
  ['en', 'en-GB'],
  ['ja', 'ja-JP'],
]) {
  test.describe(language, () => {
    test.use({ locale });

    for (const { id } of RULE_SETS) {
      test(`every ${id} check opens with its example`, async ({ page }) => {
        test.slow();
        const checks = [...(await loadCatalogue([id])).values()];
        const items = checks.map((check) => ({
          id: check.id,
          check: check.id,
          inputs: check.example,
          section: contextFor(check) && check.id,
        }));
        const [section, ...moreSections] = checks
          .filter(contextFor)
          .map((check) => ({ ...contextFor(check).section, name: check.id }));
        await importProject(page, { name: id, version: 2, section, moreSections, items });
        const main = page.getByRole('main');

        for (const check of checks) {
          await page.locator(`nav a[href="#/item/${check.id}"]`).click();
          await expect(page.locator('.item-name')).toHaveAttribute('placeholder', check.title[language]);
          await expect(status(page), check.id).toHaveText(
            /^(Pass|Fail|Incomplete|Info|適合|不適合|判定未完了|参考値)$/,
          );
          await expect(page.locator('.workings[aria-busy=false] .step').first()).toBeVisible();
          await expect(page.locator('.chart:not(:has(svg))')).toHaveCount(0);
          await expect(main.getByRole('alert')).toHaveCount(0);

          const text = await main.innerText();
          expect(text, check.id).not.toMatch(/NaN|Infinity|undefined|\[object|\{\w+\}/);
          if (language === 'en') expect(text, check.id).not.toMatch(JAPANESE);
          const clipped = await page
            .locator('math')
            .evaluateAll((all) =>
              all.filter((math) => math.scrollWidth > math.clientWidth + 4).map((math) => math.textContent),
            );
          expect.soft(clipped, check.id).toEqual([]);
        }
      });
    }
  });
}

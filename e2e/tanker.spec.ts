import { pdfText, withoutSpaces } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, sidebarLink, status, test, verdict } from './support';

test("the Aframax's section is judged to CSR-T, feeds the taper, and is printed", async ({ page }) => {
  await page.goto('./#/projects');
  await page.getByRole('button', { name: /Aframax tanker/ }).click();
  await sidebarLink(page, /Midship section, every member/).click();
  await expect(status(page)).toHaveText('Fail');
  await expect(verdict(page)).toContainText('sloshing');
  await expect(page.getByRole('row', { name: /^Bilge/ }).first()).toContainText('18.5');

  await sidebarLink(page, /Bottom shell, strake C, taper/).click();
  await expect(status(page)).toHaveText('Pass');

  const { bytes } = await downloadBy(page, button(page, 'Download PDF'));
  const text = withoutSpaces(await pdfText(bytes));
  for (const words of ['Scantlinglist', 'CentregirderL7', 'DLS5LC2']) expect(text).toContain(words);
});

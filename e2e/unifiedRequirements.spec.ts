import { pdfText, withoutSpaces } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, field, sidebarLink, status, test, verdict } from './support';

test('a container ship is judged whole to UR S11A, feeds Part C, and is no ship for it once its type changes', async ({
  page,
}) => {
  await page.goto('./#/projects');
  await page.getByRole('button', { name: /Container ship/ }).click();
  await sidebarLink(page, /Longitudinal strength amidships/).click();
  await expect(status(page)).toHaveText('Pass');
  await expect(verdict(page)).toContainText('whipping');
  await expect(page.getByRole('row', { name: /Bottom 1/ }).first()).toContainText('Plate buckling, S11A');
  await expect(field(page, 'ship_type')).toContainText('Container ship (ship)');

  await sidebarLink(page, /Hull girder in harbour/).click();
  await expect(status(page)).toHaveText('Pass');

  const { bytes } = await downloadBy(page, button(page, 'Download PDF'));
  const text = withoutSpaces(await pdfText(bytes));
  for (const words of ['IACSURS11A', 'Coamingtop', 'Wavemomentsalongtheship']) expect(text).toContain(words);

  await page.goto('./#/ship');
  await field(page, 'ship_type').selectOption('general-cargo');
  await sidebarLink(page, /Longitudinal strength amidships/).click();
  await expect(verdict(page)).toContainText('UR S11A applies to container ships');
});

import { bulkCarrier } from '../src/hull/templates/bulkCarrier';
import { sectionFrom } from '../src/hull/templates/catalogue';
import { pdfText, withoutSpaces } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, fill, importProject, sidebarLink, status, test, verdict } from './support';

const ship = { L: 222, L_LL: 223, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, V: 14.5 };
const released = { M_SW_hog: 1.75e6, M_SW_sag: 1.6e6, T_NB: 6.5, T_HB: 8.5, Q_SW: 30_000, V_TS: 400 };

test('blanks leave a hold incomplete until they are answered, and a heavy grab then fails its hopper', async ({
  page,
}) => {
  const items = [{ check: 'csr-b.section-check', name: 'The hold', inputs: { ...released, no_coils: true } }];
  await importProject(page, { name: 'Test', ship, section: sectionFrom(bulkCarrier), items });
  await sidebarLink(page, 'The hold').click();
  await expect(status(page)).toHaveText('Incomplete');
  await expect(verdict(page)).toContainText(/Grabs are not judged/);
  await expect(verdict(page)).toContainText(/Hull girder shear in the flooded condition is not judged/);

  await fill(page, { M_GR: 20, M_SW_hog_F: 2.1e6, M_SW_sag_F: 2.1e6, Q_SW_F: 38_000 });
  await expect(status(page)).toHaveText('Pass');

  await fill(page, { M_GR: 30 });
  await expect(status(page)).toHaveText('Fail');
  const strakes = page.getByRole('table', { name: 'Strakes' });
  await expect(strakes.getByRole('row').filter({ has: button(page, 'Hopper') })).toContainText(/Fail.*struck by grabs/);
  const text = withoutSpaces(await pdfText((await downloadBy(page, button(page, 'Download PDF'))).bytes));
  expect(text).toMatch(/Scantlinglist.*Hopper.Fail[^×]*struckbygrabs.*SideF1.Pass/s);
});

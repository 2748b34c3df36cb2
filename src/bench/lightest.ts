import type { Section } from '../hull/section';
import { bulkCarrier } from '../hull/templates/bulkCarrier';
import { sectionFrom } from '../hull/templates/catalogue';
import { lightestSection } from '../project/lightest/lightestSection';
import { emptyProject } from '../project/project';
import { loadCatalogue } from '../rules/catalogue';
import { ABOUT_TEN, type Finding, figure, ms, time } from './measure';
import { closelyStiffened } from './section';

export async function lightest(): Promise<Finding[]> {
  const catalogue = await loadCatalogue(['csr-b']);
  const items = ['csr-b.section-check', 'csr-b.ultimate'].map((id) => ({
    id,
    check: id,
    inputs: catalogue.get(id)?.example ?? {},
  }));
  let saved = '';
  const size = (section: Section) => {
    const { mass, obstacles } = lightestSection({ ...emptyProject(''), section, items }, 0, catalogue);
    if (!mass) throw new Error(obstacles.map(({ en }) => en).join('\n'));
    saved ||= `${figure(mass.before)} to ${figure(mass.after)} t/m`;
  };
  const usual = await time(3, () => size(sectionFrom(bulkCarrier)));
  const tenfold = await time(1, () => size(closelyStiffened()));
  return [
    {
      what: 'The lightest section of the bulk carrier template',
      measured: `${ms(usual)}: ${saved}`,
      baseline: '–',
      target: '5 s',
      met: usual <= 5000,
    },
    {
      what: 'The same, with ten times the members',
      measured: `${ms(tenfold)}: ${figure(tenfold / usual)} times as long`,
      baseline: `the template, ${ms(usual)}`,
      target: 'in proportion',
      met: tenfold / usual <= ABOUT_TEN,
    },
  ];
}

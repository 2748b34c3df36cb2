import { evaluate } from '../calc/evaluate/evaluate';
import { aframax } from '../project/samples/aframax';
import { sectionCheck } from '../rules/csr-t/section/sectionCheck';
import { type Finding, ms, time } from './measure';

export async function tankerSection(): Promise<Finding[]> {
  const { ship, section, items } = aframax('en');
  const inputs = items.find(({ check }) => check === sectionCheck.id)?.inputs ?? {};
  // A new section each time, so that nothing remembered from the last run helps.
  const judge = () => evaluate(sectionCheck, { inputs, ship, context: { section: structuredClone(section) } });
  const { tables, values } = judge();
  const own = await time(15, judge);
  return [
    {
      what: `CSR-T, the Aframax sample, ${tables.members?.length} members`,
      measured: ms(own),
      baseline: 'none',
      target: '300 ms, with the scantling list',
      met: own <= 300 && values.n_open === 0,
    },
  ];
}

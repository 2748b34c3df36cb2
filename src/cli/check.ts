import { EDITIONS } from '../calc/model/scope';
import { remarksByKind } from '../calc/worked/remarks';
import { SAMPLE_NOTICE } from '../project/about';
import { evaluateProject } from '../project/evaluateProject';
import { itemName } from '../project/links';
import { ruleSetIdsOf } from '../project/project';
import { shipCheck } from '../project/ship';
import { loadCatalogue } from '../rules/catalogue';
import type { Command } from './command';
import { openProject } from './openProject';
import { oneOf } from './options';
import { printResults } from './printResults';
import { withGivenRuleBook } from './ruleBook';

export const checkCommand: Command = {
  takes: ['FILE'],
  options: ['json', 'strict', 'rule-book', 'edition'],
  async run(context, path = '') {
    const edition = oneOf(context.options, 'edition', EDITIONS);
    const { project, notes } = await openProject(path, context.stdin);
    const catalogue = await loadCatalogue(ruleSetIdsOf(project));
    const { ship, items } = evaluateProject(await withGivenRuleBook(project, context), catalogue, edition);
    const { problems, warnings, advisories } = remarksByKind(shipCheck, ship.result);
    return printResults(
      context,
      {
        name: project.name,
        warnings: [...notes, ...(project.sample ? [SAMPLE_NOTICE] : []), ...problems, ...warnings, ...advisories],
      },
      items.map((item) => ({ ...item, name: itemName(item, context.out.language) })),
    );
  },
};

import { EDITIONS } from '../calc/model/scope';
import { remarksByKind } from '../calc/worked/remarks';
import { SAMPLE_NOTICE } from '../project/about';
import { decodeText } from '../project/decodeText';
import { evaluateProject } from '../project/evaluateProject';
import { itemName } from '../project/links';
import { isPdf, projectFromPdf } from '../project/pdfAttachment';
import { ruleSetIdsOf } from '../project/project';
import { parseProject } from '../project/projectFile';
import { withEntries } from '../project/ruleBook/entries';
import { shipCheck } from '../project/ship';
import { loadCatalogue } from '../rules/catalogue';
import type { Command } from './command';
import { readInput } from './files';
import { oneOf } from './options';
import { printResults } from './printResults';
import { givenRuleBook } from './ruleBook';

export const checkCommand: Command = {
  takes: ['FILE'],
  options: ['json', 'strict', 'rule-book', 'edition'],
  async run(context, path = '') {
    const edition = oneOf(context.options, 'edition', EDITIONS);
    const { project, notes } = await readInput(path, context.stdin, async (bytes) => {
      const { text, doubt } = decodeText(isPdf(bytes) ? projectFromPdf(bytes) : bytes);
      return { project: parseProject(text), notes: doubt ? [doubt] : [] };
    });
    const ruleBook = withEntries(project.ruleBook, await givenRuleBook(context));
    const { ship, items } = evaluateProject(
      { ...project, ruleBook },
      await loadCatalogue(ruleSetIdsOf(project)),
      edition,
    );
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

import { labelled, type Text, t, UserError } from '../calc/text';
import { type Lightest, lightestSection } from '../project/lightest/lightestSection';
import { HEADINGS, massLine, NOTHING_PASSES } from '../project/lightest/wording';
import { ruleSetIdsOf } from '../project/project';
import { writeProject } from '../project/projectFile';
import { replaceSection, sectionIndexOf, sectionsOf, sectionTitle } from '../project/sections';
import { loadCatalogue } from '../rules/catalogue';
import { isSectionCheck } from '../rules/hull/survey/contract';
import { type Command, EXIT } from './command';
import { isSameFile, writeOutput } from './files';
import { openProject } from './openProject';
import { withGivenRuleBook } from './ruleBook';
import { type Line, padded } from './terminal';

const WOULD_OVERWRITE = t(
  '--out names the file that is being sized. Give another name, so that the present sizes are not lost.',
  '--out に入力ファイルと同じファイルが指定されています。現在の寸法を残すため、別の名前を指定してください。',
);
const NOT_WRITTEN = t('No file was written.', 'ファイルは保存していません。');

const listed = (texts: readonly Text[]) => texts.map(({ en, ja }) => t(`  ${en}`, `  ${ja}`));

function linesOf(title: Text, { mass, changes, obstacles, cautions }: Lightest): Line[] {
  if (!mass) return [labelled(title, NOTHING_PASSES), ...listed(obstacles)];
  const width = Math.max(...changes.map(({ name }) => name.length));
  return [
    labelled(title, massLine(mass, changes.length)),
    ...changes.map(({ name, before, after }) => `  ${padded(name, width)}  ${before} → ${after}`),
    ...(cautions.length > 0 ? [HEADINGS.cautions, ...listed(cautions)] : []),
  ];
}

export const sizeCommand: Command = {
  takes: ['FILE'],
  options: ['out', 'rule-book'],
  async run(context, path = '') {
    const { options, stdin, out } = context;
    if (options.out && (await isSameFile(path, options.out))) throw new UserError(WOULD_OVERWRITE);
    const opened = await openProject(path, stdin);
    await out.print(opened.notes);
    let project = await withGivenRuleBook(opened.project, context);
    const catalogue = await loadCatalogue(ruleSetIdsOf(project));
    const judged = project.items.filter(({ check }) => isSectionCheck(catalogue.get(check)));
    const places = judged.map((item) => sectionIndexOf(project, item));
    let isSized = true;
    // With no section check at all, the first section says what it lacks.
    for (const index of new Set(places.length > 0 ? places : [0])) {
      if (typeof index !== 'number') throw new UserError(index);
      const found = lightestSection(project, index, catalogue);
      await out.print(linesOf(sectionTitle(sectionsOf(project)[index], index), found));
      if (found.section) project = replaceSection(project, index, found.section);
      else isSized = false;
    }
    if (options.out && isSized) await writeOutput(options.out, writeProject(project));
    else await out.print([NOT_WRITTEN]);
    return isSized ? EXIT.ok : EXIT.failed;
  },
};

import { t, UserError } from '../calc/text';
import { type Project, ruleSetIdsOf } from '../project/project';
import type { ReportOptions } from '../report/options';
import { loadCatalogue } from '../rules/catalogue';
import { type Command, EXIT } from './command';
import { isSameFile, writeOutput } from './files';
import { openProject } from './openProject';
import { misuse, type Options } from './options';
import { withGivenRuleBook } from './ruleBook';

const WOULD_OVERWRITE = t(
  '--out names the file that is being read. Give another name, so that it is not lost.',
  '--out に入力ファイルと同じファイルが指定されています。入力ファイルを残すため、別の名前を指定してください。',
);

function detailOf({ full, verdicts }: Options): ReportOptions['detail'] {
  if (full && verdicts)
    throw misuse('Give --full or --verdicts, not both.', '--full と --verdicts は同時に指定できません。');
  if (full) return 'full';
  return verdicts ? 'verdicts' : 'summary';
}

function idsOf({ items }: Project, wanted: string): string[] {
  const named = items.filter(({ id, name }) => id === wanted || name === wanted);
  if (named.length > 0) return named.map(({ id }) => id);
  throw new UserError(t(`No item has the name or id "${wanted}".`, `名前又は id が「${wanted}」の項目はありません。`));
}

export const reportCommand: Command = {
  takes: ['FILE'],
  options: ['out', 'full', 'verdicts', 'amendments', 'without-project', 'item', 'rule-book'],
  async run(context, path = '') {
    const { options, stdin, out, err, appFolder } = context;
    const target = options.out;
    if (!target || !/\.pdf$/i.test(target))
      throw misuse('Name the PDF to write: --out FILE.pdf.', '保存先を --out FILE.pdf の形で指定してください。');
    const detail = detailOf(options);
    if (await isSameFile(path, target)) throw new UserError(WOULD_OVERWRITE);
    const opened = await openProject(path, stdin);
    await err.print(opened.notes);
    const project = await withGivenRuleBook(opened.project, context);
    const chosen: ReportOptions = {
      language: out.language,
      detail,
      itemIds: options.item?.flatMap((wanted) => idsOf(project, wanted)),
      amendments: !!options.amendments,
      withoutProject: options['without-project'],
    };
    // On demand, so that the other commands start without the PDF libraries.
    const [{ writeReport }, { readFonts }] = await Promise.all([import('../report/writeReport'), import('./fonts')]);
    const [fonts, catalogue] = await Promise.all([readFonts(appFolder), loadCatalogue(ruleSetIdsOf(project))]);
    await writeOutput(target, await writeReport(project, chosen, { catalogue, fonts }));
    await out.print([t(`Wrote ${target}`, `${target} を保存しました`)]);
    return EXIT.ok;
  },
};

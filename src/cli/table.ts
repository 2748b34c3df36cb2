import { extname } from 'node:path';
import type { Job } from '../calc/evaluate/result';
import type { Check } from '../calc/model/check';
import { EDITIONS } from '../calc/model/scope';
import { t, UserError } from '../calc/text';
import { ENCODINGS } from '../project/decodeText';
import { memberColumns, tableColumns } from '../project/grid';
import { bookPart } from '../project/ruleBook/entries';
import { readShip } from '../project/ship';
import { readSheet } from '../project/table';
import { PARTICULARS } from '../rules/common/particulars';
import { type Command, findCheck } from './command';
import { isSameFile, readInput } from './files';
import { judgeRows, judgeWhole } from './judgeTable';
import { misuse, oneOf } from './options';
import { printResults } from './printResults';
import { ResultsFile } from './resultsFile';
import { givenRuleBook } from './ruleBook';
import { readTableFile } from './tableFile';

/** `--set` gives the item's inputs, and particulars that their expressions may use. */
function readSettings(check: Check, settings: readonly string[] = []): Pick<Job, 'inputs' | 'ship'> {
  const inputs: Record<string, string> = {};
  const ship: Record<string, string> = {};
  const keys = Object.keys(check.inputs).filter((key) => check.inputs[key]?.kind !== 'table');
  for (const setting of settings) {
    const [, key = '', value] = /^\s*([^=]*?)\s*=(.*)$/s.exec(setting) ?? [];
    if (!value)
      throw misuse(`"--set ${setting}" is not KEY=VALUE.`, `「--set ${setting}」が KEY=VALUE の形ではありません。`);
    if (Object.hasOwn(PARTICULARS, key)) ship[key] = value;
    if (keys.includes(key)) inputs[key] = value;
    else if (!Object.hasOwn(ship, key)) {
      throw new UserError(
        t(
          `--set: ${check.id} has no input "${key}". It has: ${keys.join(', ')}.`,
          `--set：${check.id} に入力項目「${key}」はありません。指定できる項目：${keys.join('、')}`,
        ),
      );
    }
  }
  return { inputs, ship: readShip(ship).values };
}

async function checkOutput(out: string, input: string): Promise<void> {
  if (!/^\.(?:csv|xlsx)$/i.test(extname(out))) {
    throw misuse('--out must end in .csv or .xlsx.', '--out の拡張子は .csv 又は .xlsx にしてください。');
  }
  if (await isSameFile(out, input)) {
    throw misuse('--out would overwrite the table that is read.', '--out に入力の表と同じファイルは指定できません。');
  }
}

export const tableCommand: Command = {
  takes: ['CHECK', 'FILE'],
  options: ['json', 'strict', 'rule-book', 'edition', 'set', 'out', 'sheet', 'encoding', 'decimal'],
  async run(context, id = '', path = '') {
    const { options, stdin, out } = context;
    const check = await findCheck(id);
    const { book, warnings } = bookPart(check, await givenRuleBook(context));
    const job = { book, warnings, ...readSettings(check, options.set), edition: oneOf(options, 'edition', EDITIONS) };
    const columns = [...tableColumns(check), ...memberColumns(check)];
    const how = { columns, worksheet: options.sheet, encoding: oneOf(options, 'encoding', ENCODINGS) };
    const decimal = oneOf(options, 'decimal', ['point', 'comma']);
    const mark = decimal && (decimal === 'point' ? '.' : ',');
    if (options.out) await checkOutput(options.out, path);

    const file = await readInput(path, stdin, async (bytes) =>
      readTableFile(check, await readSheet(bytes, how), job.inputs, mark),
    );
    const items = file.table
      ? [judgeWhole(check, job, file, file.table, check.title[out.language])]
      : judgeRows(check, job, file);
    if (!options.out) return printResults(context, file, items);

    const results = new ResultsFile(check, file, out.language);
    const code = await printResults(context, file, results.recording(items));
    await results.save(options.out);
    return code;
  },
};

import { readRuleBook } from '../project/ruleBook/bookFile';
import type { BookEntry } from '../project/ruleBook/entries';
import type { Context } from './command';
import { readInput } from './files';

/** The entries of the file that `--rule-book` names. */
export async function givenRuleBook({ options, stdin }: Context): Promise<BookEntry[]> {
  const path = options['rule-book'];
  return path ? readInput(path, stdin, async (bytes) => readRuleBook(bytes)) : [];
}

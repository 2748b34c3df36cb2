import type { Project } from '../project/project';
import { readRuleBook } from '../project/ruleBook/bookFile';
import { type BookEntry, withEntries } from '../project/ruleBook/entries';
import type { Context } from './command';
import { readInput } from './files';

/** The entries of the file that `--rule-book` names. */
export async function givenRuleBook({ options, stdin }: Context): Promise<BookEntry[]> {
  const path = options['rule-book'];
  return path ? readInput(path, stdin, async (bytes) => readRuleBook(bytes)) : [];
}

/** The project with those entries laid over its own. */
export async function withGivenRuleBook(project: Project, context: Context): Promise<Project> {
  const entries = await givenRuleBook(context);
  return entries.length > 0 ? { ...project, ruleBook: withEntries(project.ruleBook, entries) } : project;
}

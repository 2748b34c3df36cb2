import type { Signature } from '../../calc/book/book';
import { ruleSetIdOf } from '../../calc/model/check';
import type { Project } from '../../project/project';
import { type BookEntry, withEntries } from '../../project/ruleBook/entries';
import { edit } from '../state/workspace';

export const addEntries = (added: readonly BookEntry[]): void =>
  edit((project) => ({ ...project, ruleBook: withEntries(project.ruleBook, added) }));

export const removeEntry = (id: string): void =>
  edit((project) => ({ ...project, ruleBook: project.ruleBook?.filter((entry) => entry.id !== id) }));

// Not taken from the project: its entries may be someone else's.
let lastSigner = '';

export function sign(added: readonly BookEntry[]): void {
  lastSigner = added[0]?.name ?? lastSigner;
  addEntries(added);
}

/** Whoever signed last in this tab, with the edition last given for the rule of this check. */
export function usualSignature({ ruleBook = [] }: Project, checkId = ''): Signature {
  const ofRule = ruleBook.findLast(({ checks }) => ruleSetIdOf(checks[0] ?? '') === ruleSetIdOf(checkId));
  return {
    name: lastSigner,
    edition: ofRule?.edition ?? '',
    date: new Date().toLocaleDateString('sv'),
  };
}

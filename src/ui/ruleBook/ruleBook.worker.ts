import type { Project } from '../../project/project';
import { ruleSetIdsOf } from '../../project/project';
import { type Effect, effectFinder } from '../../project/ruleBook/effects';
import type { BookEntry } from '../../project/ruleBook/entries';
import { type Reliance, reliancesOf } from '../../project/ruleBook/reliance';
import { loadCatalogue } from '../../rules/catalogue';

/** With `entries`, asks for their effects; without, for what the project rests on. One worker serves one project. */
export interface Request {
  project: Project;
  entries?: readonly BookEntry[];
}

export interface Answer {
  reliances?: Reliance[];
  effects?: Effect[];
  error?: string;
}

let effectsOf: ReturnType<typeof effectFinder> | undefined;

const answer = (message: Answer) => self.postMessage(message);

self.onmessage = async ({ data: { project, entries } }: MessageEvent<Request>) => {
  try {
    const catalogue = await loadCatalogue(ruleSetIdsOf(project));
    if (entries) {
      effectsOf ??= effectFinder(project, catalogue);
      answer({ effects: effectsOf(entries) });
    } else for (const reliances of reliancesOf(project, catalogue)) answer({ reliances });
  } catch (error) {
    answer({ error: String(error) });
  }
};

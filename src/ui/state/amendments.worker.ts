import { comparisonsOf } from '../../project/amendments';
import { type Project, ruleSetIdsOf } from '../../project/project';
import { loadCatalogue } from '../../rules/catalogue';

self.onmessage = async ({ data: project }: MessageEvent<Project>) => {
  try {
    self.postMessage(comparisonsOf(project, await loadCatalogue(ruleSetIdsOf(project))));
  } catch {
    self.postMessage(undefined);
  }
};

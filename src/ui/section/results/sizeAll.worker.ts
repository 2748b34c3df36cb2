import type { Job } from '../../../calc/evaluate/result';
import { ruleSetIdOf } from '../../../calc/model/check';
import { loadCatalogue } from '../../../rules/catalogue';
import { isSectionCheck } from '../../../rules/hull/survey/contract';
import { sizeAll } from '../../../rules/hull/survey/sizeAll';

self.onmessage = async ({ data: { id, job } }: MessageEvent<{ id: string; job: Job }>) => {
  try {
    const check = (await loadCatalogue([ruleSetIdOf(id)])).get(id);
    self.postMessage(isSectionCheck(check) ? sizeAll(check, job) : undefined);
  } catch {
    self.postMessage(undefined);
  }
};

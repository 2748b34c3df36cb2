import { lightestSection } from '../../../project/lightest/lightestSection';
import { type Project, ruleSetIdsOf } from '../../../project/project';
import { loadCatalogue } from '../../../rules/catalogue';
import type { SizingReply } from './LightestDialog';

const reply = (message: SizingReply) => self.postMessage(message);

self.onmessage = ({ data: { project, index } }: MessageEvent<{ project: Project; index: number }>) =>
  loadCatalogue(ruleSetIdsOf(project))
    .then((catalogue) =>
      reply({ found: lightestSection(project, index, catalogue, (progress) => reply({ progress })) }),
    )
    .catch((error) => reply({ failure: String(error) }));

import type { Readable } from 'node:stream';
import type { Text } from '../calc/text';
import { decodeText } from '../project/decodeText';
import { isPdf, projectFromPdf } from '../project/pdfAttachment';
import type { Project } from '../project/project';
import { parseProject } from '../project/projectFile';
import { readInput } from './files';

/** Reads a project file or a report's attachment. `notes` are doubts about how it was read. */
export const openProject = (path: string, stdin: Readable): Promise<{ project: Project; notes: Text[] }> =>
  readInput(path, stdin, async (bytes) => {
    const { text, doubt } = decodeText(isPdf(bytes) ? await projectFromPdf(bytes) : bytes);
    return { project: parseProject(text), notes: doubt ? [doubt] : [] };
  });

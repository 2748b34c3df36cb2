import type { RawInputs } from '../../calc/model/check';
import type { Project } from '../../project/project';
import { replaceSection, sectionsOf } from '../../project/sections';
import { splitPath, useRoute } from '../route';
import { edit, useWorkspace } from '../state/workspace';
import { fieldsOf } from './draft';

/** "#/section/2" is the second section. One that is not there, as after an undo, gives the first. */
function indexIn(project: Project | undefined, path: string): number {
  const index = Number(splitPath(path).id) - 1;
  return Number.isInteger(index) && index > 0 && index <= (project?.moreSections?.length ?? 0) ? index : 0;
}

/** The section on the section page, as typed, with its place among the project's. */
export function useShownSection(): { section: unknown; index: number } {
  const path = useRoute((route) => route.path);
  const index = useWorkspace(({ project }) => indexIn(project, path));
  const section = useWorkspace(({ project }) => project && sectionsOf(project)[index]);
  return { section, index };
}

/** Changes the section on the page. Keystrokes in one `field` are undone together. */
export function changeSection(change: (section: RawInputs) => RawInputs, field?: string): void {
  const index = indexIn(useWorkspace.getState().project, useRoute.getState().path);
  edit((project) => {
    const section = sectionsOf(project)[index];
    const changed = change(fieldsOf(section));
    return changed === section ? project : replaceSection(project, index, changed);
  }, field && `section ${index} ${field}`);
}

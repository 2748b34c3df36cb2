import type { RawInputs } from '../../calc/model/check';
import { isRecord } from '../../hull/read/cells';
import type { CompartmentKind } from '../../hull/section';
import { type Project, withChanges } from '../project';
import { replaceSection, sectionsOf } from '../sections';

type Kind = CompartmentKind | undefined;

const isOf = (kind: Kind, row: unknown): row is RawInputs => isRecord(row) && (!kind || row.kind === kind);

function firstSection(project: Project) {
  const [typed] = sectionsOf(project);
  const section = isRecord(typed) ? typed : {};
  const rows: unknown[] = Array.isArray(section.compartments) ? section.compartments : [];
  return { section, rows };
}

/** The compartments of the first section that are of this kind; without one, all. */
export const spacesOf = (project: Project, kind: Kind): RawInputs[] =>
  firstSection(project).rows.filter((row) => isOf(kind, row));

export function withSpaceValue(project: Project, kind: Kind, key: string, value: unknown): Project {
  const { section, rows } = firstSection(project);
  const compartments = rows.map((row) => (isOf(kind, row) ? withChanges(row, { [key]: value }) : row));
  return replaceSection(project, 0, { ...section, compartments });
}

import type { Item } from '../../project/project';
import { sectionCaption, sectionIndexOf, sectionsOf, withItemOn } from '../../project/sections';
import { language, say, tr } from '../language';
import { PATHS } from '../route';
import { edit, useWorkspace } from '../state/workspace';

const MISSING = -1;

/** Says which section an item uses, and lets the user pick another. */
export function SectionChoice({ item }: { item: Item }) {
  const project = useWorkspace((state) => state.project);
  if (!project) return null;
  const place = sectionIndexOf(project, item);
  const index = typeof place === 'number' ? place : MISSING;
  return (
    <p className="row">
      <label className="option">
        {tr('Section', '断面')}
        <select
          value={index}
          onChange={({ target }) => edit((old) => withItemOn(old, item.id, Number(target.value), language()))}
        >
          {index === MISSING && <option value={MISSING}>{item.section}</option>}
          {sectionsOf(project).map((section, at) => (
            <option key={at} value={at}>
              {say(sectionCaption(section, at))}
            </option>
          ))}
        </select>
      </label>
      <a href={PATHS.sectionAt(index)}>{tr('Edit the section', '断面を編集')}</a>
    </p>
  );
}

import './start.css';
import { sectionUsedBy } from '../../project/sections';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { useWorkspace } from '../state/workspace';
import { JudgedSection } from './JudgedSection';
import { Questions, TemplateNotice } from './Questions';

/** What the overview opens with: the judged sections and, in a project just begun, the values to enter. */
export default function OverviewTop() {
  const { project, evaluation } = useWorkspace();
  if (!project || !evaluation) return null;
  const sections = evaluation.items
    .filter(({ check }) => check && isSectionCheck(check))
    .map((one) => <JudgedSection key={one.item.id} one={one} section={sectionUsedBy(project, one.item)} />);
  if (!project.start) return sections.length > 0 && <div className="two-up">{sections}</div>;
  return (
    <div className="two-up beginning">
      <div className="stack">
        {sections}
        <TemplateNotice />
      </div>
      <Questions project={project} evaluation={evaluation} />
    </div>
  );
}

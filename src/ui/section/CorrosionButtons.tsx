import { ruleSetOf } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import { sectionIndexOf } from '../../project/sections';
import { isSectionCheck, type SectionCheck } from '../../rules/hull/survey/contract';
import { say, tr } from '../language';
import { useWholeCatalogue } from '../state/catalogue';
import { UNDO } from '../state/items';
import { notify } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { fieldsOf } from './draft';
import { withRuleCorrosion } from './drawing/corrosionEdits';
import { changeSection, useShownSection } from './shownSection';

/** One button for each rule that has corrosion additions. It takes the inputs of the section's item of that rule, if any. */
export function CorrosionButtons() {
  const { section, index } = useShownSection();
  const checks = [...(useWholeCatalogue()?.values() ?? [])]
    .filter(isSectionCheck)
    .filter(({ rules }) => rules.corrosion);

  function fillIn(check: SectionCheck): void {
    const { project, evaluation } = useWorkspace.getState();
    const own = evaluation?.items.find(
      ({ item }) => item.check === check.id && project && sectionIndexOf(project, item) === index,
    );
    const job = { ...own?.result.job, inputs: own?.item.inputs ?? {}, ship: evaluation?.ship.values };
    const { section: filled, report } = withRuleCorrosion(fieldsOf(section), check, job);
    if (filled) changeSection(() => filled);
    notify({ text: report, action: filled && UNDO });
  }
  const ruleOf = (check: SectionCheck) => {
    const isAlone = checks.every((other) => other === check || ruleSetOf(other) !== ruleSetOf(check));
    return say(isAlone ? ruleSetOf(check).shortName : citation(check.clause));
  };
  if (checks.length === 0) return null;
  return (
    <div className="row tight">
      <small>{tr('Fill in corrosion additions:', '規則の腐食予備厚を入力：')}</small>
      {checks.map((check) => (
        <Button
          key={check.id}
          aria-label={tr(`Fill in corrosion additions: ${ruleOf(check)}`, `規則の腐食予備厚を入力：${ruleOf(check)}`)}
          onClick={() => fillIn(check)}
        >
          {ruleOf(check)}
        </Button>
      ))}
    </div>
  );
}

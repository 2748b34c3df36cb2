import { useState } from 'react';
import { type Check, ruleSetOf } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import { serviceOf } from '../../project/governingRules';
import { sectionIndexOf } from '../../project/sections';
import type { Service } from '../../rules/common/service';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { useCatalogue } from '../state/catalogue';
import { addItem } from '../state/items';
import { useOfferedChecks } from '../state/shipRules';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { Words } from '../widgets/Words';
import { useShownSection } from './shownSection';

/** Only some checks have a button of their own. */
function shortNameOf(check: Check, services: readonly Service[]): Text | undefined {
  const rule = serviceOf(check, services)?.name;
  if (!rule) return check.id.endsWith('.properties') ? t('Properties', '断面性能') : undefined;
  if (isSectionCheck(check)) return t(`Every member, ${rule.en}`, `全部材 ${rule.ja}`);
  return check.id.endsWith('.ultimate') ? t(`Ultimate, ${rule.en}`, `最終強度 ${rule.ja}`) : undefined;
}

/** Opens a check of the section on the page, adding it to the project the first time. */
function CheckButton({ check, name }: { check: Check; name: Text }) {
  const { index } = useShownSection();
  const item = useWorkspace(({ project }) =>
    project?.items.find((one) => one.check === check.id && sectionIndexOf(project, one) === index),
  );
  return item ? (
    <a className="button" href={PATHS.item(item.id)} title={say(check.title)}>
      {say(name)}
    </a>
  ) : (
    <Button icon="plus" title={say(check.title)} onClick={() => addItem(check, {}, index)}>
      {say(name)}
    </Button>
  );
}

export function SectionChecks() {
  const checks = useOfferedChecks()?.filter(({ section }) => section === 'required') ?? [];
  const services = useCatalogue((state) => state.services);
  const [isListing, setListing] = useState(false);
  const title = tr('Checks of a section', '断面のチェック');
  return (
    <>
      {checks.map((check) => {
        const name = shortNameOf(check, services);
        return name && <CheckButton key={check.id} check={check} name={name} />;
      })}
      {!checks.every((check) => shortNameOf(check, services)) && (
        <Button onClick={() => setListing(true)}>{tr('More…', 'その他…')}</Button>
      )}
      {isListing && (
        <Dialog title={title} onClose={() => setListing(false)}>
          <ul className="section-check-list">
            {checks.map((check) => (
              <li key={check.id}>
                <CheckButton check={check} name={check.title} /> <b>{say(ruleSetOf(check).shortName)}</b>
                <p className="note">
                  <Words text={check.summary} />
                </p>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

import { useState } from 'react';
import { type Check, ruleSetOf } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import { sectionIndexOf } from '../../project/sections';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { useWholeCatalogue } from '../state/catalogue';
import { addItem } from '../state/items';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { Words } from '../widgets/Words';
import { useShownSection } from './shownSection';

/** The checks that have a button of their own, by the part of their id after the rule set. */
const SHORT_NAMES: Readonly<Record<string, (rule: Text) => Text>> = {
  properties: () => t('Properties', '断面性能'),
  ultimate: ({ en, ja }) => t(`Ultimate, ${en}`, `最終強度 ${ja}`),
  'section-check': ({ en, ja }) => t(`Every member, ${en}`, `全部材 ${ja}`),
};

const shortNameOf = (check: Check): Text | undefined =>
  SHORT_NAMES[check.id.slice(check.id.indexOf('.') + 1)]?.(ruleSetOf(check).shortName);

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
  const checks = [...(useWholeCatalogue()?.values() ?? [])].filter(({ section }) => section === 'required');
  const [isListing, setListing] = useState(false);
  const title = tr('Checks of a section', '断面のチェック');
  return (
    <>
      {checks.map((check) => {
        const name = shortNameOf(check);
        return name && <CheckButton key={check.id} check={check} name={name} />;
      })}
      {!checks.every(shortNameOf) && <Button onClick={() => setListing(true)}>{tr('More…', 'その他…')}</Button>}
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

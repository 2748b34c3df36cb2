import { useDeferredValue, useId, useMemo, useState } from 'react';
import { t } from '../../calc/text';
import { isBlank } from '../../hull/read/cells';
import { TEMPLATES } from '../../hull/templates/catalogue';
import { sectionIn } from '../../hull/templates/names';
import type { SectionTemplate, TemplateParameter } from '../../hull/templates/template';
import { withChanges } from '../../project/project';
import { storedOf, textOf } from '../form/typed';
import { language, say, tr } from '../language';
import { UNDO } from '../state/items';
import { notify } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { Icon } from '../widgets/Icon';
import { unitText } from '../widgets/Words';
import { SectionDrawing } from './SectionDrawing';
import { survey } from './SectionSummary';
import { changeSection } from './shownSection';

interface Props {
  first: SectionTemplate;
  replaces: boolean;
  onClose(): void;
}

export function TemplateDialog({ first, replaces, onClose }: Props) {
  const ship = useWorkspace(({ evaluation }) => evaluation?.ship.values);
  const [template, setTemplate] = useState(first);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const id = useId();
  const { values, result } = useMemo(() => {
    const start = ({ key, default: usual }: TemplateParameter) => textOf(isBlank(ship?.[key]) ? usual : ship?.[key]);
    const values = Object.fromEntries(template.parameters.map((one) => [one.key, typed[one.key] ?? start(one)]));
    const made = template.build(values);
    return { values, result: made.ok ? { ...made, section: sectionIn(language(), made.section) } : made };
  }, [template, typed, ship]);
  // The last section that could be built stays in view while a value is half typed.
  const [built, setBuilt] = useState(result.ok ? result.section : undefined);
  if (result.ok && result.section !== built) setBuilt(result.section);
  const drawn = useDeferredValue(built);
  const preview = useMemo(() => survey(drawn), [drawn]);

  const apply = () => {
    if (!result.ok) return;
    changeSection((old) => ({
      ...withChanges(old, { frames: undefined, spaces: undefined }),
      compartments: [],
      ...result.section,
    }));
    if (replaces) notify({ text: t('Section replaced.', '断面を置き換えました。'), action: UNDO });
    onClose();
  };
  const field = ({ key, label, unit }: TemplateParameter) => {
    const fault = result.ok ? undefined : result.faults.find((one) => one.key === key);
    const isShips = typed[key] === undefined && !isBlank(ship?.[key]);
    return (
      <div key={key} className="parameter">
        <label htmlFor={id + key}>
          {say(label)} {isShips && <small>{tr('(ship)', '（主要目）')}</small>}
        </label>
        <input
          id={id + key}
          value={textOf(values[key])}
          inputMode="decimal"
          autoComplete="off"
          aria-invalid={!!fault}
          aria-describedby={fault && `${id}${key}-fault`}
          onChange={({ target }) => setTyped({ ...typed, [key]: String(storedOf(target.value, 'number') ?? '') })}
        />
        <small>{unitText(unit)}</small>
        {fault && (
          <p id={`${id}${key}-fault`} className="problem">
            {say(fault.message)}
          </p>
        )}
      </div>
    );
  };

  return (
    <Dialog
      wide
      title={tr('Section from a template', 'テンプレートから断面を作成')}
      onClose={onClose}
      actions={
        <>
          {replaces && (
            <p className="warning">
              <Icon name="warning" />{' '}
              {tr(
                'This replaces the present section. You can undo it.',
                '現在の断面を置き換えます。元に戻すこともできます。',
              )}
            </p>
          )}
          <Button onClick={onClose}>{tr('Cancel', 'キャンセル')}</Button>
          <Button look="primary" disabled={!result.ok} onClick={apply}>
            {replaces ? tr('Replace the section', '断面を置き換える') : tr('Use this section', 'この断面を使う')}
          </Button>
        </>
      }
    >
      <div className="row tight">
        {TEMPLATES.map((one) => (
          <Button
            key={one.id}
            aria-pressed={one === template}
            data-first={one === first || undefined}
            onClick={() => setTemplate(one)}
          >
            {say(one.title)}
          </Button>
        ))}
      </div>
      <div className="template-form">
        <div>{template.parameters.map(field)}</div>
        <div className={result.ok ? undefined : 'behind'}>
          <SectionDrawing geometry={preview.geometry} faults={preview.faults} z_n={preview.properties?.net50.z_n} />
          <p className="note">
            {tr(
              'The scantlings are a starting point, not an approved design. Every one can be edited afterwards.',
              '部材寸法は初期値であり、承認された設計ではありません。作成後に全て編集できます。',
            )}
          </p>
        </div>
      </div>
    </Dialog>
  );
}

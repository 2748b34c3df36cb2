import { type FormEvent, useId, useState } from 'react';
import { readNumber } from '../../calc/readNumber';
import { type Text, t } from '../../calc/text';
import { NUMBER_FIELDS } from '../../hull/read/rows';
import type { SectionHeading } from '../../project/sections';
import { storedOf } from '../form/typed';
import { say, tr } from '../language';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';

interface Props {
  title: string;
  action: string;
  first: { name: string; x: string };
  /** The names of the other sections. */
  taken: readonly (string | undefined)[];
  onApply(heading: SectionHeading): void;
  onClose(): void;
}

function readPosition(typed: string, length: number): { x?: number; problem?: Text } {
  if (typed.trim() === '') return {};
  const reading = readNumber(String(storedOf(typed, 'number')), 'm');
  if (reading.kind === 'error') return { problem: reading.message };
  if (reading.kind === 'number' && reading.value >= 0 && reading.value <= length) return { x: reading.value };
  return { problem: t(`Enter a number from 0 to ${length} m.`, `0～${length} m の数値を入力してください。`) };
}

function nameProblem(name: string, taken: Props['taken']): Text | undefined {
  if (name === '') return t('Enter a name.', '名称を入力してください。');
  return taken.includes(name) ? t('Another section has this name.', '同じ名前の断面が既にあります。') : undefined;
}

/** Asks for a section's name and position. */
export function HeadingDialog({ title, action, first, taken, onApply, onClose }: Props) {
  const [typed, setTyped] = useState(first);
  const L = useWorkspace(({ evaluation }) => evaluation?.ship.values.L);
  const id = useId();
  const name = typed.name.trim();
  const position = readPosition(typed.x, typeof L === 'number' ? L : NUMBER_FIELDS.x.limits[1]);
  const problems = { name: nameProblem(name, taken), x: position.problem };
  const isValid = !problems.name && !problems.x;
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (!isValid) return;
    onApply({ name, x: position.x });
    onClose();
  };
  const field = (key: 'name' | 'x', label: string, hint: string) => (
    <div className="heading-field">
      <label htmlFor={id + key}>{label}</label>
      <input
        id={id + key}
        value={typed[key]}
        autoComplete="off"
        data-first={key === 'name' || undefined}
        aria-invalid={!!problems[key]}
        aria-describedby={`${id}${key}-note`}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped({ ...typed, [key]: target.value })}
      />
      <p id={`${id}${key}-note`} className={problems[key] ? 'problem' : 'note'}>
        {problems[key] ? say(problems[key]) : hint}
      </p>
    </div>
  );
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>{tr('Cancel', 'キャンセル')}</Button>
          <Button look="primary" type="submit" form={id} disabled={!isValid}>
            {action}
          </Button>
        </>
      }
    >
      <form id={id} onSubmit={submit}>
        {field('name', tr('Name', '名称'), tr('Such as "No. 4 ballast hold".', '例：No. 4 バラスト兼用倉'))}
        {field(
          'x',
          tr('Position x from the aft end of L, m', '位置 x（L の後端から、m）'),
          tr(
            'Its items take their loads there. Blank: amidships.',
            'この断面を使う項目は、この位置の荷重で評価します。空欄の場合は船体中央とします。',
          ),
        )}
      </form>
    </Dialog>
  );
}

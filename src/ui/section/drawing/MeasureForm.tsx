import { type FormEvent, type ReactNode, useState } from 'react';
import { readNumber } from '../../../calc/readNumber';
import { type Text, t } from '../../../calc/text';
import { storedOf } from '../../form/typed';
import { say } from '../../language';
import { Button } from '../../widgets/Button';

interface Props {
  labels: readonly string[];
  unit: string;
  action: string;
  /** Gives what is wrong with the values, if it cannot use them. */
  onSubmit(values: number[]): Text | undefined;
  children?: ReactNode;
}

const BLANK = t('Enter a number.', '数値を入力してください。');

function read(typed: string, unit: string): number | Text {
  const reading = readNumber(String(storedOf(typed, 'number') ?? ''), unit);
  if (reading.kind === 'number') return reading.value;
  return reading.kind === 'error' ? reading.message : BLANK;
}

/** A few lengths and a button: the typed way to do what a click on the drawing does. */
export function MeasureForm({ labels, unit, action, onSubmit, children }: Props) {
  const [typed, setTyped] = useState(labels.map(() => ''));
  const [problem, setProblem] = useState<Text>();
  const submit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const values = typed.map((text) => read(text, unit));
    const found = values.find((value) => typeof value !== 'number') ?? onSubmit(values.map(Number));
    setProblem(found);
    if (!found) event.currentTarget.querySelector('input')?.select();
  };
  return (
    <form className="row measure-form" data-draft onSubmit={submit}>
      {labels.map((label, index) => (
        <label key={label} className="option">
          {label}
          <input
            value={typed[index]}
            inputMode="decimal"
            autoComplete="off"
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTyped(typed.with(index, target.value))}
          />
        </label>
      ))}
      <Button type="submit">{action}</Button>
      {children}
      {problem && (
        <p className="problem" role="alert">
          {say(problem)}
        </p>
      )}
    </form>
  );
}

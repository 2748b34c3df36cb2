import { createContext, use, useRef, useState } from 'react';
import { named } from '../../calc/evaluate/sheet';
import { answerOf, equationOf, type WorkedStep } from '../../calc/worked/steps';
import { Options } from '../form/Options';
import { storedOf } from '../form/typed';
import { say, tr } from '../language';
import { Button, IconButton } from '../widgets/Button';
import { BasisBadge, OverriddenBadge } from '../widgets/badges';
import { Note, RowName, unitText, Words } from '../widgets/Words';
import { Formula, Formulas } from './Formula';

/** An undefined value takes the override back. */
export type OnOverride = (key: string, value: unknown) => void;

interface FormProps {
  step: WorkedStep;
  onDone(value: unknown): void;
  onCancel(): void;
}

function OverrideForm({ step, onDone, onCancel }: FormProps) {
  const { kind, unit, optionLabels } = step.variable;
  const [text, setText] = useState('');
  const shared = {
    value: text,
    autoFocus: true,
    onChange: ({ target }: { target: { value: string } }) => setText(target.value),
  };
  return (
    <form
      className="row override"
      data-draft
      onKeyDown={({ key }) => key === 'Escape' && onCancel()}
      onSubmit={(event) => {
        event.preventDefault();
        onDone(storedOf(text.trim(), kind));
      }}
    >
      <label className="row" htmlFor={`override-${step.variable.key}`}>
        {tr('Value from your rule book', 'お手元の規則による値')}
      </label>
      {kind === 'choice' ? (
        <select id={`override-${step.variable.key}`} {...shared}>
          <Options options={optionLabels} current={text} blank="–" />
        </select>
      ) : (
        <input id={`override-${step.variable.key}`} autoComplete="off" {...shared} />
      )}
      {unitText(unit)}
      <Button type="submit" disabled={text.trim() === ''}>
        {tr('Override', '上書き')}
      </Button>
    </form>
  );
}

function Equation({ step, isFolded }: { step: WorkedStep; isFolded?: boolean }) {
  if (step.outcome) {
    return (
      <p className="outcome">
        → <Words text={step.outcome} />
      </p>
    );
  }
  const parts = isFolded ? answerOf(step) : equationOf(step);
  const result = parts.pop();
  return (
    <div className="equation">
      <Formulas notations={parts} />
      <span className="answer">
        {result && <Formula notation={result} />} {unitText(step.variable.unit)}
      </span>
    </div>
  );
}

function Working({ step }: { step: WorkedStep }) {
  const { replaced, method, facts, notes } = step;
  return (
    <>
      {facts.length > 0 && (
        <div className="facts">
          <Formulas notations={facts} />
        </div>
      )}
      <Equation step={step} />
      {replaced && (
        <p className="note">{tr(`The step itself gives ${replaced.en}.`, `上書き前の計算値：${replaced.ja}`)}</p>
      )}
      {[method, ...notes].map((note) => note && <Note key={note.en} text={note} />)}
    </>
  );
}

/** Whether the user has asked for every step in full. */
export const Unfolded = createContext(false);

/** A step that does not govern is folded to its value, on one line. */
export function StepLine({ step, tag, onOverride }: { step: WorkedStep; tag?: string; onOverride?: OnOverride }) {
  const [isOpened, setOpened] = useState(false);
  const canFold = !use(Unfolded) && !step.governs;
  const isFolded = canFold && !isOpened;
  const [isEditing, setEditing] = useState(false);
  const { variable, replaced } = step;
  const name = say(named(variable));
  const head = useRef<HTMLDivElement>(null);
  const close = () => {
    setEditing(false);
    head.current?.querySelector<HTMLElement>('.icon-button:last-child')?.focus();
  };
  const override = (value: unknown) => {
    close();
    onOverride?.(variable.key, value);
  };
  return (
    <div className={isFolded ? 'step folded' : 'step'} data-step={variable.key}>
      <div className="step-head" ref={head}>
        {canFold && (
          <IconButton
            icon={isFolded ? 'down' : 'up'}
            label={tr(`Working: ${name}`, `計算過程：${name}`)}
            aria-expanded={!isFolded}
            onClick={() => setOpened(!isOpened)}
          />
        )}
        <span className="step-label">
          <Words text={step.label} />
          {tag && (
            <b>
              {' '}
              (<RowName name={tag} />)
            </b>
          )}
        </span>
        {isFolded && <Equation step={step} isFolded />}
        {replaced ? <OverriddenBadge /> : <BasisBadge basis={step.basis} />}
        {onOverride &&
          !step.typed &&
          (replaced ? (
            <IconButton
              icon="undo"
              label={tr(`Remove the override: ${name}`, `上書きを解除：${name}`)}
              onClick={() => override(undefined)}
            />
          ) : (
            <IconButton
              icon="pencil"
              label={tr(`Override: ${name}`, `上書き：${name}`)}
              aria-expanded={isEditing}
              onClick={() => setEditing(!isEditing)}
            />
          ))}
      </div>
      {!isFolded && <Working step={step} />}
      {isEditing && <OverrideForm step={step} onDone={override} onCancel={close} />}
    </div>
  );
}

import { memo, useEffect } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import type { InputPlan } from '../../calc/evaluate/plan';
import { rangeOf } from '../../calc/evaluate/readField';
import { named } from '../../calc/evaluate/sheet';
import { labelWidth } from '../../calc/figure/fitDrawing';
import type { Input } from '../../calc/model/inputs';
import { say, tr } from '../language';
import { Button, IconButton } from '../widgets/Button';
import { BasisBadge } from '../widgets/badges';
import { Icon } from '../widgets/Icon';
import { Message, Sym, unitText, Words } from '../widgets/Words';
import type { FieldState } from './fieldState';
import { LinkChip } from './LinkChip';
import { FLAG_OPTIONS, Options } from './Options';
import { storedOf } from './typed';

export const fieldId = (key: string): string => `field-${key}`;

export type FormValues = Record<string, string>;

interface Props extends FieldState {
  plan: InputPlan;
  form: UseFormReturn<FormValues>;
  onChange(key: string, value: unknown): void;
  /** Absent where there is nothing to link to. */
  onLink?(plan: InputPlan): void;
}

/** "Greater than zero" goes without saying, and so does a ceiling far above the usual values. */
function limitsOf(input: Input) {
  if (input.kind !== 'number' || input.particular) return undefined;
  const ceiling = input.max ?? input.below;
  const isNear = ceiling !== undefined && ceiling < 1.2 * (input.typical?.[1] ?? Infinity);
  return input.min || input.above || isNear ? rangeOf(input) : undefined;
}

const ROOM_BESIDE_LABEL = 150;
const MOST_BESIDE_LABEL = 11;

const hasLongOptions = ({ variable }: InputPlan) =>
  Object.values(variable.optionLabels).some((label) => labelWidth(say(label)) > ROOM_BESIDE_LABEL);

function Control({ plan, form, text, placeholder, problem, isMissing, onChange }: Props) {
  const { key, kind, optionLabels } = plan.variable;
  // Undo, examples and other tabs change the value from outside the form.
  useEffect(() => {
    if (form.getValues(key) !== text) form.setValue(key, text);
  }, [form, key, text]);

  if (kind === 'table') {
    return (
      <Button id={fieldId(key)} icon="grid" onClick={() => onChange(key, [{}])}>
        {tr('Enter rows', '表を入力')}
      </Button>
    );
  }
  const range = plan.input.kind === 'number' ? rangeOf(plan.input) : undefined;
  const shared = {
    ...form.register(key, { onChange: ({ target }) => onChange(key, storedOf(target.value, kind)) }),
    id: fieldId(key),
    title: range && say(range),
    className: isMissing ? 'missing' : undefined,
    'aria-invalid': !!problem && !isMissing,
    'aria-describedby': `${fieldId(key)}-notes`,
  };
  if (kind === 'choice' || kind === 'flag') {
    return (
      <select {...shared} data-blank={text === '' || undefined}>
        <Options options={kind === 'flag' ? FLAG_OPTIONS : optionLabels} current={text} blank={placeholder || '–'} />
      </select>
    );
  }
  return <input {...shared} placeholder={placeholder} autoComplete="off" spellCheck={false} />;
}

export const Field = memo((props: Props) => {
  const { plan, link, reading, problem, isMissing, warning, text, onLink, onChange } = props;
  const { key, kind, symbol, unit } = plan.variable;
  const { label, help, offered } = plan.input;
  const defaultBasis = plan.fallback?.basis;
  const limits = limitsOf(plan.input);
  const isLong = kind === 'number' ? text.length > MOST_BESIDE_LABEL : hasLongOptions(plan);
  const layout = link ? ' linked' : isLong ? ' stacked' : '';
  const name = say(named(plan.variable));
  return (
    <div className={`field ${kind}${offered ? ' offered' : ''}${layout}`}>
      <label htmlFor={fieldId(key)}>
        <Words text={label} /> {kind === 'number' && <Sym symbol={symbol} />}
      </label>
      {link ? <LinkChip id={fieldId(key)} link={link} /> : <Control {...props} />}
      {kind === 'number' && <span className="unit">{unitText(unit)}</span>}
      {link ? (
        <IconButton
          icon="cross"
          label={tr(`Unlink: ${name}`, `リンク解除：${name}`)}
          onClick={() => onChange(key, undefined)}
        />
      ) : (
        onLink &&
        (kind === 'number' || kind === 'table') && (
          <IconButton icon="link" label={tr(`Link: ${name}`, `リンク：${name}`)} onClick={() => onLink(plan)} />
        )
      )}
      <div className="notes" id={`${fieldId(key)}-notes`}>
        {reading && <p className="reading">{reading}</p>}
        {problem && (
          <p className={isMissing ? 'needed' : 'problem'}>
            {!isMissing && <Icon name="cross" />} <Message text={problem} />
          </p>
        )}
        {warning && (
          <p className="warning">
            <Icon name="warning" /> <Message text={warning} />
          </p>
        )}
        {(help || limits) && (
          <p>
            {help && <Words text={help} />} {limits && tr(`Range: ${limits.en}.`, `範囲：${limits.ja}`)}
          </p>
        )}
        {defaultBasis?.kind === 'unverified' && text === '' && !link && <BasisBadge basis={defaultBasis} />}
      </div>
    </div>
  );
});

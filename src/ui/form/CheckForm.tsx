import { Fragment, lazy, Suspense, useCallback, useState } from 'react';
import { useForm } from 'react-hook-form';
import { planFor } from '../../calc/book/applyBook';
import { FOLLOWS, followedBy } from '../../calc/evaluate/followed';
import type { InputPlan } from '../../calc/evaluate/plan';
import { own } from '../../calc/evaluate/readInputs';
import { type CheckResult, isLink } from '../../calc/evaluate/result';
import type { Check, RawInputs } from '../../calc/model/check';
import type { Text } from '../../calc/text';
import { tr } from '../language';
import { Words } from '../widgets/Words';
import { Field, type FormValues } from './Field';
import { Follows } from './Follows';
import { fieldState } from './fieldState';
import { textOf } from './typed';

const LinkDialog = lazy(() => import('./LinkDialog'));

/** A table stands apart from the form, at full width, once it is needed or has rows. */
export function standsApart({ variable, input }: InputPlan, inputs: RawInputs): boolean {
  const raw = own(inputs, variable.key);
  return input.kind === 'table' && !isLink(raw) && (input.optional !== true || (Array.isArray(raw) && raw.length > 0));
}

/** A field whose value goes unused stays in sight, so that it can be cleared. */
export const isShown = ({ visible, warnings }: CheckResult, key: string): boolean =>
  visible.includes(key) || warnings.some(({ dropped, input }) => dropped && input === key);

interface Props {
  check: Check;
  inputs: RawInputs;
  result: CheckResult;
  /** Must keep its identity, or every field is redrawn at each keystroke. */
  onChange(key: string, value: unknown): void;
  /** Lets fields be linked to the results of the other items. */
  itemId?: string;
}

export function CheckForm({ check, inputs, result, onChange, itemId }: Props) {
  const plans = planFor(check, result).inputs;
  const [defaultValues] = useState(() =>
    Object.fromEntries(plans.map(({ variable: { key } }) => [key, textOf(own(inputs, key))])),
  );
  const form = useForm<FormValues>({ defaultValues });
  const [linking, setLinking] = useState<InputPlan>();
  const close = useCallback(() => setLinking(undefined), []);

  const follows = inputs[FOLLOWS];
  const followed = followedBy(result)?.inputs;

  // A heading belongs to the first field of its group that is shown.
  let heading: Text | undefined;
  const fields = plans.flatMap((plan) => {
    const { key } = plan.variable;
    heading = plan.input.group ?? heading;
    const isFollowedTable = plan.input.kind === 'table' && !!followed?.[key] && own(inputs, key) === undefined;
    if (!isShown(result, key) || isFollowedTable || standsApart(plan, inputs)) return [];
    const shownHeading = heading;
    heading = undefined;
    return (
      <Fragment key={key}>
        {shownHeading && (
          <h3 className="eyebrow">
            <Words text={shownHeading} />
          </h3>
        )}
        <Field
          plan={plan}
          form={form}
          onChange={onChange}
          onLink={itemId === undefined ? undefined : setLinking}
          {...fieldState(plan, own(inputs, key), result)}
        />
      </Fragment>
    );
  });

  return (
    <>
      {isLink(follows) && <Follows link={follows} result={result} />}
      <form className="fields" aria-label={tr('Inputs', '入力')} onSubmit={(event) => event.preventDefault()}>
        {fields}
      </form>
      {linking && itemId !== undefined && (
        <Suspense>
          <LinkDialog
            itemId={itemId}
            plan={linking}
            onClose={close}
            onPick={(link) => {
              onChange(linking.variable.key, link);
              close();
            }}
          />
        </Suspense>
      )}
    </>
  );
}

import { isRecord, own } from '../../calc/evaluate/readInputs';
import type { Check, RawInputs } from '../../calc/model/check';
import { same } from '../../calc/text';
import { type OverrideTarget, overrideTarget, rowOverrideTarget } from '../../calc/worked/overrides';
import { rowLabel } from '../../calc/worked/rowLabel';
import { memberName } from '../../project/evaluateItem';
import { type Item, withChanges } from '../../project/project';
import { flat } from '../form/Options';
import { textOf } from '../form/typed';
import { say, tr } from '../language';
import { changeItem } from '../state/items';
import { IconButton } from '../widgets/Button';
import { unitText, Words } from '../widgets/Words';

const MOST_LISTED = 50;

interface Listed {
  /** As it is stored. It is shown only where it names no step. */
  key: string;
  find(): OverrideTarget | undefined;
  value: unknown;
  without(item: Item): Item;
}

export function withOverride<T extends object>(holder: T, key: string, value: unknown): T {
  const old = 'overrides' in holder && isRecord(holder.overrides) ? holder.overrides : undefined;
  const overrides = withChanges(old, { [key]: value });
  return { ...holder, overrides: Object.keys(overrides).length > 0 ? overrides : undefined };
}

function inRows(
  rows: unknown,
  find: (row: string, key: string) => OverrideTarget | undefined,
  replace: (item: Item, rows: RawInputs[]) => Item,
): Listed[] {
  if (!Array.isArray(rows)) return [];
  return rows.flatMap((row, index) => {
    const overrides = isRecord(row) && own(row, 'overrides');
    if (!isRecord(overrides)) return [];
    return Object.entries(overrides).map(([key, value]) => ({
      key: `#${index + 1} ${textOf(row.name)} ${key}`,
      find: () => find(memberName(row, index), key),
      value,
      without: (item: Item) => replace(item, rows.with(index, withOverride(row, key, undefined))),
    }));
  });
}

function ofMember(check: Check, member: string, key: string): OverrideTarget | undefined {
  const found = overrideTarget(check, key);
  return found && { ...found, place: rowLabel(member) ?? same(member) };
}

const overridesOf = (check: Check, { overrides = {}, inputs, members }: Item): Listed[] => [
  ...Object.entries(overrides).map(([key, value]) => ({
    key,
    find: () => overrideTarget(check, key),
    value,
    without: (item: Item) => withOverride(item, key, undefined),
  })),
  ...inRows(
    members,
    (member, key) => ofMember(check, member, key),
    (item, rows) => ({ ...item, members: rows }),
  ),
  ...Object.entries(inputs).flatMap(([table, value]) =>
    inRows(
      value,
      (row, key) => rowOverrideTarget(check, table, row, key),
      (item, rows) => ({ ...item, inputs: { ...item.inputs, [table]: rows } }),
    ),
  ),
];

function Line({ listed, itemId }: { listed: Listed; itemId: string }) {
  const found = listed.find();
  const text = textOf(listed.value);
  const place = found?.place ? `${say(found.place)}${tr(': ', '：')}` : '';
  const name = found ? place + flat(say(found.name)) : listed.key;
  const option = found && Object.hasOwn(found.variable.optionLabels, text) && found.variable.optionLabels[text];
  const unit = typeof listed.value === 'number' && unitText(found?.variable.unit);
  return (
    <p className="row override-line">
      <span className="spacer">
        {place}
        {found ? <Words text={found.name} /> : name} = {option ? <Words text={option} /> : text} {unit}
      </span>
      <IconButton
        icon="cross"
        label={tr(`Remove ${name}`, `${name} の上書きを解除`)}
        onClick={() => changeItem(itemId, listed.without)}
      />
    </p>
  );
}

/** Every override of the item, so one can be removed even when it stops its own step from showing. */
export function Overrides({ check, item }: { check: Check; item: Item }) {
  const listed = overridesOf(check, item);
  if (listed.length === 0) return null;
  return (
    <section>
      <h3 className="eyebrow">{tr('Overrides', '上書きした値')}</h3>
      {listed.slice(0, MOST_LISTED).map((one) => (
        <Line key={one.key} listed={one} itemId={item.id} />
      ))}
    </section>
  );
}

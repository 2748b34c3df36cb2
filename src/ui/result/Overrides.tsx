import { planOf } from '../../calc/evaluate/plan';
import { isRecord, own } from '../../calc/evaluate/readInputs';
import { named } from '../../calc/evaluate/sheet';
import type { Check, RawInputs } from '../../calc/model/check';
import { type Item, withChanges } from '../../project/project';
import { textOf } from '../form/typed';
import { say, tr } from '../language';
import { changeItem } from '../state/items';
import { IconButton } from '../widgets/Button';
import { Words } from '../widgets/Words';

interface Listed {
  name: string;
  value: unknown;
  without(item: Item): Item;
}

export function withOverride<T extends object>(holder: T, key: string, value: unknown): T {
  const old = 'overrides' in holder && isRecord(holder.overrides) ? holder.overrides : undefined;
  const overrides = withChanges(old, { [key]: value });
  return { ...holder, overrides: Object.keys(overrides).length > 0 ? overrides : undefined };
}

function inRows(rows: unknown, replace: (item: Item, rows: RawInputs[]) => Item): Listed[] {
  if (!Array.isArray(rows)) return [];
  return rows.flatMap((row, index) => {
    const overrides = isRecord(row) && own(row, 'overrides');
    return Object.entries(isRecord(overrides) ? overrides : {}).map(([key, value]) => ({
      name: `#${index + 1} ${textOf(row.name)} ${key}`,
      value,
      without: (item: Item) => replace(item, rows.with(index, withOverride(row, key, undefined))),
    }));
  });
}

const overridesOf = ({ overrides = {}, inputs, members }: Item): Listed[] => [
  ...Object.entries(overrides).map(([name, value]) => ({
    name,
    value,
    without: (item: Item) => withOverride(item, name, undefined),
  })),
  ...inRows(members, (item, rows) => ({ ...item, members: rows })),
  ...Object.entries(inputs).flatMap(([key, value]) =>
    inRows(value, (item, rows) => ({ ...item, inputs: { ...item.inputs, [key]: rows } })),
  ),
];

/** Every override of the item, so one can be removed even when it stops its own step from showing. */
export function Overrides({ check, item }: { check: Check; item: Item }) {
  const listed = overridesOf(item);
  if (listed.length === 0) return null;
  const line = (name: string, text: string) => {
    // A subcheck's step is `id:step`, and `id:step@member` where it holds for one member.
    const [, id, step = name, member] = /^([\w.-]+):(\w+)(?:@(.+))?$/s.exec(name) ?? [];
    const owner = id ? check.subchecks?.find((subcheck) => subcheck.id === id) : check;
    const variable = owner && planOf(owner).layout.find(step);
    if (!owner || !variable) return `${name} = ${text}`;
    const option = Object.hasOwn(variable.optionLabels, text) && variable.optionLabels[text];
    return (
      <>
        {id && `${say(owner.title)} (${member ?? tr('all members', '全部材')}): `}
        <Words text={named(variable)} /> = {option ? <Words text={option} /> : text}
      </>
    );
  };
  return (
    <section>
      <h3 className="eyebrow">{tr('Overrides', '上書きした値')}</h3>
      {listed.slice(0, 50).map(({ name, value, without }) => (
        <p key={name} className="row">
          <span className="spacer">{line(name, textOf(value))}</span>
          <IconButton
            icon="cross"
            label={tr(`Remove ${name}`, `${name} の上書きを解除`)}
            onClick={() => changeItem(item.id, without)}
          />
        </p>
      ))}
    </section>
  );
}

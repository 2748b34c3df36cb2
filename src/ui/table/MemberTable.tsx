import { useMemo } from 'react';
import { planOf } from '../../calc/evaluate/plan';
import { isBlank } from '../../calc/evaluate/readField';
import { own } from '../../calc/evaluate/readInputs';
import { type CheckResult, needsMending } from '../../calc/evaluate/result';
import { valueText } from '../../calc/evaluate/sheet';
import type { Check, RawInputs } from '../../calc/model/check';
import { t } from '../../calc/text';
import { exportTable, memberColumns, resultColumns } from '../../project/grid';
import { itemName } from '../../project/links';
import type { Item } from '../../project/project';
import { language, say } from '../language';
import { changeItem } from '../state/items';
import { resultColumn } from './columns';
import { EditableTable } from './EditableTable';
import { workedInputs } from './workedInputs';

interface Props {
  check: Check;
  item: Item;
  members: readonly RawInputs[];
  results: readonly CheckResult[];
  /** The item's own inputs, read alone. */
  common: CheckResult;
  /** The results are those of earlier inputs. */
  stale?: boolean;
  selected: number;
  onSelect(row: number): void;
}

/** A column is left out where no row uses it and none gives it. */
function usedKeys(members: readonly RawInputs[], results: readonly CheckResult[], common: CheckResult): string[] {
  const keys = new Set(common.visible);
  for (const { visible } of results) for (const key of visible) keys.add(key);
  for (const member of members) for (const key in member) keys.add(key);
  return [...keys];
}

/** A check run on many members, one a row. */
export default function MemberTable({ check, item, members, results, common, stale, selected, onSelect }: Props) {
  const specs = memberColumns(check);
  const columns = resultColumns(check)
    .map((column) => resultColumn(column, results))
    .map((column) => (stale ? { ...column, cell: () => '…' } : column));
  const isVerdict = ({ id }: { id: string }) => id.startsWith('(');
  const shown = useMemo(() => usedKeys(members, results, common), [members, results, common]);

  const notes = (row: number) =>
    [
      ...(results[row]?.problems ?? []),
      ...(results[row]?.warnings ?? []).map((one) => ({ ...one, isWarning: true })),
    ].map((note) => ({ ...note, column: note.input }));
  const placeholder = (key: string) => {
    const variable = planOf(check).inputs.find((input) => input.variable.key === key)?.variable;
    const value = common.slots[variable?.slot ?? -1] ?? Number.NaN;
    return !variable || Number.isNaN(value) || (variable.step && isBlank(own(item.inputs, key)))
      ? ''
      : say(valueText(variable, value, 6));
  };
  // Each row is written with the values that it takes from the item, so the file stands alone.
  const output = () => {
    const { header, row } = exportTable(specs, resultColumns(check, 'all'), language());
    const inputsOf = (result: CheckResult) =>
      workedInputs(planOf(check).inputs, { ...result.job.inputs, name: result.name }, result, result.job.ship);
    return { header, rows: results.map((result) => row(inputsOf(result), result)) };
  };
  return (
    <EditableTable
      label={t('Members', '部材リスト')}
      specs={specs}
      shown={shown}
      rows={members}
      notes={notes}
      placeholder={placeholder}
      leading={columns.filter(isVerdict)}
      trailing={columns.filter((column) => !isVerdict(column))}
      isFailing={(row) => needsMending(results[row]?.status)}
      onChange={(rows, cell) => changeItem(item.id, (old) => ({ ...old, members: rows }), cell)}
      selected={selected}
      onSelect={onSelect}
      fileName={itemName({ item, check }, language())}
      output={stale ? undefined : output}
    />
  );
}

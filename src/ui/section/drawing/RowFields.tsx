import { Fragment } from 'react';
import { isBlank } from '../../../hull/read/cells';
import type { SectionFault } from '../../../hull/readSection';
import { withChanges } from '../../../project/project';
import { say } from '../../language';
import { inputColumn } from '../../table/inputColumn';
import { Sym, unitText } from '../../widgets/Words';
import type { RowPlace } from '../draft';
import { useRowEdits } from '../useRowEdits';

interface Props extends RowPlace {
  section: unknown;
  faults: readonly SectionFault[];
  /** The keys of the fields that lead. */
  first?: readonly string[];
  /** Those that are shown only if they hold something. */
  rare?: readonly string[];
}

/** One row of a table as a form, with the table's own cells. */
export function RowFields({ section, faults, table, row, first = [], rare = [] }: Props) {
  const { rows, specs, notes, onChange } = useRowEdits(section, table, faults);
  const change = (at: number, key: string, value: unknown) =>
    onChange(rows.with(at, withChanges(rows[at], { [key]: value })), `${at} ${key}`);
  const rank = (key: string) => (first.includes(key) ? first.indexOf(key) : first.length);
  const shown = specs
    .filter(({ key }) => !rare.includes(key) || !isBlank(rows[row]?.[key]))
    .sort((a, b) => rank(a.key) - rank(b.key));
  return (
    <>
      {notes(row).map(({ message, isWarning }) => (
        <p key={message.en} className={isWarning ? 'warning' : 'problem'}>
          {say(message)}
        </p>
      ))}
      <div className="row-fields">
        {shown.map((spec) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: the cell is an input or a list
          <label key={spec.key}>
            <span>
              {say(spec.label)}{' '}
              {spec.kind === 'number' && (
                <Fragment>
                  {/[_\d]|^.$/.test(spec.key) && <Sym symbol={spec.key} />} <small>{unitText(spec.unit ?? '')}</small>
                </Fragment>
              )}
            </span>
            {inputColumn(spec, { rows, notes, change }).cell(row)}
          </label>
        ))}
      </div>
    </>
  );
}

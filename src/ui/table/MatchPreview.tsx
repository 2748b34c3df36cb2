import { convertibleUnits, NO_UNIT, unitFactor } from '../../calc/units';
import {
  type ColumnSpec,
  cellText,
  columnLetter,
  type RowProblem,
  type Sheet,
  type TableMatch,
} from '../../project/table';
import { flat } from '../form/Options';
import { say, tr } from '../language';
import { withColumn } from './importing';

interface Props {
  sheet: Sheet;
  match: TableMatch;
  specs: readonly ColumnSpec[];
  problems: readonly RowProblem[];
  onMatch(match: TableMatch): void;
}

const PREVIEW_ROWS = 6;

/** The key stands first, since a narrow list cuts off the label. */
const optionName = ({ key, label }: ColumnSpec) => (key === 'name' ? say(label) : `${key}: ${flat(say(label))}`);

function UnitChoice(props: { letter: string; unit?: string; target: string; onPick(unit: string): void }) {
  const { letter, target, unit = target, onPick } = props;
  const units = [...new Set([target, unit, ...(target === NO_UNIT ? [] : convertibleUnits(target))])];
  if (units.length === 1) return <small>{target === NO_UNIT ? '' : target}</small>;
  return (
    <select
      aria-label={tr(`Unit of column ${letter}`, `列 ${letter} の単位`)}
      aria-invalid={unitFactor(unit, target) === undefined}
      value={unit}
      onChange={(event) => onPick(event.target.value)}
    >
      {units.map((one) => (
        <option key={one} value={one}>
          {one === target ? one : `${one} → ${target}`}
        </option>
      ))}
    </select>
  );
}

/** The first rows of the file, each column under the input that it will fill and the unit that it is read in. */
export function MatchPreview({ sheet, match, specs, problems, onMatch }: Props) {
  const specOf = (key?: string) => specs.find((spec) => spec.key === key);
  const columns = match.columns.map((column, index) => ({ ...column, index, letter: columnLetter(index) }));
  const rows = sheet.rows
    .slice(0, 100)
    .filter(({ number }) => number >= match.firstDataRow)
    .slice(0, PREVIEW_ROWS);
  const shownProblems = problems.filter(({ index }) => index < PREVIEW_ROWS);
  const isBad = (number: number, index: number) =>
    shownProblems.some(({ row, column = index }) => row === number && column === index);
  const setUnit = (at: number, unit: string) =>
    onMatch({
      ...match,
      columns: match.columns.map((column, i) => (i === at ? { ...column, unit, unitSource: undefined } : column)),
    });
  return (
    <div className="preview">
      <table className="plain">
        <thead>
          <tr>
            <th scope="col">{tr('Row', '行')}</th>
            {columns.map(({ index, letter, heading, key, unit, candidates }) => {
              const spec = specOf(key);
              const isUndecided = key === undefined && !!candidates?.length;
              return (
                <th key={letter} scope="col">
                  <div className="clipped" title={heading}>
                    {letter} <b>{heading}</b>
                  </div>
                  <select
                    aria-label={tr(`Column ${letter}`, `列 ${letter}`)}
                    aria-invalid={isUndecided}
                    title={spec && optionName(spec)}
                    data-blank={!key || undefined}
                    value={isUndecided ? '?' : (key ?? '')}
                    onChange={({ target }) => onMatch(withColumn(sheet, match, specs, index, target.value))}
                  >
                    {isUndecided && <option value="?">{candidates.join(' / ')} ?</option>}
                    <option value="">{tr('Not read', '読み込まない')}</option>
                    {specs.map((one) => (
                      <option key={one.key} value={one.key}>
                        {optionName(one)}
                      </option>
                    ))}
                  </select>
                  {spec?.kind === 'number' && (
                    <UnitChoice
                      letter={letter}
                      unit={unit}
                      target={spec.unit ?? NO_UNIT}
                      onPick={(picked) => setUnit(index, picked)}
                    />
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, cells }) => (
            <tr key={number}>
              <th scope="row" className="muted">
                {number}
              </th>
              {columns.map(({ index, letter, key }) => (
                <td key={letter} className={key ? (isBad(number, index) ? 'bad' : undefined) : 'muted'}>
                  <div className="clipped">{cellText(cells[index])}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

import { plainText } from '../../calc/notation/notation';
import { limitSign, type WorkedCriterion } from '../../calc/worked/verdict';
import { tr } from '../language';
import { BasisBadge, StatusBadge, UtilisationBar } from '../widgets/badges';
import { RowName, Words } from '../widgets/Words';
import { Formula, Formulas } from './Formula';

export function Mark({ met, advisory }: Pick<WorkedCriterion, 'met' | 'advisory'>) {
  if (met === undefined) return <span className="tag">{tr('Not judged', '未判定')}</span>;
  if (advisory && !met) return <span className="tag unverified">{tr('Advisory', '注意')}</span>;
  return <StatusBadge status={met ? 'pass' : 'fail'} compact />;
}

function Line({ criterion }: { criterion: WorkedCriterion }) {
  const { label, formula, substitution, facts, actual, limit, row, basis, utilisation, met, advisory } = criterion;
  return (
    <tr>
      <td>
        <Mark {...criterion} />
      </td>
      <th scope="row">
        <Words text={label} /> {['unverified', 'corrected'].includes(basis.kind) && <BasisBadge basis={basis} />}
        <div className="criterion-formula">
          {formula && <Formula notation={formula} />}
          {substitution && <Formula notation={substitution} />}
          <Formulas notations={facts} />
        </div>
        {row && (
          <small>
            {tr('Worst row: ', '最も厳しい行：')}
            {/^\d+$/.test(row.name) ? row.name : <RowName name={row.name} />}
            {tr(`; ${row.failing} of ${row.total} fail`, `（${row.total} 行中 ${row.failing} 行が不適合）`)}
          </small>
        )}
      </th>
      <td className="number">{actual ?? '–'}</td>
      <td className="number">{limit === undefined ? '–' : `${limitSign(criterion)} ${limit}`}</td>
      <td>
        <UtilisationBar value={utilisation} fails={met === false && !advisory} />
      </td>
    </tr>
  );
}

export function Criteria({ criteria }: { criteria: readonly WorkedCriterion[] }) {
  if (criteria.length === 0) return null;
  const areAllLeast = criteria.every(({ least, formula }) => least || !formula);
  return (
    <div className="criteria-room">
      <table className="plain criteria">
        <thead>
          <tr>
            <th scope="col" colSpan={2}>
              {tr('Criterion', '判定基準')}
            </th>
            <th scope="col" className="number">
              {areAllLeast ? tr('Offered', '設計値') : tr('Design', '設計値')}
            </th>
            <th scope="col" className="number">
              {areAllLeast ? tr('Required', '要求値') : tr('Limit', '基準値')}
            </th>
            <th scope="col">{tr('Utilisation', '使用率')}</th>
          </tr>
        </thead>
        <tbody>
          {criteria.map((criterion) => (
            <Line
              key={`${criterion.label.en} ${!!criterion.row} ${criterion.formula && plainText(criterion.formula)}`}
              criterion={criterion}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}

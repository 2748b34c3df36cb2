import { type ReportDetails, withChanges } from '../../project/project';
import { shipCheck } from '../../project/ship';
import { CheckForm } from '../form/CheckForm';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { edit, useWorkspace } from '../state/workspace';
import { Icon } from '../widgets/Icon';
import { Page } from './Page';

const changeParticular = (key: string, value: unknown) =>
  edit((project) => ({ ...project, ship: withChanges(project.ship, { [key]: value }) }), `ship ${key}`);

function TextField({ label, value = '', onChange }: { label: string; value?: string; onChange(text: string): void }) {
  return (
    <label className="text-field">
      {label}
      <input value={value} autoComplete="off" onChange={({ target }) => onChange(target.value)} />
    </label>
  );
}

export function ShipPage() {
  const { project, evaluation } = useWorkspace();
  if (!project || !evaluation) return null;
  const { result } = evaluation.ship;
  const detail = (key: keyof ReportDetails, label: string) => (
    <TextField
      label={label}
      value={project.report?.[key]}
      onChange={(text) => edit((old) => ({ ...old, report: { ...old.report, [key]: text } }), `report ${key}`)}
    />
  );
  return (
    <Page title={say(shipCheck.title)} lead={say(shipCheck.summary)} narrow>
      <div className="two-up">
        <section className="card">
          <h2>{tr('Principal particulars', '主要寸法等')}</h2>
          <CheckForm check={shipCheck} inputs={project.ship ?? {}} result={result} onChange={changeParticular} />
          {result.advisories.map((advisory) => (
            <p key={advisory.en} className="warning">
              <Icon name="warning" /> {say(advisory)}
            </p>
          ))}
        </section>
        <section className="card">
          <h2>{tr('Cover of the report', '計算書の表紙')}</h2>
          <TextField
            label={tr('Ship or project name', '船名・プロジェクト名')}
            value={project.name}
            onChange={(name) => edit((old) => ({ ...old, name }), 'name')}
          />
          {detail('hullNumber', tr('Hull number', '船番'))}
          {detail('revision', tr('Revision', '改訂記号'))}
          {detail('preparedBy', tr('Prepared by', '作成者'))}
          {detail('checkedBy', tr('Checked by', '照査者'))}
          {project.sample !== undefined && (
            <label className="option">
              <input
                type="checkbox"
                checked={project.sample}
                onChange={() => edit((old) => ({ ...old, sample: !old.sample }))}
              />
              {tr('Label as an illustrative sample', '説明用サンプルとして表示する')}
            </label>
          )}
        </section>
      </div>
      <p>
        <a className="button primary" href={PATHS.checks}>
          {tr('Next: choose a check', '次へ：チェックを選ぶ')}
        </a>
      </p>
    </Page>
  );
}

import '../start/start.css';
import { isBlank } from '../../calc/evaluate/readField';
import { type ReportDetails, withChanges } from '../../project/project';
import { shipCheck } from '../../project/ship';
import { SHIP_LOADS } from '../../rules/common/shipLoads';
import { CheckForm } from '../form/CheckForm';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { ShipRules } from '../start/ShipRules';
import { useOfferedChecks } from '../state/shipRules';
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

export default function ShipPage() {
  const { project, evaluation } = useWorkspace();
  const offered = useOfferedChecks();
  if (!project || !evaluation) return null;
  const { result } = evaluation.ship;
  const typed = project.ship ?? {};
  const principal = result.visible.filter((key) => !(key in SHIP_LOADS));
  // A value that is entered stays in sight, since items of any rule read it.
  const loads = Object.keys(SHIP_LOADS).filter(
    (key) => !isBlank(typed[key]) || offered?.some(({ inputs }) => inputs[key]?.particular),
  );
  const form = (visible: string[]) => (
    <CheckForm check={shipCheck} inputs={typed} result={{ ...result, visible }} onChange={changeParticular} />
  );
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
          {form(principal)}
          {result.advisories.map((advisory) => (
            <p key={advisory.en} className="warning">
              <Icon name="warning" /> {say(advisory)}
            </p>
          ))}
        </section>
        <section className="card">
          <h2>{tr('Rules for this ship', '本船の適用規則')}</h2>
          <ShipRules project={project} ship={evaluation.ship} />
          <a className="button" href={PATHS.checks}>
            {tr('Next: choose a check', '次へ：チェックを選ぶ')}
          </a>
        </section>
        {loads.length > 0 && (
          <section className="card">
            <h2>{tr('From the loading manual', 'ローディングマニュアルの値')}</h2>
            {form(loads)}
          </section>
        )}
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
    </Page>
  );
}

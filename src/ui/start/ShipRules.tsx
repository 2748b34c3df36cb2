import { useMemo } from 'react';
import { isBlank } from '../../hull/read/cells';
import { factsOf, rulesFor, type ShipRule } from '../../project/governingRules';
import type { Project } from '../../project/project';
import type { Ship } from '../../project/ship';
import { draftSection, startProject } from '../../project/start/startProject';
import type { Service, Starter } from '../../rules/common/service';
import { language, say, tr } from '../language';
import { go, PATHS } from '../route';
import { useCatalogue, useWholeCatalogue } from '../state/catalogue';
import { edit } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Icon } from '../widgets/Icon';
import { Words } from '../widgets/Words';

const standingText = ({ kind }: ShipRule) =>
  ({
    governs: tr('Governs', '適用'),
    replaced: tr('Replaced', '旧規則'),
    beside: tr('May apply', '条件により適用'),
  })[kind];

function Start({ project, service, starter }: { project: Project; service: Service; starter: Starter }) {
  const draft = useMemo(() => draftSection(project.ship, starter), [project.ship, starter]);
  const start = () => {
    if ('faults' in draft) return;
    edit((old) => startProject(old, service, draft.section, language()));
    go(PATHS.overview);
  };
  const checks = starter.checks.map(({ name }) => say(name)).join(tr('; ', '、'));
  return (
    <div className="start">
      <Button look="primary" icon="section" disabled={'faults' in draft} onClick={start}>
        {tr('Start with a section and the usual checks', '断面と標準のチェックを作成')}
      </Button>
      {'faults' in draft ? (
        draft.faults.map((fault) => (
          <p key={fault.en} className="note">
            <Words text={fault} />
          </p>
        ))
      ) : (
        <p className="note">
          {tr(
            `Draws the template “${draft.template.title.en}” at her dimensions, and adds: ${checks}.`,
            `テンプレート「${draft.template.title.ja}」を本船の寸法で作成し、次の項目を追加します：${checks}`,
          )}
        </p>
      )}
    </div>
  );
}

/** Which rules govern the ship, which of them Hullcheck lacks, and the way into the first. */
export function ShipRules({ project, ship }: { project: Project; ship: Ship }) {
  const isLoaded = !!useWholeCatalogue();
  const services = useCatalogue((state) => state.services);
  const facts = factsOf(ship.values);
  if (!facts?.L || !facts.contract_date) {
    return (
      <p className="muted">
        {tr(
          'Enter her type, contract date and length to see which rules govern her, and to start with a section and the usual checks.',
          '船舶の種類、建造契約日及び長さを入力すると、適用規則を表示し、断面と標準のチェックを作成できます。',
        )}
      </p>
    );
  }
  if (!isLoaded) return <p className="muted">{tr('Loading…', '読み込み中…')}</p>;
  const rules = rulesFor(facts, services);
  const service = rules.find((rule) => rule.service.starter)?.service;
  const lacking = service
    ? rules.flatMap((rule) => (rule.lacking ? say(rule.lacking) : []))
    : [tr('The rules for the section of such a ship.', 'この船舶の横断面に適用される規則。')];
  return (
    <>
      <ul className="ship-rules">
        {rules.map((rule) => (
          <li key={rule.service.prefix}>
            <b>{say(rule.service.name)}</b> <span className={`tag ${rule.kind}`}>{standingText(rule)}</span>
            <p>{say(rule.service.title)}</p>
            <p className="note">{say(rule.remark)}</p>
          </li>
        ))}
      </ul>
      {lacking.map((text) => (
        <p key={text} className="callout warn">
          <Icon name="warning" /> <b>{tr('Not in Hullcheck: ', 'Hullcheck の対象外：')}</b>
          {text}
        </p>
      ))}
      <p className="note">
        {tr('Confirm the rules with your class society.', '適用規則は船級協会に確認してください。')}
      </p>
      {service?.starter && isBlank(project.section) && (
        <Start project={project} service={service} starter={service.starter} />
      )}
    </>
  );
}

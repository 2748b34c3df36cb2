import { useMemo, useState } from 'react';
import { verdictOf } from '../../../calc/evaluate/result';
import { itemAt } from '../../../hull/lists';
import { describeLoad } from '../../../rules/hull/survey/loads';
import { overrideKey, type Surveyor } from '../../../rules/hull/survey/surveyor';
import { loadOf, type MemberVerdict, worstJobsOf } from '../../../rules/hull/survey/verdicts';
import { say, tr } from '../../language';
import { Cards } from '../../result/Cards';
import { withOverride } from '../../result/Overrides';
import { Verdict } from '../../result/Verdict';
import { useCatalogue } from '../../state/catalogue';
import { changeItem } from '../../state/items';
import { Button } from '../../widgets/Button';
import { StatusBadge } from '../../widgets/badges';
import { Message, Words } from '../../widgets/Words';
import { openAsItem } from './openAsItem';

interface Props {
  itemId: string;
  surveyor: Surveyor;
  index: number;
  member: MemberVerdict;
  stale?: boolean;
}

/** Taking an override back removes the one that is in force: the member's own, or else that of all members. */
function override(itemId: string, keys: { own: string; all: string }, forAll: boolean, value: unknown): void {
  changeItem(itemId, (item) => {
    const hasOwn = item.overrides?.[keys.own] !== undefined;
    if (value === undefined) return withOverride(item, hasOwn ? keys.own : keys.all, undefined);
    return withOverride(item, forAll ? keys.all : keys.own, value);
  });
}

/** One member's checks, worked as their single forms would show them. */
export function MemberCards({ itemId, surveyor, index, member, stale }: Props) {
  const [chosen, choose] = useState<string>();
  const [showsLoad, showLoad] = useState(false);
  const [overridesAll, overrideAll] = useState(false);
  const catalogue = useCatalogue((state) => state.catalogue);
  const all = useMemo(() => worstJobsOf(surveyor, itemAt(surveyor.members, index)), [surveyor, index]);
  const idOf = ({ requirement, job }: (typeof all)[number]) => `${requirement} ${job.check.id}`;
  const withId = (id?: string) => all.find((one) => idOf(one) === id);
  const shown = withId(chosen) ?? withId(`${member.requirement} ${member.check}`) ?? all[0];
  const load = shown && loadOf(shown);
  const source = load?.source;
  const loadResult = useMemo(
    () => source && surveyor.ground.nested.attempt(source.check, source.inputs),
    [surveyor, source],
  );
  const overriding = (checkId: string, forAll: boolean) => (step: string, value: unknown) =>
    override(itemId, { own: overrideKey(checkId, step, member.name), all: overrideKey(checkId, step) }, forAll, value);
  const titleOf = ({ requirement, job: { check } }: (typeof all)[number]) => {
    const label = surveyor.rules.requirements[requirement]?.label;
    const isRepeated = all.filter(({ job }) => job.check === check).length > 1;
    return isRepeated && label ? `${say(check.title)} (${say(label)})` : say(check.title);
  };
  return (
    <section className="stack member-cards" aria-label={member.name} aria-busy={stale}>
      <div className="section-tools">
        <h2>{member.name}</h2>
        {all.map((one) => (
          <Button key={idOf(one)} aria-pressed={one === shown} onClick={() => choose(idOf(one))}>
            <StatusBadge status={verdictOf(one.result)} compact />
            {titleOf(one)}
          </Button>
        ))}
        {shown && catalogue.has(shown.job.check.id) && (
          <Button icon="plus" disabled={stale} onClick={() => openAsItem(itemId, member.name, shown)}>
            {tr('Open as an item', '単独の項目として開く')}
          </Button>
        )}
      </div>
      {member.reasons.map((reason) => (
        <p key={reason.en}>
          <Message text={reason} />
        </p>
      ))}
      {shown && <Verdict check={shown.job.check} result={shown.result} stale={stale} />}
      {load && (
        <div className="section-tools">
          <span>
            <Words text={describeLoad(load)} />
          </span>
          {source && (
            <Button aria-expanded={showsLoad} onClick={() => showLoad(!showsLoad)}>
              {tr('How this load was found', 'この荷重の計算過程')}
            </Button>
          )}
        </div>
      )}
      {showsLoad && source && loadResult && (
        <section className="stack member-cards" aria-label={say(source.check.title)}>
          <p className="note">
            {tr('An override of a load holds for every member.', '荷重の上書きは、すべての部材に適用されます。')}
          </p>
          <Cards check={source.check} result={loadResult} onOverride={overriding(source.check.id, true)} />
        </section>
      )}
      {shown && (
        <>
          <label className="row">
            {tr('An override below holds for', '以下の上書きの適用範囲')}
            <select value={String(overridesAll)} onChange={({ target }) => overrideAll(target.value === 'true')}>
              <option value="false">{tr('this member', 'この部材のみ')}</option>
              <option value="true">{tr('every member', 'すべての部材')}</option>
            </select>
          </label>
          <Cards
            check={shown.job.check}
            result={shown.result}
            onOverride={overriding(shown.job.check.id, overridesAll)}
          />
        </>
      )}
    </section>
  );
}

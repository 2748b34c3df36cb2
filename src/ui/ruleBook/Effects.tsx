import { itemName } from '../../project/links';
import type { Effect } from '../../project/ruleBook/effects';
import { language, say, tr } from '../language';
import { useWorkspace } from '../state/workspace';
import { StatusBadge, UtilisationBar } from '../widgets/badges';
import { Message, Sym, unitText } from '../widgets/Words';
import type { Outcome } from './trials';

const MOST_SHOWN = 50;

const Standing = ({ verdict, utilisation }: Effect['before']) => (
  <td>
    <StatusBadge status={verdict} /> <UtilisationBar value={utilisation} fails={verdict === 'fail'} />
  </td>
);

function Line({ effect }: { effect: Effect }) {
  const { itemId, before, after, values, flippedMembers, fault, warnings } = effect;
  const one = useWorkspace(({ evaluation }) => evaluation?.items.find(({ item }) => item.id === itemId));
  return (
    <tr>
      <th scope="row">
        {one && itemName(one, language())}
        {values.map((value) => (
          <small key={value.symbol}>
            <Sym symbol={value.symbol} />: {say(value.before)} → {say(value.after)} {unitText(value.unit)}
          </small>
        ))}
        {flippedMembers > 0 && (
          <small>{tr(`Members whose verdict changes: ${flippedMembers}`, `判定が変わる部材：${flippedMembers}`)}</small>
        )}
        {[...(fault ? [fault] : []), ...warnings].map((text) => (
          <small key={text.en} className={text === fault ? 'problem' : 'warning'}>
            <Message text={text} />
          </small>
        ))}
      </th>
      <Standing {...before} />
      <Standing {...after} />
    </tr>
  );
}

/** Whether the effects are known, and leave every item computable that was. */
export const isSound = (outcome: Outcome | undefined): boolean => !!outcome?.effects?.every(({ fault }) => !fault);

const urgency = ({ fault, before, after }: Effect) => (fault ? 2 : Number(before.verdict !== after.verdict));

export function Effects({ outcome }: { outcome: Outcome | undefined }) {
  const effects = outcome?.effects?.toSorted((a, b) => urgency(b) - urgency(a)) ?? [];
  const more = effects.length - MOST_SHOWN;
  return (
    <section
      className="effects"
      aria-live="polite"
      aria-label={tr('Effect on this project', 'このプロジェクトへの影響')}
    >
      <h3 className="eyebrow">{tr('Effect on this project', 'このプロジェクトへの影響')}</h3>
      {!outcome && <p className="muted">{tr('Calculating…', '計算中…')}</p>}
      {outcome?.error && <p className="callout error">{outcome.error}</p>}
      {outcome?.effects?.length === 0 && <p>{tr('No result changes.', '結果は変わりません。')}</p>}
      {effects.some(({ fault }) => fault) && (
        <p className="callout error">
          {tr(
            'Refused: with it, an item can no longer be computed.',
            '計算できなくなる項目があるため、適用できません。',
          )}
        </p>
      )}
      {effects.length > 0 && (
        <table className="plain">
          <thead>
            <tr>
              <th scope="col">{tr('Item', '項目')}</th>
              <th scope="col">{tr('Now', '現在')}</th>
              <th scope="col">{tr('Then', '適用後')}</th>
            </tr>
          </thead>
          <tbody>
            {effects.slice(0, MOST_SHOWN).map((effect) => (
              <Line key={effect.itemId} effect={effect} />
            ))}
          </tbody>
        </table>
      )}
      {more > 0 && <p className="muted">{tr(`and ${more} more`, `ほか ${more} 件`)}</p>}
    </section>
  );
}

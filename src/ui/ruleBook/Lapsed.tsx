import { isCorrection, signatureText } from '../../calc/book/book';
import { type BookEntry, keyOf } from '../../project/ruleBook/entries';
import { say, tr } from '../language';
import { IconButton } from '../widgets/Button';
import { removeEntry } from './entryEdits';

export function Lapsed({ entries }: { entries: readonly BookEntry[] }) {
  if (entries.length === 0) return null;
  return (
    <section className="callout warn">
      <b>
        {tr(
          'These entries have lapsed, as this release has changed their formulas. Compare those with the rule again.',
          '次の記録は、この版で算式が変更されたため失効しました。規則と再度照合してください。',
        )}
      </b>
      <ul>
        {entries.map((entry) => (
          <li key={entry.id} className="row">
            <code>{keyOf(entry)}</code>
            <span>{entry.checks.join(', ')}</span>
            {isCorrection(entry) && <code>{[entry.formula, entry.condition].filter(Boolean).join('; ')}</code>}
            <span className="spacer">{say(signatureText(entry))}</span>
            <IconButton
              icon="trash"
              label={tr(`Remove: ${keyOf(entry)}`, `削除：${keyOf(entry)}`)}
              onClick={() => removeEntry(entry.id)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

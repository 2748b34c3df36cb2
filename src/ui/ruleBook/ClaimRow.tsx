import { memo } from 'react';
import { isCorrection, signatureText } from '../../calc/book/book';
import { type Claim, correctable } from '../../calc/book/claims';
import type { BookEntry } from '../../project/ruleBook/entries';
import { canBeMoved, type Reliance } from '../../project/ruleBook/reliance';
import { flat } from '../form/Options';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { Button, IconButton } from '../widgets/Button';
import { BasisBadge, ClauseChip } from '../widgets/badges';
import { Words } from '../widgets/Words';
import { ClaimFormula, CorrectedFormula } from './ClaimFormula';
import { removeEntry } from './entryEdits';

const MOST_ITEMS = 3;

export interface Listed {
  claim: Claim;
  reliance?: Reliance;
  entry?: BookEntry;
}

type ItemNames = ReadonlyMap<string, string>;

function Sensitivity({ claim, reliance: { flips, untried } }: { claim: Claim; reliance: Reliance }) {
  if (flips.length > 0) return <span className="tag flips">{tr('±10 % flips a verdict', '±10 % で判定が変わる')}</span>;
  if (untried.length > 0) return <small>{tr('Not yet tried at ±10 %', '±10 % の試算待ち')}</small>;
  return (
    <small>
      {canBeMoved(claim)
        ? tr('±10 % flips none', '±10 % では判定は変わらない')
        : tr('No value to move', '増減できる値なし')}
    </small>
  );
}

function Verdicts({ reliance: { itemIds, flips }, names }: { reliance: Reliance; names: ItemNames }) {
  const links = [...new Set([...flips, ...itemIds])].map((id) => (
    <li key={id} className={flips.includes(id) ? 'flipped' : undefined}>
      <a href={PATHS.item(id)}>{names.get(id)}</a>
    </li>
  ));
  const rest = links.slice(MOST_ITEMS);
  return (
    <>
      <ul>{links.slice(0, MOST_ITEMS)}</ul>
      {rest.length > 0 && (
        <details>
          <summary>{tr(`and ${rest.length} more`, `ほか ${rest.length} 件`)}</summary>
          <ul>{rest}</ul>
        </details>
      )}
    </>
  );
}

interface Props extends Listed {
  names: ItemNames;
  isTicked: boolean;
  onTick(id: string, isTicked: boolean): void;
  onCorrect(claim: Claim): void;
}

export const ClaimRow = memo(({ claim, reliance, entry, names, isTicked, onTick, onCorrect }: Props) => {
  const name = flat(say(claim.name));
  const isCorrected = !!entry && isCorrection(entry);
  return (
    <tr data-claim={claim.id}>
      <td>
        <input
          type="checkbox"
          aria-label={tr(`Agrees with my copy: ${name}`, `規則と一致：${name}`)}
          checked={isTicked || !!entry}
          disabled={!!entry}
          onChange={({ target }) => onTick(claim.id, target.checked)}
        />
      </td>
      <th scope="row">
        <div className="claim-name">
          <Words text={claim.name} />
        </div>
        {isCorrected ? <CorrectedFormula claim={claim} correction={entry} /> : <ClaimFormula claim={claim} />}
      </th>
      <td>
        <div className="row tight">
          <ClauseChip clause={claim.clause} />
          <BasisBadge
            basis={entry ? { kind: isCorrected ? 'corrected' : 'confirmed' } : (reliance?.basis ?? claim.basis)}
          />
        </div>
        {entry && <small>{say(signatureText(entry))}</small>}
      </td>
      <td className="resting">
        {reliance ? (
          <>
            <Sensitivity claim={claim} reliance={reliance} />
            <Verdicts reliance={reliance} names={names} />
          </>
        ) : (
          <small>{tr('None in this project', 'このプロジェクトにはなし')}</small>
        )}
      </td>
      <td className="actions">
        {Object.values(correctable(claim)).includes(true) && (
          <Button aria-label={tr(`Correct: ${name}`, `訂正：${name}`)} onClick={() => onCorrect(claim)}>
            {tr('Correct', '訂正')}
          </Button>
        )}
        {entry && (
          <IconButton
            icon="undo"
            label={tr(`Withdraw: ${name}`, `記録を取り消す：${name}`)}
            onClick={() => removeEntry(claim.id)}
          />
        )}
      </td>
    </tr>
  );
});

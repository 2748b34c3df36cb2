import { useMemo, useState } from 'react';
import { isCorrection, signatureText } from '../../calc/book/book';
import type { Claim } from '../../calc/book/claims';
import type { Project } from '../../project/project';
import { type BookEntry, claimOf } from '../../project/ruleBook/entries';
import { say, tr } from '../language';
import { Button } from '../widgets/Button';
import { ClauseChip } from '../widgets/badges';
import { Dialog } from '../widgets/Dialog';
import { Words } from '../widgets/Words';
import { CorrectedFormula, tryCorrection } from './ClaimFormula';
import { Effects, isSound } from './Effects';
import { addEntries } from './entryEdits';
import { useEffects } from './trials';

interface Props {
  project: Project;
  claims: ReadonlyMap<string, Claim>;
  entries: readonly BookEntry[];
  onClose(): void;
}

/** Nothing is applied until the user has seen each correction, and what it does to the project. */
export function ImportBookDialog({ project, claims, entries, onClose }: Props) {
  const [declined, setDeclined] = useState<readonly string[]>([]);
  const sorted = useMemo(() => {
    const holding = entries.flatMap((entry) => {
      const claim = claimOf(entry, claims);
      return claim ? [{ entry, claim, isReadable: 'id' in tryCorrection(claim, entry) }] : [];
    });
    const corrected = new Set(project.ruleBook?.filter(isCorrection).map(({ id }) => id));
    const confirmations = holding.map(({ entry }) => entry).filter((entry) => !isCorrection(entry));
    return {
      corrections: holding.filter(({ entry }) => isCorrection(entry)),
      // A confirmation must not undo the project's own correction unseen.
      confirmations: confirmations.filter(({ id }) => !corrected.has(id)),
      outranked: confirmations.filter(({ id }) => corrected.has(id)).length,
      lapsed: entries.length - holding.length,
    };
  }, [entries, claims, project]);
  const { corrections, confirmations, outranked, lapsed } = sorted;
  const accepted = useMemo(
    () =>
      corrections
        .filter(({ entry, isReadable }) => isReadable && !declined.includes(entry.id))
        .map(({ entry }) => entry),
    [corrections, declined],
  );
  const outcome = useEffects(project, accepted.length > 0 ? accepted : undefined);
  const signers = [...new Set(confirmations.map((entry) => say(signatureText(entry))))].join('; ');
  const count = accepted.length + confirmations.length;
  const apply = () => {
    addEntries([...confirmations, ...accepted]);
    onClose();
  };

  return (
    <Dialog
      wide
      onClose={onClose}
      title={tr('Import a rule book', '規則照合ファイルの読み込み')}
      actions={
        <Button look="primary" disabled={count === 0 || (accepted.length > 0 && !isSound(outcome))} onClick={apply}>
          {tr(`Apply ${count} ${count === 1 ? 'entry' : 'entries'}`, `${count} 件を適用`)}
        </Button>
      }
    >
      <p>
        {tr(`Confirmations: ${confirmations.length}`, `照合の記録：${confirmations.length} 件`)}
        {signers && <span className="muted"> – {signers}</span>}
      </p>
      {lapsed > 0 && (
        <p className="callout warn">
          {tr(
            `Left out, as this release has changed or lacks their formulas: ${lapsed}`,
            `この版で算式が変更された（又は存在しない）ため読み込まない記録：${lapsed} 件`,
          )}
        </p>
      )}
      {outranked > 0 && (
        <p className="callout warn">
          {tr(
            `Confirmations left out, as this project corrects their formulas: ${outranked}`,
            `このプロジェクトで訂正済みの算式のため読み込まない照合の記録：${outranked} 件`,
          )}
        </p>
      )}
      <p>{tr(`Corrections: ${corrections.length}`, `訂正：${corrections.length} 件`)}</p>
      <ul className="claim-list">
        {corrections.map(({ entry, claim, isReadable }) => (
          <li key={entry.id}>
            <div className="row">
              <label className="row">
                <input
                  type="checkbox"
                  disabled={!isReadable}
                  checked={accepted.includes(entry)}
                  onChange={({ target }) =>
                    setDeclined(target.checked ? declined.filter((id) => id !== entry.id) : [...declined, entry.id])
                  }
                />
                <b>
                  <Words text={claim.name} />
                </b>
              </label>
              <ClauseChip clause={claim.clause} />
              <span className="muted">{say(signatureText(entry))}</span>
            </div>
            <CorrectedFormula claim={claim} correction={entry} />
          </li>
        ))}
      </ul>
      {accepted.length > 0 && <Effects outcome={outcome} />}
    </Dialog>
  );
}

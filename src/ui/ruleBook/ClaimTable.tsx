import { useCallback, useState } from 'react';
import type { Claim } from '../../calc/book/claims';
import { tr } from '../language';
import { Button } from '../widgets/Button';
import { ClaimRow, type Listed } from './ClaimRow';

/** More typeset formulas than this make the page slow to filter. */
const FIRST_ROWS = 300;

interface Props {
  listed: readonly Listed[];
  names: ReadonlyMap<string, string>;
  /** How many formulas have yet to be tried at ±10 %. */
  untried: number;
  isOutdated: boolean;
  onConfirm(claims: Claim[]): void;
  onCorrect(claim: Claim): void;
}

export function ClaimTable({ listed, names, untried, isOutdated, onConfirm, onCorrect }: Props) {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [isWhole, setWhole] = useState(false);
  // Trials reorder the rows, but not while the user is ticking their way down them.
  const [order, setOrder] = useState<ReadonlyMap<string, number>>(new Map());
  const isTicking = listed.some(({ claim, entry }) => !entry && ticked.has(claim.id));
  if (isTicking !== order.size > 0) setOrder(new Map(isTicking ? listed.map(({ claim }, n) => [claim.id, n]) : []));
  const onTick = useCallback(
    (id: string, isTicked: boolean) =>
      setTicked((old) => new Set([...old, id].filter((other) => isTicked || other !== id))),
    [],
  );
  const place = ({ claim }: Listed) => order.get(claim.id) ?? order.size;
  const ordered = listed.toSorted((a, b) => place(a) - place(b));
  const shown = isWhole ? ordered : ordered.slice(0, FIRST_ROWS);
  const open = shown.filter(({ entry }) => !entry).map(({ claim }) => claim);
  const chosen = open.filter(({ id }) => ticked.has(id));
  const done = listed.filter(({ entry }) => entry).length;
  if (listed.length === 0)
    return <p className="card muted">{tr('No formula is to be compared here.', '照合する算式はありません。')}</p>;

  return (
    <>
      <div className="row claim-tools screen-only">
        <Button look="primary" icon="check" disabled={chosen.length === 0} onClick={() => onConfirm(chosen)}>
          {tr(`Confirm ticked (${chosen.length})`, `チェックした算式を照合済みにする（${chosen.length}）`)}
        </Button>
        <span>
          {tr(`${done} of ${listed.length} confirmed or corrected`, `${listed.length} 件中 ${done} 件を照合・訂正済み`)}
        </span>
        <span className="spacer" />
        <span className="muted" data-untried={untried}>
          {untried > 0 &&
            tr(
              `Trying ±10 %: ${untried} to go. The order may still change.`,
              `±10 % の試算中（残り ${untried} 件）。順序は変わることがあります。`,
            )}
        </span>
      </div>
      <div className="card flush">
        <table className="plain claims" aria-busy={isOutdated}>
          <thead>
            <tr>
              <th scope="col">
                <input
                  type="checkbox"
                  className="screen-only"
                  aria-label={tr('Tick all that are shown', '表示中の全てをチェック')}
                  checked={open.length > 0 && chosen.length === open.length}
                  onChange={({ target }) => setTicked(new Set(target.checked ? open.map(({ id }) => id) : []))}
                />
              </th>
              <th scope="col">{tr('Formula', '算式')}</th>
              <th scope="col">{tr('Clause and basis', '条文と根拠')}</th>
              <th scope="col">{tr('Verdicts that rest on it', 'この算式を用いる判定')}</th>
              <th scope="col" className="actions">
                <span className="unseen">{tr('Actions', '操作')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((one) => (
              <ClaimRow
                key={one.claim.id}
                {...one}
                names={names}
                isTicked={ticked.has(one.claim.id)}
                onTick={onTick}
                onCorrect={onCorrect}
              />
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < listed.length && (
        <Button onClick={() => setWhole(true)}>
          {tr(`Show all ${listed.length}`, `全 ${listed.length} 件を表示`)}
        </Button>
      )}
    </>
  );
}

import { type RefObject, useEffect, useState } from 'react';
import { type CheckResult, verdictOf } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { headlines } from '../../calc/worked/verdict';
import { OutdatedBadge, StatusBadge, TrustBadges, UtilisationBar } from '../widgets/badges';
import { Sym, Words } from '../widgets/Words';

interface Props {
  check: Check;
  result: CheckResult;
  stale?: boolean;
  /** Marks the top of the full verdict. */
  anchor: RefObject<HTMLElement | null>;
}

/** The verdict in one line, kept in sight while a long form or table has pushed the full one off the screen. */
export function VerdictStrip({ check, result, stale, anchor }: Props) {
  const [isNeeded, setNeeded] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setNeeded(!entries.at(-1)?.isIntersecting));
    if (anchor.current) observer.observe(anchor.current);
    return () => observer.disconnect();
  }, [anchor]);
  if (!isNeeded) return null;

  const main = headlines(check, result).find(({ variable }) => variable.kind === 'number');
  return (
    <div className="verdict-strip row" aria-hidden="true">
      {stale ? (
        <OutdatedBadge showsOld={false} />
      ) : (
        <>
          <StatusBadge status={verdictOf(result)} />
          <UtilisationBar value={result.utilisation} fails={result.status === 'fail'} />
          {main && (
            <span>
              <Sym symbol={main.variable.symbol} /> = <Words text={main.shown} />
            </span>
          )}
          <TrustBadges results={[result]} />
        </>
      )}
    </div>
  );
}

import { type CheckResult, STATUS_LABELS, shownUtilisation, type Verdict } from '../../calc/evaluate/result';
import { formatUtilisation } from '../../calc/format';
import { BASIS_LABELS, BASIS_MEANINGS, type Basis } from '../../calc/model/basis';
import { type Clause, citation } from '../../calc/model/clause';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { Icon, type IconName } from './Icon';

const STATUS_ICONS: Record<Verdict, IconName> = {
  pass: 'check',
  fail: 'cross',
  incomplete: 'warning',
  info: 'info',
  'not-applicable': 'dash',
  'cannot-compute': 'question',
};

/** A `compact` badge shows its sign alone. */
export const StatusBadge = ({ status, compact }: { status: Verdict; compact?: boolean }) => (
  <span
    className={`status ${status}${compact ? ' compact' : ''}`}
    title={compact ? say(STATUS_LABELS[status]) : undefined}
  >
    <Icon name={STATUS_ICONS[status]} />
    <span className={compact ? 'unseen' : undefined}>{say(STATUS_LABELS[status])}</span>
  </span>
);

export const OutdatedBadge = ({ showsOld = true }: { showsOld?: boolean }) => (
  <span className="tag outdated">
    {showsOld ? tr('Outdated: recalculating…', '再計算中（表示は前回の結果）') : tr('Calculating…', '計算中…')}
  </span>
);

/** The bar is full at this utilisation, so the limit stands short of its end. */
const FULL_BAR = 1.25;

export function UtilisationBar({ value, fails }: { value?: number; fails: boolean }) {
  if (value === undefined || shownUtilisation({ status: fails ? 'fail' : 'pass', utilisation: value }) === undefined)
    return null;
  return (
    <span className={`utilisation${fails ? ' over' : ''}`} title={tr('Utilisation', '使用率')}>
      <span className="bar">
        <span style={{ width: `${100 * Math.max(0, Math.min(1, value / FULL_BAR))}%` }} />
      </span>
      {Number.isFinite(value) ? formatUtilisation(value) : '∞'}
    </span>
  );
}

export const BasisBadge = ({ basis: { kind, source } }: { basis: Basis }) => (
  <span className={`tag ${kind}`} title={`${say(BASIS_MEANINGS[kind])}${source ? `\n${say(source)}` : ''}`}>
    {kind === 'unverified' && <Icon name="warning" />}
    {kind === 'confirmed' && <Icon name="check" />}
    {kind === 'corrected' && <Icon name="pencil" />}
    {say(BASIS_LABELS[kind])}
    {kind === 'sister-rule' && source && `: ${say(source)}`}
  </span>
);

export const OverriddenBadge = () => (
  <span className="tag overridden">
    <Icon name="pencil" />
    {tr('Overridden', '上書き')}
  </span>
);

type Trust = Pick<CheckResult, 'warnings' | 'unverified' | 'corrected' | 'overridden'>;

/** Whether any of the results has a warning, or rests on something unverified, corrected or overridden. */
export const TrustBadges = ({ results }: { results: readonly Trust[] }) => (
  <>
    {results.some(({ warnings }) => warnings.length > 0) && (
      <span className="tag unverified">
        <Icon name="warning" />
        {tr('Warning', '警告')}
      </span>
    )}
    {results.some(({ unverified }) => unverified.length > 0) && <BasisBadge basis={{ kind: 'unverified' }} />}
    {results.some(({ corrected }) => corrected.length > 0) && <BasisBadge basis={{ kind: 'corrected' }} />}
    {results.some(({ overridden }) => overridden.length > 0) && <OverriddenBadge />}
  </>
);

export const ClauseChip = ({ clause }: { clause: Clause }) => (
  <a className="chip" href={PATHS.clause(clause.id)} title={say(clause.title)}>
    {say(citation(clause))}
  </a>
);

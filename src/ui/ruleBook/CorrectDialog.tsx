import { useId, useMemo, useState } from 'react';
import { type Correction, isCorrection } from '../../calc/book/book';
import { type Claim, correctable, symbolsFor } from '../../calc/book/claims';
import { citation } from '../../calc/model/clause';
import type { Project } from '../../project/project';
import { entryFor } from '../../project/ruleBook/entries';
import { say, tr } from '../language';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { useSettled } from '../widgets/hooks';
import { Message, unitText, Words } from '../widgets/Words';
import { ClaimFormula, tryCorrection } from './ClaimFormula';
import { Effects, isSound } from './Effects';
import { sign, usualSignature } from './entryEdits';
import { isSigned, SignatureFields } from './SignatureFields';
import { useEffects } from './trials';

const PARTS = ['formula', 'condition'] as const;
const UNSIGNED = { name: '', edition: '', date: '' };

function Symbols({ claim }: { claim: Claim }) {
  return (
    <details>
      <summary>{tr('Symbols and functions that you can use', '使える記号と関数')}</summary>
      <p className="note">
        + − * / ^, sqrt, cbrt, abs, min, max, exp, ln, log10, sin, cos, tan, pi.{' '}
        {tr(
          'Angles are in degrees. In conditions: < <= > >= == and or not.',
          '角度の単位は度です。条件には < <= > >= == and or not が使えます。',
        )}
      </p>
      <dl className="symbols">
        {symbolsFor(claim).map(({ key, label, unit, options }) => (
          <div key={key}>
            <dt>
              <code>{key}</code>
            </dt>
            <dd>
              <Words text={label} />{' '}
              <small>{options.map((option) => `"${option}"`).join(', ') || unitText(unit)}</small>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

/** Only what differs from the check's own is a correction. */
function correctionOf(claim: Claim, typed: Required<Correction>): Correction {
  const bare = (source = '') => source.replace(/\s+/g, '');
  const changed = PARTS.filter((part) => correctable(claim)[part] && bare(typed[part]) !== bare(claim[part]?.source));
  return Object.fromEntries(changed.map((part) => [part, typed[part].trim()]));
}

export function CorrectDialog({ project, claim, onClose }: { project: Project; claim: Claim; onClose(): void }) {
  const [typed, setTyped] = useState(() => {
    const entry = project.ruleBook?.find(({ id }) => id === claim.id);
    const start = (part: keyof Correction) => entry?.[part] ?? claim[part]?.source.replace(/\s+/g, ' ') ?? '';
    return { formula: start('formula'), condition: start('condition') };
  });
  const [signature, setSignature] = useState(() => usualSignature(project, claim.uses[0]?.check.id));
  const formId = useId();
  const correction = useMemo(() => correctionOf(claim, typed), [claim, typed]);
  const corrected = useMemo(() => tryCorrection(claim, correction), [claim, correction]);
  const entries = useMemo(
    () => ('id' in corrected && isCorrection(correction) ? [entryFor(claim, UNSIGNED, correction)] : undefined),
    [claim, corrected, correction],
  );
  const settled = useSettled(entries, 250);
  const tried = useEffects(project, settled);
  const outcome = settled === entries ? tried : undefined;
  const isReady = isSound(outcome) && isSigned(signature);
  const labels = {
    formula: tr('Formula in your copy', 'お手元の規則の算式'),
    condition: tr('Where it applies', '適用条件'),
  };

  return (
    <Dialog
      wide
      onClose={onClose}
      title={
        <>
          {tr('Correct: ', '訂正：')}
          <Words text={claim.name} /> <small className="muted">{say(citation(claim.clause))}</small>
        </>
      }
      actions={
        <Button look="primary" type="submit" form={formId} disabled={!isReady}>
          {tr('Use my formula', '訂正式を適用')}
        </Button>
      }
    >
      <form
        id={formId}
        className="stack correction"
        data-draft
        onSubmit={(event) => {
          event.preventDefault();
          if (!isReady) return;
          sign([entryFor(claim, signature, correction)]);
          onClose();
        }}
      >
        <div className="two-up">
          <section>
            <h3 className="eyebrow">{tr('Hullcheck’s', 'Hullcheck の算式')}</h3>
            <ClaimFormula claim={claim} />
          </section>
          <section>
            <h3 className="eyebrow">{tr('Yours', '訂正式')}</h3>
            {'id' in corrected ? (
              <ClaimFormula claim={corrected} />
            ) : (
              <p className="callout error" role="alert">
                <Message text={corrected} />
              </p>
            )}
          </section>
        </div>
        {PARTS.filter((part) => correctable(claim)[part]).map((part) => (
          <label key={part}>
            {labels[part]}
            <textarea
              data-first
              rows={part === 'formula' ? 2 : 1}
              spellCheck={false}
              value={typed[part]}
              onChange={({ target }) => setTyped({ ...typed, [part]: target.value.replaceAll('\n', ' ') })}
            />
          </label>
        ))}
        <Symbols claim={claim} />
        <SignatureFields value={signature} onChange={setSignature} />
        {entries && <Effects outcome={outcome} />}
      </form>
    </Dialog>
  );
}

import { useId, useState } from 'react';
import type { Claim } from '../../calc/book/claims';
import { type Check, ruleSetOf } from '../../calc/model/check';
import type { Project } from '../../project/project';
import { entryFor } from '../../project/ruleBook/entries';
import { say, tr } from '../language';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { Words } from '../widgets/Words';
import { ClaimFormula } from './ClaimFormula';
import { sign, usualSignature } from './entryEdits';
import { isSigned, SignatureFields } from './SignatureFields';

interface Props {
  project: Project;
  claims: readonly Claim[];
  onClose(): void;
}

const checkOf = ({ uses }: Claim) => uses[0]?.check as Check;

/** The formulas of one rule, which one copy of one edition can confirm. */
function OneRule({ project, claims, onClose, onDone }: Props & { onDone(): void }) {
  const check = checkOf(claims[0] as Claim);
  const [signature, setSignature] = useState(() => usualSignature(project, check.id));
  const formId = useId();
  const rule = say(ruleSetOf(check).shortName);
  const count = claims.length;
  return (
    <Dialog
      onClose={onClose}
      title={tr(`Confirm against ${rule}`, `${rule} との照合`)}
      actions={
        <Button look="primary" type="submit" form={formId} disabled={!isSigned(signature)}>
          {tr(count === 1 ? 'Confirm this formula' : `Confirm these ${count} formulas`, `${count} 件を照合済みにする`)}
        </Button>
      }
    >
      <form
        id={formId}
        onSubmit={(event) => {
          event.preventDefault();
          sign(claims.map((claim) => entryFor(claim, signature)));
          onDone();
        }}
      >
        <SignatureFields value={signature} onChange={setSignature} />
      </form>
      <p>
        {tr(
          'You state that each of these agrees with your copy of the rule. Your name goes on every verdict that rests on it, and into the report.',
          '以下の内容がお手元の規則と一致することを確認したものとして記録します。氏名は、これらを用いる全ての判定と計算書に表示されます。',
        )}
      </p>
      <ul className="claim-list">
        {claims.map((claim) => (
          <li key={claim.id}>
            <div className="claim-name">
              <Words text={claim.name} />
            </div>
            <ClaimFormula claim={claim} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function ConfirmDialog({ project, claims, onClose }: Props) {
  const [done, setDone] = useState(0);
  const rules = [...new Set(claims.map((claim) => ruleSetOf(checkOf(claim))))];
  return (
    <OneRule
      key={done}
      project={project}
      claims={claims.filter((claim) => ruleSetOf(checkOf(claim)) === rules[done])}
      onClose={onClose}
      onDone={() => (done + 1 < rules.length ? setDone(done + 1) : onClose())}
    />
  );
}

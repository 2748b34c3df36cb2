import type { Correction } from '../../calc/book/book';
import { type Claim, withCorrection } from '../../calc/book/claims';
import { type Text, UserError } from '../../calc/text';
import { workedClaim } from '../../calc/worked/claim';
import { tr } from '../language';
import { Formula } from '../result/Formula';
import { Message, unitText, Words } from '../widgets/Words';

/** The claim as corrected, or why the correction cannot be read. */
export function tryCorrection(claim: Claim, correction: Correction): Claim | Text {
  try {
    return withCorrection(claim, correction);
  } catch (error) {
    if (error instanceof UserError) return error.text;
    throw error;
  }
}

export function ClaimFormula({ claim }: { claim: Claim }) {
  const { formula, words, condition } = workedClaim(claim);
  const unit = unitText(claim.variable?.unit);
  return (
    <>
      <div className="equation">
        {formula && <Formula notation={formula} />}
        {words && (
          <span>
            <Words text={words} />
          </span>
        )}
        {unit && <span className="muted">&nbsp;[{unit}]</span>}
      </div>
      {condition && (
        <div className="facts">
          {tr('Where:', '条件：')} <Formula notation={condition} />
        </div>
      )}
    </>
  );
}

/** The user's formula, over the check's own. */
export function CorrectedFormula({ claim, correction }: { claim: Claim; correction: Correction }) {
  const corrected = tryCorrection(claim, correction);
  return (
    <>
      {'id' in corrected ? (
        <ClaimFormula claim={corrected} />
      ) : (
        <p className="problem">
          <Message text={corrected} />
        </p>
      )}
      <div className="replaced">
        <small>{tr('In place of:', '訂正前：')}</small>
        <ClaimFormula claim={claim} />
      </div>
    </>
  );
}

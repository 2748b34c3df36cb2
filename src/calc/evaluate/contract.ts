import { type Check, hasEditions, ruleSetOf } from '../model/check';
import type { Problem } from '../model/scope';
import { type Text, t } from '../text';
import { isoDate } from './readField';
import { own } from './readInputs';
import type { CheckResult } from './result';

function editionWarning(check: Check, { edition }: CheckResult, contracted: string): Text | undefined {
  const { amendedFrom, shortName } = ruleSetOf(check);
  if (!amendedFrom || !hasEditions(check) || contracted >= amendedFrom === (edition === 'amended')) return undefined;
  return edition === 'before'
    ? t(
        `This is worked in the former text of ${shortName.en}, but the amended text governs ships contracted from ${amendedFrom}.`,
        `${shortName.ja}の改正前の規定で計算していますが、${amendedFrom} 以降の建造契約船には改正後の規定が適用されます。`,
      )
    : t(
        `This is worked in the amended text of ${shortName.en}, which applies to ships contracted before ${amendedFrom} only on request.`,
        `${shortName.ja}の改正後の規定で計算していますが、${amendedFrom} より前の建造契約船には、申出があった場合に限り適用されます。`,
      );
}

/** Where the date of the ship's contract calls for another rule, or another edition. */
function dateWarnings(check: Check, result: CheckResult): Problem[] {
  const { inputs, ship } = result.job;
  const contracted = isoDate(own(inputs, 'contract_date')) ?? isoDate(own(ship, 'contract_date'));
  if (!contracted) return [];
  const { id, contractWarnings: declared = [] } = ruleSetOf(check);
  const messages = [
    editionWarning(check, result, contracted),
    ...declared.map(({ from = '', before = '9999', message }) => contracted >= from && contracted < before && message),
  ];
  return messages.flatMap((message, n) => (message ? { id: `contract:${id}:${n}`, message, selfContained: true } : []));
}

function typeWarnings(check: Check, { job }: CheckResult): Problem[] {
  const type = own(job.ship, 'ship_type');
  if (!type) return [];
  const { id, shipType } = ruleSetOf(check);
  if (!shipType || type === shipType.type) return [];
  return [{ id: `type:${id}`, message: shipType.message, selfContained: true }];
}

/** Where the ship that was contracted for does not come under this rule, or this edition of it. */
export const contractWarnings = (check: Check, result: CheckResult): Problem[] => [
  ...typeWarnings(check, result),
  ...dateWarnings(check, result),
];

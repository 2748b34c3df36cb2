import type { Text } from '../text';

export interface RuleSet {
  /** Also the prefix of its checks' ids. */
  id: string;
  name: Text;
  shortName: Text;
  editions: { before: Text; amended: Text };
  /** The contract date from which the amended text applies, where the rule gives one. */
  amendedFrom?: string;
  /** For ships that another rule governs: contracted `from` a date on, or `before` one. All its checks give them. */
  contractWarnings?: readonly { from?: string; before?: string; message: Text }[];
  /** The one `ship_type` that it governs, and what all its checks warn a ship of another type. */
  shipType?: { type: string; message: Text };
}

export interface Clause {
  /** The stable address of the clause's page. */
  id: string;
  ruleSet: RuleSet;
  /** As the rule numbers it, such as "3/6/8.3.1" or "CI-T8". */
  number: Text;
  title: Text;
  summary: Text;
  /** Where the formula comes from, and why its factors have their values. */
  background?: Text;
  source: Text;
  dates?: Text;
  /** What the amendment changed. */
  change?: Text;
}

export const citation = ({ ruleSet, number }: Clause): Text => ({
  en: `${ruleSet.shortName.en} ${number.en}`,
  ja: `${ruleSet.shortName.ja} ${number.ja}`,
});

import { type Check, type NumberInput, num, type RuleSet, type Text, t } from '../../calc';
import { evaluate } from '../../calc/evaluate/evaluate';
import type { RawInputs } from '../../calc/model/check';
import type { CompartmentKind } from '../../hull/section';
import { CSR_FROM, HARMONISED_CSR_FROM } from './ruleSets';

/** What decides which rules govern a ship. */
export type ShipFacts = { ship_type: string; L?: number; contract_date?: string };

export interface Standing {
  /** `replaced`: a later rule governs her in its place. `beside`: it depends on her class society. */
  kind: 'governs' | 'replaced' | 'beside';
  remark: Text;
  /** What else governs her, which Hullcheck does not have. */
  lacking?: Text;
}

export interface UsualCheck {
  check: Check;
  name: Text;
  /** Never a guess that could give a pass. A link names its source by the check's id. */
  inputs?: RawInputs;
  /** The inputs to ask for. A particular goes to the ship. */
  asks?: readonly string[];
  /** Inputs that take the answer to a question of another item, by that question's key. */
  alike?: Readonly<Record<string, string>>;
}

/** A field of the section's compartments that the template must not guess. */
export interface SpaceQuestion {
  input: NumberInput;
  /** Without it, all compartments. */
  kind?: CompartmentKind;
}

export interface Starter {
  /** The id of the section template. */
  template(ship: ShipFacts): string;
  checks: readonly UsualCheck[];
  spaces?: Readonly<Record<string, SpaceQuestion>>;
}

/** Which ships a rule serves, and how a project under it begins. */
export interface Service {
  /** The ids of its checks begin with this. */
  prefix: string;
  name: Text;
  title: Text;
  /** It takes the place of a society's own rules. */
  exclusive?: true;
  /** Nothing where the rule is not for this ship. */
  standing(ship: ShipFacts): Standing | undefined;
  starter?: Starter;
}

/** Whether none of the check's exclusions holds for the ship. */
export const admits = (check: Check, ship: Partial<ShipFacts>): boolean =>
  evaluate(check, { inputs: {}, ship }).status !== 'not-applicable';

/** One of the two CSR of 2006, whose `sectionCheck` knows the lengths that it covers. */
export const csrService = (ruleSet: RuleSet, type: string, sectionCheck: Check, starter: Starter): Service => ({
  prefix: `${ruleSet.id}.`,
  name: ruleSet.shortName,
  title: ruleSet.name,
  exclusive: true,
  starter,
  standing(ship) {
    const { ship_type, contract_date = CSR_FROM } = ship;
    if (ship_type !== type || contract_date < CSR_FROM || !admits(sectionCheck, ship)) return undefined;
    if (contract_date < HARMONISED_CSR_FROM) {
      const remark = t(
        `For contracts from ${CSR_FROM} and before ${HARMONISED_CSR_FROM}.`,
        `${CSR_FROM} 以降、${HARMONISED_CSR_FROM} より前の建造契約船に適用します。`,
      );
      return { kind: 'governs', remark };
    }
    return {
      kind: 'replaced',
      remark: t(
        'It gives a first estimate only, and every verdict says so.',
        '初期検討の目安にのみ使えます。各判定にその旨を表示します。',
      ),
      lacking: t(
        `The harmonised CSR governs this ship, as she was contracted on or after ${HARMONISED_CSR_FROM}.`,
        `${HARMONISED_CSR_FROM} 以降の建造契約船のため、調和 CSR が適用されます。`,
      ),
    };
  },
});

export const USUAL_NAMES = {
  properties: t('Midship section properties', '中央横断面の断面性能'),
  members: t('Midship section, all members', '中央横断面 全部材'),
  strength: t('Longitudinal strength amidships', '縦強度 船体中央'),
  ultimate: t('Ultimate strength amidships', '縦曲げ最終強度 船体中央'),
};

/** Inputs that each take the result of the same key from another usual check. */
export const resultsOf = ({ id }: Check, ...keys: string[]): RawInputs =>
  Object.fromEntries(keys.map((key) => [key, { link: id, key }]));

export const spaceLength = (label: Text): SpaceQuestion => ({
  input: num('m', label, {
    symbol: 'l',
    typical: [5, 70],
    help: t('The ballast tanks beside it are given the same.', '隣接するバラストタンクも同じ長さとします。'),
  }),
});

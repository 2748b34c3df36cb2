import { ruleSetIdOf } from '../model/check';
import type { Text } from '../text';
import type { Mark } from './findings';
import type { Layout } from './layout';

/** A formula is the same one wherever its rule set has it under the same key, word for word. */
export const formulaMark = ({ checkId }: Layout, key: string, formula: string, name: Text): Mark => ({
  ...name,
  id: `${ruleSetIdOf(checkId)}:${key}:${formula.replace(/\s+/g, '')}`,
});

/** For what belongs to one check: a typed function, a default or an override. */
export const ownMark = ({ checkId }: Layout, key: string, name: Text): Mark => ({ ...name, id: `${checkId}:${key}` });

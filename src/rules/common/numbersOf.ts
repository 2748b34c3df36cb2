import type { Scope } from '../../calc';

export const numbersOf = <Key extends string>(scope: Scope, ...keys: Key[]) =>
  Object.fromEntries(keys.map((key) => [key, scope.num(key)])) as Record<Key, number>;

import type { Input } from '../model/inputs';

/**
 * A copy with every key, always in the same order. Objects of one shape are read several times faster than those of
 * hundreds, and a section check reads its subchecks' plans millions of times. A key left out here only costs speed.
 */
export const uniformInput = (input: Input): Input =>
  Object.assign(
    {
      kind: undefined,
      label: undefined,
      unit: undefined,
      options: undefined,
      columns: undefined,
      help: undefined,
      when: undefined,
      optional: undefined,
      group: undefined,
      particular: undefined,
      shipsValueUnfit: undefined,
      offered: undefined,
      default: undefined,
      defaultBasis: undefined,
      symbol: undefined,
      signed: undefined,
      min: undefined,
      above: undefined,
      max: undefined,
      below: undefined,
      integer: undefined,
      typical: undefined,
      seldomZero: undefined,
      sizeStep: undefined,
      replacesRule: undefined,
      sign: undefined,
      level: undefined,
      scantling: undefined,
      sizes: undefined,
    },
    input,
  );

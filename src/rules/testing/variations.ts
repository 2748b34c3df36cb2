import fc from 'fast-check';
import type { Check, RawInputs } from '../../calc/model/check';
import type { Input } from '../../calc/model/inputs';
import { bulkCarrier } from '../../hull/templates/bulkCarrier';
import { sectionFrom, TEMPLATES } from '../../hull/templates/catalogue';

/** The context for checks that read a section: the template whose default ship is as broad as the example's. */
export function contextFor({ example, section }: Check) {
  if (section !== 'required') return undefined;
  const template = TEMPLATES.find(({ parameters }) =>
    parameters.some(({ key, default: usual }) => key === 'B' && usual === example.B),
  );
  return { section: sectionFrom(template ?? bulkCarrier) };
}

const factor = fc.integer({ min: 600, max: 1400 }).map((n) => n / 1000);

function variationOf(input: Input, value: unknown): fc.Arbitrary<unknown> {
  const kept = { arbitrary: fc.constant(value), weight: 3 };
  if (input.kind === 'choice')
    return fc.oneof(kept, { arbitrary: fc.constantFrom(...Object.keys(input.options)), weight: 4 });
  if (input.kind === 'flag') return fc.boolean();
  if (input.kind === 'table' && Array.isArray(value))
    return fc.oneof(kept, fc.tuple(...value.map((row) => record(input.columns, row))));
  if (input.kind !== 'number' || input.integer) return kept.arbitrary;
  const typical = input.typical && Math.sqrt(input.typical[0] * input.typical[1]);
  const usual = typeof value === 'number' ? value : (input.default ?? (input.optional === true ? undefined : typical));
  if (usual === undefined || input.max === 700) return fc.constant(usual);
  const sign = input.signed ? fc.constantFrom(1, 1, -1) : fc.constant(1);
  const varied = fc.tuple(factor, sign).map(([by, way]) => Number((usual * by * way).toPrecision(5)));
  return fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, varied);
}

const record = (inputs: Readonly<Record<string, Input>>, values: RawInputs): fc.Arbitrary<RawInputs> =>
  fc.record(Object.fromEntries(Object.entries(inputs).map(([key, input]) => [key, variationOf(input, values[key])])));

/** The example, then seeded variations of it: other choices, sizes and signs. Not all of them are valid. */
export const variationsOf = (check: Check, count: number): RawInputs[] => [
  check.example,
  ...fc.sample(record(check.inputs, check.example), { seed: 20060401, numRuns: check.heavy ? 2 : count }),
];

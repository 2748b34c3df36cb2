import { defineCheck, t } from '../calc';
import { evaluate } from '../calc/evaluate/evaluate';
import { planOf } from '../calc/evaluate/plan';
import type { CheckResult } from '../calc/evaluate/result';
import type { RawInputs } from '../calc/model/check';
import { hullMethod } from '../rules/common/clauses';
import { PARTICULARS } from '../rules/common/particulars';

const title = t('Ship particulars', '主要目');
const summary = t(
  'Entered once and used by every item. An item may give its own value instead.',
  '一度入力すれば全ての項目で使われます。項目ごとに別の値を入力することもできます。',
);

/** The particulars as a check with no steps, so that they are read, validated and shown like any form. */
export const shipCheck = defineCheck({
  id: 'ship',
  title,
  summary,
  topic: title,
  clause: hullMethod(title, { title, summary, source: title }),
  inputs: Object.fromEntries(Object.entries(PARTICULARS).map(([key, input]) => [key, { ...input, optional: true }])),
  steps: {},
  advisories: [
    { when: 'T_SC >= D', message: t('The draught is not less than the depth.', '喫水が船の深さ以上になっています。') },
    {
      when: 'M_SW_sag < 0',
      message: t(
        'A negative sagging moment means that the ship always hogs. If she can sag, enter its magnitude.',
        'サギングモーメントが負の場合、常にホギングであることを意味します。サギングになり得る船舶では絶対値を入力してください。',
      ),
    },
  ],
  example: {},
});

export interface Ship {
  result: CheckResult;
  /** Numbers where valid. An invalid entry stays as text, so each item that uses it reports it. */
  values: RawInputs;
}

export function readShip(typed: RawInputs = {}): Ship {
  const result = evaluate(shipCheck, { inputs: typed });
  const entries = planOf(shipCheck).inputs.flatMap(({ variable: { key, slot, kind } }) => {
    const [raw, value] = [typed[key], result.slots[slot]];
    if (raw === undefined || raw === null) return [];
    return [
      [key, kind === 'number' && !Number.isNaN(value) ? value : typeof raw === 'string' ? raw : JSON.stringify(raw)],
    ];
  });
  return { result, values: Object.fromEntries(entries) };
}

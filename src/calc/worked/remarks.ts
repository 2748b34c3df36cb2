import { withPlaces } from '../evaluate/describe';
import type { Mark } from '../evaluate/findings';
import { type CheckResult, isComputed } from '../evaluate/result';
import type { Check } from '../model/check';
import type { Problem } from '../model/scope';
import { joinTexts, labelled, type Text, t } from '../text';
import { advisoriesOf, describeProblem, unjudgedTexts } from './verdict';

export const REMARK_LABELS = {
  problems: t('Problem', 'エラー'),
  reason: t('Reason', '理由'),
  warnings: t('Warning', '警告'),
  unjudged: t('Not judged', '未判定'),
  advisories: t('Advisory', '注意'),
  unverified: t('Unverified', '未照合'),
  overridden: t('Overridden', '上書き'),
  corrected: t("User's formula", '使用者による訂正式'),
  confirmed: t('Confirmed', '照合済み'),
} as const;

export type Remarks = Record<keyof typeof REMARK_LABELS, Text[]>;

const distinct = (texts: Text[]) => [...new Map(texts.map((text) => [text.en, t(text.en, text.ja)])).values()];

const correctedBy = ({ en, ja, signed }: Mark) => t(`${en}, by ${signed?.en}`, `${ja}（訂正者：${signed?.ja}）`);

function confirmers(marks: readonly Mark[]): Text[] {
  return distinct(marks.flatMap(({ signed }) => signed ?? [])).map(({ en, ja }) => {
    const count = marks.filter(({ signed }) => signed?.en === en).length;
    return t(`${count} ${count === 1 ? 'formula' : 'formulas'}, by ${en}`, `算式 ${count} 件、照合者：${ja}`);
  });
}

/** All that must be said beside a verdict. */
export function remarksByKind(
  check: Check | undefined,
  result: CheckResult,
  describe = (problem: Problem) => describeProblem(check, problem),
): Remarks {
  return {
    problems: distinct(result.problems.map(describe)),
    reason: result.reason ? [result.reason] : [],
    warnings: distinct(result.warnings.map(describe)),
    advisories: check ? advisoriesOf(check, result).map(({ message, rows }) => withPlaces(message, rows)) : [],
    unjudged: check && isComputed(result) ? unjudgedTexts(check, result) : [],
    unverified: distinct(result.unverified),
    overridden: distinct(result.overridden),
    corrected: distinct(result.corrected.map(correctedBy)),
    confirmed: confirmers(result.confirmed),
  };
}

/** Each remark after its label. Unverified and overridden steps take one line each. */
export const remarkLines = (remarks: Remarks): Text[] =>
  (Object.keys(REMARK_LABELS) as (keyof Remarks)[]).flatMap((kind) => {
    const [label, texts] = [REMARK_LABELS[kind], remarks[kind]];
    const isList = texts.length > 0 && (kind === 'unverified' || kind === 'overridden');
    return (isList ? [joinTexts(texts)] : texts).map((text) => labelled(label, text));
  });

export const remarksOf = (check: Check | undefined, result: CheckResult): Text[] =>
  remarkLines(remarksByKind(check, result));

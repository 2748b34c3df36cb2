import { type CheckResult, isComputed } from '../calc/evaluate/result';
import type { Check } from '../calc/model/check';
import type { Problem } from '../calc/model/scope';
import { joinTexts, type Text, t } from '../calc/text';
import { advisoriesOf, describeProblem, unjudgedTexts } from '../calc/worked/verdict';

export const REMARK_LABELS = {
  problems: t('Problem', 'エラー'),
  reason: t('Reason', '理由'),
  warnings: t('Warning', '警告'),
  advisories: t('Advisory', '注意'),
  unjudged: t('Not judged', '未判定'),
  unverified: t('Unverified', '未照合'),
  overridden: t('Overridden', '上書き'),
} as const;

export type Remarks = Record<keyof typeof REMARK_LABELS, Text[]>;

const MOST_ROW_NAMES = 5;

function withRows({ en, ja }: Text, rows: readonly string[]): Text {
  const names = `${rows.slice(0, MOST_ROW_NAMES).join(', ')}${rows.length > MOST_ROW_NAMES ? ' …' : ''}`;
  return rows.length > 0 ? t(`${en} (${names})`, `${ja}（${names}）`) : t(en, ja);
}

const distinct = (texts: Text[]) => [...new Map(texts.map((text) => [text.en, t(text.en, text.ja)])).values()];

/** All that must be said beside a verdict. */
export function remarksByKind(
  check: Check | undefined,
  result: CheckResult,
  describe = (problem: Problem) => describeProblem(check, problem),
): Remarks {
  return {
    problems: distinct(result.problems.map(describe)),
    reason: result.reason ? [result.reason] : [],
    warnings: result.warnings.map(describe),
    advisories: check ? advisoriesOf(check, result).map(({ message, rows }) => withRows(message, rows)) : [],
    unjudged: check && isComputed(result) ? unjudgedTexts(check, result) : [],
    unverified: distinct(result.unverified),
    overridden: distinct(result.overridden),
  };
}

/** Each remark after its label. Unverified and overridden steps take one line each. */
export const remarkLines = (remarks: Remarks): Text[] =>
  (Object.keys(REMARK_LABELS) as (keyof Remarks)[]).flatMap((kind) => {
    const [label, texts] = [REMARK_LABELS[kind], remarks[kind]];
    const isList = texts.length > 0 && (kind === 'unverified' || kind === 'overridden');
    return (isList ? [joinTexts(texts)] : texts).map(({ en, ja }) => t(`${label.en}: ${en}`, `${label.ja}：${ja}`));
  });

export const remarksOf = (check: Check | undefined, result: CheckResult): Text[] =>
  remarkLines(remarksByKind(check, result));

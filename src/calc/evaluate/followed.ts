import type { RawInputs } from '../model/check';
import { type Text, t } from '../text';
import { tellOnce } from './findings';
import { inheritMarks, type LinkedInputs } from './linked';
import { isBlank } from './readField';
import { type CheckResult, isLink, type Job, linkId } from './result';

/** Under this key, an item's inputs may hold a link to a subcheck of another item. Its blank inputs come from there. */
export const FOLLOWS = 'follows';

export const BROKEN_LINK = t('The link is broken.', 'リンクが切れています。');

export const NOT_AS_FOLLOWED = t(
  'This is not the value of the member that the item follows. Clear it to follow that again.',
  'リンク先の部材の値と異なります。空欄にすると再びリンク先の値を用います。',
);

const NO_MEMBER = t(
  'The link does not lead to a member for this check.',
  'リンク先はこのチェックの部材ではありません。',
);

const OTHER_EDITION = t(
  'The member that this item follows is judged by the other edition of the rule.',
  'リンク先の部材は、この項目とは別の版の規則で評価されています。',
);

function linkedTo({ inputs, links }: Job, check: string): LinkedInputs | { error: Text } | undefined {
  const link = inputs[FOLLOWS];
  if (link === undefined) return undefined;
  const linked = (isLink(link) && links?.[linkId(link)]) || { error: BROKEN_LINK };
  return 'error' in linked || ('inputs' in linked && linked.check === check) ? linked : { error: NO_MEMBER };
}

/** What a result follows, if anything. */
export function followedBy({ job, check }: CheckResult): LinkedInputs | undefined {
  const linked = linkedTo(job, check);
  return linked && 'inputs' in linked ? linked : undefined;
}

/** An item's own overrides, over those of the member that it follows. */
export function withFollowedOverrides(job: Job, check: string): Job {
  const linked = linkedTo(job, check);
  if (!linked || 'error' in linked || Object.keys(linked.overrides).length === 0) return job;
  const own = Object.entries(job.overrides ?? {}).filter(([, value]) => !isBlank(value));
  return { ...job, overrides: { ...linked.overrides, ...Object.fromEntries(own) } };
}

/** Such an override can be taken back only in the section. */
export function isFollowedOverride(result: CheckResult, key: string): boolean {
  const followed = followedBy(result)?.overrides[key];
  return followed !== undefined && followed === result.job.overrides?.[key];
}

/** Gives the inputs that are followed, and takes on the doubts of their source. */
export function follow(result: CheckResult): RawInputs | undefined {
  const linked = linkedTo(result.job, result.check);
  if (!linked) return undefined;
  if ('error' in linked) {
    result.problems.push({ message: linked.error });
    return undefined;
  }
  const mark = { ...t('The inputs (linked)', '入力値（リンク）'), id: `${result.check}:${FOLLOWS}:link` };
  inheritMarks(linked, mark, result);
  for (const warning of linked.warnings) tellOnce(result.warnings, warning);
  for (const omission of linked.omissions) tellOnce(result.omissions, omission);
  if (linked.edition !== result.edition) tellOnce(result.warnings, { message: OTHER_EDITION });
  return linked.inputs;
}

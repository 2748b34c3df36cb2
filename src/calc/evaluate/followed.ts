import type { RawInputs } from '../model/check';
import { type Text, t } from '../text';
import { tellOnce } from './findings';
import { inheritMarks, type LinkedInputs } from './linked';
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
  return linked.inputs;
}

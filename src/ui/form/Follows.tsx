import { followedBy } from '../../calc/evaluate/followed';
import type { CheckResult, Link } from '../../calc/evaluate/result';
import { tr } from '../language';
import { LinkChip } from './LinkChip';

/** Says which member of a section gives an item its blank inputs. */
export const Follows = ({ link, result }: { link: Link; result: CheckResult }) => (
  <div>
    <p className="note">
      {tr(
        'Blank fields, the load cases and overrides follow this member of the section. Type a value to try another.',
        '空欄の項目、荷重ケース及び上書き値は、断面のこの部材の値に連動します。値を入力すると別の値を試せます。',
      )}
    </p>
    <LinkChip id="follows" link={{ ...link, key: followedBy(result)?.name ?? link.key }} />
  </div>
);

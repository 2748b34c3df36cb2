import { type Advisory, t } from '../../../calc';
import { oneOf } from '../../common/conditions';

const about = (...members: string[]) => oneOf('member', members);

/** Further requirements on the same plating, which a pass of the plate check does not answer. */
export const plateAdvisories: Advisory[] = [
  {
    when: about('keel', 'bottom', 'bilge'),
    message: t(
      'Not checked here: the forward bottom plating under slamming (9/1/5.2), which has a check of its own.',
      '船首船底部の外板のスラミングに対する要件（9/1/5.2）は、ここでは判定していません。別のチェックがあります。',
    ),
  },
  {
    when: about('side'),
    message: t(
      'Not checked here: the further requirements for a sheer strake (6/1/2.5), and the bow flare area (9/1).',
      '舷側厚板の追加要件（6/1/2.5）及び船首フレア部（9/1）は、ここでは判定していません。',
    ),
  },
  {
    when: about('deck'),
    message: t(
      'Not checked here: the further requirements for a stringer plate (6/1/2.6).',
      '梁上側板の追加要件（6/1/2.6）は、ここでは判定していません。',
    ),
  },
  {
    when: about('inner_bottom', 'hopper', 'inner_side'),
    message: t(
      'Not checked here: grabs (12/1) and steel coils (6/1/2.7). Grabs, and coils on the inner bottom, have checks of their own.',
      'グラブ（12/1）及びスチールコイル（6/1/2.7）に対する要件は、ここでは判定していません。グラブと内底板のコイル荷重には別のチェックがあります。',
    ),
  },
];

import { type Advisory, t, type Warning } from '../../../calc';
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

export const plateWarnings: Warning[] = [
  {
    when: 'member == "bilge" and t_net >= t_req and t_net > t_adjacent',
    message: t(
      'The verdict depends on which way 6/1/2.3.3 is read. The commentary wants the shell beside the bilge no thinner than the bilge, and by that it fails. Check your rule book.',
      '判定は 6/1/2.3.3 の解釈に左右されます。解説は隣接する外板をビルジ外板以上の板厚としており、これによると不適合となります。お手元の規則で確認してください。',
    ),
  },
  {
    when: `framing == "none" and condition != "testing" and ${about('keel', 'bottom', 'bilge', 'side', 'deck', 'inner_bottom', 'inner_side', 'hopper', 'topside')}`,
    input: 'framing',
    message: t(
      'Hull girder stress is left out. For this member that holds only in the fore and aft parts, or where it does not run through.',
      'ハルガーダ応力を考慮していません。この部材でそれが認められるのは、船首尾部又は縦強度に算入しない場合のみです。',
    ),
  },
  {
    when: `has(r) and c_r < 1 and ${about('inner_bottom', 'bulkhead', 'corrugation', 'wash_bulkhead', 'web', 'end_web')}`,
    input: 'r',
    message: t(
      'Curvature lowers the thickness by a factor of {c_r}, but such plating is usually flat.',
      '曲率により板厚を {c_r} 倍に軽減していますが、この部材は通常は平板です。',
    ),
  },
];

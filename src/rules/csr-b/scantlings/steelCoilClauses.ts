import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const coilClause = csrB('6/1/2.7', {
  title: t('Inner bottom loaded by steel coils', 'スチールコイルを積載する船舶の内底板'),
  summary: t(
    'Coils stowed on wooden dunnage load a longitudinally framed inner bottom at a few points. The net thickness follows from the mass that one panel carries, the vertical acceleration and the length over which the points are spread. A key coil in a single tier adds 40 %.',
    '木製ダンネージ上のコイルは、縦式構造の内底板に点状の荷重を与えます。ネット板厚は、1 パネルが負担する質量、上下加速度及び荷重点の分布する長さから求めます。1 段積みでキーコイルがある場合は 40 % 割り増します。',
  ),
  background: t(
    'The formula comes from virtual work on a collapse mechanism, with the load on a central patch l′ long and 0.3s wide; the angle of the hinge lines is the one that gives the least collapse load. The permissible stress is that of ordinary plating.',
    '長さ l′、幅 0.3s の荷重がパネル中央に作用するとした崩壊機構に、仮想仕事の原理を適用した算式です。関節線の角度は崩壊荷重が最小となるように定めます。許容応力は一般の板と同じです。',
  ),
  source: COMMENTARY_AND_PRINT,
});

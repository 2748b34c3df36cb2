// What a rule's section check is written with.
export {
  type CorrosionRule,
  type Frame,
  type Ground,
  LeftUnjudged,
  type Load,
  type Member,
  type MemberJob,
  memberJob,
  notCovered,
  type Requirement,
  type SectionRules,
} from './contract';
export { corrodedSection } from './corrosion';
export { defineSectionCheck } from './defineSectionCheck';
export { unitShearStress, workLoad } from './loads';
export { isFrame, isLongitudinal, isPanel, memberName } from './members';
export { warnOfRoles } from './roleDoubts';

import { type Advisory, type Check, MECHANICS, type Scope, type Steps, t } from '../../../calc';
import { nestedKey } from '../../../calc/evaluate/nested';
import type { Inputs } from '../../../calc/model/inputs';
import type { Step } from '../../../calc/model/steps';
import { joinTexts } from '../../../calc/text';
import { addTo } from '../../../hull/lists';
import { propertyStep } from '../properties';
import type { SectionCheck, SectionRules } from './contract';
import { corrosionOf } from './corrosion';
import { followedJob } from './following';
import { idlePlates } from './idlePlating';
import { surveyOf } from './survey';
import { surveyTables } from './tables';
import { byVerdict, type MemberVerdict } from './verdicts';

const COUNT = { unit: '-', basis: MECHANICS, method: t('Counted in the section', '断面内の数') };

/** Each reason once, with the members that it holds for. */
function reasonsOf(members: readonly MemberVerdict[]) {
  const groups = new Map<string, { name: string; reason: MemberVerdict['reasons'][number] }[]>();
  for (const { name, reasons } of members) for (const reason of reasons) addTo(groups, reason.en, { name, reason });
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ reason }) => ({ message: reason, places: group.map(({ name }) => name) })),
  );
}

const OF_GEOMETRY = ['m', 'm²', 'm³', 'm⁴'];

/** Members take their stresses from the section as drawn, whatever is typed over the properties that are shown. */
function omitOverriddenProperties(scope: Scope, { id, steps }: Check): void {
  const isProperty = (step?: Step) => !!step && 'compute' in step && OF_GEOMETRY.includes(step.unit);
  const prefix = nestedKey(id, '');
  const marks = scope.nested.findings.overridden.filter(
    (mark) => mark.id.startsWith(prefix) && isProperty(steps[mark.id.slice(prefix.length)]),
  );
  if (marks.length === 0) return;
  const { en, ja } = joinTexts(marks);
  const message = t(
    `The members are not judged for the override of ${en}: their stresses come from the section as drawn. Change the section instead.`,
    `部材の応力は入力した断面から求めるため、${ja} の上書き値に対しては未判定です。断面を変更してください。`,
  );
  scope.omit({ message });
}

function surveySteps(rules: SectionRules, check: Check): Steps {
  const { clause } = check;
  const membersOf = (scope: Scope) => surveyOf(scope, rules).members;
  const countOf = (wanted: MemberVerdict['verdict']) => (scope: Scope) =>
    membersOf(scope).filter(({ verdict }) => verdict === wanted).length;

  /** A member or a hull girder criterion that fails settles the verdict, whatever is still open. */
  function openMembers(scope: Scope): number {
    const count = countOf('open')(scope);
    for (const reason of reasonsOf(membersOf(scope))) scope.omit(count > 0 ? { ...reason, vital: true } : reason);
    omitOverriddenProperties(scope, check);
    return count;
  }

  function greatestUtilisation(scope: Scope) {
    const judged = membersOf(scope).filter(({ eta }) => eta !== undefined);
    const [worst] = membersOf(scope).toSorted(byVerdict);
    const value = judged.reduce((greatest, { eta = 0 }) => Math.max(greatest, eta), 0);
    return { value, tag: (judged.find(({ eta }) => eta === value && worst?.eta !== undefined) ?? worst)?.name };
  }

  return {
    mass: { ...propertyStep('mass', 'gross'), clause, headline: true },
    n_raised: {
      ...COUNT,
      label: t("Rows whose corrosion addition was raised to the rule's", '腐食予備厚を規則の値に引き上げた行の数'),
      compute: (scope) => corrosionOf(scope, rules.corrosion).raised,
    },
    n_idle: { ...COUNT, label: t('Plates that are not effective', '縦強度に算入しない板の数'), compute: idlePlates },
    n_pass: { ...COUNT, label: t('Members that pass', '適合する部材の数'), compute: countOf('pass') },
    n_fail: { ...COUNT, label: t('Members that fail', '不適合の部材の数'), headline: true, compute: countOf('fail') },
    n_apart: { ...COUNT, label: t('Members judged elsewhere', '別途評価する部材の数'), compute: countOf('apart') },
    n_unverified: {
      ...COUNT,
      label: t('Unverified steps that the verdict rests on', '判定に用いた未照合の計算の数'),
      // As the verdict lists them: a step counts once, however many of its formulas were used.
      compute: ({ nested }) => new Set(nested.findings.unverified.map(({ en }) => en)).size,
    },
    eta_max: {
      label: t('Greatest utilisation', '最大使用率'),
      unit: '-',
      basis: MECHANICS,
      method: t('Of all members', '全部材の最大値'),
      compute: greatestUtilisation,
    },
    ...surveyTables(rules),
    n_open: { ...COUNT, label: t('Members not judged', '未判定の部材の数'), headline: true, compute: openMembers },
  };
}

const RAISED: Advisory = {
  when: 'n_raised > 0',
  message: t(
    "Rows of the section with less than the rule's corrosion addition: {n_raised}. The rule's is used here, but not in the section's other checks.",
    '断面の {n_raised} 行で、腐食予備厚が規則の値を下回っています。ここでは規則の値を用いますが、断面の他のチェックには反映されません。',
  ),
};

/**
 * A check of every member of the section. Its own steps and criteria, such as the hull girder's, come first;
 * the counts, the members and the scantling list follow them.
 */
export function defineSectionCheck<Own extends Inputs, Settings, Model>(
  check: Check<Own> & { rules: SectionRules<Settings, Model> },
): Check<Own> & SectionCheck {
  const { rules } = check;
  const subchecks = [...new Set([...(rules.loadChecks ?? []), ...rules.memberChecks, ...(check.subchecks ?? [])])];
  const defined: Check<Own> & SectionCheck = {
    ...check,
    section: 'required',
    heavy: true,
    subchecks,
    subjob: (result, key) => followedJob(defined, result, key),
    related: [...subchecks.map(({ clause }) => clause), ...(check.related ?? [])],
    steps: { ...check.steps, ...surveySteps(rules, check) },
    governing: ['eta_max'],
    warnings: [...(check.warnings ?? []), RAISED],
  };
  return defined;
}

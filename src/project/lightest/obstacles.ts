import { withPlaces } from '../../calc/evaluate/describe';
import { needsMending } from '../../calc/evaluate/result';
import { joinTexts, labelled, type Text, t } from '../../calc/text';
import { remarkLines, remarksByKind } from '../../calc/worked/remarks';
import { addTo } from '../../hull/lists';
import type { Section } from '../../hull/section';
import { admits } from '../../rules/common/service';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { surveyIn } from '../../rules/hull/survey/survey';
import type { MemberVerdict } from '../../rules/hull/survey/verdicts';
import { UNJUDGED_SECTIONS } from '../itemWarnings';
import { type ItemResult, itemName } from '../links';
import { demandsOf } from './demands';
import { nameOf } from './sizes';
import type { Trial } from './trials';

const UNMET = t('No size meets', 'どの寸法でも満たせません');
const LOCKED = t('Locked, and fails', '寸法が固定されており不適合です');
const FRAME = t(
  'Frames are not sized here. Mend this one in the frames table first',
  '肋骨の寸法は自動では決定しません。先に肋骨の表を見直してください',
);
const UNHELD = t(
  'The new sizes may fail these checks, of which this section has no item. Add them, and size it again',
  'この断面には次のチェックの項目がないため、変更後の寸法は不適合となるおそれがあります。項目を追加してから再度実行してください',
);

export const nameOfItem = (one: ItemResult): Text => t(itemName(one, 'en'), itemName(one, 'ja'));

function lockedNames(section: Section): string[] {
  return (['plates', 'stiffeners'] as const).flatMap((table) =>
    section[table].flatMap(({ locked }, row) => (locked ? nameOf(section, { table, row }) : [])),
  );
}

function unmetCriteria(one: ItemResult): Text[] {
  const labels = new Set(demandsOf(one).flatMap(({ met, label }) => (met ? [] : label)));
  return labels.size > 0 ? [labelled(UNMET, joinTexts([...labels]))] : [];
}

function unmetMembers({ check, result }: ItemResult, locked: readonly string[]): Text[] {
  if (!isSectionCheck(check)) return [];
  const failing = surveyIn(result)?.members.filter(({ verdict }) => verdict === 'fail') ?? [];
  const causeOf = ({ group, strip, stiffener }: MemberVerdict) =>
    strip === undefined && stiffener === undefined ? FRAME : locked.includes(group) ? LOCKED : UNMET;
  return [FRAME, LOCKED, UNMET].flatMap((cause) => {
    const groups = new Map<string, string[]>();
    for (const member of failing) if (causeOf(member) === cause) addTo(groups, member.requirement ?? '', member.group);
    return [...groups].flatMap(([key, names]) => {
      const label = check.rules.requirements[key]?.label;
      return label ? withPlaces(labelled(cause, label), [...new Set(names)]) : [];
    });
  });
}

/** Why the last trial, with all the steel that helps, still does not pass. */
export function obstaclesOf({ items, section }: Trial): Text[] {
  const locked = lockedNames(section);
  const causes = items
    .filter(({ result }) => needsMending(result.status))
    .flatMap((one) =>
      [...remarksByKind(one.check, one.result).problems, ...unmetCriteria(one), ...unmetMembers(one, locked)].map(
        (cause) => labelled(nameOfItem(one), cause),
      ),
    );
  const isLockToBlame = locked.length > 0 && items.some(({ result }) => result.status === 'fail');
  const hint = withPlaces(t('Unlocking may help', '固定を解除すると解が得られる場合があります'), locked);
  return isLockToBlame ? [...causes, hint] : causes;
}

/** The rule's other checks of the hull girder, where the section has no item of them. */
export function unheldTo(trial: Trial): Text[] {
  const titles = trial.items.flatMap(({ check, result }) =>
    (isSectionCheck(check) ? (check.rules.companions ?? []) : [])
      .filter((companion) => !trial.items.some((one) => one.check === companion))
      .filter((companion) => admits(companion, { L: result.values.L }))
      .map(({ title }) => title),
  );
  return titles.length > 0 ? [labelled(UNHELD, joinTexts([...new Set(titles)]))] : [];
}

/** What the items leave out or warn of, each said once. The sizes are only as safe as that. */
export function cautionsOf(items: readonly ItemResult[]): Text[] {
  const lines = items.flatMap(({ check, result }) => {
    // A trial has only the items of its own section.
    const warnings = result.warnings.filter(({ id }) => id !== UNJUDGED_SECTIONS);
    const remarks = remarksByKind(check, { ...result, warnings });
    return remarkLines({ ...remarks, advisories: isSectionCheck(check) ? remarks.advisories : [], unverified: [] });
  });
  return [...new Map(lines.map((line) => [line.en, line])).values()];
}

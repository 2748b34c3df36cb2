import type { Check } from '../calc/model/check';
import type { Problem } from '../calc/model/scope';
import { joinTexts, t } from '../calc/text';
import { isBlank } from '../hull/read/cells';
import { isSectionCheck } from '../rules/hull/survey/contract';
import type { Item, Project } from './project';
import { sectionIndexOf, sectionsOf, sectionTitle } from './sections';

export const UNJUDGED_SECTIONS = 'unjudged-sections';

const TEMPLATE_SECTION: Problem = {
  id: 'template-section',
  selfContained: true,
  message: t(
    'The section is a template’s starting point: its shape, scantlings and compartments are not yet confirmed as this ship’s.',
    '断面はテンプレートによる初期値です。形状、部材寸法及び区画は、本船のものとして確認されていません。',
  ),
};

const SECTION_UNREAD: Problem = {
  message: t(
    'This item names a section, but its check reads none. It has only what is typed or linked.',
    'この項目には断面が指定されていますが、このチェックは断面を参照しません。入力値とリンクのみを用いています。',
  ),
};

/** An overview that is all green would speak for these too. */
function unjudgedSections(project: Project, check: Check): Problem[] {
  const judged = project.items.filter((item) => item.check === check.id).map((item) => sectionIndexOf(project, item));
  const titles = sectionsOf(project).flatMap((section, index) =>
    isBlank(section) || judged.includes(index) ? [] : sectionTitle(section, index),
  );
  if (titles.length === 0) return [];
  const { en, ja } = joinTexts(titles.map((title) => t(`"${title.en}"`, `「${title.ja}」`)));
  const message = t(
    `No item puts these sections through this check: ${en}.`,
    `次の断面には、このチェックの項目がありません：${ja}`,
  );
  return [{ id: UNJUDGED_SECTIONS, selfContained: true, message }];
}

/** What the project's sections give cause to say of an item. */
export const sectionWarnings = (
  project: Project,
  item: Item,
  check: Check | undefined,
  section: unknown,
): Problem[] => [
  ...(project.start && section !== undefined ? [TEMPLATE_SECTION] : []),
  ...(check && !check.section && !isBlank(item.section) ? [SECTION_UNREAD] : []),
  ...(isSectionCheck(check) ? unjudgedSections(project, check) : []),
];

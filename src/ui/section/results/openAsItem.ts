import { FOLLOWS } from '../../../calc/evaluate/followed';
import { freeName, type Item, newId } from '../../../project/project';
import type { Worked } from '../../../rules/hull/survey/contract';
import { memberKey } from '../../../rules/hull/survey/following';
import { say } from '../../language';
import { go, PATHS } from '../../route';
import { edit } from '../../state/workspace';

/** Adds an item that follows one check of a member. It begins with the member's edition. */
export function openAsItem(sectionItem: string, name: string, worst: Worked & { requirement: string }): void {
  const { job, result, requirement } = worst;
  const id = newId();
  edit((project) => {
    const item: Item = {
      id,
      check: job.check.id,
      name: freeName(project, `${name}: ${say(job.check.title)}`),
      edition: result.edition,
      inputs: { [FOLLOWS]: { link: sectionItem, key: memberKey(job.check.id, requirement, name) } },
    };
    return { ...project, items: [...project.items, item] };
  });
  go(PATHS.item(id));
}

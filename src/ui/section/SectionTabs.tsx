import { useState } from 'react';
import { t } from '../../calc/text';
import { isBlank } from '../../hull/read/cells';
import type { Item } from '../../project/project';
import {
  deleteSection,
  duplicateSection,
  freeSectionName,
  nameOfSection,
  type SectionHeading,
  sectionCaption,
  sectionsOf,
  sectionTitle,
  withHeading,
} from '../../project/sections';
import { textOf } from '../form/typed';
import { say, tr } from '../language';
import { go, PATHS } from '../route';
import { UNDO } from '../state/items';
import { notify } from '../state/notices';
import { edit, useWorkspace } from '../state/workspace';
import { Button, IconButton } from '../widgets/Button';
import { fieldsOf } from './draft';
import { HeadingDialog } from './HeadingDialog';
import { useShownSection } from './shownSection';

function remove(index: number): void {
  const results = useWorkspace.getState().evaluation?.items ?? [];
  const usesSection = ({ id }: Item) => results.some(({ item, check }) => item.id === id && check?.section);
  go(PATHS.section);
  edit((project) => deleteSection(project, index, usesSection));
  notify({ text: t('Section deleted.', '断面を削除しました。'), action: UNDO });
}

/** The project's sections, and the ways to name, copy and delete the one that is shown. */
export function SectionTabs() {
  const project = useWorkspace((state) => state.project);
  const { section, index } = useShownSection();
  const [asking, ask] = useState<'heading' | 'copy'>();
  const sections = project ? sectionsOf(project) : [];
  if (!project || sections.every(isBlank)) return null;
  const names = sections.map((one, at) => say(sectionTitle(one, at)));
  const x = textOf(fieldsOf(section).x);
  const copy = (heading: SectionHeading) => {
    edit((old) => duplicateSection(old, index, heading));
    go(PATHS.sectionAt(sections.length));
  };
  return (
    <div className="row tight section-tabs">
      <nav className="row tight" aria-label={tr('Sections', '断面の一覧')}>
        {sections.map((one, at) => (
          <a key={at} className="button" href={PATHS.sectionAt(at)} aria-current={at === index ? 'page' : undefined}>
            {say(sectionCaption(one, at))}
          </a>
        ))}
      </nav>
      <Button look="quiet" icon="pencil" onClick={() => ask('heading')}>
        {tr('Name and position', '名称と位置')}
      </Button>
      <Button look="quiet" icon="copy" onClick={() => ask('copy')}>
        {tr('Duplicate the section', '断面を複製')}
      </Button>
      <IconButton icon="trash" label={tr('Delete the section', '断面を削除')} onClick={() => remove(index)} />
      {asking === 'heading' && (
        <HeadingDialog
          title={tr('Name and position', '名称と位置')}
          action={tr('Apply', '適用')}
          first={{ name: say(sectionTitle(section, index)), x }}
          taken={names.toSpliced(index, 1)}
          onApply={(heading) => edit((old) => withHeading(old, index, heading))}
          onClose={() => ask(undefined)}
        />
      )}
      {asking === 'copy' && (
        <HeadingDialog
          title={tr('Duplicate the section', '断面を複製')}
          action={tr('Duplicate', '複製')}
          first={{
            name: freeSectionName(project, nameOfSection(section) ?? say(sectionTitle(undefined, sections.length))),
            x,
          }}
          taken={names}
          onApply={copy}
          onClose={() => ask(undefined)}
        />
      )}
    </div>
  );
}

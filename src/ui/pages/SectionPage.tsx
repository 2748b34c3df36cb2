import '../section/editor.css';
import { useState } from 'react';
import { isBlank } from '../../hull/read/cells';
import { SECTION_TABLES } from '../../hull/section';
import { tanker } from '../../hull/templates/tanker';
import type { SectionTemplate } from '../../hull/templates/template';
import { tr } from '../language';
import { rowsOf } from '../section/draft';
import { SectionChecks } from '../section/SectionChecks';
import { SectionEditor } from '../section/SectionEditor';
import { SectionStart } from '../section/SectionStart';
import { SectionTabs } from '../section/SectionTabs';
import { useShownSection } from '../section/shownSection';
import { TemplateDialog } from '../section/TemplateDialog';
import { Button } from '../widgets/Button';
import { Page } from './Page';

export default function SectionPage() {
  const { section, index } = useShownSection();
  const [template, setTemplate] = useState<SectionTemplate>();
  const isNew = isBlank(section);
  const lead = tr(
    'Draw it once to get its properties, its ultimate strength and every member checked. Choose how to start.',
    '一度入力すれば、断面性能、縦曲げ最終強度、全部材のチェックに使われます。作成方法を選んでください。',
  );
  const actions = (
    <>
      <Button icon="section" onClick={() => setTemplate(tanker)}>
        {tr('From a template', 'テンプレート')}
      </Button>
      <SectionChecks />
    </>
  );
  return (
    <Page title={tr('Midship section', '中央横断面')} lead={isNew && lead} actions={!isNew && actions}>
      <SectionTabs />
      {isNew ? <SectionStart onTemplate={setTemplate} /> : <SectionEditor key={index} section={section} />}
      {template && (
        <TemplateDialog
          first={template}
          replaces={SECTION_TABLES.some((table) => rowsOf(section, table).length > 0)}
          onClose={() => setTemplate(undefined)}
        />
      )}
    </Page>
  );
}

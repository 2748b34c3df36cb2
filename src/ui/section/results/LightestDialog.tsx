import './lightest.css';
import { useEffect, useState } from 'react';
import { t } from '../../../calc/text';
import type { Lightest } from '../../../project/lightest/lightestSection';
import { HEADINGS, massLine, NOTHING_PASSES } from '../../../project/lightest/wording';
import type { Project } from '../../../project/project';
import { replaceSection, sectionIndexOf } from '../../../project/sections';
import { say, tr } from '../../language';
import { notify } from '../../state/notices';
import { edit, useWorkspace } from '../../state/workspace';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { Message } from '../../widgets/Words';

export interface SizingReply {
  progress?: number;
  found?: Lightest;
  failure?: string;
}

const APPLIED = t(
  'The new sizes are applied. Undo takes them all back.',
  '寸法を適用しました。「元に戻す」で一括して取り消せます。',
);

/** Starts again if the project changes, so what is applied was found for the project as it stands. */
function useSizing(project: Project | undefined, index: number | undefined): SizingReply {
  const [last, setLast] = useState<{ project: Project; reply: SizingReply }>();
  useEffect(() => {
    if (!project || index === undefined) return;
    const worker = new Worker(new URL('./lightest.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<SizingReply>) => setLast({ project, reply: data });
    worker.onerror = ({ message = '' }) => setLast({ project, reply: { failure: message } });
    worker.postMessage({ project, index });
    return () => worker.terminate();
  }, [project, index]);
  return last && last.project === project ? last.reply : {};
}

const Lines = ({ texts }: { texts: Lightest['cautions'] }) => (
  <ul>
    {texts.map((text) => (
      <li key={text.en}>
        <Message text={text} />
      </li>
    ))}
  </ul>
);

function Outcome({ found: { mass, changes, obstacles, cautions } }: { found: Lightest }) {
  if (!mass) {
    return (
      <div role="alert">
        <strong>{say(NOTHING_PASSES)}</strong>
        <Lines texts={obstacles} />
      </div>
    );
  }
  return (
    <>
      <p role="status">
        <strong>{say(massLine(mass, changes.length))}</strong>
      </p>
      {cautions.length > 0 && (
        <div className="sizing-cautions">
          {say(HEADINGS.cautions)}
          <Lines texts={cautions} />
        </div>
      )}
      {changes.length > 0 && (
        <table className="sizing-changes">
          <thead>
            <tr>
              {[HEADINGS.member, HEADINGS.before, HEADINGS.after].map((heading) => (
                <th key={heading.en}>{say(heading)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {changes.map(({ table, name, before, after }) => (
              <tr key={`${table} ${name}`}>
                <th scope="row">{name}</th>
                <td>{before}</td>
                <td>{after}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** Finds the lightest sizes for an item's section off the page's thread, shows them, and applies them as one edit. */
export function LightestDialog({ itemId, onClose }: { itemId: string; onClose(): void }) {
  const project = useWorkspace((workspace) => workspace.project);
  const item = project?.items.find(({ id }) => id === itemId);
  const place = project && item && sectionIndexOf(project, item);
  const index = typeof place === 'number' ? place : undefined;
  const { progress = 0, found, failure } = useSizing(project, index);
  const hasChanges = !!found?.changes.length;

  function apply() {
    if (index === undefined || !found?.section) return;
    edit((current) => replaceSection(current, index, found.section));
    notify({ text: APPLIED });
    onClose();
  }

  return (
    <Dialog
      title={say(HEADINGS.title)}
      onClose={onClose}
      wide
      actions={
        <>
          <Button onClick={onClose}>{tr('Cancel', 'キャンセル')}</Button>
          <Button look="primary" disabled={!hasChanges} onClick={apply}>
            {tr('Apply', '適用')}
          </Button>
        </>
      }
    >
      <p className="muted">
        {tr(
          'Plates in 0.5 mm steps, and longitudinals of their own type, against all of this section’s items. Rows locked in the section editor stay.',
          'この断面のすべての項目に適合するよう、板厚は 0.5 mm 刻み、縦通防撓材は同じ形状の中から選びます。断面の編集画面で固定した行は変更しません。',
        )}
      </p>
      {found && <Outcome found={found} />}
      {failure !== undefined && (
        <p role="alert">
          {tr(
            'The search could not run, and nothing was changed. ',
            '探索を実行できませんでした。断面は変更していません。',
          )}
          {failure}
        </p>
      )}
      {!found && failure === undefined && (
        <progress className="sizing-progress" aria-label={tr('Searching', '探索中')} value={progress} />
      )}
    </Dialog>
  );
}

import { useEffect, useRef, useState } from 'react';
import type { Job } from '../../../calc/evaluate/result';
import { t } from '../../../calc/text';
import type { Sizing } from '../../../rules/hull/survey/sizeAll';
import { tr } from '../../language';
import { notify } from '../../state/notices';
import { edit, useWorkspace } from '../../state/workspace';
import { Button } from '../../widgets/Button';

const MOST_NAMED = 8;

const NOT_SIZED = t(
  'The members could not be sized. Nothing was changed.',
  '寸法を求められませんでした。断面は変更していません。',
);
const OVERTAKEN = t(
  'The project was edited meanwhile, so the sizes were not applied.',
  '計算中にプロジェクトが変更されたため、寸法は適用していません。',
);

function summaryOf({ changed, massChange, unmended }: Sizing): string {
  const mass = `+${massChange.toFixed(3)} t/m`;
  const names =
    unmended
      .slice(0, MOST_NAMED)
      .map(({ name }) => name)
      .join(', ') + (unmended.length > MOST_NAMED ? ', …' : '');
  const done = tr(`Rows enlarged: ${changed}. Mass: ${mass}.`, `${changed} 行を増強しました。質量 ${mass}。`);
  return names ? done + tr(` Still failing or not judged: ${names}.`, `不適合又は未判定のまま：${names}`) : done;
}

/** Sizes every failing member off the page's thread, as one edit. */
export function SizeAllButton({ id, job, disabled }: { id: string; job: Job; disabled: boolean }) {
  const worker = useRef<Worker>(undefined);
  const [isBusy, setBusy] = useState(false);
  const [last, setLast] = useState<{ sizing: Sizing; before: unknown; after: unknown }>();
  const current = useWorkspace(({ project }) => project?.section);
  useEffect(() => () => worker.current?.terminate(), []);

  function start() {
    const { project: before } = useWorkspace.getState();
    const finish = (sizing?: Sizing) => {
      worker.current?.terminate();
      setBusy(false);
      if (!sizing) return notify({ text: NOT_SIZED, important: true });
      if (useWorkspace.getState().project !== before) return notify({ text: OVERTAKEN, important: true });
      const after = sizing.changed > 0 ? sizing.section : before?.section;
      if (sizing.changed > 0) edit((project) => ({ ...project, section: after }));
      setLast({ sizing, before: before?.section, after });
    };
    setBusy(true);
    worker.current = new Worker(new URL('./sizeAll.worker.ts', import.meta.url), { type: 'module' });
    worker.current.onmessage = ({ data }: MessageEvent<Sizing | undefined>) => finish(data);
    worker.current.onerror = () => finish();
    worker.current.postMessage({ id, job });
  }

  const shown = last?.after === current ? last : undefined;
  return (
    <>
      <Button look="primary" disabled={disabled || isBusy} onClick={start}>
        {isBusy ? tr('Sizing…', '寸法を計算中…') : tr('Size all failing members', '不適合の部材を一括で増強')}
      </Button>
      <span role="status">{shown && summaryOf(shown.sizing)}</span>
      {shown && shown.sizing.changed > 0 && (
        <Button onClick={() => edit((project) => ({ ...project, section: shown.before }))}>
          {tr('Undo the sizing', '増強を取り消す')}
        </Button>
      )}
    </>
  );
}

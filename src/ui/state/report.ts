import { create } from 'zustand';
import { exportPdf } from '../../report/exportPdf';
import type { ReportOptions } from '../../report/options';
import { download } from '../download';
import { language } from '../language';
import { notifyError } from './notices';
import { projectName } from './projects';
import { useWorkspace } from './workspace';

/** The report that is being written, if any. */
export const useReport = create<{ running?: { progress: number; cancel(): void } }>(() => ({}));

export async function downloadReport(options: Partial<ReportOptions> = {}): Promise<void> {
  const { project } = useWorkspace.getState();
  if (!project || useReport.getState().running) return;
  const abort = new AbortController();
  const onProgress = (progress: number) => useReport.setState({ running: { progress, cancel: () => abort.abort() } });
  onProgress(0);
  try {
    const chosen = { language: language(), detail: 'summary', amendments: false, ...options } as const;
    download(
      await exportPdf(project, chosen, onProgress, abort.signal),
      `${projectName(project)}.pdf`,
      'application/pdf',
    );
  } catch (error) {
    if (!abort.signal.aborted) notifyError(error);
  } finally {
    useReport.setState({ running: undefined });
  }
}

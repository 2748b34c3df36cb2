import { lazy, Suspense, useState } from 'react';
import { language, tr } from '../language';
import { PATHS } from '../route';
import { exportProject, projectName } from '../state/projects';
import { downloadReport, useReport } from '../state/report';
import { changeSettings, isDark } from '../state/settings';
import { redo, undo, useWorkspace } from '../state/workspace';
import { Boundary } from '../widgets/Boundary';
import { Button, IconButton } from '../widgets/Button';
import { Icon } from '../widgets/Icon';
import { KeptStatus } from './KeptStatus';

const ReportDialog = lazy(() => import('./ReportDialog'));

function ReportButtons() {
  const running = useReport((report) => report.running);
  const [isChoosing, setChoosing] = useState(false);
  if (running) {
    return (
      <span className="row">
        <progress value={running.progress} aria-label={tr('Writing the PDF', 'PDF を作成中')} />
        <Button onClick={running.cancel}>{tr('Cancel', '中止')}</Button>
      </span>
    );
  }
  return (
    <span className="split-button">
      <Button look="primary" icon="download" onClick={() => downloadReport()}>
        <span className="not-on-phone">{tr('Download PDF', 'PDF 出力')}</span>
        <span className="on-phone" aria-hidden="true">
          PDF
        </span>
      </Button>
      <Button
        look="primary"
        icon="down"
        aria-label={tr('PDF options', 'PDF の設定')}
        title={tr('PDF options', 'PDF の設定')}
        onClick={() => setChoosing(true)}
      />
      {isChoosing && (
        <Boundary isQuiet>
          <Suspense>
            <ReportDialog onClose={() => setChoosing(false)} />
          </Suspense>
        </Boundary>
      )}
    </span>
  );
}

function ProjectControls({ name }: { name: string }) {
  const canUndo = useWorkspace(({ past }) => past.length > 0);
  const canRedo = useWorkspace(({ future }) => future.length > 0);
  const isSample = useWorkspace(({ project }) => !!project?.sample);
  return (
    <>
      <a className="project-name" href={PATHS.ship}>
        {name}
      </a>
      {isSample && <span className="tag sample">{tr('Illustrative sample', '説明用サンプル')}</span>}
      <span className="spacer" />
      <IconButton icon="undo" label={tr('Undo (Ctrl+Z)', '元に戻す（Ctrl+Z）')} disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label={tr('Redo (Ctrl+Y)', 'やり直す（Ctrl+Y）')} disabled={!canRedo} onClick={redo} />
      <KeptStatus />
      <Button onClick={() => exportProject()}>
        <span className="not-on-phone">{tr('Export', '書き出し')}</span>
        <span className="on-phone">
          <Icon name="download" />
        </span>
      </Button>
      <ReportButtons />
    </>
  );
}

export function TopBar({ isMenuOpen, onMenu }: { isMenuOpen: boolean; onMenu(): void }) {
  const name = useWorkspace(({ project }) => project && projectName(project));
  const other = language() === 'ja' ? 'en' : 'ja';
  return (
    <header className="top-bar">
      <span className="menu-button">
        <IconButton icon="menu" label={tr('Menu', 'メニュー')} aria-expanded={isMenuOpen} onClick={onMenu} />
      </span>
      <a className="brand" href={PATHS.projects}>
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span className="not-on-phone">Hullcheck</span>
      </a>
      {name === undefined ? <span className="spacer" /> : <ProjectControls name={name} />}
      <Button look="quiet" lang={other} onClick={() => changeSettings({ language: other })}>
        {tr('日本語', 'English')}
      </Button>
      <IconButton
        icon="theme"
        label={tr('Light or dark', 'ライト／ダーク')}
        onClick={() => changeSettings({ theme: isDark() ? 'light' : 'dark' })}
      />
    </header>
  );
}

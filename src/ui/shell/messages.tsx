import { lazy, Suspense } from 'react';
import { say, tr } from '../language';
import { useDiskFaults } from '../state/disk/faults';
import { dismiss, useNotices } from '../state/notices';
import { useStorage } from '../state/persistence';
import { exportProject } from '../state/projects';
import { RELOAD_NEEDED, useStaleTab } from '../state/staleTab';
import { Boundary } from '../widgets/Boundary';
import { Button, IconButton } from '../widgets/Button';
import { Banner } from './Banner';

const DiskBanner = lazy(() => import('./DiskBanner'));

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <div key={notice.text.en} className={`notice${notice.important ? ' important' : ''}`}>
          <span>{say(notice.text)}</span>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {say(notice.action.label)}
            </Button>
          )}
          <IconButton icon="cross" label={tr('Dismiss', '閉じる')} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}

function StorageBanner() {
  const fault = useStorage((storage) => storage.fault);
  const isOpen = useStorage(({ open }) => !!open);
  if (!fault) return null;
  const words =
    fault === 'full'
      ? tr(
          "The browser's storage is full, so your latest work is held in this tab only. Export it, or erase deleted projects to make room.",
          'ブラウザの保存領域がいっぱいのため、最新の変更はこのタブにしかありません。書き出すか、削除済みのプロジェクトを消去して空きを作ってください。',
        )
      : tr(
          "The browser's storage is blocked, so your work is held in this tab only. Export it before you close the tab.",
          'ブラウザの保存領域を使用できないため、作業内容はこのタブにしかありません。タブを閉じる前に書き出してください。',
        );
  return (
    <Banner words={words}>
      {isOpen && (
        <Button icon="download" onClick={() => exportProject()}>
          {tr('Export the project', 'プロジェクトを書き出す')}
        </Button>
      )}
    </Banner>
  );
}

function ReloadBanner() {
  const { cause } = useStaleTab();
  if (!cause) return null;
  const updated = tr(
    'Hullcheck was updated in another tab. Reload this one to go on: until then, the PDF and other pages may not open.',
    '別のタブで Hullcheck が更新されました。このタブも再読み込みしてください。それまでは、PDF の出力や他のページの表示ができないことがあります。',
  );
  return (
    <Banner words={cause === 'updated' ? updated : say(RELOAD_NEEDED)}>
      <Button onClick={() => location.reload()}>
        {cause === 'updated' ? tr('Update and reload', '更新して再読み込み') : tr('Reload', '再読み込み')}
      </Button>
    </Banner>
  );
}

export function Banners() {
  const id = useStorage(({ open }) => open?.id ?? '');
  const file = useStorage(({ open }) => open?.tiedFile);
  const fault = useDiskFaults((faults) => faults[id]);
  return (
    <div className="banners">
      <StorageBanner />
      <ReloadBanner />
      {file && fault && (
        <Boundary isQuiet>
          <Suspense>
            <DiskBanner id={id} file={file} fault={fault} />
          </Suspense>
        </Boundary>
      )}
    </div>
  );
}

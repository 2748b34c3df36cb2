import { hasUnexportedEdits } from '../../project/library';
import { sayTime, tr } from '../language';
import { PATHS } from '../route';
import { useDiskFaults } from '../state/disk/faults';
import { useDurability } from '../state/durability';
import { useStorage } from '../state/persistence';
import { Icon } from '../widgets/Icon';

/** Whether the open project exists anywhere but in the browser. */
export function KeptStatus() {
  const id = useStorage(({ open }) => open?.id ?? '');
  const exportedAt = useStorage(({ open }) => open?.exportedAt);
  const tiedFile = useStorage(({ open }) => open?.tiedFile);
  const isUnexported = useStorage(({ open }) => !!open && hasUnexportedEdits(open));
  const hasFault = useDiskFaults((faults) => !!faults[id]);
  const mayBeErased = useDurability(({ isPersistent }) => isPersistent === false);
  if (tiedFile && !hasFault) {
    return (
      <span className="exported" title={tiedFile}>
        {isUnexported ? tr('Saving to file…', 'ファイルに保存中…') : tr('Saved to file', 'ファイルに保存済み')}
      </span>
    );
  }
  const last = exportedAt
    ? tr(`Last exported ${sayTime(exportedAt)}`, `最終書き出し ${sayTime(exportedAt)}`)
    : tr('Never exported', '書き出し履歴なし');
  if (!isUnexported || !mayBeErased) return <span className="exported">{last}</span>;
  return (
    <a className="exported at-risk" href={PATHS.projects} title={last}>
      <Icon name="warning" />{' '}
      {tr(exportedAt ? 'Edited since the last export' : 'Edits never exported', '書き出していない変更あり')}
    </a>
  );
}

import { tr } from '../language';
import type { DiskFault } from '../state/disk/faults';
import { overwriteFile, resumeSaving, takeFileVersion, tieToNewFile, untie } from '../state/disk/tiedFile';
import { Button } from '../widgets/Button';
import { Banner } from './Banner';

/** Says why the open project's file is not being saved, and lets the user decide. */
export default function DiskBanner({ id, file, fault }: { id: string; file: string; fault: DiskFault }) {
  const words = {
    changed: tr(
      `"${file}" was changed outside Hullcheck, so it is not being saved. Your edits are kept in the browser.`,
      `「${file}」が Hullcheck の外で変更されたため、ファイルへの保存を止めています。編集内容はブラウザに保存されています。`,
    ),
    permission: tr(
      `The browser needs your permission to go on saving to "${file}".`,
      `「${file}」への保存を続けるには、ブラウザでの許可が必要です。`,
    ),
    missing: tr(
      `"${file}" was moved or deleted, so it is not being saved.`,
      `「${file}」が移動又は削除されたため、ファイルに保存できません。`,
    ),
    failed: tr(
      `"${file}" could not be written. The disk may be full, or another program may have it open.`,
      `「${file}」に書き込めませんでした。ディスクの空きがないか、他のプログラムが使用中の可能性があります。`,
    ),
  }[fault];
  return (
    <Banner words={words}>
      {fault === 'changed' && (
        <>
          <Button onClick={() => takeFileVersion(id)}>{tr("Open the file's version", 'ファイルの内容を開く')}</Button>
          <Button onClick={() => overwriteFile(id)}>{tr('Overwrite the file', 'ファイルに上書き')}</Button>
        </>
      )}
      {(fault === 'permission' || fault === 'failed') && (
        <Button onClick={() => resumeSaving(id)}>{tr('Resume saving', '保存を再開')}</Button>
      )}
      {(fault === 'missing' || fault === 'failed') && (
        <Button onClick={() => tieToNewFile(id)}>{tr('Choose a file…', 'ファイルを選ぶ…')}</Button>
      )}
      <Button onClick={() => untie(id)}>{tr('Stop saving to it', 'ファイルへの保存をやめる')}</Button>
    </Banner>
  );
}

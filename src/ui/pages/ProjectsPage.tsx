import { useMemo, useState } from 'react';
import { type Entry, hasUnexportedEdits, type Unreadable } from '../../project/library';
import { emptyProject } from '../../project/project';
import { SAMPLES } from '../../project/samples';
import { download } from '../download';
import { language, say, sayTime, tr } from '../language';
import { PATHS } from '../route';
import { canTieFiles, loadTiedFiles } from '../state/disk/loading';
import { useDurability } from '../state/durability';
import { notifyError } from '../state/notices';
import { library, useStorage } from '../state/persistence';
import {
  addProject,
  deleteProject,
  duplicateProject,
  eraseRecord,
  exportProject,
  importProject,
  openProject,
  projectName,
  restoreProject,
} from '../state/projects';
import { Button, FileButton, IconButton } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { FirstSteps } from './FirstSteps';
import { Page } from './Page';

function EraseButton({ id, name }: { id: string; name: string }) {
  const [isAsking, setAsking] = useState(false);
  const label = tr('Erase for good', '完全に消去');
  return (
    <>
      <Button look="quiet" onClick={() => setAsking(true)}>
        {label}…
      </Button>
      {isAsking && (
        <Dialog
          title={label}
          onClose={() => setAsking(false)}
          actions={
            <Button look="danger" onClick={() => eraseRecord(id)}>
              {label}
            </Button>
          }
        >
          {tr(`"${name}" cannot be restored afterwards.`, `「${name}」は消去すると復元できません。`)}
        </Dialog>
      )}
    </>
  );
}

function TieButton({ entry: { id, project, tiedFile } }: { entry: Entry }) {
  const name = projectName(project);
  const toggle = () =>
    loadTiedFiles().then(({ tieToNewFile, untie }) => (tiedFile ? untie(id) : tieToNewFile(id)), notifyError);
  const label = tiedFile
    ? tr('Stop saving to the file', 'ファイルへの保存をやめる')
    : tr('Keep in a file…', 'ファイルに自動保存…');
  return (
    <Button look="quiet" aria-label={`${label} (${name})`} onClick={toggle}>
      {label}
    </Button>
  );
}

function StorageNote() {
  if (useDurability(({ isPersistent }) => isPersistent) !== false) return null;
  return (
    <p className="callout warn">
      {tr(
        'This browser has not made its storage persistent, so it may erase your projects: Safari after seven days without a visit, others when the disk runs low. ',
        'このブラウザの保存領域は永続化されていないため、プロジェクトが消去されることがあります（Safari は 7 日間アクセスがないとき、他のブラウザはディスクの空きが少ないとき）。',
      )}
      {canTieFiles()
        ? tr('Export your work, or keep it in a file.', '書き出すか、ファイルに自動保存してください。')
        : tr('Export your work before you leave.', '作業を終える前に書き出してください。')}
    </p>
  );
}

function ProjectLine({ entry }: { entry: Entry }) {
  const { id, project, savedAt, exportedAt, tiedFile, deletedAt } = entry;
  const name = projectName(project);
  const isOpen = useStorage(({ open }) => open?.id === id);
  const facts = [
    ...(isOpen ? [tr('Open in this tab', 'このタブで編集中')] : []),
    tr(`Items: ${project.items.length}`, `${project.items.length} 項目`),
    library.isUnsaved(id)
      ? tr('not saved: held in this tab only', '未保存（このタブのみ）')
      : tr(`saved ${sayTime(savedAt)}`, `保存 ${sayTime(savedAt)}`),
    exportedAt
      ? tr(`exported ${sayTime(exportedAt)}`, `書き出し ${sayTime(exportedAt)}`)
      : tr('never exported', '書き出し履歴なし'),
    ...(tiedFile ? [tr(`kept in ${tiedFile}`, `自動保存先 ${tiedFile}`)] : []),
  ];
  const summary = (
    <span>
      <b>{name}</b>
      <small>{facts.join(' · ')}</small>
      {!deletedAt && hasUnexportedEdits(entry) && (
        <small className="warning">{tr('Has edits that were never exported', '書き出していない変更があります')}</small>
      )}
    </span>
  );
  return (
    <li>
      {deletedAt ? (
        <>
          <div className="pick">{summary}</div>
          <Button onClick={() => restoreProject(id)}>{tr('Restore', '復元')}</Button>
          <EraseButton id={id} name={name} />
        </>
      ) : (
        <>
          <button type="button" className="pick" onClick={() => openProject(id)}>
            {summary}
          </button>
          {canTieFiles() && <TieButton entry={entry} />}
          <IconButton
            icon="download"
            label={tr(`Export ${name}`, `${name} を書き出す`)}
            onClick={() => exportProject(id)}
          />
          <IconButton
            icon="copy"
            label={tr(`Duplicate ${name}`, `${name} を複製`)}
            onClick={() => duplicateProject(entry)}
          />
          <IconButton icon="trash" label={tr(`Delete ${name}`, `${name} を削除`)} onClick={() => deleteProject(id)} />
        </>
      )}
    </li>
  );
}

const UnreadableLine = ({ record: { id, text, name, cause } }: { record: Unreadable }) => (
  <li>
    <div className="pick">
      <span>
        <b>{name || tr(`Record ${id}`, `保存データ ${id}`)}</b>
        <small>{say(cause)}</small>
      </span>
    </div>
    <Button icon="download" onClick={() => download(text, `${name || id}.hullcheck.json`, 'application/json')}>
      {tr('Download', 'ダウンロード')}
    </Button>
    <EraseButton id={id} name={name || id} />
  </li>
);

function ProjectList({ title, entries }: { title: string; entries: readonly Entry[] }) {
  if (entries.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      <ul className="card flush lines">
        {entries.map((entry) => (
          <ProjectLine key={entry.id} entry={entry} />
        ))}
      </ul>
    </section>
  );
}

export function ProjectsPage() {
  const changes = useStorage((storage) => storage.changes);
  const { entries, unreadable } = useMemo(() => ({ changes, ...library.list() }), [changes]);
  const kept = entries.filter(({ deletedAt }) => !deletedAt);
  return (
    <Page
      narrow
      title={tr('Projects', 'プロジェクト')}
      heading={
        kept.length === 0
          ? tr('Check hull structure against class rules', '船体構造を船級規則に照らして確認する')
          : undefined
      }
      lead={tr(
        'IACS CSR for tankers and bulk carriers, UR S11 and S11A, and ClassNK Part C: each check worked through with its clause, and a PDF to hand in. Projects stay in this browser, so export them now and then.',
        'IACS CSR（タンカー・ばら積貨物船）、統一規則 S11・S11A 及び鋼船規則 C 編の要件を、条文と計算過程つきで確認し、PDF の計算書にまとめます。プロジェクトはこのブラウザにのみ保存されるため、定期的に書き出してください。',
      )}
    >
      <div className="row">
        <Button
          look="primary"
          icon="plus"
          onClick={() => addProject(emptyProject(tr('New project', '新規プロジェクト')), PATHS.ship)}
        >
          {tr('New project', '新規プロジェクト')}
        </Button>
        <FileButton accept=".json,.pdf" onFile={importProject}>
          {tr('Import a project file or PDF', 'プロジェクトファイル・PDF を読み込む')}
        </FileButton>
        {canTieFiles() && (
          <Button icon="folder" onClick={() => loadTiedFiles().then(({ openFromFile }) => openFromFile(), notifyError)}>
            {tr('Open a file and save to it…', 'ファイルを開いて自動保存…')}
          </Button>
        )}
      </div>
      {kept.length === 0 && <FirstSteps />}
      <StorageNote />
      {unreadable.length > 0 && (
        <section>
          <h2 className="eyebrow">
            {tr('Set aside: stored data that cannot be read', '読み込めない保存データ（そのまま保管しています）')}
          </h2>
          <ul className="card flush lines">
            {unreadable.map((record) => (
              <UnreadableLine key={record.id} record={record} />
            ))}
          </ul>
        </section>
      )}
      <ProjectList title={tr('Your projects', '保存済みのプロジェクト')} entries={kept} />
      <section>
        <h2 className="eyebrow">
          {tr('Illustrative samples: the figures are made up', '説明用サンプル（数値は架空のものです）')}
        </h2>
        <div className="tiles">
          {SAMPLES.map(({ id, title, description, load }) => (
            <button
              key={id}
              type="button"
              className="card tile"
              onClick={() => load(language()).then(addProject, notifyError)}
            >
              <b>{say(title)}</b>
              <span className="muted">{say(description)}</span>
            </button>
          ))}
        </div>
      </section>
      <ProjectList title={tr('Deleted', '削除済み')} entries={entries.filter(({ deletedAt }) => deletedAt)} />
    </Page>
  );
}

import './ruleBook.css';
import { useCallback, useMemo, useState } from 'react';
import { type Claim, claimsOf } from '../../calc/book/claims';
import { BASIS_LABELS, type BasisKind } from '../../calc/model/basis';
import type { Catalogue } from '../../calc/model/check';
import { checkFileSize } from '../../project/limits';
import { itemName } from '../../project/links';
import type { Project } from '../../project/project';
import { readRuleBook, writeRuleBook } from '../../project/ruleBook/bookFile';
import { type BookEntry, claimOf } from '../../project/ruleBook/entries';
import { BASES_BY_DOUBT } from '../../project/ruleBook/reliance';
import { download } from '../download';
import { language, say, tr } from '../language';
import { Loading, Page } from '../pages/Page';
import { useWholeCatalogue } from '../state/catalogue';
import { notifyError } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button, FileButton } from '../widgets/Button';
import { ClaimTable } from './ClaimTable';
import { ConfirmDialog } from './ConfirmDialog';
import { CorrectDialog } from './CorrectDialog';
import { ImportBookDialog } from './ImportBookDialog';
import { Lapsed } from './Lapsed';
import { ALL_RULES, basisOf, listing, WHOLE_PROJECT } from './listing';
import { useReliances } from './trials';

const NO_ENTRIES: readonly BookEntry[] = [];

function FileActions({ ruleBook, onRead }: { ruleBook: readonly BookEntry[]; onRead(entries: BookEntry[]): void }) {
  const read = async (file: File) => {
    checkFileSize(file.size);
    onRead(readRuleBook(new Uint8Array(await file.arrayBuffer())));
  };
  return (
    <div className="row screen-only">
      <FileButton accept=".json,application/json" onFile={(file) => read(file).catch(notifyError)}>
        {tr('Import entries', '記録を読み込む')}
      </FileButton>
      <Button
        icon="download"
        disabled={ruleBook.length === 0}
        onClick={() => download(writeRuleBook(ruleBook), 'rule-book.json', 'application/json')}
      >
        {tr('Export entries', '記録を書き出す')}
      </Button>
      <Button onClick={() => print()}>{tr('Print as a checklist', 'チェックリストを印刷')}</Button>
    </div>
  );
}

function RuleBook({ project, catalogue, itemId }: { project: Project; catalogue: Catalogue; itemId: string }) {
  const { items, ruleBook = NO_ENTRIES } = project;
  const claims = useMemo(() => claimsOf(catalogue.values()), [catalogue]);
  const names = useMemo(
    () => new Map(items.map((item) => [item.id, itemName({ item, check: catalogue.get(item.check) }, language())])),
    [items, catalogue],
  );
  const { reliances, error, isOutdated } = useReliances(project);
  const [scope, setScope] = useState(names.has(itemId) ? itemId : WHOLE_PROJECT);
  const [query, setQuery] = useState('');
  const [hidden, setHidden] = useState<readonly BasisKind[]>(['mechanics']);
  const [confirming, setConfirming] = useState<Claim[]>();
  const [correcting, setCorrecting] = useState<Claim>();
  const [imported, setImported] = useState<BookEntry[]>();
  const close = useCallback(() => {
    for (const set of [setConfirming, setCorrecting, setImported]) set(undefined);
  }, []);

  const all = useMemo(
    () => reliances && listing(claims, reliances, ruleBook, scope, query),
    [claims, reliances, ruleBook, scope, query],
  );
  const untried = [...(reliances?.values() ?? [])].filter((one) => one.untried.length > 0).length;
  const toggle = (kind: BasisKind) =>
    setHidden(hidden.includes(kind) ? hidden.filter((other) => other !== kind) : [...hidden, kind]);

  return (
    <Page
      title={tr('Rule book', '規則照合')}
      actions={<FileActions ruleBook={ruleBook} onRead={setImported} />}
      lead={tr(
        'These formulas were not read in the text of the rule. Compare each with your copy: tick and confirm it, or correct it. Either holds wherever the formula is used. Those that could flip a verdict come first.',
        '規則本文で確認できていない算式の一覧です。お手元の規則と比べ、一致すればチェックして照合済みとし、異なれば訂正してください。その算式を用いる全ての計算に反映されます。判定を左右し得るものから順に並びます。',
      )}
    >
      <p className="print-only">
        <b>{project.name}</b> {names.get(scope)}
        <span className="spacer" />
        {tr('Name, edition and date:', '照合者・規則の版・照合日：')} <span className="blank" />
      </p>
      <Lapsed entries={ruleBook.filter((entry) => !claimOf(entry, claims))} />
      <div className="row screen-only">
        <select
          className="scope"
          aria-label={tr('Formulas of', '対象')}
          value={scope}
          onChange={({ target }) => setScope(target.value)}
        >
          <option value={WHOLE_PROJECT}>{tr('This project', 'このプロジェクト')}</option>
          <option value={ALL_RULES}>{tr('All rules', '全ての規則')}</option>
          {[...names].map(([id, name]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <input
          className="spacer"
          type="search"
          aria-label={tr('Filter the formulas', '算式を絞り込む')}
          placeholder={tr('Name, symbol, clause or check', '名称・記号・条文番号・チェック')}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        {BASES_BY_DOUBT.map((kind) => {
          const count = all?.filter((one) => basisOf(one) === kind).length ?? 0;
          return (
            count > 0 && (
              <Button key={kind} aria-pressed={!hidden.includes(kind)} onClick={() => toggle(kind)}>
                {say(BASIS_LABELS[kind])} {count}
              </Button>
            )
          );
        })}
      </div>
      {error && <p className="callout error">{error}</p>}
      {!all && !error && (
        <p className="muted">{tr('Finding what the project rests on…', 'プロジェクトが用いる算式を調べています…')}</p>
      )}
      {all && (
        <ClaimTable
          listed={all.filter((one) => one.entry || !hidden.includes(basisOf(one)))}
          names={names}
          untried={untried}
          isOutdated={isOutdated}
          onConfirm={setConfirming}
          onCorrect={setCorrecting}
        />
      )}
      {confirming && <ConfirmDialog project={project} claims={confirming} onClose={close} />}
      {correcting && <CorrectDialog project={project} claim={correcting} onClose={close} />}
      {imported && <ImportBookDialog project={project} claims={claims} entries={imported} onClose={close} />}
    </Page>
  );
}

export default function RuleBookPage({ itemId }: { itemId: string }) {
  const project = useWorkspace((workspace) => workspace.project);
  const catalogue = useWholeCatalogue();
  return project && catalogue ? <RuleBook project={project} catalogue={catalogue} itemId={itemId} /> : <Loading />;
}

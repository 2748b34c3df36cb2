import { type Text, t, UserError } from '../calc/text';
import { FORMAT, newId, type Project } from './project';
import { restoreProject } from './projectFile';

export const RECORD_PREFIX = 'hullcheck:project:';
const MOST_WRITERS = 50;

/** A project as it is stored: one record each. */
export interface Entry {
  id: string;
  /** Changes with every write. Absent until the first. */
  revision?: string;
  /** How many of each tab's writes this record has taken in. */
  writes?: Record<string, number>;
  savedAt?: string;
  exportedAt?: string;
  /** Edited since it was opened, exported or saved to its file. Ask `hasUnexportedEdits`: older records lack it. */
  isUnexported?: boolean;
  /** The name of the file on disk to which it is saved as well. */
  tiedFile?: string;
  deletedAt?: string;
  project: Project;
}

/** An export is itself recorded by a save, a moment later. */
const EXPORT_TO_SAVE_MS = 1000;

export const hasUnexportedEdits = ({ isUnexported, savedAt = '', exportedAt = '' }: Entry): boolean =>
  isUnexported ?? !(Date.parse(savedAt) - Date.parse(exportedAt) < EXPORT_TO_SAVE_MS);

/** A record that cannot be opened. It stays where it is, and nothing is ever written over it. */
export interface Unreadable {
  id: string;
  /** The project alone where it can be told apart, as a file that a newer version opens; else the whole record. */
  text: string;
  name?: string;
  cause: Text;
}

export type StorageFault = 'full' | 'blocked';

function readRecord(id: string, text: string): Entry | Unreadable {
  let record: Entry | undefined;
  try {
    record = JSON.parse(text);
    if (!record?.project) throw new Error('No project');
    return { ...record, id, revision: revisionOf(text), project: restoreProject(record.project) };
  } catch (error) {
    const cause = error instanceof UserError ? error.text : t('The record is damaged.', '保存データが壊れています。');
    if (record?.project?.format !== FORMAT) return { id, text, cause };
    return { id, text: JSON.stringify(record.project), name: String(record.project.name ?? ''), cause };
  }
}

/** The revision stands first in a record, so it is found without parsing the project. */
const revisionOf = (text: string): string => /^\{"revision":"(\w+)"/.exec(text)?.[1] ?? 'none';

/** The projects in local storage, and in memory those that it would not take. */
export class Library {
  fault?: StorageFault;
  private readonly unsaved = new Map<string, Entry>();
  private readonly writer = newId();
  private readonly lastWritten = new Map<string, string>();

  /** `storage` is a function, since a browser that blocks storage throws at its very mention. */
  constructor(
    private readonly storage: () => Storage,
    private readonly copyName: (name: string) => string,
  ) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  isUnsaved(id: string): boolean {
    return this.unsaved.has(id);
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch (error) {
      this.fault = /quota/i.test((error as Error).name) ? 'full' : 'blocked';
      return undefined;
    }
  }

  private text(id: string): string | undefined {
    return this.attempt((storage) => storage.getItem(RECORD_PREFIX + id)) ?? undefined;
  }

  private stored(id: string): Entry | Unreadable | undefined {
    const text = this.text(id);
    return text === undefined ? undefined : readRecord(id, text);
  }

  get(id: string): Entry | undefined {
    const found = this.unsaved.get(id) ?? this.stored(id);
    return found && 'project' in found ? found : undefined;
  }

  /** The latest first. */
  list(): { entries: Entry[]; unreadable: Unreadable[] } {
    const keys =
      this.attempt((storage) => Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? '')) ?? [];
    const records = keys.flatMap((key) =>
      key.startsWith(RECORD_PREFIX) ? (this.stored(key.slice(RECORD_PREFIX.length)) ?? []) : [],
    );
    const entries = records.filter((record) => 'project' in record).filter(({ id }) => !this.unsaved.has(id));
    return {
      entries: [...this.unsaved.values(), ...entries].sort((a, b) =>
        String(b.savedAt).localeCompare(String(a.savedAt)),
      ),
      unreadable: records.filter((record) => 'cause' in record),
    };
  }

  private isOutdated({ id, revision }: Entry): boolean {
    const text = this.text(id);
    if (text === undefined || text === this.lastWritten.get(id)) return !!text && revisionOf(text) !== revision;
    return revisionOf(text) !== revision || 'cause' in readRecord(id, text);
  }

  private conflictCopy({ id, project }: Entry): Entry {
    this.unsaved.delete(id);
    return { id: newId(), isUnexported: true, project: { ...project, name: this.copyName(project.name ?? '') } };
  }

  /** Writes over the revision that `entry` came from. Where another has taken its place, returns a conflict copy. */
  put(given: Entry): Entry {
    const entry = { ...(this.isOutdated(given) ? this.conflictCopy(given) : given), savedAt: new Date().toISOString() };
    const { id, revision: _, ...rest } = entry;
    const others = Object.entries(entry.writes ?? {}).filter(([writer]) => writer !== this.writer);
    const writes = { ...Object.fromEntries(others.slice(-MOST_WRITERS)), [this.writer]: this.ownWrites(entry) + 1 };
    const record = { revision: newId(), ...rest, writes };
    const text = JSON.stringify(record);
    const isWritten = this.attempt((storage) => {
      storage.setItem(RECORD_PREFIX + id, text);
      return true;
    });
    if (!isWritten) {
      this.unsaved.set(id, entry);
      return entry;
    }
    this.lastWritten.set(id, text);
    this.unsaved.delete(id);
    if (!this.hasUnsaved) this.fault = undefined;
    return { ...record, id };
  }

  private ownWrites({ writes }: Entry): number {
    return writes?.[this.writer] ?? 0;
  }

  /**
   * What this tab should hold after another has written. Tabs can pass the revision check at the same instant,
   * so a record that lacks this tab's last write has overwritten it, and that work is kept as a copy.
   */
  reconcile(held: Entry): Entry {
    const found = this.stored(held.id);
    // Gone without being deleted here, as when the site's data is cleared: this tab may hold the last copy.
    if (!found) return this.put(held);
    if ('project' in found && found.revision === held.revision) return held;
    const follows = 'project' in found && !this.unsaved.has(held.id) && this.ownWrites(found) >= this.ownWrites(held);
    return follows ? found : this.put(this.conflictCopy(held));
  }

  /** Tries again to store what is held in memory alone. */
  retry(except?: string): void {
    for (const entry of [...this.unsaved.values()]) if (entry.id !== except) this.put(entry);
  }

  erase(id: string): void {
    this.unsaved.delete(id);
    this.attempt((storage) => storage.removeItem(RECORD_PREFIX + id));
    if (!this.hasUnsaved && this.fault === 'full') this.fault = undefined;
  }
}

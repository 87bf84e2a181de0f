import { unwrap } from 'idb';
import {
  fromStored,
  toStored,
  withDatabase,
  writeDurably,
  type RecordKey,
  type RecordKind,
  type Records,
  type WriteTransaction,
} from './database';
import { randomId, type Project } from './project';
import { StorageError, toStorageError, type StorageFailure } from './storage-error';

export type SaveStatus =
  | { readonly state: 'saved' | 'saving' | 'elsewhere' }
  | { readonly state: 'failed'; readonly failure: StorageFailure };

/** `work` is written at once and shows in the status. `derived` data can be made again, so it may wait. */
export type Urgency = 'work' | 'derived';

interface Entry {
  readonly kind: RecordKind;
  readonly key: RecordKey;
  /** Called when the record is written or read. Undefined deletes the record. */
  readonly value: () => Records[RecordKind] | undefined;
}

const DERIVED_DELAY_MS = 1000;
const RETRY_DELAY_MS = 3000;

/**
 * The one way to the records of an open project. A change stays here, and is read from here, until the
 * transaction that holds it is on the disk; so with a full disk, or no storage at all, work goes on in memory.
 */
export class Journal {
  status: SaveStatus = { state: 'saved' };
  onStatus: (status: SaveStatus) => void = () => {};

  private readonly pending = new Map<RecordKind, Map<RecordKey, Entry>>();
  private changes = 0;
  private lastWork = 0;
  private savedChanges = 0;
  private writing: Promise<void> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** @param stored Whether the database knows the project already. */
  constructor(
    public project: Project,
    private stored: boolean,
  ) {}

  get hasUnsavedWork(): boolean {
    return this.lastWork > this.savedChanges;
  }

  amend(changes: Partial<Project>, urgency: Urgency): void {
    this.project = { ...this.project, ...changes };
    this.noteChange(urgency);
  }

  /** Changes made without an `await` between them reach the disk together or not at all. */
  put<K extends RecordKind>(
    kind: K,
    key: RecordKey,
    value: () => Records[K] | undefined,
    urgency: Urgency,
  ): void {
    if (!this.pending.has(kind)) this.pending.set(kind, new Map());
    this.pending.get(kind)!.set(key, { kind, key, value });
    this.noteChange(urgency);
  }

  async get<K extends RecordKind>(kind: K, key: RecordKey): Promise<Records[K] | undefined> {
    const entry = this.pending.get(kind)?.get(key);
    if (entry || !this.stored) return entry?.value() as Records[K] | undefined;
    const value = await withDatabase((database) => database.get('records', [this.project.id, kind, key]));
    return value === undefined ? value : fromStored(kind, value);
  }

  /** A page without the cost of decoding it, if it is stored: then as UTF-8. */
  async rawPage(number: number): Promise<string | Uint8Array | undefined> {
    if (!this.stored || this.pending.get('page')?.has(number)) return this.get('page', number);
    const stored = await withDatabase((database) =>
      database.get('records', [this.project.id, 'page', number]),
    );
    return stored as Uint8Array | undefined;
  }

  /** The records with keys from `first` to `last`. */
  async range<K extends RecordKind>(kind: K, first: number, last: number): Promise<Map<number, Records[K]>> {
    const waiting = this.pending.get(kind) ?? new Map<RecordKey, Entry>();
    const keys =
      last - first < waiting.size
        ? Array.from({ length: last - first + 1 }, (_, at) => first + at)
        : ([...waiting.keys()] as number[]).filter((key) => key >= first && key <= last);
    const unwritten = keys.flatMap((key) => waiting.get(key) ?? []);
    const found = this.stored ? await readRange(this.project.id, kind, first, last) : new Map();
    return overlaid(found, unwritten);
  }

  /** The records whose keys start with `prefix`, in the order of their keys. */
  async under<K extends RecordKind>(kind: K, prefix: string): Promise<Map<string, Records[K]>> {
    const unwritten = [...(this.pending.get(kind)?.values() ?? [])].filter(({ key }) =>
      `${key}`.startsWith(prefix),
    );
    const found = this.stored ? await readRange(this.project.id, kind, prefix, `${prefix}\uffff`) : new Map();
    return new Map([...overlaid(found, unwritten)].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** Resolves once all changes so far are written, or have failed; `status` tells which. */
  async flush(): Promise<void> {
    const target = this.changes;
    while (this.savedChanges < target && this.status.state !== 'elsewhere') {
      await this.write();
      if (this.status.state === 'failed') return;
    }
  }

  /** Lets a producer wait for the disk, unless saving fails anyway. */
  async catchUp(): Promise<void> {
    if (this.status.state !== 'failed') await this.flush();
  }

  /** Another tab has the project now. */
  surrender(): void {
    this.report({ state: 'elsewhere' });
  }

  private noteChange(urgency: Urgency): void {
    this.changes++;
    if (urgency === 'work') {
      this.lastWork = this.changes;
      if (this.status.state === 'saved') this.report({ state: 'saving' });
    }
    if (this.status.state === 'saving') void this.write();
    else this.writeLater();
  }

  private writeLater(): void {
    const delay = this.status.state === 'failed' ? RETRY_DELAY_MS : DERIVED_DELAY_MS;
    this.timer ??= setTimeout(() => void this.write(), delay);
  }

  private write(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.writing ??= Promise.resolve().then(async () => {
      if (this.status.state !== 'elsewhere') await this.writePending();
      this.writing = undefined;
      if (this.status.state === 'saving') void this.write();
      else if (this.status.state === 'saved' && this.savedChanges < this.changes) this.writeLater();
    }));
  }

  private async writePending(): Promise<void> {
    try {
      const { changes, entries, stamp } = await writeDurably((transaction) => this.writeInto(transaction));
      this.project = { ...this.project, stamp };
      this.stored = true;
      this.savedChanges = changes;
      for (const entry of entries) {
        const waiting = this.pending.get(entry.kind)!;
        if (waiting.get(entry.key) === entry) waiting.delete(entry.key);
      }
      this.report({ state: this.hasUnsavedWork ? 'saving' : 'saved' });
    } catch (error) {
      const { code } = toStorageError(error);
      this.report(code === 'elsewhere' ? { state: code } : { state: 'failed', failure: code });
    }
  }

  private async writeInto(
    transaction: WriteTransaction,
  ): Promise<{ changes: number; entries: Entry[]; stamp: string }> {
    const projects = transaction.objectStore('projects');
    const known = await projects.get(this.project.id);
    if (this.stored && !known) throw new StorageError('missing');
    if (known && known.stamp !== this.project.stamp) throw new StorageError('elsewhere');

    const { changes } = this;
    const project = { ...this.project, stamp: randomId() };
    const entries = [...this.pending.values()].flatMap((waiting) => [...waiting.values()]);
    // The plain requests need no promise each; a failure of any aborts the transaction.
    const records = unwrap(transaction).objectStore('records');
    for (const { kind, key, value } of entries) {
      const content = value();
      if (content === undefined) records.delete([project.id, kind, key]);
      else records.put(toStored(kind, content), [project.id, kind, key]);
    }
    await projects.put(project);
    return { changes, entries, stamp: project.stamp };
  }

  private report(status: SaveStatus): void {
    if (this.status.state === 'elsewhere') return;
    if (status.state === this.status.state && status.state !== 'failed') return;
    this.status = status;
    this.onStatus(status);
  }
}

function overlaid<Found extends Map<RecordKey, unknown>>(found: Found, unwritten: readonly Entry[]): Found {
  for (const entry of unwritten) {
    const value = entry.value();
    if (value === undefined) found.delete(entry.key);
    else found.set(entry.key, value);
  }
  return found;
}

function readRange<K extends RecordKind, Key extends RecordKey>(
  project: string,
  kind: K,
  first: Key,
  last: Key,
): Promise<Map<Key, Records[K]>> {
  return withDatabase(async (database) => {
    const { store } = database.transaction('records');
    const range = IDBKeyRange.bound([project, kind, first], [project, kind, last]);
    const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
    return new Map(keys.map(([, , key], at) => [key as Key, fromStored(kind, values[at]!)]));
  });
}

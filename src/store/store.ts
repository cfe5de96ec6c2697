import { randomUUID } from 'node:crypto';
import { messageOf, SourceUnavailableError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import { type Remote, Thread } from '../util/thread.js';
import { OverBudget, type TimeBudget } from './budget.js';
import { isDamaged } from './database.js';
import { identityOf, prepareIndex, removeIndex, createTemporaryFile, touchIndex } from './index-file.js';
import { Queries } from './queries.js';
import { IndexReader } from './reader.js';

const WATCH_EVERY_MS = 1000;
const TOUCH_EVERY_MS = 3_600_000;

export interface StoreOptions {
  log: Log;
  /** False in tests, which run the workers' code on their own thread. */
  threads: boolean;
}

/** A file in the cache folder, one that goes when the process ends, or a snapshot, which is only read. */
interface IndexFile {
  path: string;
  type: 'folder' | 'temporary' | 'snapshot';
  /** True for a file that replaced another and has all of its content. */
  isCopy?: boolean;
}

/** `connection` differs each time that the store opens a file, also at the same path. */
export type OpenIndexFile = IndexFile & { connection: string };

export type Query<T> = (queries: Queries | Remote<Queries>) => T | Promise<T>;

interface Connection {
  file: OpenIndexFile;
  identity: string | undefined;
  reader: IndexReader;
  worker: Thread<Queries>;
}

/** The index as the serving thread reads it. It replaces a damaged file with an empty one, for ingest to fill again. */
export class Store {
  /** Is called after the store has moved to another file. */
  onReplaced: (() => void) | undefined;
  private connection: Connection;
  private readonly watchTimer: NodeJS.Timeout;
  private touchedAt = Date.now();
  private isClosed = false;

  private constructor(
    file: IndexFile,
    private readonly options: StoreOptions,
  ) {
    this.connection = this.connect(file);
    this.watchTimer = setInterval(() => {
      this.watch();
    }, WATCH_EVERY_MS).unref();
  }

  /** With no `path`, or one that cannot be written, the index is temporary. */
  static open(path: string | undefined, options: StoreOptions): Store {
    return new Store(prepareFile(path, options.log), options);
  }

  static openSnapshot(path: string, options: StoreOptions): Store {
    return new Store({ path, type: 'snapshot' }, options);
  }

  get file(): OpenIndexFile {
    return this.connection.file;
  }

  /** Changes with each publish: at once for this process's own, and within a second for another's. */
  get version(): string {
    return this.connection.reader.version;
  }

  /** It sees one publish until the event loop turns, so a request that waits for nothing sees only that one. */
  get reader(): IndexReader {
    const { reader } = this.connection;
    if (!reader.hasBegun) {
      reader.begin();
      setImmediate(() => {
        reader.end();
      });
    }
    return reader;
  }

  /** Lets the next read see a publish that has just ended. */
  catchUp(): IndexReader {
    this.connection.reader.end();
    return this.reader;
  }

  /** Runs a query on this thread. Undefined if it would take longer than the budget has left. */
  tryNow<T>(budget: TimeBudget, query: Query<T>): { result: T | Promise<T> } | undefined {
    try {
      return { result: budget.measure(() => query(new Queries(this.reader, budget))) };
    } catch (error) {
      if (error instanceof OverBudget) return undefined;
      throw error;
    }
  }

  async inWorker<T>(query: Query<T>): Promise<T> {
    const { connection } = this;
    try {
      return await connection.worker.use(query);
    } catch (error) {
      this.reportError(error, connection);
      throw error;
    }
  }

  /** A reader of its own, for a download that must see one publish from start to end. The caller closes it. */
  openReader(): { reader: IndexReader; close: () => void } {
    // A snapshot has only one publish, and its path may lead to a newer file by now.
    if (this.file.type === 'snapshot') return { reader: this.reader, close: () => undefined };
    const reader = new IndexReader(this.file.path, { charactersKept: 1_000_000, cacheMegabytes: 2 });
    reader.begin();
    return {
      reader,
      close: () => {
        reader.close();
      },
    };
  }

  /** If the error shows that the index is damaged, this starts to replace it and throws an error for clients. */
  reportError(error: unknown, connection = this.connection): void {
    if (!isDamaged(error) || this.isClosed) return;
    const { file, identity } = connection;
    if (file.type === 'snapshot')
      throw new Error(`the snapshot is damaged: ${messageOf(error)}`, { cause: error });
    setImmediate(() => {
      if (this.connection !== connection || this.isClosed) return;
      this.options.log.warn(`The index is damaged (${messageOf(error)}), so it is rebuilt from the cache.`);
      // Another process may have replaced it already.
      if (identityOf(file.path) === identity) removeIndex(file.path);
      this.reopen();
    });
    throw new SourceUnavailableError('index', 'it was damaged and is being rebuilt; ask again');
  }

  moveTo(file: IndexFile): void {
    const old = this.connection;
    this.connection = this.connect(file);
    void this.disconnect(old);
    this.onReplaced?.();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.watchTimer);
    await this.disconnect(this.connection);
  }

  private connect(file: IndexFile): Connection {
    const { path, type } = file;
    let connection: Connection | undefined = undefined;
    const onError = (error: unknown): void => {
      if (connection) this.reportError(error, connection);
    };
    const reader = new IndexReader(path, { onError });
    const worker = new Thread<Queries>({
      entry: 'store/worker.js',
      data: path,
      inProcess: !this.options.threads && (() => new Queries(new IndexReader(path))),
      // A newer snapshot may be renamed over this one, so its worker opens the file at once and keeps it.
      idleMs: type === 'snapshot' ? Infinity : undefined,
    });
    if (type === 'snapshot') worker.use((queries) => queries.search('', 1)).catch(() => undefined);
    connection = { file: { ...file, connection: randomUUID() }, identity: identityOf(path), reader, worker };
    return connection;
  }

  private async disconnect({ file, reader, worker }: Connection): Promise<void> {
    reader.close();
    await worker.close();
    if (file.type === 'temporary') removeIndex(file.path);
  }

  /** Notices another process's publishes, and a file that has been deleted or replaced. */
  private watch(): void {
    const { file, identity } = this.connection;
    if (file.type === 'snapshot') return;
    if (Date.now() - this.touchedAt > TOUCH_EVERY_MS) {
      touchIndex(file.path);
      this.touchedAt = Date.now();
    }
    if (identityOf(file.path) !== identity) this.reopen();
    try {
      this.catchUp();
    } catch {
      // Damage has been reported, and any other fault meets the next request.
    }
  }

  private reopen(): void {
    const { path, type } = this.file;
    try {
      this.moveTo(prepareFile(type === 'folder' ? path : undefined, this.options.log));
    } catch (error) {
      this.options.log.error(`Could not open a new index: ${messageOf(error)}`);
    }
  }
}

function prepareFile(path: string | undefined, log: Log): IndexFile {
  if (path !== undefined) {
    try {
      const fault = prepareIndex(path, { isTemporary: false });
      if (fault !== undefined) log.warn(`The index is rebuilt from the cache, as ${fault}.`);
      return { path, type: 'folder' };
    } catch (error) {
      log.warn(`Could not keep the index in the cache folder, so it is temporary: ${messageOf(error)}`);
    }
  }
  const temporary = createTemporaryFile();
  prepareIndex(temporary, { isTemporary: true });
  return { path: temporary, type: 'temporary' };
}

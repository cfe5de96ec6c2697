import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../model/errors.js';
import { isDefined } from '../../model/lists.js';
import type { Log } from '../../model/log.js';
import type { AnyRecord } from '../../model/records.js';
import { runInSlices, runNow, type Steps, whileWanted } from '../../model/steps.js';
import { Catalog } from '../catalog.js';
import { Merger } from '../merge/merge.js';
import type { MergeRules } from '../merge/rules.js';
import type { Part } from './holding.js';

/** Fewer records are merged by the first request that needs them. */
const LARGE_FROM = 10_000;

type Records = readonly AnyRecord[];
/** Each part's records, in the parts' order. */
type Contents = (Records | undefined)[];

interface Change {
  part: Part;
  records: Records;
  commit: () => void;
}

interface Setting {
  rules: MergeRules;
  forOverlays: boolean;
  log: Log;
  onChange: () => void;
}

/**
 * The catalog of the collections. A large one is built in slices while the old one answers. The parts take up
 * their new records at the moment of the swap, so that their status always describes the catalog that answers.
 */
export class BaseCatalog {
  private built: { from: Contents; catalog: Catalog } | undefined;
  /** Changes that arrive during one build share the next. */
  private next: { changes: Change[]; done: Promise<void> } | undefined;
  private building: Promise<void> | undefined;
  private indexesAhead = false;
  private stopped = false;

  constructor(
    private readonly parts: readonly Part[],
    private readonly setting: Setting,
  ) {
    for (const part of parts) part.handOverTo?.((records, commit) => this.takeUp({ part, records, commit }));
  }

  /** The same object until the data changes. */
  current(): Catalog {
    if (this.built?.from.every((records, index) => records === this.parts[index]?.records))
      return this.built.catalog;
    const from = this.contentsWith([]);
    const catalog = runNow(this.merge(from));
    this.swap(from, catalog);
    if (this.indexesAhead) void this.index(catalog);
    return catalog;
  }

  /** For a server: from now on, indexes are built in the background, before a query needs them. */
  indexAhead(): void {
    this.indexesAhead = true;
    if (this.built) void this.index(this.built.catalog);
  }

  stop(): void {
    this.stopped = true;
  }

  private async takeUp(change: Change): Promise<void> {
    const size = this.contentsWith([change]).reduce((sum, records) => sum + (records?.length ?? 0), 0);
    const isInUse = this.indexesAhead || this.built !== undefined;
    if (!this.building && !(isInUse && size >= LARGE_FROM)) {
      change.commit();
      return;
    }
    if (!this.next) {
      const changes: Change[] = [];
      const done: Promise<void> = Promise.allSettled([this.building])
        .then(() => this.rebuild(changes))
        .finally(() => {
          if (this.building === done) this.building = undefined;
        });
      this.building = done;
      this.next = { changes, done };
    }
    this.next.changes.push(change);
    await this.next.done;
  }

  private async rebuild(changes: Change[]): Promise<void> {
    this.next = undefined;
    const from = this.contentsWith(changes);
    const catalog = await runInSlices(whileWanted(() => !this.stopped, this.mergeAndIndex(from)));
    for (const { commit } of changes) commit();
    if (catalog) this.swap(from, catalog);
  }

  private async index(catalog: Catalog): Promise<void> {
    const isWanted = (): boolean => !this.stopped && this.built?.catalog === catalog;
    await nextTurn();
    await runInSlices(whileWanted(isWanted, catalog.prepare(this.setting))).catch((error: unknown) => {
      this.setting.log.error(`Could not index the catalog: ${messageOf(error)}`);
    });
  }

  private contentsWith(changes: Change[]): Contents {
    return this.parts.map(
      (part) => changes.findLast((change) => change.part === part)?.records ?? part.records,
    );
  }

  private *merge(from: Contents): Steps<Catalog> {
    const none: Records = [];
    return new Catalog(yield* new Merger(this.setting.rules).merge(none.concat(...from.filter(isDefined))));
  }

  private *mergeAndIndex(from: Contents): Steps<Catalog> {
    const catalog = yield* this.merge(from);
    yield;
    yield* catalog.prepare(this.setting);
    return catalog;
  }

  private swap(from: Contents, catalog: Catalog): void {
    this.built = { from, catalog };
    this.setting.onChange();
  }
}

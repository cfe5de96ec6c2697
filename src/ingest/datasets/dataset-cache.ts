import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Cache } from '../../cache/cache.js';
import { serializeEntry, type Stamp } from '../../cache/entry.js';
import type { StoredDataset } from '../../store/datasets.js';
import type { DatasetLoad, Indexer } from '../indexer.js';
import { summarize } from '../validate.js';

/** Every set of chunks that has been begun, so that those of a replaced dataset or a killed process can be deleted. */
const chunkSetsSchema = z.array(
  z.object({ set: z.string(), fetchedAt: z.number(), count: z.number().optional() }),
);
/** How a dataset's own entry names its chunks, near its end. */
const CHUNKS_AT_END = /,"chunks":\{"set":"(\w+)","count":(\d+)\}\},"fetchedAt":/;
const END_LENGTH = 200;

/**
 * Copies one dataset between the index and the cache, without parsing it on this thread. A large one is stored in
 * chunks. Its own entry is written last, so a reader finds the old dataset or the new one.
 */
export class DatasetCache {
  constructor(
    private readonly key: string,
    private readonly cache: Cache,
    private readonly indexer: Indexer,
  ) {}

  /** The dataset's own entry. */
  readText(): Promise<string | undefined> {
    return this.cache.readText(this.key);
  }

  /** Stages the entry and its chunks. Undefined if any of them is damaged or missing. */
  async stage(text: string, load: DatasetLoad): Promise<(Stamp & { skipped?: string }) | undefined> {
    const head = await load.addCached(text);
    let isIntact = head !== undefined;
    for (let index = 0; head?.chunks && isIntact && index < head.chunks.count; index++) {
      const chunk = await this.cache.readText(this.chunkKey(head.chunks.set, index));
      isIntact = chunk !== undefined && (await load.addCached(chunk)) !== undefined;
    }
    if (!head || !isIntact) {
      this.cache.reportDamaged(this.key);
      return undefined;
    }
    const { fetchedAt, origin, skipped } = head;
    return { fetchedAt, origin, skipped: skipped.length > 0 ? summarize(skipped) : undefined };
  }

  /** Whether an entry names a chunk that is gone. No chunk is read, so that a restart stays quick. */
  async lacksChunk(text: string): Promise<boolean> {
    const [, set = '', count = 0] = CHUNKS_AT_END.exec(text.slice(-END_LENGTH)) ?? [];
    const keys = Array.from({ length: Number(count) }, (_, index) => this.chunkKey(set, index));
    return (await Promise.all(keys.map((key) => this.cache.has(key)))).includes(false);
  }

  /** Says whether the cache took it. With `unlessAsNew`, it never replaces what another replica has just stored. */
  async write(dataset: StoredDataset, { unlessAsNew = false } = {}): Promise<boolean> {
    const { cache } = this;
    const set = randomBytes(6).toString('hex');
    for (let count = 0, after = 0; ; count++) {
      const chunk = await this.indexer.readDataset(dataset, after);
      // Another process has refreshed the dataset meanwhile, and will cache its own copy.
      if (!chunk) return true;
      if (chunk.next === undefined) {
        const chunks = count > 0 ? `,"chunks":${JSON.stringify({ set, count })}` : '';
        const skipped = JSON.stringify(dataset.skipped === undefined ? [] : [dataset.skipped]);
        const text = serializeEntry(
          `{"records":${chunk.json},"skipped":${skipped}${chunks}}`,
          dataset,
          chunks ? 2 : 1,
        );
        const isStored = await cache.writeText(this.key, text, unlessAsNew ? dataset.fetchedAt : undefined);
        if (count > 0)
          await this.writeChunkSets(
            (await this.readChunkSets()).map((one) => (one.set === set ? { ...one, count } : one)),
          );
        if (isStored) await this.deleteChunks((old) => old.fetchedAt < dataset.fetchedAt);
        return isStored;
      }
      // A memory cache gets no chunks: they would fill the heap, and the index lasts as long as that cache does.
      if (cache.isInMemory) return true;
      if (count === 0)
        await this.writeChunkSets([...(await this.readChunkSets()), { set, fetchedAt: dataset.fetchedAt }]);
      const text = serializeEntry(`{"records":${chunk.json},"skipped":[]}`, dataset, 2);
      if (!(await cache.writeText(this.chunkKey(set, count), text))) {
        await this.deleteChunks((begun) => begun.set === set);
        return false;
      }
      after = chunk.next;
    }
  }

  private chunkKey(set: string, index: number): string {
    return `${this.key}:chunk:${set}:${index}`;
  }

  private async deleteChunks(
    isUnwanted: (set: { set: string; fetchedAt: number }) => boolean,
  ): Promise<void> {
    const unwanted = (await this.readChunkSets()).filter(isUnwanted);
    if (unwanted.length === 0) return;
    // A set that was never finished has no count, and ends at its first missing chunk.
    for (const { set, count = 0 } of unwanted) {
      for (let index = 0; (await this.cache.delete(this.chunkKey(set, index))) || index < count;) index++;
    }
    await this.writeChunkSets((await this.readChunkSets()).filter((set) => !isUnwanted(set)));
  }

  private async readChunkSets(): Promise<z.infer<typeof chunkSetsSchema>> {
    return (await this.cache.read(`${this.key}:chunks`, chunkSetsSchema))?.value ?? [];
  }

  private async writeChunkSets(value: z.infer<typeof chunkSetsSchema>): Promise<void> {
    await this.cache.write(`${this.key}:chunks`, { value, fetchedAt: this.cache.clock.now(), origin: '' });
  }
}

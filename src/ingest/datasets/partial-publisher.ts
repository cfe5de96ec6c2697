import type { AnyRecord } from '../../model/records.js';
import { type DatasetHead, sizeOf, type StoredDataset } from '../../store/datasets.js';
import type { DatasetLoad } from '../indexer.js';

/** Each publish goes over all the records so far. With this growth between them, together they go over three loads. */
const GROWTH = 1.5;
const INCOMPLETE = 'The first load is unfinished.';

/** Stages a load's records, and publishes those so far while the index has no whole load to serve. */
export class PartialPublisher {
  private staged = 0;
  private published: number;

  constructor(
    private readonly load: DatasetLoad,
    private readonly dataset: { readonly stored?: StoredDataset; readonly whole?: StoredDataset },
    private readonly newHead: () => DatasetHead,
  ) {
    this.published = sizeOf(dataset.stored?.counts ?? {});
  }

  async add(records: readonly AnyRecord[]): Promise<void> {
    await this.load.add(records);
    this.staged += records.length;
    if (this.staged >= this.published * GROWTH) await this.publish();
  }

  /** A resumed load does not replace the larger part that an earlier attempt left. */
  async publish(): Promise<void> {
    if (this.dataset.whole || this.staged <= this.published) return;
    this.published = this.staged;
    await this.load.publish(this.newHead(), { incomplete: INCOMPLETE });
  }
}

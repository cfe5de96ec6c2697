import type { AnyRecord } from '../../model/records.js';
import { batchesOf } from '../../util/lists.js';
import { readWorks, type Works } from './read-works.js';
import { describeWorks } from './report.js';
import type { FileSettings } from './settings.js';

const RECORDS_PER_BATCH = 1000;

/** Reads one file, and hands its records over in batches. */
export class FileReader {
  private batches: Iterator<AnyRecord[], undefined> | undefined;

  read(
    sourceId: string,
    bytes: Uint8Array,
    settings: FileSettings,
  ): Pick<Works, 'refused'> & Record<'hasTitles' | 'hasPoints', boolean> {
    const { mapping, rows, artists, refused } = readWorks(sourceId, asBuffer(bytes), settings);
    const artworks = rows.map(({ artwork }) => artwork);
    this.batches = batchesOf<AnyRecord>([...artworks, ...artists], RECORDS_PER_BATCH);
    return {
      refused,
      hasTitles: mapping.title !== undefined,
      hasPoints: artworks.some(({ location }) => location?.point),
    };
  }

  /** Undefined after the last. */
  nextBatch(): AnyRecord[] | undefined {
    return this.batches?.next().value;
  }

  describe(sourceId: string, bytes: Uint8Array, settings: FileSettings): string {
    return describeWorks(readWorks(sourceId, asBuffer(bytes), settings));
  }
}

/** A Buffer arrives in another thread as a plain Uint8Array. */
function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

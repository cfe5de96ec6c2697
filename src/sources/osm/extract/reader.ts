import type { AnyRecord } from '../../../model/records.js';
import { type ExtractFile, openExtract } from './file.js';
import { Scan } from './scan.js';

/** A batch ends after this many records and blocks together, so a stretch with no works also reports its progress. */
const STEPS_PER_BATCH = 500;

interface Batch {
  records: AnyRecord[];
  isLast: boolean;
  blocksRead: number;
  blockCount: number;
  withoutId: number;
}

/** Reads one extract, and hands its records over in batches. */
export class ExtractReader {
  private file: ExtractFile | undefined;
  private reading: { scan: Scan; steps: ReturnType<Scan['records']> } | undefined;

  open(path: string): void {
    this.file = openExtract(path);
    const scan = new Scan(this.file);
    this.reading = { scan, steps: scan.records() };
  }

  async nextBatch(): Promise<Batch> {
    if (!this.reading) throw new Error('expected `open` to be called first');
    const { scan, steps } = this.reading;
    const records: AnyRecord[] = [];
    let isLast = false;
    for (let count = 0; count < STEPS_PER_BATCH && !isLast; count++) {
      const { value, done = false } = await steps.next();
      if (value) records.push(value);
      isLast = done;
    }
    const { blocksRead, blockCount, withoutId } = scan;
    return { records, isLast, blocksRead, blockCount, withoutId };
  }

  close(): void {
    this.reading?.scan.close();
    this.file?.close();
    this.reading = this.file = undefined;
  }
}

import type { AnyRecord } from '../../model/records.js';
import { batchesOf } from '../../util/lists.js';
import type { Content } from './bytes.js';
import { readWorks, type Works } from './read-works.js';
import { describeColumns, describeWorks } from './report.js';
import type { FileSettings } from './settings.js';

const RECORDS_PER_BATCH = 1000;

interface Summary extends Pick<Works, 'refused' | 'incomplete'> {
  columns: string;
  hasTitles: boolean;
  hasPoints: boolean;
}

/** Reads one file, and hands its records over in batches. */
export class FileReader {
  private batches: Iterator<AnyRecord[], undefined> | undefined;

  async read(sourceId: string, content: Content, settings: FileSettings): Promise<Summary> {
    const works = await readWorks(sourceId, content, settings);
    const artworks = works.rows.map(({ artwork }) => artwork);
    this.batches = batchesOf<AnyRecord>([...artworks, ...works.artists], RECORDS_PER_BATCH);
    return {
      refused: works.refused,
      incomplete: works.incomplete,
      columns: describeColumns(works),
      hasTitles: works.mapping.title !== undefined,
      hasPoints: artworks.some(({ location }) => location?.point),
    };
  }

  /** Undefined after the last. */
  nextBatch(): AnyRecord[] | undefined {
    return this.batches?.next().value;
  }

  async describe(sourceId: string, content: Content, settings: FileSettings): Promise<string> {
    const works = await readWorks(sourceId, content, settings);
    if (works.incomplete !== undefined) throw new Error(`parts are missing: ${works.incomplete}`);
    if (works.positionsAreLost) throw new Error(`none of its positions can be used: ${describeWorks(works)}`);
    return describeWorks(works);
  }
}

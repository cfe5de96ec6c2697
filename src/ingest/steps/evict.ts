import { removeDataset } from './apply.js';
import type { Publish } from './publish.js';

/** The bounds on what on-demand fetches add to the index. */
export interface Retention {
  maxAgeMs: number;
  maxRecords: number;
}

/** An answer counts as this many records more than it holds, which bounds the number of empty ones too. */
const ANSWER_OVERHEAD = 20;

/** Removes the answers that are too old, and then the oldest until the rest are within the bound. */
export function evictAnswers(publish: Publish, { maxAgeMs, maxRecords }: Retention, now: number): void {
  const evicted = publish.database.column(
    `SELECT key AS value FROM (
       SELECT key, ingested_at, sum(size + ?) OVER (ORDER BY ingested_at DESC, key DESC) AS total
       FROM datasets WHERE on_demand = 1)
     WHERE total > ? OR ingested_at < ?`,
    ANSWER_OVERHEAD,
    maxRecords,
    now - maxAgeMs,
  );
  for (const dataset of evicted) removeDataset(publish, dataset);
}

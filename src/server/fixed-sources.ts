import { buildFixedIndex } from '../ingest/fixed-index.js';
import { isSqliteFile, openIndexSnapshot } from '../ingest/snapshots/index-snapshot.js';
import { readJsonSnapshot, SNAPSHOT_MESSAGE } from '../ingest/snapshots/json-snapshot.js';
import type { Fallback } from '../ingest/source-registry.js';
import { Source } from '../ingest/source.js';
import type { MergeOverrides } from '../matching/rules.js';
import type { Log } from '../model/log.js';
import { sampleInfo, sampleRecords } from '../sources/sample/index.js';
import type { Store, StoreOptions } from '../store/store.js';
import { digest } from '../util/digest.js';
import { version } from '../util/package-info.js';

// The sources that are served with no upstream and no cache: a snapshot's, and the sample.

/** A JSON snapshot holds only records, so it is merged into a temporary index first. */
export async function openSnapshot(
  path: string,
  options: StoreOptions & MergeOverrides,
): Promise<{ store: Store; sources: Source[] }> {
  if (await isSqliteFile(path)) return openIndexSnapshot(path, options);
  const sources = await readJsonSnapshot(path);
  const indexId = digest(JSON.stringify([version, options.force, options.forbid, sources]));
  return {
    store: await buildFixedIndex(
      sources.map(({ info, records }) => ({ id: info.id, records })),
      { ...options, indexId },
    ),
    sources: sources.map(({ info, refreshedAt }) => Source.fixed(info, refreshedAt, SNAPSHOT_MESSAGE)),
  };
}

export function sampleFallback(log: Log): Fallback {
  const records = sampleRecords();
  const message = 'No other source has any data, so the built-in sample is served.';
  return {
    source: Source.fixed(sampleInfo, records[0]?.retrievedAt ?? 0, message),
    // It is too small to be worth a worker.
    open: () =>
      buildFixedIndex([{ id: sampleInfo.id, records }], {
        log,
        threads: false,
        indexId: `sample ${version}`,
      }),
  };
}

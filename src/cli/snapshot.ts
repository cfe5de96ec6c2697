import { open, stat } from 'node:fs/promises';
import type { DatasetRefresher } from '../ingest/datasets/refresher.js';
import {
  isIndexSnapshot,
  type SnapshotContent,
  writeIndexSnapshot,
} from '../ingest/snapshots/index-snapshot.js';
import { type SnapshotSource, writeJsonSnapshot } from '../ingest/snapshots/json-snapshot.js';
import { messageOf, SetupError } from '../model/errors.js';
import type { AnyRecord } from '../model/records.js';
import type { Ingest } from '../server/ingest.js';
import { uniqueBy } from '../util/lists.js';
import type { Command } from './command.js';
import { count, describeRecords } from './describe-records.js';
import { withIngest } from './with-upstreams.js';

const NOTHING_CACHED = 'Nothing is cached, so no snapshot was written. Run "plinth sync" first.';
const START_BYTES = 1000;

export const command: Command = (flags, file) =>
  withIngest(flags, 'The cache is "memory", so there is nothing to write.', async (ingest) => {
    const isJson = (await checkTarget(file)) === 'json' || /\.json$/i.test(file);
    await readExtracts(file, ingest);
    const completed = await (isJson ? writeRecords(file, ingest) : writeIndex(file, ingest));
    if (!completed) {
      console.error(NOTHING_CACHED);
      return 1;
    }

    for (const { label, stored, whole } of ingest.refreshers) {
      const written = isJson ? whole : stored;
      console.log(`${label}: ${written ? describeRecords(written.counts) : 'nothing cached, so left out'}`);
    }
    if (ingest.linkedWorks) console.log(`${ingest.linkedWorks.label}: ${ingest.linkedWorks.describe()}`);
    for (const { info, capabilities } of ingest.sources) {
      if (capabilities.onDemand?.refreshedAt !== undefined)
        console.log(
          `${info.id}: what queries have fetched is ${isJson ? 'left out of a JSON snapshot' : 'included'}`,
        );
    }
    const unordered = completed.filter((record) => record.kind === 'tour' && !record.ordered);
    if (unordered.length > 0) {
      console.log(
        `The walking order is missing for ${count(unordered.length, 'tour')}; "plinth sync --details" fetches it.`,
      );
    }
    console.log(`Wrote ${file}`);
    return 0;
  });

/** An extract is not in the cache, so one that the index lacks, or that has changed, is read now. */
async function readExtracts(file: string, { refreshers, linkedWorks }: Ingest): Promise<void> {
  for (const extract of refreshers.filter(({ isLocalFile }) => isLocalFile)) {
    await extract.refresh().catch((error: unknown) => {
      throw new SetupError(`Cannot write the snapshot ${file}: ${extract.label}: ${messageOf(error)}.`);
    });
  }
  await linkedWorks?.restore();
}

/** A slip such as `plinth snapshot plinth.config.yaml` must not cost the operator a file. Gives the format of one that is there. */
async function checkTarget(file: string): Promise<'json' | 'index' | undefined> {
  const refuse = (reason: string): SetupError =>
    new SetupError(`Cannot write the snapshot ${file}: ${reason}.`);
  if (file === '-') throw refuse('it needs a file, not standard output');
  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile())
    throw refuse(existing.isDirectory() ? 'it is a folder' : 'it is not a plain file');
  if (!existing?.size) return undefined;

  const handle = await open(file).catch(() => undefined);
  const start = await handle?.read({ buffer: Buffer.alloc(START_BYTES) }).catch(() => undefined);
  await handle?.close();
  if (/"format":\s*"plinth-snapshot"/.test(start?.buffer.toString() ?? '')) return 'json';
  if (start && isIndexSnapshot(start.buffer)) return 'index';
  throw refuse('that file exists and is not a snapshot; remove it or choose another name');
}

/** Returns the records that have details, or undefined if there is nothing to write. */
async function writeIndex(
  file: string,
  { sources, refreshers, store }: Ingest,
): Promise<AnyRecord[] | undefined> {
  const partial = refreshers.find(({ isUnfinished }) => isUnfinished);
  if (partial)
    throw new SetupError(
      `Cannot write the snapshot ${file}: ${partial.label} is incomplete, or its file has changed. Run "plinth sync" first.`,
    );
  const content: SnapshotContent = {
    sources: sources.flatMap(({ info, refreshedAt }) =>
      refreshedAt === undefined ? [] : [{ info, refreshedAt }],
    ),
    details: [],
  };
  if (content.sources.length === 0) return undefined;
  for (const refresher of refreshers) {
    const { details } = refresher;
    for (const record of details ? await completedRecords(refresher) : []) {
      const fields = details?.fields(record) ?? [];
      if (fields.length > 0) content.details.push({ record, fields });
    }
  }
  await writeIndexSnapshot(file, store, content);
  return content.details.map(({ record }) => record);
}

/** Returns the records, or undefined if there is nothing to write. */
async function writeRecords(
  file: string,
  { refreshers, linkedWorks }: Ingest,
): Promise<AnyRecord[] | undefined> {
  const sources = new Map<string, SnapshotSource>();
  for (const refresher of [...refreshers, ...(linkedWorks?.parts ?? [])]) {
    const { info, whole } = refresher;
    if (!whole) continue;
    const { refreshedAt = Infinity, records = [] } = sources.get(info.id) ?? {};
    const all = [...records, ...(await completedRecords(refresher))];
    // Of overlapping extracts, the newer wins.
    if (refresher.isLocalFile) all.sort((a, b) => b.retrievedAt - a.retrievedAt);
    sources.set(info.id, {
      info,
      refreshedAt: Math.min(refreshedAt, whole.fetchedAt),
      // A source's datasets may share artists.
      records: uniqueBy(all, ({ id }) => id),
    });
  }
  if (sources.size === 0) return undefined;
  await writeJsonSnapshot(file, [...sources.values()]);
  return [...sources.values()].flatMap(({ records }) => records);
}

/** A dataset's records, completed with whatever details are cached. */
async function completedRecords(refresher: DatasetRefresher): Promise<AnyRecord[]> {
  const records = await refresher.readRecords();
  // One at a time, to keep few cache files open.
  for (const [index, record] of records.entries())
    records[index] = (await refresher.details?.peek(record)) ?? record;
  return records;
}

import { readFile, stat } from 'node:fs/promises';
import type { CollectionKeeper } from '../catalog/holdings/collection-keeper.js';
import { type SnapshotSource, writeSnapshot } from '../catalog/holdings/snapshot.js';
import { SetupError } from '../model/errors.js';
import { uniqueBy } from '../model/lists.js';
import type { Command } from './command.js';
import { count, describeRecords } from './describe-records.js';
import { withUpstreams } from './with-upstreams.js';

export const command: Command = (flags, file) =>
  withUpstreams(flags, async ({ keepers }, settings) => {
    if (settings.cache === 'memory')
      throw new SetupError('The cache is "memory", so there is nothing to write.');
    await checkTarget(file);
    const sources = await cachedSources(keepers);
    if (sources.length === 0) {
      console.error('Nothing is cached, so no snapshot was written. Run "plinth sync" first.');
      return 1;
    }
    await writeSnapshot(file, sources);

    for (const { label, records } of keepers) {
      console.log(`${label}: ${records ? describeRecords(records) : 'nothing cached, so left out'}`);
    }
    const unordered = sources
      .flatMap(({ records }) => records)
      .filter((record) => record.kind === 'tour' && !record.ordered);
    if (unordered.length > 0) {
      console.log(
        `The walking order is missing for ${count(unordered.length, 'tour')}; "plinth sync --details" fetches it.`,
      );
    }
    console.log(`Wrote ${file}`);
    return 0;
  });

/** A slip such as `plinth snapshot plinth.config.yaml` must not cost the operator a file. */
async function checkTarget(file: string): Promise<void> {
  const refuse = (reason: string): SetupError =>
    new SetupError(`Cannot write the snapshot ${file}: ${reason}.`);
  if (file === '-') throw refuse('it needs a file, not standard output');
  const existing = await stat(file).catch(() => undefined);
  if (!existing) return;
  if (!existing.isFile()) throw refuse(existing.isDirectory() ? 'it is a folder' : 'it is not a plain file');
  const text = await readFile(file, 'utf8').catch(() => '');
  if (existing.size > 0 && !/"format":\s*"plinth-snapshot"/.test(text))
    throw refuse('that file exists and is not a snapshot; remove it or choose another name');
}

async function cachedSources(keepers: CollectionKeeper[]): Promise<SnapshotSource[]> {
  const sources = new Map<string, SnapshotSource>();
  for (const { info, records, refreshedAt, details } of keepers) {
    if (!records || refreshedAt === undefined) continue;
    const source = sources.get(info.id) ?? { info, refreshedAt, records: [] };
    source.refreshedAt = Math.min(source.refreshedAt, refreshedAt);
    // One at a time, to keep few cache files open.
    for (const record of records) source.records.push(details ? await details.peek(record) : record);
    sources.set(info.id, source);
  }
  // A source's collections may share artists.
  return [...sources.values()].map((source) => ({
    ...source,
    records: uniqueBy(source.records, ({ id }) => id),
  }));
}

import { readFile, stat } from 'node:fs/promises';
import type { CollectionKeeper } from '../catalog/holdings/collection-keeper.js';
import { type SnapshotSource, writeSnapshot } from '../catalog/holdings/snapshot.js';
import { SetupError } from '../model/errors.js';
import { isDefined } from '../model/lists.js';
import type { Command } from './command.js';
import { count, describeRecords } from './describe-records.js';
import { withUpstreams } from './with-upstreams.js';

export const command: Command = (flags, file) =>
  withUpstreams(flags, async ({ keepers }, settings) => {
    if (settings.cache === 'memory')
      throw new SetupError('The cache is "memory", so there is nothing to write.');
    await checkTarget(file);
    const sources = (await Promise.all(keepers.map(cachedPart))).filter(isDefined);
    if (sources.length === 0) {
      console.error('Nothing is cached, so no snapshot was written. Run "plinth sync" first.');
      return 1;
    }
    await writeSnapshot(file, sources);

    for (const { info } of keepers) {
      const records = sources.find((source) => source.info === info)?.records;
      console.log(`${info.id}: ${records ? describeRecords(records) : 'nothing cached, so left out'}`);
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

async function cachedPart({
  info,
  records,
  refreshedAt,
  details,
}: CollectionKeeper): Promise<SnapshotSource | undefined> {
  if (!records || refreshedAt === undefined) return undefined;
  const completed = [];
  // One at a time, to keep few cache files open.
  for (const record of records) completed.push(details ? await details.peek(record) : record);
  return { info, refreshedAt, records: completed };
}

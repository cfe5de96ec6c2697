import type { CollectionKeeper } from '../catalog/holdings/collection-keeper.js';
import { type SnapshotSource, writeSnapshot } from '../catalog/holdings/snapshot.js';
import { isDefined } from '../model/lists.js';
import type { Command } from './command.js';
import { describeRecords } from './describe-records.js';
import { withUpstreams } from './with-upstreams.js';

export const command: Command = (flags, file) =>
  withUpstreams(flags, async ({ keepers }) => {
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
      console.log(`${unordered.length} tours lack their walking order; "plinth sync --details" fetches it.`);
    }
    console.log(`Wrote ${file}`);
    return 0;
  });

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

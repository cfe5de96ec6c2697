import { sourceOf } from '../../model/ids.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { Harvest } from '../../sources/source.js';

/**
 * Holds an adapter to its contract, since one invalid record would make the whole cache entry unreadable.
 * A record that was skipped this time keeps its earlier copy.
 */
export function vetHarvest(sourceId: string, harvest: Harvest, earlier: readonly AnyRecord[]): Harvest {
  const records = new Map<string, AnyRecord>();
  const skipped = [...harvest.skipped];
  for (const record of harvest.records) {
    const reason = faultOf(record, sourceId) ?? (records.has(record.id) ? 'its id is used twice' : undefined);
    if (reason === undefined) records.set(record.id, record);
    else skipped.push({ id: record.id, reason });
  }
  if (records.size === 0 && skipped.length > 0)
    throw new Error(`no record could be read: ${skipped[0]?.reason ?? ''}`);

  const skippedIds = new Set(skipped.map(({ id }) => id));
  const kept = earlier.filter(({ id }) => skippedIds.has(id) && !records.has(id));
  return { records: [...records.values(), ...kept], gaps: harvest.gaps, skipped };
}

function faultOf(record: AnyRecord, sourceId: string): string | undefined {
  const issue = recordSchema.safeParse(record).error?.issues[0];
  if (issue) return `${issue.path.join('.')}: ${issue.message}`;
  return sourceOf(record.id) === sourceId ? undefined : `its id does not start with "${sourceId}:"`;
}

import { parseId } from '../../model/ids.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import { each, type Steps } from '../../model/steps.js';
import type { Harvest } from '../../sources/source.js';
import { referencesOf } from '../references.js';

/**
 * Holds an adapter to its contract, since one invalid record would make the whole cache entry unreadable.
 * A record that was skipped this time keeps its earlier copy.
 */
export function* vetHarvest(
  sourceId: string,
  harvest: Harvest,
  earlier: readonly AnyRecord[],
): Steps<Harvest> {
  const records = new Map<string, AnyRecord>();
  const skipped = [...harvest.skipped];
  yield* each(harvest.records, (record) => {
    const reason = faultOf(record) ?? faultOfId(record, sourceId, records);
    if (reason === undefined) records.set(record.id, record);
    else skipped.push({ id: record.id, reason });
  });
  if (records.size === 0 && skipped.length > 0)
    throw new Error(`no record could be read: ${skipped[0]?.reason ?? ''}`);

  const earlierById = new Map<string, AnyRecord>();
  if (skipped.length > 0) yield* each(earlier, (record) => earlierById.set(record.id, record));
  const keep = (id: string | undefined): void => {
    const copy = id === undefined || records.has(id) ? undefined : earlierById.get(id);
    if (!copy) return;
    records.set(copy.id, copy);
    // An artist or a landmark may be known only through the record that was skipped; a work is listed itself.
    for (const reference of referencesOf(copy)) if (parseId(reference)?.kind !== 'art') keep(reference);
  };
  yield* each(skipped, ({ id }) => {
    keep(id);
  });
  return { records: [...records.values()], gaps: harvest.gaps, skipped };
}

export function faultOf(record: AnyRecord): string | undefined {
  const issue = recordSchema.safeParse(record).error?.issues[0];
  return issue && `${issue.path.join('.')}: ${issue.message}`;
}

export function faultOfId(
  { id, kind }: AnyRecord,
  sourceId: string,
  taken: Pick<ReadonlySet<string>, 'has'>,
): string | undefined {
  const parsed = parseId(id);
  if (parsed?.source !== sourceId || parsed.kind !== kind)
    return `its id is not of the form "${sourceId}:${kind}:<id>"`;
  return taken.has(id) ? 'its id is used twice' : undefined;
}

import { z } from 'zod';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { FetchResult } from '../source.js';

/** One page of an area's records, as it is cached. */
export const recordsPageSchema = z.object({
  records: z.array(recordSchema),
  skipped: z.array(z.object({ id: z.string().optional(), reason: z.string() })),
  isCapped: z.boolean().optional(),
});

/** Sets invalid records aside, since one would make the cached page unreadable. */
export function recordsPage(
  given: readonly AnyRecord[],
  unreadable?: string,
): Pick<FetchResult, 'records' | 'skipped'> {
  const records: AnyRecord[] = [];
  const skipped: FetchResult['skipped'] = unreadable === undefined ? [] : [{ reason: unreadable }];
  for (const record of given) {
    const fault = recordSchema.safeParse(record).error?.issues[0];
    if (fault) skipped.push({ id: record.id, reason: `${fault.path.join('.')}: ${fault.message}` });
    else records.push(record);
  }
  return { records, skipped };
}

import { z } from 'zod';
import type { Stamp } from '../../cache/entry.js';

/** A dataset's entry in the cache, and each of its chunks. The records are validated one by one as they are staged. */
export const cachedDatasetSchema = z.object({
  records: z.array(z.unknown()),
  skipped: z.array(z.string()),
  /** Where the rest of a large dataset's records are. */
  chunks: z.object({ set: z.string(), count: z.int().min(1) }).optional(),
});

export type CachedDataset = z.infer<typeof cachedDatasetSchema> & Stamp;

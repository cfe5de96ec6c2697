import { z } from 'zod';
import { registry } from '../sources/registry.js';
import { sourceIdFor } from './source-ids.js';

const sourcesSchema = z.record(z.string(), z.unknown()).default({});
const entriesSchema = z
  .array(z.looseObject({ id: z.unknown() }))
  .or(z.literal(false).transform(() => []))
  .default([]);

/** Adds a source for each `--file`. Settings that are wrong are left as they are, for their schema to report. */
export function withFiles(configured: unknown, paths: readonly string[]): unknown {
  const family = registry.filter((definition) => 'entry' in definition).find((one) => 'entryForFile' in one);
  const sources = sourcesSchema.safeParse(configured).data;
  const entries = family && entriesSchema.safeParse(sources?.[family.id]).data;
  if (!sources || !entries) return configured;
  const all = [...entries];
  for (const entry of paths.flatMap((path) => family.entryForFile?.(path) ?? [])) {
    all.push({
      ...entry,
      id: sourceIdFor(
        entry.name,
        all.map(({ id }) => id),
      ),
    });
  }
  return { ...sources, [family.id]: all };
}

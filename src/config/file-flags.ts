import { resolve } from 'node:path';
import { z } from 'zod';
import { isExtractName } from '../sources/osm/extract/index.js';
import { osm } from '../sources/osm/index.js';
import { registry } from '../sources/registry.js';
import { sourceIdFor } from './source-ids.js';

const sourcesSchema = z.record(z.string(), z.unknown()).default({});
const entriesSchema = z
  .array(z.looseObject({ id: z.unknown() }))
  .or(z.literal(false).transform(() => []))
  .default([]);

const osmSchema = z
  .looseObject({ extracts: z.array(z.unknown()).optional() })
  .or(z.literal([true, false, null, undefined]).transform(() => ({ extracts: [] })));

/** Adds each `--file` to the sources. Settings that are wrong are left as they are, for their schema to report. */
export function withFiles(configured: unknown, paths: readonly string[]): unknown {
  const tables = paths.filter((path) => !isExtractName(path));
  return withExtracts(withTables(configured, tables), paths.filter(isExtractName));
}

/** Unless the settings say otherwise, the extract takes the place of Overpass's tiles. */
function withExtracts(configured: unknown, paths: readonly string[]): unknown {
  const sources = sourcesSchema.safeParse(configured).data;
  const settings = osmSchema.safeParse(sources?.[osm.id]).data;
  if (!sources || !settings || paths.length === 0) return configured;
  const added = paths.map((path) => (path.includes('://') ? path : resolve(path)));
  return {
    ...sources,
    [osm.id]: { live: false, ...settings, extracts: [...(settings.extracts ?? []), ...added] },
  };
}

/** Each other file is a source of its own. */
function withTables(configured: unknown, paths: readonly string[]): unknown {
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

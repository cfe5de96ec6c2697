import { z } from 'zod';
import { fillCells, textOf } from '../cells.js';
import type { Table } from '../table.js';

const featureSchema = z.object({
  type: z.literal('Feature'),
  id: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.unknown().optional(),
});

const crsSchema = z.union([
  z.string(),
  z.object({ properties: z.object({ name: z.string() }) }).transform(({ properties }) => properties.name),
  z
    .object({ properties: z.object({ code: z.union([z.number(), z.string()]) }) })
    .transform(({ properties }) => `EPSG:${properties.code}`),
]);

export function isFeature(value: unknown): boolean {
  return featureSchema.safeParse(value).success;
}

/** Nested properties stay JSON text: ids are digests of the cells, so flattening would change them. */
export function readGeoJson(features: unknown[], crs: unknown): Table {
  const notes = ['In GeoJSON, a line number is the number of the feature, counted from 1.'];
  const table: Table = { headers: [], rows: [], refused: [], notes };
  if (crs != null) {
    table.crs = crsSchema.safeParse(crs).data ?? JSON.stringify(crs);
  }
  for (const [index, written] of features.entries()) {
    const feature = featureSchema.safeParse(written).data;
    const line = index + 1;
    if (feature) {
      table.rows.push({
        line,
        cells: cellsOf(feature),
        geometry: feature.geometry ?? undefined,
        warnings: [],
      });
    } else {
      table.refused.push({ line, reason: 'It is not a GeoJSON Feature.' });
    }
  }
  // An export of OpenStreetMap has a column for every tag in use, which can be thousands.
  return fillCells(table, Infinity);
}

function cellsOf({ id, properties }: z.infer<typeof featureSchema>): Map<string, string> {
  const cells = new Map<string, string>();
  for (const [name, value] of Object.entries(properties ?? {})) cells.set(name, textOf(value));
  if (id != null && !cells.has('id')) cells.set('id', textOf(id));
  return cells;
}

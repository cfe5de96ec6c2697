import { z } from 'zod';
import type { Table } from './table.js';

const collectionSchema = z.object({
  type: z.literal('FeatureCollection'),
  features: z.array(z.unknown()),
  crs: z.unknown().optional(),
});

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

export function readGeoJson(text: string): Table {
  const json = parseJson(text);
  const collection = featureSchema.safeParse(json).success
    ? { features: [json], crs: undefined }
    : collectionSchema.safeParse(json).data;
  if (!collection) {
    throw new Error('it is JSON, but not a GeoJSON FeatureCollection; export the data as GeoJSON or CSV');
  }

  const notes = ['In GeoJSON, a line number is the number of the feature, counted from 1.'];
  const table: Table = { headers: [], rows: [], refused: [], notes };
  if (collection.crs != null) {
    table.crs = crsSchema.safeParse(collection.crs).data ?? JSON.stringify(collection.crs);
  }
  for (const [index, written] of collection.features.entries()) {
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
  table.headers = [...new Set(table.rows.flatMap(({ cells }) => [...cells.keys()]))];
  for (const { cells } of table.rows) {
    for (const header of table.headers) if (!cells.has(header)) cells.set(header, '');
  }
  return table;
}

function cellsOf({ id, properties }: z.infer<typeof featureSchema>): Map<string, string> {
  const cells = new Map<string, string>();
  for (const [name, value] of Object.entries(properties ?? {})) cells.set(name, textOf(value));
  if (id != null && !cells.has('id')) cells.set('id', textOf(id));
  return cells;
}

function textOf(value: unknown): string {
  if (value == null) return '';
  return typeof value === 'string' ? value.trim() : JSON.stringify(value);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const position = /position (\d+)/.exec(message)?.[1];
    const place = position ? `line ${text.slice(0, Number(position)).split('\n').length}` : 'it';
    throw new Error(`${place} is not valid JSON (${message}); mend it or export the file again`, {
      cause: error,
    });
  }
}

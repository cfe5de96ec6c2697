import { z } from 'zod';
import { isoDateText, fillCells, textOf } from '../cells.js';
import type { Table } from '../table.js';
import type { RecordList } from './find-lists.js';
import { isObject } from './parse-json.js';

const featureSchema = z.object({
  attributes: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.record(z.string(), z.unknown()).nullish(),
});
const fieldSchema = z.object({
  name: z.string(),
  type: z.string().nullish(),
  domain: z
    .object({ codedValues: z.array(z.object({ name: z.string(), code: z.unknown() })).optional() })
    .nullish(),
});
const systemSchema = z.object({
  latestWkid: z.number().nullish(),
  wkid: z.number().nullish(),
  wkt: z.string().nullish(),
});
/** Esri's own numbers for Web Mercator. */
const WEB_MERCATOR = [102100, 102113];

export function isEsriFeature(value: unknown): boolean {
  return (
    isObject(value) &&
    isObject(value.attributes) &&
    Object.keys(value).every((key) => /^(?:attributes|geometry|centroid|symbol|popupInfo)$/.test(key))
  );
}

export function readEsri({ items, parents: [set, layer] }: RecordList): Table {
  const definition = isObject(layer?.layerDefinition) ? layer.layerDefinition : undefined;
  const listed = z.array(z.unknown()).safeParse(set?.fields ?? definition?.fields).data ?? [];
  const fields = new Map(
    listed.flatMap((one) => fieldSchema.safeParse(one).data ?? []).map((field) => [field.name, field]),
  );
  const notes = ['In Esri JSON, a line number is the number of the feature, counted from 1.'];
  const table: Table = { headers: [], rows: [], refused: [], notes };
  const shared = crsOf(set?.spatialReference ?? definition?.spatialReference);
  const systems = new Set<string>();

  for (const [index, item] of items.entries()) {
    const line = index + 1;
    const { attributes, geometry } = featureSchema.safeParse(item).data ?? {};
    if (!attributes && !geometry) {
      table.refused.push({ line, reason: 'It is not an Esri feature.' });
      continue;
    }
    const cells = new Map(
      Object.entries(attributes ?? {}).map(([name, value]) => [name, valueText(value, fields.get(name))]),
    );
    const crs = geometry && (crsOf(geometry.spatialReference) ?? shared);
    if (crs) systems.add(crs);
    table.rows.push({ line, cells, geometry: geometry ? toGeoJson(geometry) : undefined, warnings: [] });
  }
  if (systems.size > 1) {
    throw new Error(`its features are in several systems (${[...systems].join(', ')}); export them in one`);
  }
  return fillCells({ ...table, crs: [...systems][0] ?? shared });
}

function valueText(value: unknown, field: z.infer<typeof fieldSchema> | undefined): string {
  if (field?.type === 'esriFieldTypeDate' && typeof value === 'number') {
    return isoDateText(new Date(value)) || textOf(value);
  }
  return textOf(
    field?.domain?.codedValues?.find(({ code }) => textOf(code) === textOf(value))?.name ?? value,
  );
}

function crsOf(reference: unknown): string | undefined {
  const { latestWkid, wkid, wkt } = systemSchema.safeParse(reference).data ?? {};
  const code = latestWkid ?? wkid;
  if (code == null) return wkt ?? undefined;
  return `EPSG:${WEB_MERCATOR.includes(code) ? 3857 : code}`;
}

/** Rings are not sorted into shells and holes, since only a shape's extent is used. */
function toGeoJson(geometry: Record<string, unknown>): unknown {
  const { x, y, points, paths, rings } = geometry;
  if (points) return { type: 'MultiPoint', coordinates: points };
  if (paths) return { type: 'MultiLineString', coordinates: paths };
  if (rings) return { type: 'Polygon', coordinates: rings };
  // Esri writes an empty point as null or "NaN". Any other shape is passed on, to be warned of.
  if (x === null || x === 'NaN') return undefined;
  return x === undefined ? geometry : { type: 'Point', coordinates: [x, y] };
}

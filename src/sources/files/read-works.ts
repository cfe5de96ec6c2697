import type { ArtistRecord, ArtworkRecord } from '../../model/records.js';
import { toRecords } from './artwork.js';
import type { Content } from './bytes.js';
import { type Column, columnsOf } from './columns/column.js';
import type { Mapping } from './columns/fields.js';
import { findPositions } from './columns/find-positions.js';
import { layoutOf } from './columns/layout.js';
import { looksLike } from './columns/looks-like.js';
import { headerTest, mapColumns } from './columns/map-columns.js';
import { identifyRows } from './ids.js';
import { locateByBestColumns } from './points/choose-columns.js';
import type { Locations } from './points/locate-rows.js';
import type { FileSettings } from './settings.js';
import { joinTables } from './table/join-tables.js';
import { readTable } from './table/read-table.js';
import type { Table } from './table/table.js';

export interface Works {
  mapping: Mapping;
  /** The columns that became no field, each with what it seems to hold if that could fill one. */
  unmapped: { header: string; looksLike?: string }[];
  rows: { line: number; artwork: ArtworkRecord }[];
  artists: ArtistRecord[];
  refused: Table['refused'];
  notes: string[];
  /** The file has positions, and none of them could be used. */
  positionsAreLost: boolean;
  incomplete?: string;
}

export async function readWorks(sourceId: string, content: Content, settings: FileSettings): Promise<Works> {
  const table = await tableOf(content, settings);
  const columns = columnsOf(table);
  const { mapping, points, notes, hasPositions } = mapAndLocate(table, columns, settings);
  const hasPoints = points.some(({ point }) => point);
  if (mapping.title === undefined && !hasPoints && !hasPositions) {
    throw new Error(
      `found neither titles nor positions; name them in "columns". The headers are ${table.headers.join(', ')}`,
    );
  }
  const located = table.rows.map((row, index) => ({
    ...points[index],
    row,
    warnings: [...row.warnings, ...(points[index]?.warnings ?? [])],
  }));

  const { country, municipality } = settings;
  const layout = layoutOf(mapping, columns, settings.columns);
  const context = { sourceId, layout, country, municipality, retrievedAt: Date.now() };
  const rows: Works['rows'] = [];
  const artists = new Map<string, ArtistRecord>();
  for (const identified of identifyRows(located, mapping)) {
    const made = toRecords(identified, context);
    rows.push({ line: identified.row.line, artwork: made.artwork });
    for (const artist of made.artists) if (!artists.has(artist.id)) artists.set(artist.id, artist);
  }
  const mapped = Object.values(mapping).flat();
  return {
    mapping,
    unmapped: columns
      .filter(({ text }) => !mapped.includes(text))
      .map((column) => ({ header: column.text, looksLike: looksLike(column, hasPoints) })),
    rows,
    artists: [...artists.values()],
    refused: table.refused,
    notes: [...table.notes, ...notes],
    positionsAreLost: hasPositions && !hasPoints,
    incomplete: content.incomplete ?? (content.isLastPageRead ? undefined : table.incomplete),
  };
}

async function tableOf({ pages }: Content, { encoding, columns }: FileSettings): Promise<Table> {
  const options = { encoding, isKnownHeader: headerTest(columns) };
  // A Buffer arrives in another thread as a plain Uint8Array.
  const buffers = pages.map(({ buffer, byteOffset, byteLength }) =>
    Buffer.from(buffer, byteOffset, byteLength),
  );
  const table = joinTables(await Promise.all(buffers.map((page) => readTable(page, options))));
  if (table.rows.length > 0) return table;
  const [first] = table.refused;
  throw new Error(first ? `no row is readable; line ${first.line}: ${first.reason}` : 'the file has no rows');
}

/** Of several columns that may hold positions, only trying them shows which do. */
function mapAndLocate(
  table: Table,
  columns: Column[],
  { columns: named, crs }: FileSettings,
): Locations & { mapping: Mapping } {
  const { latitude, longitude, point, ...fields } = mapColumns(columns, named);
  const usual = { latitude: latitude?.[0], longitude: longitude?.[0], point: point?.[0] };
  const isSettled = [named.latitude, named.longitude, named.point].some((name) => name !== undefined);
  const { columns: chosen, ...locations } = locateByBestColumns(
    table,
    [usual, ...(isSettled ? [] : findPositions(columns))],
    crs,
  );

  const mapping: Mapping = fields;
  for (const field of ['latitude', 'longitude', 'point'] as const) {
    const header = chosen[field];
    if (header !== undefined) mapping[field] = [header];
  }
  return { ...locations, mapping };
}

import type { ArtistRecord, ArtworkRecord } from '../../model/records.js';
import { toRecords } from './artwork.js';
import type { Content } from './bytes.js';
import { headerTest, type Mapping, mapColumns } from './columns.js';
import { identifyRows } from './ids.js';
import { locateRows } from './points/locate-rows.js';
import type { FileSettings } from './settings.js';
import { joinTables } from './table/join-tables.js';
import { readTable } from './table/read-table.js';
import type { Table } from './table/table.js';

export interface Works {
  mapping: Mapping;
  unmapped: string[];
  rows: { line: number; artwork: ArtworkRecord }[];
  artists: ArtistRecord[];
  refused: Table['refused'];
  notes: string[];
  incomplete?: string;
}

export async function readWorks(sourceId: string, content: Content, settings: FileSettings): Promise<Works> {
  const { columns, encoding, crs, country, municipality } = settings;
  const options = { encoding, isKnownHeader: headerTest(columns) };
  const table = joinTables(
    await Promise.all(content.pages.map((page) => readTable(asBuffer(page), options))),
  );
  const mapping = mapColumns(table, columns);
  if (table.rows.length === 0) {
    const [first] = table.refused;
    throw new Error(
      first ? `no row is readable; line ${first.line}: ${first.reason}` : 'the file has no rows',
    );
  }
  const { points, notes } = locateRows(table, mapping, crs);
  if (mapping.title === undefined && !points.some(({ point }) => point)) {
    throw new Error(
      `found neither titles nor positions; name them in "columns". The headers are ${table.headers.join(', ')}`,
    );
  }
  const located = table.rows.map((row, index) => ({
    row,
    point: points[index]?.point,
    warnings: [...row.warnings, ...(points[index]?.warnings ?? [])],
  }));

  const context = { sourceId, mapping, country, municipality, retrievedAt: Date.now() };
  const rows: Works['rows'] = [];
  const artists = new Map<string, ArtistRecord>();
  for (const identified of identifyRows(located, mapping)) {
    const made = toRecords(identified, context);
    rows.push({ line: identified.row.line, artwork: made.artwork });
    for (const artist of made.artists) if (!artists.has(artist.id)) artists.set(artist.id, artist);
  }
  return {
    mapping,
    unmapped: table.headers.filter((header) => !Object.values(mapping).includes(header)),
    rows,
    artists: [...artists.values()],
    refused: table.refused,
    notes: [...table.notes, ...notes],
    incomplete: content.incomplete ?? table.incomplete,
  };
}

/** A Buffer arrives in another thread as a plain Uint8Array. */
function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

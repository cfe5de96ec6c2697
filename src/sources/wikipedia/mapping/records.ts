import type { AnyRecord, ArtistRecord } from '../../../model/records.js';
import type { RawRow, RenderedRow } from '../extract/rows.js';
import { toDraft } from './entity.js';
import { identify } from './ids.js';
import type { Mapping } from './mapping.js';

interface MappedRows {
  /** One artwork or landmark for each row, in order, and then their artists. */
  records: AnyRecord[];
  /** For each row, in order. */
  entityIds: string[];
}

/**
 * Takes whole pages in a fixed order, since rows that share an id are told apart by each other:
 * raw rows where the source has a row template, and rendered rows where it has none.
 */
export function recordsOfRows(
  listId: string,
  mapping: Mapping,
  rows: readonly (RawRow | RenderedRow)[],
  retrievedAt: number,
): MappedRows {
  const drafts = rows.map((row) => toDraft(row, mapping, retrievedAt));
  const entities = identify(listId, mapping, drafts);
  const artists = new Map<string, ArtistRecord>();
  for (const artist of drafts.flatMap((draft) => draft.artists)) {
    if (artists.get(artist.id)?.url === undefined) artists.set(artist.id, artist);
  }
  return { records: [...entities, ...artists.values()], entityIds: entities.map(({ id }) => id) };
}

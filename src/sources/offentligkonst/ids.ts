import { makeId } from '../../model/ids.js';
import type { ArtistRecord } from '../../model/records.js';
import { idsFromName } from '../../normalize/artist-ids.js';

export const SOURCE_ID = 'offentligkonst';

export function artworkId(rowId: string): string {
  return makeId(SOURCE_ID, 'art', rowId);
}

export function artistId(rowId: string): string {
  return makeId(SOURCE_ID, 'artist', rowId);
}

/** For an artist who has no row, only a name in the text of a work. */
export function namedArtistIds(name: string): Pick<ArtistRecord, 'id' | 'formerIds'> {
  return idsFromName(name, (slug) => artistId(`name/${slug}`));
}

/** The upstream compares ids without regard to case, so its references may differ from the row in case. */
export function rowKey(rowId: string): string {
  return rowId.trim().toLowerCase();
}

import { makeId } from '../../model/ids.js';
import { foldedWords } from '../../normalize/fold.js';

export const SOURCE_ID = 'offentligkonst';

export function artworkId(rowId: string): string {
  return makeId(SOURCE_ID, 'art', rowId);
}

export function artistId(rowId: string): string {
  return makeId(SOURCE_ID, 'artist', rowId);
}

/** For an artist who has no row, only a name in the text of a work. */
export function namedArtistId(name: string): string {
  return artistId(`name/${foldedWords(name).join('-')}`);
}

/** The upstream compares ids without regard to case, so its references may differ from the row in case. */
export function rowKey(rowId: string): string {
  return rowId.trim().toLowerCase();
}

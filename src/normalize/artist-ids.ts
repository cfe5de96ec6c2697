import type { ArtistRecord } from '../model/records.js';
import { fold, foldWithoutMarks } from './fold.js';

/**
 * The id of an artist who is known only by name, and the one that the first release gave, if that differs.
 * `idOf` makes an id from the name's folded words, joined by hyphens.
 */
export function idsFromName(
  name: string,
  idOf: (slug: string) => string,
): Pick<ArtistRecord, 'id' | 'formerIds'> {
  const id = idOf(fold(name).replaceAll(' ', '-'));
  const formerId = idOf(foldWithoutMarks(name).replaceAll(' ', '-'));
  return id === formerId ? { id } : { id, formerIds: [formerId] };
}

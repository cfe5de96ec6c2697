import type { AnyRecord, ArtistRecord } from '../model/records.js';
import { surnameFirst } from '../normalize/artist-names/surname.js';
import { fold } from '../normalize/fold.js';
import type { Order } from './order.js';

/**
 * A place in an order. It depends on the entity alone, so it means the same after a refresh or on a replica. Texts
 * are compared as UTF-8 bytes rather than by locale, which differs between machines.
 */
export type SortKey = readonly [rank: number, name: string, id: string];

/** The rank of an entity that lacks what is being ordered by. */
export const LAST = Number.MAX_SAFE_INTEGER;

export const UNNAMED = '\u{10ffff}';
/** Keeps cursors short; names that agree this far are ordered by id. */
const NAME_LENGTH = 64;
/** As many as fit a double exactly. */
const PREFIX_BYTES = 6;

export function sortNameOf(entity: AnyRecord): string {
  const shown = entity.kind === 'art' ? (entity.sortTitle ?? entity.title) : entity.name;
  return shown ? fold(shown).slice(0, NAME_LENGTH) : UNNAMED;
}

export function sortSurnameOf(artist: ArtistRecord): string {
  return sortNameOf({ ...artist, name: surnameFirst(artist.name) });
}

export function sortKeyOf(entity: AnyRecord, rank: number, order?: Order): SortKey {
  const name = order === 'SURNAME' && entity.kind === 'artist' ? sortSurnameOf(entity) : sortNameOf(entity);
  return [rank, name, entity.id];
}

/** The start of a sort name as a number, which orders most entities without reading their names. */
export function namePrefixOf(name: string): number {
  return Buffer.from(name.slice(0, PREFIX_BYTES + 1).padEnd(PREFIX_BYTES, '\0')).readUIntBE(0, PREFIX_BYTES);
}

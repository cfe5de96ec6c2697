import { makeId } from '../../model/ids.js';
import { uniqueBy } from '../../util/lists.js';
import type { ArtistRecord } from '../../model/records.js';
import { parseArtists } from '../../normalize/artist-names.js';
import { namedArtistId, SOURCE_ID } from './ids.js';
import { readArticle } from './media.js';
import type { Tags } from './tags.js';

interface Credit {
  artist: ArtistRecord;
  role?: string;
  creditedAs?: string;
}

export function readArtists(tags: Tags, retrievedAt: number): Credit[] {
  const names = parseArtists(tags.read('artist_name'));
  const items = tags.items('artist:wikidata');
  // Only semicolons promise that two tags list their values in the same order.
  const arePaired =
    names.length === items.length && (names.length === 1 || names.length === tags.list('artist_name').length);
  if (names.length > 0 && items.length > 0 && !arePaired)
    tags.warnings.push('artist:wikidata was not used: it is unclear which name each id belongs to.');

  if (names.length === 0) {
    const name = items.length === 1 ? readArticle(tags.read('artist:wikipedia'))?.title : undefined;
    return [...new Set(items)].map((item) => ({ artist: artistWithItem(item, name, retrievedAt) }));
  }
  const credits = names.map(({ name, role }, index) => {
    const item = arePaired ? items[index] : undefined;
    // Works that share an item share one artist, however each of them spells the name.
    return item
      ? { artist: artistWithItem(item, name, retrievedAt), role, creditedAs: name }
      : { artist: artistRecord(namedArtistId(name), name, retrievedAt), role };
  });
  return uniqueBy(credits, ({ artist }) => artist.id);
}

function artistWithItem(item: string, name: string | undefined, retrievedAt: number): ArtistRecord {
  return {
    ...artistRecord(makeId(SOURCE_ID, 'artist', item), name ?? item, retrievedAt),
    wikidataId: item,
    warnings:
      name === undefined
        ? ['No tag names it, so its name comes from Wikidata, or else is its id there.']
        : [],
  };
}

function artistRecord(id: string, name: string, retrievedAt: number): ArtistRecord {
  return { kind: 'artist', id, name, retrievedAt, links: [], attributes: [], warnings: [] };
}

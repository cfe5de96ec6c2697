import { makeId } from '../../model/ids.js';
import { uniqueBy } from '../../model/lists.js';
import type { ArtistRecord, PersonRecord } from '../../model/records.js';
import { parseArtists } from '../../normalize/artist-names.js';
import { type HumanKind, namedArtistId, SOURCE_ID } from './ids.js';
import { readArticle } from './media.js';
import type { Tags } from './tags.js';

type Human = Omit<PersonRecord, 'kind'>;

export function readArtists(tags: Tags, retrievedAt: number): { artist: ArtistRecord; role?: string }[] {
  const names = parseArtists(tags.read('artist_name'));
  const items = tags.items('artist:wikidata');
  // Only semicolons promise that two tags list their values in the same order.
  const arePaired =
    names.length === items.length && (names.length === 1 || names.length === tags.list('artist_name').length);
  if (names.length > 0 && items.length > 0 && !arePaired)
    tags.warnings.push('artist:wikidata was not used: it is unclear which name each id belongs to.');

  const credits: { human: Human; role?: string }[] =
    names.length === 0
      ? items.map((item) => ({
          human: byItem(
            'artist',
            item,
            items.length === 1 ? articleName(tags, 'artist') : undefined,
            retrievedAt,
          ),
        }))
      : names.map(({ name, role }, index) => {
          const item = arePaired ? items[index] : undefined;
          const human = item
            ? byItem('artist', item, name, retrievedAt)
            : named(namedArtistId(name), name, retrievedAt);
          return { human, role };
        });
  return uniqueBy(credits, ({ human }) => human.id).map(({ human, role }) => ({
    artist: { kind: 'artist', ...human },
    role,
  }));
}

export function readSubjects(tags: Tags, retrievedAt: number): PersonRecord[] {
  const items = [...new Set(tags.items('subject:wikidata'))];
  const name = items.length === 1 ? (tags.read('subject') ?? articleName(tags, 'subject')) : undefined;
  return items.map((item) => {
    const human = byItem('person', item, name, retrievedAt);
    const doubt = 'OpenStreetMap does not say whether this subject is a human.';
    return { kind: 'person', ...human, warnings: [...human.warnings, doubt] };
  });
}

function articleName(tags: Tags, prefix: string): string | undefined {
  return readArticle(tags.read(`${prefix}:wikipedia`))?.title;
}

function byItem(kind: HumanKind, item: string, name: string | undefined, retrievedAt: number): Human {
  return {
    ...named(makeId(SOURCE_ID, kind, item), name ?? item, retrievedAt),
    wikidataId: item,
    warnings: name === undefined ? ['No tag names it, so its Wikidata id stands for its name.'] : [],
  };
}

function named(id: string, name: string, retrievedAt: number): Human {
  return { id, name, retrievedAt, links: [], attributes: [], warnings: [] };
}

import type { ArtistRecord } from '../../../model/records.js';
import { textFromHtml } from '../../../normalize/html.js';
import { wikidataIdOf } from '../../../normalize/links.js';
import type { RawRow, RenderedRow } from '../extract/rows.js';
import { readArtists } from './artists.js';
import { readArtworkDetails } from './artwork-details.js';
import { Cells } from './cells.js';
import type { Draft, RecordWithoutId } from './ids.js';
import { readLocation } from './location.js';
import type { Mapping } from './mapping.js';
import { readMedia, withoutPictures } from './media.js';
import { readTitle } from './title.js';

export function toDraft(
  row: RawRow | RenderedRow,
  mapping: Mapping,
  retrievedAt: number,
): Draft & { artists: ArtistRecord[] } {
  const cells = new Cells(row, mapping);
  const { warnings } = cells;
  const credited = readArtists(cells, retrievedAt);
  const artists = credited.map(({ artist }) => artist);
  const makers = artists.map(({ name }) => name);
  const location = readLocation(cells);
  const places = [location.address, location.district, location.municipality, location.region];
  const { title, anchors } = readTitle(cells, { makers, places: places.flatMap((place) => place ?? []) });
  const media = readMedia(cells, anchors);
  const shared = {
    url: new URL(row.url).href,
    retrievedAt,
    location,
    wikidataId: cells.read('wikidata', wikidataIdOf, 'a Wikidata id') ?? row.wikidataId,
    identifiers: readIdentifiers(cells),
    attributes: cells.attributes(),
    warnings,
  };

  let record: RecordWithoutId;
  if (mapping.kind === 'landmark') {
    if (title === undefined) warnings.push('The row has no name, so its address or its page stands in.');
    record = { kind: 'landmark', name: title ?? location.address ?? row.page, ...shared, ...media };
  } else {
    const details = readArtworkDetails(cells);
    const isFree = details.copyright === 'PUBLIC_DOMAIN' || details.copyright === 'FREE_LICENSE';
    record = {
      kind: 'art',
      title,
      // Rows that link to one article share one artist, whatever name each of them shows.
      credits: credited.map(({ artist, role }) => ({
        artist: artist.id,
        role,
        creditedAs: artist.url && artist.name,
      })),
      ...shared,
      ...details,
      ...(mapping.fields.copyright && !isFree ? withoutPictures(media, warnings) : media),
      people: [],
      categories: [],
      related: [],
    };
  }
  return { row, record: { ...record, warnings: [...new Set(warnings)] }, makers, artists };
}

function readIdentifiers(cells: Cells): string[] | undefined {
  const identifiers = Object.entries(cells.mapping.identifiers).flatMap(([register, names]) =>
    names
      .flatMap((name) => textFromHtml(cells.toHtml(cells.parameter(name))) ?? [])
      .map((key) => `${register}:${key}`),
  );
  return identifiers.length > 0 ? identifiers : undefined;
}

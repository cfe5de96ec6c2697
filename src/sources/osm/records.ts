import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import type { Location, RichText } from '../../model/values.js';
import { normalizePoint } from '../../normalize/coordinates.js';
import type { OsmElement } from './client.js';
import { readStartDate } from './date.js';
import { readArtists, readSubjects } from './humans.js';
import { artworkId } from './ids.js';
import { readMedia } from './media.js';
import { Tags } from './tags.js';

/** Not name:etymology, name:left or name:old. */
const NAME_IN_LANGUAGE = /^name:(?!old$|alt$)([a-z]{2,3}(?:-[A-Za-z\d]{2,8}){0,3})$/;

/** The work, then its artists and subjects. */
export function toRecords(element: OsmElement, retrievedAt: number): AnyRecord[] {
  const tags = new Tags(element.tags);
  const titles = readTitles(tags);
  const credits = readArtists(tags, retrievedAt);
  const people = readSubjects(tags, retrievedAt);
  const artwork: ArtworkRecord = {
    kind: 'art',
    id: artworkId(element.type, element.id),
    url: `https://www.openstreetmap.org/${element.type}/${element.id}`,
    retrievedAt,
    title: tags.take('name') ?? titles.en ?? Object.values(titles)[0],
    titles,
    description: plain(tags.take('description')),
    inscription: plain(tags.take('inscription')),
    credits: credits.map(({ artist, role }) => ({ artist: artist.id, role })),
    people: people.map(({ id }) => id),
    date: readStartDate(tags.take('start_date')),
    location: readLocation(element, tags),
    indoors: tags.read('indoor') === 'yes' ? true : undefined,
    form: [...tags.list('artwork_type'), ...tags.list('memorial')]
      .map(asWords)
      .find((form) => form !== 'yes'),
    materials: [...new Set(tags.list('material').map(asWords))],
    owner: tags.take('owner'),
    wikidataId: readItem(tags, [...credits.map(({ artist }) => artist), ...people]),
    ...readMedia(tags),
    categories: [],
    related: [],
    attributes: tags.attributes(),
    warnings: tags.warnings,
  };
  return [artwork, ...credits.map(({ artist }) => artist), ...people];
}

function readTitles(tags: Tags): Record<string, string> {
  const titles: Record<string, string> = {};
  for (const key of tags.keys()) {
    const language = NAME_IN_LANGUAGE.exec(key)?.[1];
    const title = language && tags.take(key);
    if (language && title) titles[language.toLowerCase()] = title;
  }
  return titles;
}

/** The id merges records, so one that is plainly not the work's own must not be used. */
function readItem(tags: Tags, humans: { wikidataId?: string }[]): string | undefined {
  const [item, ...others] = tags.items('wikidata');
  if (item === undefined) return undefined;
  if (others.length === 0 && !humans.some(({ wikidataId }) => wikidataId === item)) return item;
  const reason = others.length > 0 ? 'it names several items' : 'it names the artist or the subject';
  tags.warnings.push(`The wikidata tag was not used: ${reason}.`);
  return undefined;
}

function readLocation(element: OsmElement, tags: Tags): Location {
  const { lat, lon } = element.center ?? element;
  const street = tags.read('addr:street');
  const country = tags.read('addr:country')?.toUpperCase();
  return {
    point: normalizePoint(lat, lon, tags.warnings),
    address: street && `${street} ${tags.read('addr:housenumber') ?? ''}`.trim(),
    municipality: tags.take('addr:city'),
    country: country && /^[A-Z]{2}$/.test(country) ? country : undefined,
  };
}

function asWords(value: string): string {
  return value.toLowerCase().replaceAll('_', ' ');
}

function plain(text: string | undefined): RichText | undefined {
  return text ? { plain: text } : undefined;
}

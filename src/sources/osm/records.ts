import { isDefined } from '../../util/lists.js';
import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import type { Location, RichText } from '../../model/values.js';
import { normalizePoint } from '../../normalize/coordinates.js';
import { readArtists } from './artists.js';
import type { OsmElement } from './client.js';
import { readDate } from './date.js';
import { artworkId, subjectId } from './ids.js';
import { readStatus } from './lifecycle.js';
import { readArticle, readMedia } from './media.js';
import { readAliases, readDescriptions, readTitles } from './names.js';
import { Tags } from './tags.js';

const FORM_KEYS = ['artwork_type', 'memorial', 'memorial:type', 'monument'];

/** The work, then its artists. */
export function toRecords(element: OsmElement, retrievedAt: number): AnyRecord[] {
  const tags = new Tags(element.tags);
  const titles = readTitles(tags);
  const title = tags.take('name') ?? inFirstLanguage(titles);
  const descriptions = readDescriptions(tags);
  const credits = readArtists(tags, retrievedAt);
  const subjects = [...new Set(tags.items('subject:wikidata'))];
  const artwork: ArtworkRecord = {
    kind: 'art',
    id: artworkId(element.type, element.id),
    url: `https://www.openstreetmap.org/${element.type}/${element.id}`,
    retrievedAt,
    title,
    titles,
    aliases: readAliases(tags, [title, ...Object.values(titles)]),
    description: plain(tags.take('description') ?? inFirstLanguage(descriptions)),
    descriptions,
    inscription: plain(tags.take('inscription')),
    credits: credits.map(({ artist, ...credit }) => ({ artist: artist.id, ...credit })),
    people: subjects.map(subjectId),
    subjects: readSubjectNames(tags),
    date: readDate(tags.take('start_date')),
    location: readLocation(element, tags),
    status: readStatus(tags, retrievedAt),
    indoors: tags.read('indoor') === 'yes' ? true : undefined,
    form: readForm(tags),
    materials: [...new Set(tags.list('material').map(asWords))],
    owner: tags.take('owner'),
    wikidataId: readItem(tags, [...credits.map(({ artist }) => artist.wikidataId), ...subjects]),
    ...readMedia(tags),
    categories: [],
    related: [],
    attributes: tags.attributes(),
    warnings: tags.warnings,
  };
  return [artwork, ...credits.map(({ artist }) => artist)];
}

function inFirstLanguage(texts: Record<string, string> = {}): string | undefined {
  return texts.en ?? Object.values(texts)[0];
}

function readForm(tags: Tags): string | undefined {
  const forms = FORM_KEYS.flatMap((key) => tags.list(key)).map(asWords);
  return (
    forms.find((form) => form !== 'yes') ?? (tags.read('historic') === 'monument' ? 'monument' : undefined)
  );
}

function readSubjectNames(tags: Tags): string[] | undefined {
  const names = [...tags.list('subject'), readArticle(tags.read('subject:wikipedia'))?.title].filter(
    isDefined,
  );
  return names.length > 0 ? names : undefined;
}

/** Records with one Wikidata id are merged, so an id that is plainly not the work's own must not be used. */
function readItem(tags: Tags, itemsOfOthers: (string | undefined)[]): string | undefined {
  const [item, ...others] = tags.items('wikidata');
  if (item === undefined) return undefined;
  if (others.length === 0 && !itemsOfOthers.includes(item)) return item;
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

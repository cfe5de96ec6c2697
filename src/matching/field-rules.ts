import { unescape } from 'node:querystring';
import { distance } from '../model/geometry.js';
import { sourceOf } from '../model/ids.js';
import {
  type AnyRecord,
  type ArtistRecord,
  type ArtworkRecord,
  isKind,
  type Kind,
  type LandmarkRecord,
  type PersonRecord,
  type RecordOf,
} from '../model/records.js';
import type { Image, Link, Location, Point } from '../model/values.js';
import { Picker, type FieldListener } from './picker.js';

const SAME_PLACE_METRES = 250;

/** Combines the records field by field into one, which takes the id of the first. */
export function combine(lead: AnyRecord, records: readonly AnyRecord[], onField?: FieldListener): AnyRecord {
  const picker = <K extends Kind>(first: RecordOf<K>, kind: K): Picker<RecordOf<K>> =>
    new Picker(
      first,
      records.filter((record) => isKind(record, kind)),
      onField,
    );
  switch (lead.kind) {
    case 'art':
      return artwork(picker(lead, 'art'));
    case 'artist':
      return artist(picker(lead, 'artist'));
    case 'person':
      return person(picker(lead, 'person'));
    case 'landmark':
      return landmark(picker(lead, 'landmark'));
    default:
      return lead;
  }
}

function artwork(pick: Picker<ArtworkRecord>): ArtworkRecord {
  const titled = pick.first('title', (work) => (work.title === undefined ? undefined : work));
  const titles = pick.united(
    'title',
    (work) => Object.entries(work.titles ?? {}),
    ([language]) => language,
  );
  const descriptions = pick.united(
    'description',
    (work) => Object.entries(work.descriptions ?? {}),
    ([language]) => language,
  );
  const place = location(pick);
  return {
    ...common(pick),
    title: titled?.title,
    titles: titles.length > 0 ? Object.fromEntries(titles) : undefined,
    descriptions: descriptions.length > 0 ? Object.fromEntries(descriptions) : undefined,
    sortTitle: pick.first('sortTitle', (work) => (work === titled ? work.sortTitle : undefined)),
    // Not united: another source's spelling of the same artist would be credited twice.
    credits: pick.first('credits', (work) => work.credits) ?? [],
    date:
      pick.first('date', ({ date }) => ((date?.from ?? date?.to) === undefined ? undefined : date)) ??
      pick.first('date', (work) => work.date),
    location: place,
    status: status(pick, place?.point),
    indoors: pick.first('indoors', (work) => work.indoors),
    form: pick.first('form', (work) => work.form),
    // Not united: sources name the same material in different languages.
    materials: pick.first('materials', (work) => work.materials) ?? [],
    owner: pick.first('owner', (work) => work.owner),
    inscription: pick.first('inscription', (work) => work.inscription),
    images: pick.united('images', (work) => work.images, imageKey),
    copyright: pick.first('copyright', (work) => work.copyright),
    wikidataId: pick.first('wikidataId', (work) => work.wikidataId),
    createdAt: pick.first('createdAt', (work) => work.createdAt),
    changedAt: pick.first('changedAt', (work) => work.changedAt),
    identifiers: pick.united('identifiers', (work) => work.identifiers),
    people: pick.united('people', (work) => work.people),
    landmark: pick.first('landmark', (work) => work.landmark),
    categories: pick.united('categories', (work) => work.categories),
    related: pick.united(
      'related',
      (work) => work.related,
      ({ relation, artwork }) => `${relation} ${artwork ?? ''}`,
    ),
  };
}

/**
 * REMOVED wins over STANDING, since a source lists a work as standing until it hears otherwise. A record that puts
 * the work elsewhere, or a source's duplicate, cannot mark it as removed: the work may have moved.
 */
function status(pick: Picker<ArtworkRecord>, point: Point | undefined): ArtworkRecord['status'] {
  const heard = new Set<string>();
  const removed = pick.first('status', (work) => {
    const isDuplicate = heard.has(sourceOf(work.id));
    heard.add(sourceOf(work.id));
    const own = work.location?.point;
    const isElsewhere = point && own && distance(point, own) > SAME_PLACE_METRES;
    return work.status === 'REMOVED' && !isDuplicate && !isElsewhere ? work.status : undefined;
  });
  return removed ?? pick.first('status', (work) => work.status);
}

function artist(pick: Picker<ArtistRecord>): ArtistRecord {
  return {
    ...named(pick),
    birthYear: pick.first('birthYear', (record) => record.birthYear),
    deathYear: pick.first('deathYear', (record) => record.deathYear),
    images: pick.united('images', (record) => record.images, imageKey),
    asPerson: pick.first('asPerson', (record) => record.asPerson),
  };
}

function person(pick: Picker<PersonRecord>): PersonRecord {
  return {
    ...named(pick),
    asArtist: pick.first('asArtist', (record) => record.asArtist),
    landmarks: pick.united('landmarks', (record) => record.landmarks),
  };
}

function landmark(pick: Picker<LandmarkRecord>): LandmarkRecord {
  return {
    ...named(pick),
    location: location(pick),
    images: pick.united('images', (record) => record.images, imageKey),
    identifiers: pick.united('identifiers', (record) => record.identifiers),
    namedFor: pick.first('namedFor', (record) => record.namedFor),
  };
}

function common<R extends AnyRecord>(pick: Picker<R>): R {
  return {
    ...pick.lead,
    description: pick.first('description', (record) => record.description),
    links: pick.united('links', (record) => record.links, linkKey),
  };
}

function named<R extends ArtistRecord | PersonRecord | LandmarkRecord>(pick: Picker<R>): R {
  return {
    ...common(pick),
    // A Wikidata id stands for a name only where no record has a real one.
    name:
      pick.first('name', ({ name, wikidataId }) => (name === wikidataId ? undefined : name)) ??
      pick.first('name', ({ name }) => name) ??
      '',
    wikidataId: pick.first('wikidataId', (record) => record.wikidataId),
  };
}

/** A record that puts the work elsewhere may describe where it used to stand, so its address is not borrowed. */
function location<R extends ArtworkRecord | LandmarkRecord>(pick: Picker<R>): Location | undefined {
  const point = pick.first('location', (record) => record.location?.point);
  const part = (name: Exclude<keyof Location, 'point'>, within: number): string | undefined =>
    pick.first('location', ({ location: place }) =>
      point && place?.point && distance(point, place.point) > within ? undefined : place?.[name],
    );
  const parts = {
    address: part('address', SAME_PLACE_METRES),
    district: part('district', SAME_PLACE_METRES),
    municipality: part('municipality', Infinity),
    region: part('region', Infinity),
    country: part('country', Infinity),
  };
  return point || Object.values(parts).some(Boolean) ? { point, ...parts } : undefined;
}

function imageKey({ commonsFile, url }: Image): string {
  return commonsFile?.replaceAll('_', ' ') ?? linkKey({ url });
}

/** The same page is linked with either scheme, and with or without "www.", escapes and a last slash. */
function linkKey({ url }: Link): string {
  return unescape(url.replace(/^https?:\/\/(www\.)?/, '').replace(/\/$/, ''));
}

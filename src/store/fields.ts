import { type ArtworkEntity, type Entity, pointOf, recordsOf, titlesOf } from '../model/entity.js';
import { sourceOf } from '../model/ids.js';
import { mercatorY } from '../model/mercator.js';
import type { ArtistRecord, ArtworkRecord } from '../model/records.js';
import { isDefined } from '../util/lists.js';
import { withoutNul } from './database.js';
import { townTagOf } from './search/towns.js';
import { foldForSearch } from './search/words.js';
import { namePrefixOf, sortNameOf, sortSurnameOf } from './sort-key.js';

// The values of an entity that filters, orders and facets read. Most fields have the name of their filter.

/** Finds an entity that another refers to, by the id of any of its records. */
export type Resolve = (id: string) => Entity | undefined;

/** Each is a bit of the `flags` column, in this order. */
export const FLAGS = [
  'hasImage',
  'hasPoint',
  'hasArtist',
  'hasTitle',
  'hasDescription',
  'hasYear',
  'hasForm',
  'hasOwner',
  'hasAddress',
  'hasDistrict',
  'hasCopyrightStatus',
  'hasWikidataId',
  'hasBirthYear',
  'hasDeathYear',
  'hasDates',
] as const;

/** Every entity has `flags` and `namePrefix`. */
export const NUMBER_FIELDS = [
  'flags',
  'namePrefix',
  'latitude',
  'longitude',
  'mercatorY',
  'firstYear',
  'lastYear',
  'created',
  'changed',
  'surnamePrefix',
  'born',
  'died',
  'prominence',
] as const;

/**
 * Fields whose values repeat, and are stored as keys into `terms`. `municipalityNames` has no filter of its own: it holds
 * the folded name and the town's tag, for a value of `municipalities` that is spelt otherwise.
 */
export const TERM_FIELDS = [
  'sources',
  'artists',
  'categories',
  'status',
  'indoors',
  'copyright',
  'forms',
  'materials',
  'kinds',
  'materialKinds',
  'owners',
  'districts',
  'municipalities',
  'municipalityNames',
  'regions',
  'countries',
] as const;

type Flag = (typeof FLAGS)[number];
export type NumberField = (typeof NUMBER_FIELDS)[number];
export type TermField = (typeof TERM_FIELDS)[number];
export type PhraseField = 'title' | 'artist' | 'address' | 'name' | 'wikidataId' | `attribute:${string}`;

type Texts = readonly (string | undefined)[];

export interface IndexedValues {
  numbers: Partial<Record<NumberField, number>>;
  terms: Partial<Record<TermField, Texts>>;
  phrases: (readonly [field: PhraseField, texts: Texts])[];
}

/** A flag is set where its value is defined. */
type OwnValues = IndexedValues & { flags: Partial<Record<Flag, unknown>> };

/** Ignores case but not accents: Håbo and Habo are two municipalities. */
export function comparable(value: string): string {
  return withoutNul(value.normalize().trim().toLowerCase());
}

/** Ids are compared as they are. */
export function holdsIds(field: TermField): boolean {
  return field === 'sources' || field === 'artists' || field === 'categories';
}

export function comparableTerm(field: TermField, value: string): string {
  return holdsIds(field) ? withoutNul(value) : comparable(value);
}

export function attributeField(name: string): PhraseField {
  return `attribute:${withoutNul(name)}`;
}

export function indexedValuesOf(entity: Entity, resolve: Resolve): IndexedValues {
  const records = recordsOf(entity);
  const own = ownValuesOf(entity, resolve);
  const flags = FLAGS.reduce(
    (bits, flag, bit) => (own.flags[flag] === undefined ? bits : bits | (1 << bit)),
    0,
  );
  const point = pointOf(entity);
  const attributes =
    entity.kind === 'art' || entity.kind === 'artist' ? records.flatMap((record) => record.attributes) : [];
  Object.assign(own.numbers, point, {
    flags,
    mercatorY: point && mercatorY(point.latitude),
    namePrefix: namePrefixOf(sortNameOf(entity)),
  });
  own.terms.sources = records.map(({ id }) => sourceOf(id));
  for (const { name, value } of attributes) own.phrases.push([attributeField(name), [value]]);
  return own;
}

function ownValuesOf(entity: Entity, resolve: Resolve): OwnValues {
  if (entity.kind === 'art') return artworkValues(entity, resolve);
  return entity.kind === 'artist' ? artistValues(entity) : { flags: {}, numbers: {}, terms: {}, phrases: [] };
}

function artworkValues(work: ArtworkEntity, resolve: Resolve): OwnValues {
  const { location, date, derived } = work;
  const entityId = (id: string): string => resolve(id)?.id ?? id;
  const namesOf = (id: string): string[] => {
    const artist = resolve(id);
    return artist?.kind === 'artist' ? recordsOf(artist).map(({ name }) => name) : [];
  };
  return {
    flags: {
      hasImage: work.images[0],
      hasPoint: location?.point,
      hasArtist: work.credits[0],
      hasTitle: work.title,
      hasDescription: work.description,
      hasYear: date?.from ?? date?.to,
      hasForm: work.form,
      hasOwner: work.owner,
      hasAddress: location?.address,
      hasDistrict: location?.district,
      hasCopyrightStatus: work.copyright,
      hasWikidataId: work.wikidataId,
    },
    numbers: {
      // A date with one known end counts as that year alone.
      firstYear: date?.from ?? date?.to,
      lastYear: date?.to ?? date?.from,
      created: work.createdAt,
      changed: work.changedAt,
      prominence: derived?.prominence,
    },
    terms: {
      artists: work.credits.map(({ artist }) => entityId(artist)),
      categories: work.categories.map(entityId),
      status: [work.status ?? 'STANDING'],
      indoors: [work.indoors?.toString()],
      copyright: [work.copyright],
      forms: [work.form],
      materials: work.materials,
      kinds: derived?.kinds,
      materialKinds: derived?.materialKinds,
      owners: [work.owner],
      districts: [location?.district],
      municipalities: [location?.municipality],
      municipalityNames: [
        location?.municipality && foldForSearch(location.municipality),
        townTagOf(location),
      ],
      regions: [location?.region],
      countries: [location?.country],
    },
    phrases: [
      ['title', recordsOf(work).flatMap(titlesOf)],
      ['artist', artistNamesOf(work, namesOf)],
      ['address', recordsOf(work).map((record) => record.location?.address)],
      ['wikidataId', [work.wikidataId]],
    ],
  };
}

function artistValues(artist: ArtistRecord): OwnValues {
  const { birthYear, deathYear, wikidataId } = artist;
  return {
    flags: {
      hasBirthYear: birthYear,
      hasDeathYear: deathYear,
      hasDates: birthYear ?? deathYear,
      hasWikidataId: wikidataId,
    },
    numbers: { born: birthYear, died: deathYear, surnamePrefix: namePrefixOf(sortSurnameOf(artist)) },
    terms: {},
    phrases: [
      ['name', recordsOf(artist).map(({ name }) => name)],
      ['wikidataId', [wikidataId]],
    ],
  };
}

/** Every spelling under which one of the work's records credits an artist, not only the one that is shown. */
export function artistNamesOf(work: ArtworkRecord, namesOf: (artistId: string) => Texts): string[] {
  const names = recordsOf(work)
    .flatMap(({ credits }) => credits)
    .flatMap(({ artist, creditedAs }) => [...namesOf(artist), creditedAs]);
  return [...new Set(names.filter(isDefined))];
}

import { contains, distance } from '../../model/geometry.js';
import { sourceOf } from '../../model/ids.js';
import { isDefined } from '../../model/lists.js';
import type { AnyRecord, ArtistRecord, ArtworkRecord, Kind } from '../../model/records.js';
import type { BoundingBox, Point } from '../../model/values.js';
import { recordsOf } from '../entity.js';
import {
  type AttributeCondition,
  type Condition,
  equals,
  has,
  hasAttribute,
  holdsWords,
  oneOf,
  type Range,
  within,
} from './conditions.js';

export type { Condition };

/** The part of a catalog that conditions need. */
export interface Relations {
  get(id: string): AnyRecord | undefined;
  referringTo(id: string, kind: Kind): readonly AnyRecord[];
}

/** The conditions that mean the same for every kind of record. */
export interface CommonFilter {
  text?: string;
  near?: Point & { radius: number };
  bbox?: BoundingBox;
  sources?: string[];
}

interface IdentityFilter extends CommonFilter {
  ids?: string[];
  wikidataIds?: string[];
  hasWikidataId?: boolean;
  attributes?: AttributeCondition[];
}

export interface ArtworkFilter extends IdentityFilter {
  title?: string;
  artist?: string;
  address?: string;
  years?: Range<number>;
  created?: Range<Date>;
  changed?: Range<Date>;
  artists?: string[];
  categories?: string[];
  forms?: string[];
  materials?: string[];
  owners?: string[];
  districts?: string[];
  municipalities?: string[];
  regions?: string[];
  countries?: string[];
  copyright?: NonNullable<ArtworkRecord['copyright']>[];
  status?: 'STANDING' | 'REMOVED';
  indoors?: boolean;
  hasImage?: boolean;
  hasPoint?: boolean;
  hasArtist?: boolean;
  hasTitle?: boolean;
  hasDescription?: boolean;
  hasYear?: boolean;
  hasForm?: boolean;
  hasOwner?: boolean;
  hasAddress?: boolean;
  hasDistrict?: boolean;
  hasCopyrightStatus?: boolean;
}

export interface ArtistFilter extends IdentityFilter {
  name?: string;
  born?: Range<number>;
  died?: Range<number>;
  lifespan?: Range<number>;
  hasBirthYear?: boolean;
  hasDeathYear?: boolean;
  hasDates?: boolean;
  hasArtworks?: boolean;
}

export function pointOf(record: AnyRecord): Point | undefined {
  return record.kind === 'art' || record.kind === 'landmark' ? record.location?.point : undefined;
}

export function titlesOf({ title, titles }: ArtworkRecord): string[] {
  return [...new Set([...(title === undefined ? [] : [title]), ...Object.values(titles ?? {})])];
}

/** Every spelling under which one of the work's records credits an artist, not only the one that is shown. */
export function artistNamesOf(work: ArtworkRecord, namesOfArtist: (id: string) => string[]): string[] {
  const names = recordsOf(work)
    .flatMap(({ credits }) => credits)
    .flatMap(({ artist, creditedAs }) => [...namesOfArtist(artist), creditedAs]);
  return [...new Set(names.filter(isDefined))];
}

export function sourcesOf(entity: AnyRecord): string[] {
  return recordsOf(entity).map(({ id }) => sourceOf(id));
}

/** A date with one known end counts as that year alone. */
export function yearsOf({ date }: ArtworkRecord): { first: number; last: number } | undefined {
  const [first, last] = [date?.from ?? date?.to, date?.to ?? date?.from];
  return first === undefined || last === undefined ? undefined : { first, last };
}

/** All but `text`, which the text index answers. */
export function commonConditions({ near, bbox, sources }: CommonFilter): Condition<AnyRecord>[] {
  const located =
    (test: (point: Point) => boolean): Condition<AnyRecord> =>
    (record) => {
      const point = pointOf(record);
      return point !== undefined && test(point);
    };
  return [
    bbox && located((point) => contains(bbox, point)),
    near && located((point) => distance(near, point) <= near.radius),
    oneOf(sources, sourcesOf, String),
  ];
}

export function artworkConditions(filter: ArtworkFilter, catalog: Relations): Condition<ArtworkRecord>[] {
  const { years } = filter;
  const namesOfArtist = (id: string): string[] => {
    const artist = catalog.get(id);
    return artist?.kind === 'artist' ? recordsOf(artist).map(({ name }) => name) : [];
  };
  return [
    equals(filter.status, ({ status }) => status ?? 'STANDING'),
    equals(filter.indoors, ({ indoors }) => indoors),
    has(filter.hasImage, ({ images }) => images[0]),
    has(filter.hasPoint, pointOf),
    has(filter.hasArtist, ({ credits }) => credits[0]),
    has(filter.hasTitle, ({ title }) => title),
    has(filter.hasDescription, ({ description }) => description),
    has(filter.hasYear, yearsOf),
    has(filter.hasForm, ({ form }) => form),
    has(filter.hasOwner, ({ owner }) => owner),
    has(filter.hasAddress, ({ location }) => location?.address),
    has(filter.hasDistrict, ({ location }) => location?.district),
    has(filter.hasCopyrightStatus, ({ copyright }) => copyright),
    within(years && { from: years.from }, (work) => yearsOf(work)?.last),
    within(years && { to: years.to }, (work) => yearsOf(work)?.first),
    within(filter.created, ({ createdAt }) => createdAt),
    within(filter.changed, ({ changedAt }) => changedAt),
    oneOf(filter.artists, ({ credits }) => credits.map(({ artist }) => artist), entityIdIn(catalog)),
    oneOf(filter.categories, ({ categories }) => categories, entityIdIn(catalog)),
    oneOf(filter.copyright, ({ copyright }) => [copyright]),
    oneOf(filter.forms, ({ form }) => [form]),
    oneOf(filter.materials, ({ materials }) => materials),
    oneOf(filter.owners, ({ owner }) => [owner]),
    oneOf(filter.districts, ({ location }) => [location?.district]),
    oneOf(filter.municipalities, ({ location }) => [location?.municipality]),
    oneOf(filter.regions, ({ location }) => [location?.region]),
    oneOf(filter.countries, ({ location }) => [location?.country]),
    ...identityConditions(filter, catalog),
    holdsWords(filter.title, (work) => recordsOf(work).flatMap(titlesOf)),
    holdsWords(filter.artist, (work) => artistNamesOf(work, namesOfArtist)),
    holdsWords(filter.address, (work) => recordsOf(work).map(({ location }) => location?.address)),
  ];
}

export function artistConditions(filter: ArtistFilter, catalog: Relations): Condition<ArtistRecord>[] {
  const { lifespan } = filter;
  return [
    within(filter.born, ({ birthYear }) => birthYear),
    within(filter.died, ({ deathYear }) => deathYear),
    within(lifespan?.from === undefined ? undefined : { from: lifespan.from }, ({ birthYear }) => birthYear),
    within(lifespan?.to === undefined ? undefined : { to: lifespan.to }, ({ deathYear }) => deathYear),
    has(filter.hasBirthYear, ({ birthYear }) => birthYear),
    has(filter.hasDeathYear, ({ deathYear }) => deathYear),
    has(filter.hasDates, ({ birthYear, deathYear }) => birthYear ?? deathYear),
    has(filter.hasArtworks, ({ id }) => catalog.referringTo(id, 'art')[0]),
    ...identityConditions(filter, catalog),
    holdsWords(filter.name, (artist) => recordsOf(artist).map(({ name }) => name)),
  ];
}

function identityConditions(
  filter: IdentityFilter,
  catalog: Relations,
): Condition<ArtworkRecord | ArtistRecord>[] {
  return [
    oneOf(filter.ids, ({ id }) => [id], entityIdIn(catalog)),
    oneOf(filter.wikidataIds, ({ wikidataId }) => [wikidataId]),
    has(filter.hasWikidataId, ({ wikidataId }) => wikidataId),
    ...(filter.attributes ?? []).map(hasAttribute),
  ];
}

/** Any record's id stands for the entity that the record is part of. */
export function entityIdIn(catalog: Pick<Relations, 'get'>): (id: string) => string {
  return (id) => catalog.get(id)?.id ?? id;
}

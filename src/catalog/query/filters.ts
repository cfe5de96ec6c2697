import { contains, distance } from '../../model/geometry.js';
import { sourceOf } from '../../model/ids.js';
import type { AnyRecord, ArtistRecord, ArtworkRecord } from '../../model/records.js';
import type { BoundingBox, Point } from '../../model/values.js';
import { fold, foldedWords } from '../../normalize/fold.js';

export interface YearRange {
  from?: number;
  to?: number;
}

/** The conditions that mean the same for every kind of record. */
export interface CommonFilter {
  text?: string;
  near?: Point & { radius: number };
  bbox?: BoundingBox;
  sources?: string[];
}

export interface ArtworkFilter extends CommonFilter {
  title?: string;
  artist?: string;
  years?: YearRange;
  categories?: string[];
  forms?: string[];
  materials?: string[];
  municipalities?: string[];
  regions?: string[];
  countries?: string[];
  status?: 'STANDING' | 'REMOVED';
  indoors?: boolean;
  hasImage?: boolean;
  hasPoint?: boolean;
  hasArtist?: boolean;
}

export interface ArtistFilter extends CommonFilter {
  born?: YearRange;
  died?: YearRange;
}

/** Undefined where the filter does not set the condition. */
export type Condition<T> = ((record: T) => boolean) | undefined;

export function pointOf(record: AnyRecord): Point | undefined {
  return record.kind === 'art' || record.kind === 'landmark' ? record.location?.point : undefined;
}

export function titlesOf({ title, titles }: ArtworkRecord): string[] {
  return [...new Set([...(title === undefined ? [] : [title]), ...Object.values(titles ?? {})])];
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
    sources && (({ id }) => sources.includes(sourceOf(id))),
  ];
}

export function artworkConditions(
  filter: ArtworkFilter,
  artistNamesOf: (work: ArtworkRecord) => string[],
): Condition<ArtworkRecord>[] {
  const { years, categories } = filter;
  return [
    equals(filter.status, ({ status }) => status ?? 'STANDING'),
    equals(filter.indoors, ({ indoors }) => indoors),
    equals(filter.hasImage, ({ images }) => images.length > 0),
    equals(filter.hasPoint, ({ location }) => location?.point !== undefined),
    equals(filter.hasArtist, ({ credits }) => credits.length > 0),
    years && (({ date }) => overlapsYears(years, date?.from, date?.to)),
    categories && ((work) => work.categories.some((id) => categories.includes(id))),
    oneOf(filter.forms, ({ form }) => [form]),
    oneOf(filter.materials, ({ materials }) => materials),
    oneOf(filter.municipalities, ({ location }) => [location?.municipality]),
    oneOf(filter.regions, ({ location }) => [location?.region]),
    oneOf(filter.countries, ({ location }) => [location?.country]),
    holdsWords(filter.title, titlesOf),
    holdsWords(filter.artist, artistNamesOf),
  ];
}

export function artistConditions({ born, died }: ArtistFilter): Condition<ArtistRecord>[] {
  return [
    born && (({ birthYear }) => overlapsYears(born, birthYear, birthYear)),
    died && (({ deathYear }) => overlapsYears(died, deathYear, deathYear)),
  ];
}

function equals<V>(
  wanted: V | undefined,
  valueOf: (work: ArtworkRecord) => V | undefined,
): Condition<ArtworkRecord> {
  return wanted === undefined ? undefined : (work) => valueOf(work) === wanted;
}

/** Ignores case but not accents: Håbo and Habo are two municipalities. */
function oneOf(
  wanted: string[] | undefined,
  valuesOf: (work: ArtworkRecord) => (string | undefined)[],
): Condition<ArtworkRecord> {
  if (!wanted) return undefined;
  const accepted = new Set(wanted.map((value) => value.normalize().trim().toLowerCase()));
  return (work) => valuesOf(work).some((value) => value !== undefined && accepted.has(value.toLowerCase()));
}

function holdsWords(
  text: string | undefined,
  namesOf: (work: ArtworkRecord) => string[],
): Condition<ArtworkRecord> {
  if (text === undefined) return undefined;
  const words = foldedWords(text);
  // A title such as "?" folds to nothing, and can only be found as it is written.
  if (words.length === 0) return (work) => namesOf(work).some((name) => name.includes(text));
  return (work) =>
    namesOf(work)
      .map(fold)
      .some((name) => words.every((word) => name.includes(word)));
}

function overlapsYears(range: YearRange, from: number | undefined, to: number | undefined): boolean {
  const [first, last] = [from ?? to, to ?? from];
  if (first === undefined || last === undefined) return false;
  return last >= (range.from ?? -Infinity) && first <= (range.to ?? Infinity);
}

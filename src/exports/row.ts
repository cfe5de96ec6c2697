import { recordsOf } from '../model/entity.js';
import type { SourceRegistry } from '../ingest/source-registry.js';
import { sourceOf } from '../model/ids.js';
import { isDefined } from '../util/lists.js';
import { type AnyRecord, type ArtworkRecord, isKind } from '../model/records.js';
import type { SourceInfo } from '../model/source-info.js';
import type { Entities } from '../store/entities.js';
import type { Point } from '../model/values.js';

export type Value = string | number | boolean | string[] | undefined;

/** An artwork with what it refers to looked up. */
export interface Row {
  work: ArtworkRecord;
  artists: string[];
  sources: SourceInfo[];
  /** The page of each of its records, which some licences ask a link to. */
  urls: string[];
}

export interface Sheet {
  /** Every source that contributes to a row. */
  sources: SourceInfo[];
  /** The rows are generated lazily, and can be iterated only once. */
  rows: Iterable<Row>;
}

/** The columns of CSV and the properties of GeoJSON and KML. Users' scripts rely on the names and the order. */
export const COLUMNS: Record<string, (row: Row) => Value> = {
  id: ({ work }) => work.id,
  title: ({ work }) => work.title,
  artists: ({ artists }) => artists,
  date: ({ work }) => work.date?.text,
  yearFrom: ({ work }) => work.date?.from,
  yearTo: ({ work }) => work.date?.to,
  latitude: ({ work }) => work.location?.point?.latitude,
  longitude: ({ work }) => work.location?.point?.longitude,
  address: ({ work }) => work.location?.address,
  district: ({ work }) => work.location?.district,
  municipality: ({ work }) => work.location?.municipality,
  region: ({ work }) => work.location?.region,
  country: ({ work }) => work.location?.country,
  status: ({ work }) => work.status ?? 'STANDING',
  indoors: ({ work }) => work.indoors,
  form: ({ work }) => work.form,
  materials: ({ work }) => work.materials,
  owner: ({ work }) => work.owner,
  description: ({ work }) => work.description?.plain,
  wikidataId: ({ work }) => work.wikidataId,
  urls: ({ urls }) => urls,
  sources: ({ sources }) => sources.map(({ id }) => id),
  attribution: ({ sources }) => sources.map(creditLine),
};

export function rowOf(work: ArtworkRecord, entities: Entities, registry: SourceRegistry): Row {
  const artists = work.credits.flatMap(({ artist: id }) => {
    const artist = entities.get(id);
    return isKind(artist, 'artist') ? [artist.name] : [];
  });
  const urls = recordsOf(work).flatMap(({ url }) => url ?? []);
  return {
    work,
    artists: [...new Set(artists)],
    sources: sourcesOf([work], registry),
    urls: [...new Set(urls)],
  };
}

export function sourcesOf(entities: readonly AnyRecord[], registry: SourceRegistry): SourceInfo[] {
  const ids = new Set(entities.flatMap((entity) => recordsOf(entity).map(({ id }) => sourceOf(id))));
  return [...ids].map((id) => registry.find(id)?.info).filter(isDefined);
}

export function creditLine({ attribution, license }: SourceInfo): string {
  const licence = license ? [license.name, license.url].filter(isDefined).join(', ') : 'no licence stated';
  return `${attribution} (${licence})`;
}

/** The credit for a whole file, a line for each source. */
export function notices(sources: readonly SourceInfo[]): string[] {
  return sources.map((source) => [creditLine(source), source.terms].filter(isDefined).join('. '));
}

export function nameOf({ work }: Row): string {
  return work.title ?? work.id;
}

/** What a map shows of a work under its name, as lines of plain text. */
export function summaryOf({ work, artists }: Row): string[] {
  return [
    [...artists, work.date?.text].filter(isDefined).join(', '),
    work.status === 'REMOVED' ? 'Removed' : undefined,
    work.location?.address,
    work.description?.plain,
  ].flatMap((line) => (line ? [line] : []));
}

export function* withPoints(rows: Iterable<Row>): Generator<[Row, Point]> {
  for (const row of rows) {
    const point = row.work.location?.point;
    if (point) yield [row, point];
  }
}

export function asText(value: Value): string {
  return Array.isArray(value) ? value.join(' | ') : String(value ?? '');
}

import { pointOf } from '../../catalog/query/filters.js';
import { defaultOrderName } from '../../catalog/query/orders.js';
import { compareKeys } from '../../catalog/query/sort-key.js';
import type { SourceReport } from '../../catalog/reading.js';
import type { Context } from '../../resolvers/context.js';
import { HttpError } from '../http-error.js';
import { csv } from './csv.js';
import type { Download, Gap } from './download.js';
import { readFilterParameter } from './filter-parameter.js';
import { geoJson } from './geojson.js';
import { gpx, GPX_TYPE } from './gpx.js';
import { kml } from './kml.js';
import { type Row, rowOf, type Sheet, sourcesOf } from './row.js';

interface Format {
  type: string;
  write: (sheet: Sheet) => Iterable<string>;
  needsPoint: boolean;
}

const FORMATS = new Map<string, Format>([
  ['geojson', { type: 'application/geo+json', write: geoJson, needsPoint: false }],
  ['csv', { type: 'text/csv; charset=utf-8', write: csv, needsPoint: false }],
  ['kml', { type: 'application/vnd.google-earth.kml+xml', write: kml, needsPoint: true }],
  ['gpx', { type: GPX_TYPE, write: gpx, needsPoint: true }],
]);

export async function exportArtworks(
  extension: string,
  filterJson: string | undefined,
  context: Context,
): Promise<Download> {
  const format = FORMATS.get(extension);
  if (!format) {
    const known = [...FORMATS.keys()].join(', ');
    throw new HttpError(404, `There is no format "${extension}". The formats are ${known}.`);
  }
  const filter = readFilterParameter(filterJson, context);
  const { holdings } = context.reading;
  const { catalog, reports } = await context.reading.view(filter, 'art');
  const listing = catalog.artworks(filter, defaultOrderName(filter));
  const works = listing
    .all()
    .filter((work) => !format.needsPoint || pointOf(work))
    .map((work) => ({ work, key: listing.keyOf(work) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ work }) => work);
  function* rows(): Generator<Row> {
    for (const work of works) yield rowOf(work, catalog, holdings);
  }
  return {
    fileName: `artworks.${extension}`,
    type: format.type,
    pieces: format.write({ sources: sourcesOf(works, holdings), rows: rows() }),
    gaps: reports.flatMap(gapsIn),
  };
}

function gapsIn({ source, state, message }: SourceReport): Gap[] {
  if (state === 'OK' || state === 'STALE' || state === 'SKIPPED') return [];
  return [{ source: source.info.id, reason: message ? `${state}: ${message}` : state }];
}

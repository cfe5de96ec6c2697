import { csv } from '../../exports/csv.js';
import { geoJson } from '../../exports/geojson.js';
import { gpx, GPX_TYPE } from '../../exports/gpx.js';
import { kml } from '../../exports/kml.js';
import { type Row, rowOf, type Sheet } from '../../exports/row.js';
import { isKind } from '../../model/records.js';
import type { RequestContext } from '../../resolvers/context.js';
import type { Keys } from '../../store/keys.js';
import { defaultOrder } from '../../store/order.js';
import type { List } from '../../store/queries.js';
import type { Store } from '../../store/store.js';
import { batchesOf } from '../../util/lists.js';
import { HttpError } from '../http-error.js';
import type { Download } from './download.js';
import { readFilterParameter } from './filter-parameter.js';
import { missingIn } from './missing-sources.js';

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

const ROWS_PER_READ = 200;

export async function exportArtworks(
  extension: string,
  filterJson: string | undefined,
  context: RequestContext,
): Promise<Download> {
  const format = FORMATS.get(extension);
  if (!format) {
    const known = [...FORMATS.keys()].join(', ');
    throw new HttpError(404, `There is no format "${extension}". The formats are ${known}.`);
  }
  const given = readFilterParameter(filterJson, context);
  const reports = await context.sources.fetch(given, 'art');
  const located = given.hasPoint === false ? { ids: [] } : { hasPoint: true };
  const filter = format.needsPoint ? { ...given, ...located } : given;
  const { reader, close, keys, sources } = await openList(
    { kind: 'art', filter, order: defaultOrder(filter) },
    context,
  );

  const { registry } = context.sources;
  function* rows(): Generator<Row> {
    for (const batch of batchesOf(keys, ROWS_PER_READ)) {
      for (const work of reader.entities.atKeys(batch))
        if (isKind(work, 'art')) yield rowOf(work, reader.entities, registry);
    }
  }
  const credited = reports.map(({ source }) => source.info).filter(({ id }) => sources.includes(id));
  return {
    fileName: `artworks.${extension}`,
    type: format.type,
    pieces: format.write({ sources: credited, rows: rows() }),
    missing: reports.flatMap(missingIn),
    close,
  };
}

/** A whole list, with a reader that stays on the publish that the list was drawn from. */
async function openList(
  list: List,
  { sources: { store } }: RequestContext,
): Promise<ReturnType<Store['openReader']> & { keys: Keys; sources: string[] }> {
  for (;;) {
    const opened = await store.inWorker(async (queries) => {
      // This waits for the worker's queue, so that the two reads which follow begin together.
      await queries.search('', 1);
      const own = store.openReader();
      try {
        return { ...own, ...(await queries.allInOrder(list)) };
      } catch (error) {
        own.close();
        throw error;
      }
    });
    if (opened.version === opened.reader.version) return opened;
    opened.close();
    if (store.file.type === 'snapshot') throw new Error('the snapshot was replaced as the server started');
  }
}

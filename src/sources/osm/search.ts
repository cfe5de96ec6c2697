import { InputError } from '../../model/errors.js';
import { batchesOf, isDefined } from '../../util/lists.js';
import type { AnyRecord } from '../../model/records.js';
import type { BoundingBox } from '../../model/values.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { Found, Lookup, Search } from '../source.js';
import type { OsmElement, Overpass } from './client.js';
import { type Target, targetOf } from './ids.js';
import { isWork } from './lifecycle.js';
import { elementsFor, MOST_WORKS, worksIn } from './queries.js';
import { toRecords } from './records.js';

const WORKS_PER_CALL = 500;
/** The most artists in one look-up, since each makes Overpass scan all the values of a tag. */
const MOST_ARTISTS = 20;

export function osmSearch(overpass: Overpass): Search {
  return {
    kinds: ['art'],
    area: (_kind, box) => searchArea(overpass, box),
    lookup: (ids) => lookup(overpass, ids),
  };
}

export async function searchArea(overpass: Overpass, box: BoundingBox): Promise<Found> {
  const { elements, unreadable } = await overpass(worksIn(box));
  const records = [...recordsById(elements.slice(0, MOST_WORKS)).values()];
  if (elements.length + unreadable > MOST_WORKS)
    return {
      records,
      truncated: `OpenStreetMap has more than ${MOST_WORKS} works here. Ask for a smaller area.`,
    };
  if (unreadable > 0)
    return {
      records,
      truncated: `${unreadable} of OpenStreetMap's elements could not be read.`,
      belowCap: true,
    };
  return { records };
}

async function lookup(overpass: Overpass, ids: readonly string[]): Promise<Map<string, Lookup>> {
  const targets = ids.map(targetOf).filter(isDefined);
  const works = targets.filter((target) => 'type' in target);
  const artists = targets.filter((target) => !('type' in target));
  if (artists.length > MOST_ARTISTS)
    throw new InputError('ids', `may name at most ${MOST_ARTISTS} uncached artists of OpenStreetMap`);
  const batches: Target[][] = [...batchesOf(artists, MOST_ARTISTS), ...batchesOf(works, WORKS_PER_CALL)];
  return new Map((await Promise.all(batches.map((batch) => lookUpBatch(overpass, batch)))).flat());
}

async function lookUpBatch(overpass: Overpass, targets: Target[]): Promise<[string, Lookup][]> {
  const { elements, unreadable } = await overpass(elementsFor(targets));
  const byId = recordsById(elements);
  const found = targets.flatMap(({ id }) => byId.get(id) ?? []);
  // An id that is left out would be cached as unknown.
  if (found.length < targets.length && (unreadable > 0 || elements.length > MOST_WORKS))
    throw new UpstreamError('the answer of Overpass is incomplete, and lacks an id that was asked for');
  return found.map((record) => {
    const artists = record.kind === 'art' ? record.credits.map(({ artist }) => artist) : [];
    return [record.id, { id: record.id, records: [record, ...artists.flatMap((id) => byId.get(id) ?? [])] }];
  });
}

function recordsById(elements: OsmElement[]): Map<string, AnyRecord> {
  const retrievedAt = Date.now();
  const records = new Map<string, AnyRecord>();
  const works = elements.filter(({ tags }) => isWork(tags));
  for (const element of works) {
    for (const record of toRecords(element, retrievedAt)) {
      const earlier = records.get(record.id);
      // One work may name an artist whom another gives by Wikidata id alone.
      if (!earlier || (earlier.kind === 'artist' && earlier.name === earlier.wikidataId))
        records.set(record.id, record);
    }
  }
  return records;
}

import { InputError } from '../../model/errors.js';
import { parseId } from '../../model/ids.js';
import { uniqueBy } from '../../util/lists.js';
import type { Found, Lookup, Search, OnDemandKind } from '../source.js';
import { type SochClient, SochQueryError } from './client.js';
import { allWords, and, boundingBox, type Cql } from './cql.js';
import { fetchHits } from './hits.js';
import { SOURCE_ID } from './items/ids.js';
import type { SochItem } from './items/index.js';
import { kindOf } from './items/kind.js';
import { lookUpRecords } from './lookup.js';
import { toRecords } from './mapping/records.js';
import type { Queries } from './queries.js';

/** Hits for each selecting query. */
const MOST_IN_AREA = 500;
const MOST_FOR_TEXT = 100;
const MOST_FOR_ARTIST = 250;
const MOST_ARTISTS_AT_ONCE = 20;

export function sochSearch(client: SochClient, queries: Queries): Search {
  async function select(query: Cql, most: number): Promise<{ items: SochItem[] } & Omit<Found, 'records'>> {
    try {
      const { items, total } = await fetchHits(client, query, most);
      return total > most ? { items, truncated: `Only ${most} of ${total} hits were fetched.` } : { items };
    } catch (error) {
      // Throwing would mark the source as down, and lose what the other queries found.
      if (error instanceof SochQueryError) return { items: [], truncated: error.message, belowCap: true };
      throw error;
    }
  }

  async function find(kind: OnDemandKind, narrowing: Cql, most: number): Promise<Found> {
    const selections = await Promise.all(queries[kind].map((query) => select(and(query, narrowing), most)));
    const items = selections.flatMap((selection) => selection.items).filter((item) => kindOf(item) === kind);
    const retrievedAt = Date.now();
    const shortfalls = selections.filter(({ truncated }) => truncated !== undefined);
    const shortfall = shortfalls.find(({ belowCap }) => !belowCap) ?? shortfalls[0];
    return {
      records: uniqueBy(
        items.flatMap((item) => toRecords(item, retrievedAt)),
        ({ id }) => id,
      ),
      truncated: shortfall?.truncated,
      belowCap: shortfall?.belowCap,
    };
  }

  async function artworksOf(id: string): Promise<Found> {
    const name = artistNameIn(id);
    if (name === undefined) return { records: [] };
    const { records, truncated } = await find('art', allWords('actor', name), MOST_FOR_ARTIST);
    const wantedIds = records.flatMap((record) =>
      record.kind === 'art' && record.credits.some(({ artist }) => artist === id)
        ? [record.id, ...record.credits.map(({ artist }) => artist)]
        : [],
    );
    return { records: records.filter((record) => wantedIds.includes(record.id)), truncated };
  }

  /** An artist is only a name on works, so is found through them. */
  async function lookUpArtist(id: string): Promise<[string, Lookup][]> {
    const records = (await artworksOf(id)).records.filter((record) => record.id === id);
    return records.length > 0 ? [[id, { id, records }]] : [];
  }

  async function lookup(ids: readonly string[]): Promise<Map<string, Lookup>> {
    const artistIds = ids.filter(artistNameIn);
    if (artistIds.length > MOST_ARTISTS_AT_ONCE) {
      throw new InputError(
        'ids',
        `has too many artists, and each takes a search; ask for at most ${MOST_ARTISTS_AT_ONCE} at once`,
      );
    }
    const [records, artists] = await Promise.all([
      lookUpRecords(client, ids),
      Promise.all(artistIds.map(lookUpArtist)),
    ]);
    return new Map([...records, ...artists.flat()]);
  }

  return {
    kinds: ['art', 'landmark'],
    lookup,
    area: (kind, box) => find(kind, boundingBox(box, 'WGS84'), MOST_IN_AREA),
    text: (kind, text) => find(kind, allWords('text', text), MOST_FOR_TEXT),
    artworksOf,
  };
}

function artistNameIn(id: string): string | undefined {
  const { source, kind, local = '' } = parseId(id) ?? {};
  const key =
    source === SOURCE_ID && kind === 'artist'
      ? /^name\/([\p{L}\p{N}-]{1,200})$/u.exec(local)?.[1]
      : undefined;
  return key?.replaceAll('-', ' ');
}

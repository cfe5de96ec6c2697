import type { AnyRecord, Kind, RecordOf } from '../model/records.js';
import type { Catalog } from './catalog.js';
import { compareKeys, type SortKey } from './query/sort-key.js';
import type { Reading } from './reading.js';

const KINDS = ['art', 'artist', 'person', 'landmark', 'tour', 'exhibit'] satisfies Kind[];

/** Type-ahead must be quick, so searched sources are asked only for a text that the collections do not know. */
export async function searchAllKinds(reading: Reading, text: string, first: number): Promise<AnyRecord[]> {
  const held = bestHits((await reading.view({})).catalog, text, first);
  if (held.length > 0) return held;
  await Promise.all([reading.view({ text }, 'art'), reading.view({ text }, 'landmark')]);
  return bestHits(reading.catalog, text, first);
}

function bestHits({ shelves }: Catalog, text: string, first: number): AnyRecord[] {
  // A word that any kind knows is no typo in the others.
  const isWord = (term: string): boolean => KINDS.some((kind) => shelves[kind].knows(term));
  const hitsOf = <K extends Kind>(kind: K): { entity: RecordOf<K>; key: SortKey }[] => {
    const listing = shelves[kind].list({ text }, 'relevance', [], isWord);
    return listing.take(first).map((entity) => ({ entity, key: listing.keyOf(entity) }));
  };
  const hits = KINDS.flatMap(hitsOf);
  return hits
    .sort((a, b) => compareKeys(a.key, b.key))
    .slice(0, first)
    .map(({ entity }) => entity);
}

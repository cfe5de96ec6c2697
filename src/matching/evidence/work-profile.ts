import { isDefined } from '../../util/lists.js';
import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import { type HardKeys, hardKeysOf, listKeys } from './hard-keys.js';
import { type Name, readName } from './names.js';
import { cellsOf } from './places.js';
import { divide, keyWordsOf, readTitle, signatureOf, type Title } from './titles.js';

const MOST = { titles: 12, keyWords: 3, keyArtists: 3, artists: 20 };

export interface Named {
  name: Name;
  wikidataId: string | undefined;
}

export interface Work extends HardKeys {
  record: ArtworkRecord;
  titles: Title[];
  artists: Named[];
}

export function profileWork(record: ArtworkRecord, recordOf: (id: string) => AnyRecord | undefined): Work {
  const texts = new Set([record.title, record.sortTitle, ...Object.values(record.titles ?? {})]);
  const { wikidataId, identifiers, articles } = hardKeysOf(record);
  return {
    wikidataId,
    identifiers,
    articles,
    record,
    titles: [...texts].filter(isDefined).slice(0, MOST.titles).map(readTitle),
    artists: record.credits
      .slice(0, MOST.artists)
      .map(({ artist }) => named(recordOf(artist)))
      .filter(isDefined),
  };
}

function named(record: AnyRecord | undefined): Named | undefined {
  return record?.kind === 'artist'
    ? { name: readName(record.name), wikidataId: record.wikidataId }
    : undefined;
}

/**
 * The blocking keys. Each pairs two of title, artist and place, so a crowded point or a common word makes only some
 * too common to use.
 */
export function workKeys(work: Work): string[] {
  const cells = cellsOf(work.record.location);
  const surnames = work.artists.slice(0, MOST.keyArtists).flatMap(({ name }) => name.words.slice(-1));
  const keys = new Set(listKeys(work));
  const pair = (terms: string[], anchors: string[]): void => {
    for (const term of terms) for (const anchor of anchors) keys.add(`${term}|${anchor}`);
  };
  const anchors = [...cells, ...surnames];
  for (const title of work.titles) {
    const tail = divide(title)?.tail;
    pair([signatureOf(title), ...keyWordsOf(title, MOST.keyWords)], anchors);
    if (tail) pair([signatureOf(tail)], anchors);
  }
  pair(surnames, cells);
  return [...keys];
}

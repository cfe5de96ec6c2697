import { isDefined } from '../../util/lists.js';
import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import type { Context, Term } from '../matcher.js';
import { type ExternalIds, externalIdsOf, listExternalIds } from './external-ids.js';
import { type Name, readName, surnameOf } from './names.js';
import { cellsOf } from './places.js';
import { divide, keyWordsOf, readTitle, signatureOf, type Title } from './titles.js';

const MOST = { titles: 12, aliases: 6, keyWords: 3, keyArtists: 3, artists: 20 };
/** Beside a title, the start of a surname is enough, and its ending is often misspelled. */
const SURNAME_LETTERS = 5;
const MOST_USES_OF_A_RARE_TITLE = 3;
/** Every work has this term, so it is common in a source of over 30 works. */
const ANY_WORK: Term = { text: 'work', limit: 30 };

export interface CreditedArtist {
  name: Name;
  wikidataId: string | undefined;
}

export interface Work extends ExternalIds {
  record: ArtworkRecord;
  titles: Title[];
  aliases: Title[];
  artists: CreditedArtist[];
  isCommon: Context['isCommon'];
}

export function profileWork(record: ArtworkRecord, { recordOf, isCommon }: Context): Work {
  const texts = new Set([record.title, record.sortTitle, ...Object.values(record.titles ?? {})]);
  const { wikidataId, identifiers, articles } = externalIdsOf(record);
  return {
    wikidataId,
    identifiers,
    articles,
    record,
    titles: [...texts].filter(isDefined).slice(0, MOST.titles).map(readTitle),
    aliases: (record.aliases ?? []).slice(0, MOST.aliases).map(readTitle),
    artists: record.credits
      .slice(0, MOST.artists)
      .map(({ artist }) => creditedArtist(recordOf(artist)))
      .filter(isDefined),
    isCommon,
  };
}

function creditedArtist(record: AnyRecord | undefined): CreditedArtist | undefined {
  return record?.kind === 'artist'
    ? { name: readName(record.name), wikidataId: record.wikidataId }
    : undefined;
}

/**
 * The blocking keys. Each pairs two of title, artist, place and year, so a crowded point or a common word makes only
 * some too common to use.
 */
export function workKeys(work: Work): string[] {
  const cells = cellsOf(work.record.location);
  const surnames = work.artists.slice(0, MOST.keyArtists).map(({ name }) => surnameOf(name));
  const year = work.record.date?.from;
  const keys = listExternalIds(work);
  const pair = (terms: string[], anchors: string[]): void => {
    for (const term of terms) for (const anchor of anchors) keys.push(`${term}|${anchor}`);
  };
  const anchors = [...cells, ...surnames.map((surname) => surname.slice(0, SURNAME_LETTERS))];
  for (const title of [...work.titles, ...work.aliases]) {
    const division = divide(title);
    const keyWords = keyWordsOf(title, MOST.keyWords);
    pair(keyWords, anchors);
    // A title of one word is its key word.
    if (keyWords.length !== 1) pair([signatureOf(title)], anchors);
    if (division)
      pair(
        [division.head, division.tail].flatMap((piece) => keyWordsOf(piece, 1)),
        anchors,
      );
    if (year !== undefined && keyWords.length > 1) pair([signatureOf(title)], [String(year)]);
  }
  pair(surnames, cells);
  return keys;
}

export function workTerms(work: Work): Term[] {
  return [ANY_WORK, ...titleTerms(work), ...seriesTerms(work), ...artistTerms(work)];
}

/** Whether its source lists enough works for the absence of a like one to mean something. */
export function isInLargeSource({ isCommon }: Work): boolean {
  return isCommon(ANY_WORK);
}

export function hasCommonTitle(work: Work): boolean {
  return titleTerms(work).some(work.isCommon);
}

/** Whether its source has other works whose titles differ from its own only after a colon, a dash or a bracket. */
export function isOfSeries(work: Work): boolean {
  return seriesTerms(work).some(work.isCommon);
}

/** Whether its source has no other work by one of its artists on the spot. */
export function standsAlone(work: Work): boolean {
  return !artistTerms(work).some(work.isCommon);
}

function titleTerms({ titles: [title] }: Work): Term[] {
  if (!title || title.isGeneric) return [];
  return [{ text: `title ${signatureOf(title)}`, limit: MOST_USES_OF_A_RARE_TITLE }];
}

function seriesTerms({ titles: [title], record }: Work): Term[] {
  const head = title && divide(title)?.head;
  if (!head) return [];
  const cells = record.location?.point ? cellsOf(record.location) : [''];
  return cells.map((cell) => ({ text: `series ${signatureOf(head)}|${cell}`, limit: 1 }));
}

function artistTerms({ artists, record }: Work): Term[] {
  if (artists.length === 0) return [];
  const cells = cellsOf(record.location, 'spot');
  return artists
    .slice(0, MOST.keyArtists)
    .flatMap(({ name }) => cells.map((cell) => ({ text: `artist ${surnameOf(name)}|${cell}`, limit: 1 })));
}

import { messageOf } from '../../model/errors.js';
import type { SourceInfo } from '../../model/source-info.js';
import { SWEDEN_AREA } from '../../normalize/sweden.js';
import { urlSetting } from '../setting-types.js';
import { defineSource, type FetchResult, type Progress } from '../source.js';
import { ArtistIndex } from './artist-index.js';
import { toArtwork } from './artwork.js';
import { type FetchPage, pageFetcher } from './client.js';
import { artistId, artworkId, rowKey, SOURCE_ID } from './ids.js';
import { listAll, type Listing } from './listing.js';
import { type ArtistRow, artistSchema, workSchema } from './wire.js';

/** A guard against a list that never ends. The known data takes 9 calls, but the live database may be larger. */
const MAX_CALLS = 40;
const CALLS_KEPT_FOR_ARTISTS = 8;

const info: SourceInfo = {
  id: SOURCE_ID,
  name: 'Offentligkonst.se',
  homepage: 'https://offentligkonst.se/',
  attribution: 'Offentligkonst.se, by Wikimedia Sverige, with data from Swedish public bodies and Wikipedia',
  license: { name: 'ODbL 1.0', url: 'https://opendatacommons.org/licenses/odbl/1-0/', commercialUse: true },
  terms:
    'Credit the source and share derived databases alike: its maintainer has labelled the data ODbL, and ' +
    'descriptions from Wikipedia are CC BY-SA 3.0. Swedish courts ruled against showing pictures of ' +
    'copyrighted works in this database, so images are given only for free works.',
  coverage: { area: SWEDEN_AREA, countries: ['SE'] },
};

export const offentligkonst = defineSource({
  id: SOURCE_ID,
  settings: { url: urlSetting.default('https://api.offentligkonst.se/api.php') },
  create({ url }, { http }) {
    const fetchPage = pageFetcher(http, url);
    return {
      info,
      datasets: [{ load: (onProgress) => load(fetchPage, onProgress) }],
      check: async () => `${(await fetchPage('works', 0, 1)).total} works listed`,
    };
  },
});

async function load(fetchPage: FetchPage, onProgress: Progress): Promise<FetchResult> {
  const maxCalls = MAX_CALLS - CALLS_KEPT_FOR_ARTISTS;
  const works = await listAll(fetchPage, { table: 'works', schema: workSchema, maxCalls, onProgress });
  const artists = await listArtists(fetchPage, MAX_CALLS - works.calls);

  const retrievedAt = Date.now();
  const context = {
    retrievedAt,
    artists: new ArtistIndex(artists.rows, retrievedAt),
    rowIds: new Map(works.rows.map(({ id }) => [rowKey(id), id])),
  };
  const artworks = works.rows.map((row) => toArtwork(row, context));
  return {
    records: [...artworks, ...context.artists.records()],
    failedPages: [...works.failedPages, ...artists.failedPages],
    skipped: [...skippedOf(works, artworkId), ...skippedOf(artists, artistId)],
  };
}

/** Works also name their artists in text, so they are worth serving without this list. */
async function listArtists(fetchPage: FetchPage, maxCalls: number): Promise<Listing<ArtistRow>> {
  try {
    return await listAll(fetchPage, { table: 'artists', schema: artistSchema, maxCalls });
  } catch (error) {
    return { rows: [], unreadable: [], failedPages: [`the list of artists: ${messageOf(error)}`], calls: 0 };
  }
}

function skippedOf(
  { unreadable }: Listing<unknown>,
  idOf: (rowId: string) => string,
): FetchResult['skipped'] {
  return unreadable.map(({ rowId, reason }) => ({ id: rowId && idOf(rowId), reason }));
}

import { z } from 'zod';
import { messageOf } from '../../model/errors.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { MediaWiki } from '../wikimedia/mediawiki.js';
import { areaSearch } from './area-search.js';
import type { SparqlDialect } from './dialect.js';
import type { Select } from './sparql.js';
import { ITEM } from './vocabulary.js';

/** A tile as a map asks for it, in a city that is crowded with items. */
const CENTRAL_VIENNA = { south: 48.1875, west: 16.3125, north: 48.25, east: 16.375 };

/** Tries each address. The query service gets an area query, since a trivial one passes where real ones time out. */
export async function check(
  wiki: MediaWiki,
  commons: MediaWiki,
  select: Select,
  dialect: SparqlDialect,
): Promise<string> {
  const params = { action: 'wbgetentities', ids: ITEM.publicArt, props: 'info' };
  await withSettingName('url', wiki.call(params, z.object({ entities: z.looseObject({}) })));

  const startedAt = performance.now();
  const elapsed = (): string => `${Math.round(performance.now() - startedAt)} ms`;
  const { items, truncated } = await withSettingName(
    'sparqlUrl',
    areaSearch(select, dialect)(CENTRAL_VIENNA),
    () => ` (an area query, after ${elapsed()}, with sparqlDialect: ${dialect})`,
  );
  const count = `${truncated ? 'over ' : ''}${items.length}`;
  const area = `area query in ${elapsed()}, with sparqlDialect: ${dialect}; artworks in central Vienna: ${count}`;

  await withSettingName('commonsUrl', commons.query({ titles: 'File:Example.jpg', prop: 'imageinfo' }));
  return `the wiki, its query service and Commons answer\n${area}`;
}

/** Puts the setting to look at in front of a failure. */
function withSettingName<T>(setting: string, call: Promise<T>, detail = (): string => ''): Promise<T> {
  return call.catch((error: unknown) => {
    throw new UpstreamError(`${setting}: ${messageOf(error)}${detail()}`, { cause: error });
  });
}

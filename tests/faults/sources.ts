import { request } from 'undici';
import { smallPages } from '../upstreams/mediawiki-pages.js';
import { startMediaWiki } from '../upstreams/mediawiki.js';
import { offentligkonstTables } from '../upstreams/offentligkonst-tables.js';
import { answer, startOffentligkonst } from '../upstreams/offentligkonst.js';
import { overpassReply, startOverpass } from '../upstreams/overpass.js';
import { philartError } from '../upstreams/philart-wire.js';
import { philartWorks } from '../upstreams/philart-works.js';
import { startPhilart } from '../upstreams/philart.js';
import { startSoch } from '../upstreams/soch.js';
import { startWikidata } from '../upstreams/wikidata.js';

const json = (body) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
const sochHits = (total) => ({ body: `<result><totalHits>${total}</totalHits><records/></result>` });
const OLD_TOWN = 'bbox: { south: 59.32, west: 18.07, north: 59.33, east: 18.08 }';

/**
 * A row for each source. `nothing` is a well-formed reply without records. `endless` is a page that always has
 * a next one; philart, Overpass and Wikidata's area search do not page. An on-demand source needs an `area`.
 */
export const SOURCES = {
  philart: {
    start: (options) => startPhilart({ works: philartWorks, ...options }),
    settings: ({ url }) => ({ url }),
    nothing: () => philartError(6),
  },
  offentligkonst: {
    start: (options) => startOffentligkonst({ tables: offentligkonstTables, ...options }),
    settings: ({ apiUrl }) => ({ url: apiUrl }),
    nothing: ({ url }) => answer(url, { main: [], artist: [], artist_links: [] }),
    endless: ({ url }) => {
      const offset = Number(url.searchParams.get('offset'));
      url.searchParams.set('offset', '0');
      const { head, body } = JSON.parse(answer(url, offentligkonstTables).body);
      const hits = `${offset}–${offset + body.length} of 999999`;
      return json({ head: { ...head, hits, continue: offset + 500 }, body });
    },
  },
  wikipedia: {
    start: (options) => startMediaWiki({ pages: { ...smallPages }, ...options }),
    settings: ({ apiUrl }) => ({ lists: ['US-Philadelphia'], wikis: { 'en.wikipedia.org': apiUrl } }),
    nothing: () => json({ batchcomplete: true, query: { pages: [] } }),
    endless: () => json({ continue: { continue: '||', rvcontinue: '1' }, query: { pages: [] } }),
  },
  wikidata: {
    start: startWikidata,
    settings: ({ settings }) => settings,
    area: OLD_TOWN,
    nothing: () => json({ head: { vars: [] }, results: { bindings: [] } }),
  },
  soch: {
    start: startSoch,
    settings: ({ settings }) => settings,
    area: OLD_TOWN,
    nothing: () => sochHits(0),
    endless: () => sochHits(999_999_999),
  },
  osm: {
    start: startOverpass,
    settings: ({ settings }) => settings,
    area: 'bbox: { south: 59.91, west: 10.73, north: 59.92, east: 10.74 }',
    nothing: () => overpassReply([]),
  },
};

/** One source's works and state. It asks by GET, since only that may be cached. */
export async function listWorks(plinth, source) {
  const query = `{ artworks(first: 100, filter: { sources: ["${source}"] ${SOURCES[source].area ?? ''} }) {
    nodes { id } sources { source { id } state message } } }`;
  const { statusCode, headers, body } = await request(`${plinth.url}/graphql`, {
    query: { query },
    reset: true,
  });
  const { data, errors } = await body.json();
  expect({ statusCode, errors }).toEqual({ statusCode: 200 });
  const { state, message } = data.artworks.sources.find((report) => report.source.id === source);
  const ids = data.artworks.nodes.map(({ id }) => id).sort();
  return { ids, state, message, cacheControl: headers['cache-control'] };
}

/** Asks, as clients would, until the source is OK. The clock is moved on only while no call is under way. */
export async function recovered(plinth, source, clock) {
  for (let tries = 1; ; tries++) {
    const works = await listWorks(plinth, source);
    if (works.state === 'OK' || tries === 20) return works;
    await plinth.gateway.settled();
    clock.advance(10_000);
  }
}

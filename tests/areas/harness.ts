import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { closeLater } from '../support/stand-ins.js';
import { startOverpass } from '../upstreams/overpass.js';
import { startSoch } from '../upstreams/soch.js';
import { human, point, sculpture } from '../upstreams/wikidata-entities.js';
import { wikidataTerms } from '../upstreams/wikidata-works.js';
import { startWikidata } from '../upstreams/wikidata.js';
import { enforceWikimediaRules } from '../upstreams/wikimedia-rules.js';

export const DAY = 86_400_000;
export const OLD_TOWN = { name: 'Old Town', bbox: { south: 59.3, west: 18, north: 59.4, east: 18.2 } };
export const INSIDE = { south: 59.31, west: 18.01, north: 59.39, east: 18.19 };

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** A place of its own in the old town for each of 10,000 works. `row` keeps one source's works from another's. */
const spot = (index, row) => ({
  lat: 59.32 + Math.floor(index / 100) * 0.0005 + row * 0.01,
  lon: 18.02 + (index % 100) * 0.0015,
});

export const wikidataWorks = (count) => [
  human('Q800', 'Ada Berg'),
  ...times(count, (index) => {
    const { lat, lon } = spot(index, 0);
    const claims = { P625: point(lat, lon), P170: 'Q800', P17: 'Q34' };
    return sculpture(`Q${1000000 + index}`, `Heron ${index}`, claims);
  }),
];
export const osmWorks = (count) =>
  times(count, (index) => ({
    type: 'node',
    id: index + 1,
    ...spot(index, 1),
    tags: { tourism: 'artwork', name: `Otter ${index}`, artist_name: 'Liv Holm' },
  }));
export const sochWorks = (count) =>
  times(count, (index) => {
    const { lat, lon } = spot(index, 2);
    return { path: `mus/konst/${10000 + index}`, label: `Lynx ${index}`, at: [lon, lat] };
  });

/** Stand-ins for the sources that are given works. The clock skips the budgets' waits, and the rules go by it. */
export async function startWorld({ wikidata, osm, soch, engine = 'qlever' }) {
  const clock = testClock({ skipWaitsUpTo: 2000 });
  const standIns = {
    ...(wikidata && { wikidata: await startWikidata({ entities: [...wikidataTerms, ...wikidata], engine }) }),
    ...(osm && { osm: await startOverpass({ elements: osm, clock }) }),
    ...(soch && { soch: await startSoch({ records: soch }) }),
  };
  const all = Object.values(standIns).map(closeLater);
  const wikimediaBreaches = wikidata ? enforceWikimediaRules([standIns.wikidata], { clock }) : [];
  const sources = (more = {}) =>
    Object.fromEntries(Object.entries(standIns).map(([id, { settings }]) => [id, { ...settings, ...more }]));

  async function open(settings = {}) {
    const plinth = await startGateway({ areas: [OLD_TOWN], sources: sources(), ...settings }, { clock });
    const list = async (filter?) => {
      const { artworks } = await plinth.data(
        'query ($filter: ArtworkFilter) { artworks(filter: $filter) { totalCount sources { source { id } state message } } }',
        { filter },
      );
      const reports = artworks.sources.map(({ source, ...status }) => [source.id, status]);
      return { count: artworks.totalCount, ...Object.fromEntries(reports) };
    };
    /** Starts whatever load is due, as a server does each second, and waits for its end. */
    async function load() {
      for (const dataset of plinth.gateway.registry.datasets) dataset.ensure({ isScheduled: true });
      await plinth.gateway.settled();
    }
    return { ...plinth, list, load };
  }

  return {
    ...standIns,
    clock,
    sources,
    open,
    callCount: () => all.reduce((sum, { calls }) => sum + calls.length, 0),
    breaches: () => [...wikimediaBreaches, ...(standIns.osm?.breaches ?? [])],
    goDown: () => Promise.all(all.map((standIn) => standIn.close())),
  };
}

/** Keeps the calls that match unanswered, until `release`. */
export function holdCalls(standIn, matches) {
  let release;
  let isHolding = false;
  const released = new Promise((resolve) => (release = resolve));
  standIn.intercept = async (call) => {
    if (!matches(call)) return;
    isHolding = true;
    await released;
  };
  return { release, reached: () => eventually(() => expect(isHolding).toBe(true)) };
}

export const asksFor = (item) => (call) => `${call.url.search} ${call.body}`.includes(item);
export const FORBIDDEN = { status: 403, body: 'Forbidden' };

import fc from 'fast-check';
import { containsBox, WORLD } from '../../src/model/area.js';
import { contains } from '../../src/model/geometry.js';
import { fetchInBoxes } from '../../src/sources/areas/boxes.js';
import { itemsIn } from '../../src/sources/wikidata/area-items.js';
import { sparqlClient } from '../../src/sources/wikidata/sparql.js';
import { testClock } from '../support/clock.js';
import { sourceEnvironment } from '../support/source-environment.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { entity, human, point, sculpture } from '../upstreams/wikidata-entities.js';
import { BLAZEGRAPH_TIMEOUT } from '../upstreams/wikidata-sparql.js';
import { wikidataTerms } from '../upstreams/wikidata-works.js';
import { startWikidata } from '../upstreams/wikidata.js';
import { startWorld } from './harness.js';

afterEach(closeAll);

const EVERYWHERE = { type: 'world', name: 'world', bounds: WORLD };
const VIENNA = { type: 'town', name: 'Vienna', bounds: { south: 48.1, west: 16.2, north: 48.3, east: 16.5 } };
const country = (code, bounds) => ({ type: 'country', country: code, bounds });
const noPages = () => ({ get: (_key, _schema, fetch) => fetch(0) });

const WORKS = [
  entity('Q35', 'Denmark'),
  entity('Q756617', 'Kingdom of Denmark', { P297: 'DK' }),
  sculpture('Q9', 'In Vienna', { P17: 'Q40', P625: point(48.21, 16.37) }),
  sculpture('Q10', 'Twice art', { P17: 'Q40', P136: 'Q557141', P625: point(48.15, 16.25) }),
  entity('Q100', 'Art by genre', { P17: 'Q40', P136: 'Q557141', P195: 'Q1741' }),
  sculpture('Q101', 'In a museum', { P17: 'Q40', P195: 'Q1741' }),
  sculpture('Q102', 'In a museum too', { P17: 'Q40', P195: 'Q1741' }),
  entity('Q103', 'A statue somewhere', { P31: 'Q179700' }),
  sculpture('Q104', 'In Copenhagen', { P17: 'Q35', P625: point(55.69, 12.6) }),
  sculpture('Q105', 'In Fiji', { P625: point(-16.8, -179.9) }),
  entity('Q106', 'A house', { P17: 'Q40', P625: point(48.2, 16.3) }),
];

describe.each([
  ['standard', 'qlever'],
  ['blazegraph', 'blazegraph'],
])("Wikidata's ids in the %s dialect", (dialect, engine) => {
  async function open() {
    const standIn = closeLater(await startWikidata({ entities: [...wikidataTerms, ...WORKS], engine }));
    const environment = closeLater(sourceEnvironment({ clock: testClock({ skipWaitsUpTo: 2000 }) }));
    const select = sparqlClient(standIn.settings.sparqlUrl, environment);
    const list = (area) =>
      itemsIn(area, { select, dialect, pages: noPages(), onPage() {}, itemsPerQuery: 2 });
    return { standIn, list };
  }
  const box = (south, west, north, east) => ({ type: 'box', bounds: { south, west, north, east } });

  it.each([
    ['the world', EVERYWHERE, 'Q9 Q10 Q100 Q103 Q104 Q105'],
    ['a country', country('AT', VIENNA.bounds), 'Q9 Q10 Q100'],
    ['a country whose code is on its kingdom', country('DK', VIENNA.bounds), 'Q104'],
    [
      'a country, with the works in its box that name none',
      country('US', { south: -20, west: 170, north: -10, east: -170 }),
      'Q105',
    ],
    ['a large box', box(48.2, 0, 60, 20), 'Q9 Q104'],
    ['a large box across the antimeridian', box(-20, 170, -10, -170), 'Q105'],
    ['a small box across the antimeridian', box(-16.9, 179.9, -16.7, -179.8), 'Q105'],
    ['a town', VIENNA, 'Q9 Q10'],
  ])('are listed for %s', async (_name, area, items) => {
    expect(await (await open()).list(area)).toEqual({ items: items.split(' '), failedPages: [] });
  });

  it('are not taken from a reply that breaks off', async () => {
    const { standIn, list } = await open();
    standIn.intercept = () => ({ body: '{"head":{"vars":["item"]},"results":{"bindings":[' });
    await expect(list(EVERYWHERE)).rejects.toThrow('broke off');
    await expect(list(VIENNA)).rejects.toThrow('broke off');
    expect(standIn.calls.length).toBeLessThan(7);
  });

  it('are not empty for a country that Wikidata lacks', async () => {
    await expect((await open()).list(country('XK', WORLD))).rejects.toThrow('no country');
  });

  if (dialect === 'blazegraph') {
    it('are asked for in smaller boxes after a timeout', async () => {
      const { standIn, list } = await open();
      standIn.intercept = () =>
        standIn.calls.length === 1 ? { status: 500, body: BLAZEGRAPH_TIMEOUT } : undefined;
      expect((await list(VIENNA)).items).toEqual(['Q9', 'Q10']);
    });
  }

  it('give the world, where no text needs a call and no artist counts as a work', async () => {
    const world = await startWorld({
      wikidata: [...WORKS, human('Q107', 'Art', { P136: 'Q557141' })],
      engine,
    });
    const plinth = await world.open({ areas: ['world'] });
    await plinth.load();
    const calls = world.callCount();
    expect(await plinth.list()).toEqual({ count: 6, wikidata: { state: 'OK', message: null } });
    expect((await plinth.list({ text: 'fiji' })).count).toBe(1);
    expect(world.callCount()).toBe(calls);
    expect(world.breaches()).toEqual([]);
  });
});

describe('paging by item number', () => {
  it("lists each item once, whatever the page size, the service's own limit and the interruptions", async () => {
    const sizes = fc.integer({ min: 1, max: 12 });
    const numbers = fc.uniqueArray(fc.integer({ min: 1, max: 2 ** 31 - 1 }), { maxLength: 40 });
    await fc.assert(
      fc.asyncProperty(
        numbers,
        sizes,
        sizes,
        fc.array(fc.nat(20)),
        async (all, itemsPerQuery, cap, failAt) => {
          const sorted = all.toSorted((a, b) => a - b);
          const [stored, answered] = [new Map(), []];
          let calls = 0;
          async function select(query) {
            if (failAt.includes(calls++)) throw new Error('interrupted');
            answered.push(query);
            const [, after, limit] = /\?number > (\d+).*LIMIT (\d+)/s.exec(query).map(Number);
            const page = sorted.filter((number) => number > after).slice(0, Math.min(limit, cap));
            return page.map((number) => ({ item: `Q${number}` }));
          }
          const get = async (key, _schema, fetch) =>
            stored.get(key) ?? stored.set(key, await fetch()).get(key);
          const search = { select, dialect: 'standard', pages: { get }, onPage() {}, itemsPerQuery };
          let listed;
          for (let attempt = 0; !listed && attempt <= failAt.length; attempt++)
            listed = await itemsIn(EVERYWHERE, search).catch(() => undefined);
          expect(listed.items).toEqual(sorted.map((number) => `Q${number}`));
          expect(answered).toEqual([...new Set(answered)]);
        },
      ),
    );
  });

  it('refuses a page that is out of order', async () => {
    const select = async () => [{ item: 'Q10' }, { item: 'Q9' }];
    const search = { select, dialect: 'standard', pages: noPages(), onPage() {} };
    await expect(itemsIn(EVERYWHERE, search)).rejects.toThrow('out of order');
  });
});

describe('fetching in boxes', () => {
  it('finds every point, or says that it could not', async () => {
    const share = fc.integer({ min: 0, max: 16 }).map((step) => step / 16);
    const corner = fc.record({
      south: fc.integer({ min: -80, max: 79 }),
      west: fc.constantFrom(-180, 16, 179.5),
    });
    const shares = fc.array(fc.tuple(share, share), { maxLength: 30 });
    await fc.assert(
      fc.asyncProperty(
        corner,
        shares,
        fc.integer({ min: 1, max: 8 }),
        async ({ south, west }, offsets, cap) => {
          const east = (by) => (west + by > 180 ? west + by - 360 : west + by);
          const bounds = { south, west, north: south + 1, east: east(1) };
          const points = offsets.map(([up, right]) => ({ latitude: south + up, longitude: east(right) }));
          const found = new Set();
          const cutOff = await fetchInBoxes(bounds, {
            kilometres: 50,
            async fetch(box) {
              if (!containsBox(bounds, box)) throw new Error('a box lies outside the area');
              const inside = points.filter((one) => contains(box, one));
              for (const one of inside.slice(0, cap)) found.add(one);
              return inside.length <= cap;
            },
          });
          const isCrowded = offsets.some(
            (one) => offsets.filter((other) => `${other}` === `${one}`).length > cap,
          );
          expect(cutOff.length > 0).toBe(isCrowded);
          if (!isCrowded) expect(found.size).toBe(points.length);
        },
      ),
    );
  });
});

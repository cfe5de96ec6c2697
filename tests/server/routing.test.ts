import { gpx } from '@tmcw/togeojson';
import fc from 'fast-check';
import { settingsSchema } from '../../src/config/settings.js';
import { openUpstreams } from '../../src/server/upstreams.js';
import { eventually, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { expectFieldsToAgree, pointsOf, titlesOf, TOUR_FIELDS } from '../support/walks.js';
import { FAULTS } from '../upstreams/faults.js';
import { isTable, startRouter } from '../upstreams/routers.js';
import { childNames, download, readXml } from './export-harness.js';

afterEach(closeAll);

/** A work so many thousandths of a degree, or 111 m, north and east of the start. */
const place = (title, north, east, more = {}) =>
  work(title, { title, ...at(north / 1000, east / 1000), ...more });
const famous = { links: ['en', 'sv'].map((wiki) => ({ url: `https://${wiki}.wikipedia.org/wiki/Art` })) };
const town = Array.from({ length: 81 }, (_, index) =>
  place(`w${index}`, (index % 9) - 4, Math.floor(index / 9) - 4),
);
const tour = (id, works, more = {}) => ({
  ...work(`test:tour:${id}`),
  kind: 'tour',
  name: id,
  stops: works.map((one) => ({ artwork: one.id })),
  ordered: true,
  extensions: [],
  ...more,
});
const walk = (args = '') =>
  `{ tour: planWalk(start: { latitude: 0, longitude: 0 } ${args}) { ${TOUR_FIELDS} } }`;
const TOUR = `{ tour(id: "test:tour:t") { ${TOUR_FIELDS} } }`;
const RIVER = { longitude: 0.0005, bridge: -0.03 };

describe.each(['osrm', 'valhalla'])('with %s', (engine) => {
  async function open(records, streets = {}, { routing = {}, ...settings } = {}) {
    const router = closeLater(await startRouter(engine, streets));
    const start = () =>
      startGateway(
        { routing: { ...router.settings, ...routing }, ...settings },
        { ownSources: [datasetSource('test', records)] },
      );
    const plinth = await start();
    /** The tour of an answer that must be whole. */
    const ask = async (query) => {
      const { data, errors, extensions } = await plinth.query(query);
      expect([errors, extensions]).toEqual([undefined, undefined]);
      if (data.tour) expectFieldsToAgree(data.tour);
      return data.tour;
    };
    return { router, plinth, ask, start };
  }

  it("plans an hour on the streets, at a walker's pace, and draws it in GPX", async () => {
    const { ask, router } = await open(town);
    const planned = await ask(walk());
    expect(planned.followsStreets).toBe(true);
    expect(planned.stops).toHaveLength(12);
    expect(planned.length).toBeGreaterThan(2000);
    expect(planned.minutes).toBeLessThanOrEqual(60);
    const line = pointsOf(planned.geoJson.features[0].geometry);
    const isDiagonal = (to, index) =>
      to.latitude !== line[index].latitude && to.longitude !== line[index].longitude;
    expect(line.slice(1).filter(isDiagonal)).toEqual([]);

    const document = readXml((await download(planned.gpxUrl)).text);
    expect(childNames(document.documentElement).slice(-2)).toEqual(['rte', 'trk']);
    expect(gpx(document).features[0].geometry).toEqual(planned.geoJson.features[0].geometry);
    expect(router.calls).toHaveLength(3);
  });

  it('keeps its routes in the cache over a restart', async () => {
    const { ask, router, plinth, start } = await open(town, {}, { cache: temporaryFolder() });
    const { legs } = await ask(walk('minutes: 15'));
    await plinth.close();
    await router.close();
    expect((await (await start()).data(walk('minutes: 15'))).tour.legs).toEqual(legs);
  });

  // Planning from routes alone is the same for both engines, and the one with a public server stands for both.
  describe.each(engine === 'osrm' ? [true, false] : [true])('and tables: %s', (tables) => {
    const options = { routing: { tables } };

    it('keeps to its own bank where the bridge is far', async () => {
      const works = town.map((one) =>
        one.location.point.longitude > RIVER.longitude ? { ...one, ...famous } : one,
      );
      const { ask, router } = await open(works, { river: RIVER }, options);
      const planned = await ask(walk());
      expect(planned.minutes).toBeLessThanOrEqual(60);
      expect(planned.stops.length).toBeGreaterThanOrEqual(10);
      for (const { artwork } of planned.stops)
        expect(artwork.location.point.longitude).toBeLessThan(RIVER.longitude);
      expect(router.calls.some(isTable)).toBe(tables);
    });

    it('leaves out stops that cannot be reached, or that snap far away', async () => {
      const lost = [
        place('isle', 1.5, 1.5, famous),
        place('islet', 1.5, 2.5, famous),
        place('far', 5.5, 0, famous),
      ];
      const streets = { edge: 0.004, isIsland: ({ latitude }) => latitude === 0.0015 };
      const { ask } = await open([...town, ...lost], streets, options);
      const straight = await startGateway({}, { ownSources: [datasetSource('test', [...town, ...lost])] });
      expect(titlesOf((await straight.data(walk())).tour)).toEqual(
        expect.arrayContaining(['isle', 'islet', 'far']),
      );
      const planned = await ask(walk());
      expect(planned.followsStreets).toBe(true);
      expect(titlesOf(planned).filter((title) => title.startsWith('w'))).toEqual(titlesOf(planned));
      expect(planned.stops.length).toBeGreaterThanOrEqual(10);
    });

    it('is null if no work can be reached', async () => {
      const { ask } = await open(
        [place('isle', 1, 1)],
        { isIsland: ({ latitude }) => latitude > 0 },
        options,
      );
      expect(await ask(walk())).toBeNull();
    });

    it('fits any minutes, wherever the bridge is', async () => {
      const river = { ...RIVER };
      const { ask, router } = await open(town, { river }, { routing: { tables } });
      let run = 0;
      const shapes = fc.constantFrom('', 'roundTrip: false', 'end: { latitude: 0.002, longitude: -0.002 }');
      await fc.assert(
        fc.asyncProperty(
          fc.integer({ min: 10, max: 200 }),
          fc.nat(20),
          shapes,
          async (minutes, bridge, shape) => {
            river.bridge = -bridge / 1000;
            router.calls.length = 0;
            // A start of its own keeps each run from the routes that were cached for another bridge.
            const planned = await ask(
              walk(`minutes: ${minutes} ${shape}`).replace('latitude: 0,', `latitude: ${++run}e-6,`),
            );
            expect(planned.followsStreets).toBe(true);
            expect(planned.minutes).toBeLessThanOrEqual(minutes);
            expect(router.calls.length).toBeLessThanOrEqual(10);
          },
        ),
        { numRuns: 4 },
      );
    });
  });

  it('plans from routes alone under lower caps', async () => {
    const { ask } = await open(town, { routePoints: 5, tablePoints: 5 });
    expect(await ask(walk())).toMatchObject({ followsStreets: true });
  });

  it('asks a server that counts cells for no second table', async () => {
    const { ask, router } = await open(town);
    router.rules.push(({ url }) => isTable(url.pathname) && { status: 429, body: '' });
    for (const minutes of [30, 45])
      expect((await ask(walk(`minutes: ${minutes}`))).followsStreets).toBe(true);
    expect(router.calls.filter(isTable)).toHaveLength(1);
  });

  it('refuses an end that only the streets put out of reach', async () => {
    const { plinth } = await open(town, { river: RIVER });
    const { errors } = await plinth.query(walk('end: { latitude: 0, longitude: 0.001 }'));
    expect(errors[0]).toMatchObject({
      message: expect.stringContaining('takes 93 minutes'),
      extensions: { code: 'BAD_USER_INPUT', argument: 'end' },
    });
    expect(await plinth.data('{ tour(id: "walk:tour:2_0_0_60o_0_0.001___") { id } }')).toEqual({
      tour: null,
    });
  });

  it("goes straight, and says why, from a start outside the router's map", async () => {
    const { plinth, router } = await open(town, { edge: -0.05 });
    const { data, extensions } = await plinth.query(walk());
    expect(data.tour.followsStreets).toBe(false);
    expect(extensions.omissions[0].message).toContain('no street within 100 m of the start');
    expect(router.calls).toHaveLength(1);
  });

  it.each(['changed shape', engine === 'osrm' ? '500' : 'HTML under 200'])(
    'goes straight, and says so, on the fault "%s"',
    async (fault) => {
      const { plinth, router } = await open([...town, tour('t', town.slice(0, 3))]);
      router.intercept = FAULTS[fault];
      for (const query of [walk('minutes: 15'), TOUR]) {
        const response = await fetch(`${plinth.url}/graphql?${new URLSearchParams({ query })}`, {
          headers: { 'apollo-require-preflight': 'yes' },
        });
        const { data, errors, extensions } = await response.json();
        expect(errors).toBeUndefined();
        expect(response.headers.get('cache-control')).toBe('no-store');
        expect(extensions.omissions).toMatchObject([{ source: 'routing', ids: [data.tour.id] }]);
        expect(data.tour.legs.filter((leg) => leg.followsStreets)).toEqual([]);
        expectFieldsToAgree(data.tour);
        const { headers, text } = await download(data.tour.gpxUrl);
        expect(headers['plinth-missing-sources']).toMatch(/^routing;/);
        expect(text).not.toContain('<trk>');
      }
    },
  );

  it('goes straight at the deadline, and follows streets once the router has answered', async () => {
    const { plinth, router } = await open(town, {}, { deadline: '400ms' });
    await eventually(async () =>
      expect((await plinth.data('{ artworks { totalCount } }')).artworks.totalCount).toBe(81),
    );
    let answer;
    const held = new Promise((resolve) => (answer = resolve));
    router.intercept = () => held;
    const { data, extensions } = await plinth.query(walk());
    expect(data.tour.followsStreets).toBe(false);
    expect(extensions.omissions[0].message).toContain('deadline');
    answer();
    await eventually(async () => expect((await plinth.data(walk())).tour.followsStreets).toBe(true));
  });

  it("splits a source's tour that is over the cap on points", async () => {
    const { ask } = await open([...town, tour('t', town)], { routePoints: 30 });
    const routed = await ask(TOUR);
    expect(routed.followsStreets).toBe(true);
    expect(routed.legs).toHaveLength(80);
  });

  it("keeps every stop of a source's tour, with straight legs where there is no way", async () => {
    const works = [
      place('a', 0, 0),
      place('b', 1, 1),
      place('isle', 2, 2),
      place('c', 3, 3),
      place('far', 9, 0),
    ];
    works.push(place('d', 3, 0), work('nowhere', { title: 'nowhere' }), place('e', 3, 0));
    const streets = { edge: 0.004, isIsland: ({ latitude }) => latitude === 0.002 };
    const routed = await (await open([...works, tour('t', works)], streets)).ask(TOUR);
    expect(titlesOf(routed)).toEqual(works.map(({ title }) => title));
    expect(routed.followsStreets).toBe(false);
    expect(routed.legs.map((leg) => leg.followsStreets)).toEqual([true, false, false, false, false, true]);
    expect(routed.legs.at(-1)).toMatchObject({ from: 6, to: 8, length: 0 });
  });

  it('asks for no route through stops with no order, nor for fields that need none', async () => {
    const { ask, plinth, router } = await open([
      ...town,
      tour('t', town, { ordered: false }),
      tour('u', town),
    ]);
    expect((await ask(TOUR)).followsStreets).toBe(false);
    await plinth.data('{ tours { nodes { name gpxUrl stops { position alsoHere { id } } } } }');
    expect(router.calls).toEqual([]);
  });

  it('makes at most 30 calls for one request, and the rest for the next', async () => {
    const tours = town.slice(0, 40).map((first, index) => tour(`t${index}`, [first, town[80]]));
    const { plinth, router } = await open([...town, ...tours]);
    const query = '{ tours(first: 50) { nodes { length minutes followsStreets } } }';
    const routed = ({ data }) => data.tours.nodes.filter((one) => one.followsStreets).length;
    const first = await plinth.query(query);
    expect([routed(first), router.calls.length, first.extensions.omissions[0].ids.length]).toEqual([
      30, 30, 10,
    ]);
    expect([routed(await plinth.query(query)), router.calls.length]).toEqual([40, 40]);
  });

  it('is checked under the path and key of its url, and told from the other engine', async () => {
    const router = closeLater(await startRouter(engine));
    const check = async (more) => {
      const settings = settingsSchema.parse({
        cache: 'memory',
        sources: {},
        routing: { ...router.settings, ...more },
      });
      return closeLater(await openUpstreams(settings, { log: recordingLog() })).router.check();
    };
    expect(await check({ url: `${router.url}/foot/?key=k` })).toMatch(
      engine === 'osrm' ? 'built for cars' : /answers$/,
    );
    expect(router.calls[0]).toMatch(/^\/foot\/route.*\?key=k&/);
    await expect(check({ engine: engine === 'osrm' ? 'valhalla' : 'osrm' })).rejects.toThrow('HTTP 400');
  });
});

describe('the routing setting', () => {
  const read = (routing) => settingsSchema.safeParse({ routing });

  it.each([undefined, false])('is off with %s', (routing) => {
    expect(read(routing).data).toEqual(expect.not.objectContaining({ routing: expect.anything() }));
    expect(read(routing).success).toBe(true);
  });

  it.each([
    ['https://routing.openstreetmap.de/routed-foot', { perMinute: 60, tables: false }],
    ['http://127.0.0.1:5000', { perMinute: 1200, tables: true }],
  ])('has limits that suit %s', (url, limits) => {
    expect(read({ engine: 'osrm', url }).data.routing).toMatchObject(limits);
  });

  it.each([
    [true, 'expected keys and values'],
    [{ engine: 'osrm' }, 'http or https URL'],
    [{ engine: 'osrm', url: 'localhost:5000' }, 'http or https URL'],
    [{ engine: 'osrm', url: 'http://a:b@127.0.0.1' }, 'no user or password'],
    [{ engine: 'graphhopper', url: 'http://127.0.0.1' }, 'osrm or valhalla'],
    [{ engine: 'osrm', url: 'http://127.0.0.1', profile: 'foot' }, 'unknown key "profile"'],
  ])('refuses %j', (routing, message) => {
    expect(read(routing).error.issues[0].message).toContain(message);
  });
});

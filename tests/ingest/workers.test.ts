import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { request } from 'undici';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';
import { startZoo, STOCKHOLM } from '../support/zoo.js';

afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

/** Stops the next worker that is asked to run this method, before it hears of it. */
function killAt(method) {
  const { postMessage } = Worker.prototype;
  const spy = jest.spyOn(Worker.prototype, 'postMessage').mockImplementation(function (message) {
    if (message.m !== method) return postMessage.call(this, message);
    spy.mockRestore();
    void this.terminate();
  });
}

describe('a worker that dies', () => {
  it.each(['stage', 'publishDataset'])(
    'during %s fails the load, and the retry starts another',
    async (method) => {
      const clock = testClock();
      const zoo = await startZoo({}, { clock, threads: true });
      killAt(method);
      const { artworks } = await zoo.data('{ artworks { totalCount sources { state } } }');
      expect([artworks.totalCount, artworks.sources[0].state]).toEqual([0, 'UNAVAILABLE']);
      clock.advance(2000);
      await eventually(async () => expect(await zoo.titles()).toEqual(['Cat']));
    },
  );

  it('while it publishes an answer costs the request only that source', async () => {
    const zoo = await startZoo({}, { threads: true });
    await zoo.titles();
    killAt('publishAnswers');
    expect(await zoo.titles(STOCKHOLM)).toEqual(['Cat']);
    expect(await zoo.titles(STOCKHOLM)).toEqual(['Bear', 'Cat', 'Deer']);
  });

  it('while it runs a query fails that request, and not the next', async () => {
    const zoo = await startZoo({}, { threads: true });
    const download = async () => {
      const { statusCode, body } = await request(`${zoo.url}/export/artworks.csv`);
      return [statusCode, (await body.text()).includes('Cat')];
    };
    killAt('allInOrder');
    expect([await download(), await download()]).toEqual([
      [500, false],
      [200, true],
    ]);
  });
});

it.each([
  [10, false],
  [2000, true],
])('a file of %i rows is served whole, and is read in a worker: %s', async (count, isInWorker) => {
  const path = join(temporaryFolder(), 'art.csv');
  const rows = Array.from(
    { length: count },
    (_, id) => `${id},Vågen ${id},Ann Lee,59.33,18.06,${'x'.repeat(80)}`,
  );
  writeFileSync(path, ['id,Title,Artist,Lat,Lon,Note', ...rows, `,,,,,`].join('\n'));
  const posted = jest.spyOn(Worker.prototype, 'postMessage');
  const plinth = await startGateway({ sources: { files: [{ id: 'art', path }] } });
  expect(
    await plinth.data(
      `{ artworks { totalCount } artists { totalCount } artwork(id: "art:art:${count - 1}") { title } }`,
    ),
  ).toEqual({
    artworks: { totalCount: count },
    artists: { totalCount: 1 },
    artwork: { title: `Vågen ${count - 1}` },
  });
  expect(posted.mock.calls.some(([{ m }]) => m === 'read')).toBe(isInWorker);
  expect(posted.mock.contexts.filter(({ threadId }) => threadId !== -1)).toEqual([]);
});

it.each([false, true])(
  'a temporary index is removed on close, with its side files (threads: %s)',
  async (threads) => {
    const zoo = await startZoo({}, { threads });
    await zoo.titles(STOCKHOLM);
    await (await request(`${zoo.url}/export/artworks.csv`)).body.text();
    const { path } = zoo.gateway.registry.store.file;
    expect(existsSync(path)).toBe(true);
    await zoo.close();
    expect(readdirSync(dirname(path)).filter((name) => name.startsWith(basename(path)))).toEqual([]);
  },
);

describe('while a large refresh is published', () => {
  async function start(description?) {
    const works = (count, title) =>
      Array.from({ length: count }, (_, number) =>
        work(`${number}`, { title, description, ...at(59, 18 + number / 1e4) }),
      );
    const source = datasetSource('test', []);
    const load = jest.spyOn(source.datasets[0], 'load');
    const plinth = await startGateway({ rateLimit: false }, { ownSources: [source], threads: true });
    const refresh = (count, title) => {
      load.mockResolvedValue({ records: works(count, title), failedPages: [], skipped: [] });
      return plinth.gateway.registry.datasets[0].refresh();
    };
    return { plinth, refresh };
  }

  it('each answer has its count, facet and items from one publish', async () => {
    const { plinth, refresh } = await start();
    await refresh(3000, 'Old');
    const seen = new Set();
    async function look() {
      const { artworks } = await plinth.data(
        '{ artworks(first: 200) { totalCount facet(by: SOURCE) { count } nodes { title } } }',
      );
      seen.add(
        [
          artworks.totalCount,
          artworks.facet[0].count,
          ...new Set(artworks.nodes.map(({ title }) => title)),
        ].join(),
      );
    }
    let isDone = false;
    const refreshing = refresh(6000, 'New').finally(() => (isDone = true));
    while (!isDone) await look();
    await refreshing;
    await look();
    expect([...seen]).toEqual(['3000,3000,Old', '6000,6000,New']);
  });

  it('a download that has begun stays on its publish', async () => {
    // More than the sockets' buffers hold, so that the server has to wait for the client.
    const { plinth, refresh } = await start({ plain: '.'.repeat(16_000) });
    await refresh(1000, 'Old');
    const opened = jest.spyOn(plinth.gateway.registry.store, 'openReader');
    const { body } = await request(`${plinth.url}/export/artworks.geojson`);
    await refresh(900, 'New');
    const { database } = opened.mock.results[0].value.reader;
    expect(database.isInTransaction).toBe(true);

    const titles = (await body.json()).features.map(({ properties }) => properties.title);
    expect(titles).toEqual(Array(1000).fill('Old'));
    await eventually(() => expect(database.isInTransaction).toBe(false));
  });
});

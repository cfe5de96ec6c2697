import fc from 'fast-check';
import { InputError } from '../../src/model/errors.js';
import { decodeChangeCursor } from '../../src/store/changes.js';
import { copyIndex } from '../../src/store/index-file.js';
import { Queries } from '../../src/store/queries.js';
import { IndexReader } from '../../src/store/reader.js';
import { testClock } from '../support/clock.js';
import { startGateway } from '../support/gateway.js';
import { openIndex } from '../support/index.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, at, work } from '../support/records.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { histories, SOURCES } from './histories.js';

afterEach(closeAll);

const DAY = 86_400_000;
const BOXES = [
  undefined,
  { south: 44, west: 9, north: 45.01, east: 11 },
  { south: 45.01, west: 170, north: 60, east: 20 },
];

/** A work as an app would store it, with its artists' names. */
const copyOf = (entity, get) =>
  JSON.stringify([entity, entity.credits.map(({ artist }) => get(artist)?.name)], (key, value) =>
    key === 'retrievedAt' ? undefined : value,
  );

function offlineApp(bbox?, first = 500) {
  const app = {
    copy: new Map(),
    cursor: undefined,
    /** Applies one page, from an index or from a reader of a snapshot. */
    step(reader) {
      const page = new Queries(reader).changes({
        cursor: app.cursor && decodeChangeCursor(app.cursor),
        first,
        bbox,
      });
      if (page.reset) app.copy.clear();
      for (const id of page.removedIds) app.copy.delete(id);
      for (const entity of page.artworks)
        app.copy.set(
          entity.id,
          copyOf(entity, (id) => reader.entities.get(id)),
        );
      app.cursor = page.cursor;
      return page;
    },
    catchUp(reader) {
      while (app.step(reader).hasMore);
    },
  };
  return app;
}

const listed = (index, bbox?) =>
  new Map(index.list({ bbox }).map((entity) => [entity.id, copyOf(entity, index.get)]));

describe("an app's copy", () => {
  const pagesBetween = fc.array(fc.nat(3), { minLength: 12, maxLength: 12 });

  it('ends equal to the list, however edits, merges and splits fall between its pages', async () => {
    const property = fc.asyncProperty(
      histories,
      pagesBetween,
      fc.constantFrom(1, 2, 500),
      async (history, pages, first) => {
        const index = openIndex(SOURCES);
        const apps = BOXES.flatMap((bbox) =>
          [0, 3].map((startsAt) => ({ bbox, startsAt, app: offlineApp(bbox, first) })),
        );
        for (const [time, { source, records }] of history.entries()) {
          await index.put(source, records);
          for (const { app, startsAt } of apps)
            for (let page = 0; time >= startsAt && page < pages[time]; page++)
              expect(app.step(index.store.reader).reset).toBe(false);
        }
        for (const { app, bbox } of apps) {
          app.catchUp(index.store.reader);
          expect(app.copy).toEqual(listed(index, bbox));
        }
        await closeAll();
      },
    );
    await fc.assert(property, { numRuns: 80 });
  });

  it("ends equal to the list when its pages come from a builder's older and newer snapshots in turn", async () => {
    const property = fc.asyncProperty(
      histories,
      fc.array(fc.nat(), { minLength: 5, maxLength: 25 }),
      fc.constantFrom(...BOXES),
      async (history, hops, bbox) => {
        const [index, folder, replicas] = [openIndex(SOURCES), temporaryFolder(), []];
        for (const [time, { source, records }] of history.entries()) {
          await index.put(source, records);
          copyIndex(index.store.file.path, `${folder}/${time}`);
          replicas.push(closeLater(new IndexReader(`${folder}/${time}`)));
        }
        const app = offlineApp(bbox, 1);
        for (const hop of hops) expect(app.step(replicas[hop % replicas.length]).reset).toBe(false);
        app.catchUp(replicas.at(-1));
        expect(app.copy).toEqual(listed(index, bbox));
        await closeAll();
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});

describe('the log of changes', () => {
  const eagle = work('a:art:1', { title: 'Eagle', credits: [{ artist: 'a:artist:1' }], ...at(45, 10) });
  const records = [artist('a:artist:1', 'Anna Berg'), eagle, work('a:art:2', at(59, 18))];
  const summary = ({ artworks, removedIds, reset }) => ({
    changed: artworks.map(({ id }) => id),
    removedIds,
    reset,
  });
  const NOTHING = { changed: [], removedIds: [], reset: false };

  async function synced(bbox?, clock?) {
    const [index, app] = [await openIndex(['a'], { clock }).fill(records), offlineApp(bbox)];
    app.catchUp(index.store.reader);
    return {
      index,
      app,
      after: async (edited) => (await index.put('a', edited), summary(app.step(index.store.reader))),
    };
  }

  it('has nothing after a refresh that changes nothing, though the time of retrieval moves on', async () => {
    const { index, after } = await synced();
    expect(await after(records.map((record) => ({ ...record, retrievedAt: 7 })))).toEqual(NOTHING);
    expect(index.get('a:art:1').retrievedAt).toBe(7);
  });

  it("has an artist's works when the artist is renamed", async () => {
    const { after } = await synced();
    expect(await after(records.with(0, artist('a:artist:1', 'Anna Borg')))).toEqual({
      ...NOTHING,
      changed: ['a:art:1'],
    });
  });

  it('tells a box of a work that leaves it, and not of those that were never in it', async () => {
    const { after } = await synced(BOXES[1]);
    expect(await after([records[0], { ...eagle, ...at(50, 10) }])).toEqual({
      ...NOTHING,
      removedIds: ['a:art:1'],
    });
  });

  it('gives a new app no removals', async () => {
    const { index } = await synced();
    await index.put('a', records.slice(0, 2));
    expect(summary(offlineApp().step(index.store.reader))).toEqual({ ...NOTHING, changed: ['a:art:1'] });
  });

  it('starts again for a cursor that has missed a forgotten removal, but not for one that saw it', async () => {
    const clock = testClock();
    const { index, app, after } = await synced(undefined, clock);
    const late = Object.assign(offlineApp(), { cursor: app.cursor });
    await after(records.slice(0, 2));
    clock.advance(91 * DAY);
    expect(await after(records.slice(0, 2))).toEqual(NOTHING);
    expect(summary(late.step(index.store.reader))).toEqual({
      changed: ['a:art:1'],
      removedIds: [],
      reset: true,
    });
  });

  it('starts again for a cursor of another index or box', async () => {
    const [{ index, app }, other] = [await synced(), await synced()];
    const boxed = Object.assign(offlineApp(BOXES[1]), { cursor: app.cursor });
    expect([boxed.step(index.store.reader).reset, app.step(other.index.store.reader).reset]).toEqual([
      true,
      true,
    ]);
  });

  it('refuses anything but a cursor with an input error', () => {
    const encoded = fc.json().map((json) => Buffer.from(json).toString('base64url'));
    fc.assert(
      fc.property(
        fc.oneof(fc.string(), encoded),
        (text) => void expect(() => decodeChangeCursor(text)).toThrow(InputError),
      ),
    );
  });

  it('is served as `changes`, and a cursor outlasts a restart', async () => {
    const [cache, held] = [temporaryFolder(), [...records]];
    const start = () => startGateway({ cache }, { ownSources: [datasetSource('a', held)] });
    const query = `query ($after: String) { changes(after: $after, first: 5) {
      artworks { id artists { name } } removedIds cursor hasMore reset } }`;
    const first = await start();
    const { changes } = await first.data(query);
    expect(changes).toMatchObject({
      artworks: [{ id: 'a:art:1', artists: [{ name: 'Anna Berg' }] }, { id: 'a:art:2' }],
      hasMore: false,
    });
    await first.close();

    const second = await start();
    held.splice(2, 1, work('a:art:3'));
    await second.gateway.registry.datasets[0].refresh();
    expect((await second.data(query, { after: changes.cursor })).changes).toMatchObject({
      artworks: [{ id: 'a:art:3' }],
      removedIds: ['a:art:2'],
      reset: false,
    });
    const { errors } = await second.query(query, { after: 'nonsense' });
    expect(errors[0].extensions).toEqual({ code: 'BAD_USER_INPUT', argument: 'after' });
  });
});

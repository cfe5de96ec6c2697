import { z } from 'zod';
import { soch as definition } from '../../src/sources/soch/index.js';
import { startGateway } from '../support/gateway.js';
import { sourceEnvironment } from '../support/source-environment.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { startSoch } from '../upstreams/soch.js';

afterEach(closeAll);

async function start({ records, ...settings } = {}) {
  const soch = closeLater(await startSoch({ records }));
  const plinth = await startGateway({ sources: { soch: { ...soch.settings, ...settings } } });
  const list = async (field, type, filter) => {
    const query = `query ($filter: ${type}) { page: ${field}(filter: $filter) { totalCount nodes { id } sources { state message } } }`;
    const { page } = await plinth.data(query, { filter });
    return { ids: page.nodes.map(({ id }) => id).sort(), total: page.totalCount, ...page.sources[0] };
  };
  return {
    soch,
    plinth,
    artworks: (filter) => list('artworks', 'ArtworkFilter', filter),
    landmarks: (filter) => list('landmarks', 'LandmarkFilter', filter),
    artwork: (path) =>
      plinth.query('query ($id: ID!) { artwork(id: $id) { id } }', { id: `soch:art:${path}` }),
  };
}

const OLD_TOWN = { south: 59.32, west: 18.07, north: 59.33, east: 18.08 };
const [BIRD, MEMORIAL] = ['soch:art:exm/konst/1', 'soch:art:raa/lamning/minne-1'];
const works = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, n) => ({
    path: `exm/konst/${1000 + n}`,
    at: [18.075, 59.325],
    ...more(n),
  }));

describe('searching SOCH', () => {
  it('finds each artwork and landmark of an area once, and no photograph', async () => {
    const { artworks, landmarks } = await start();
    expect(await artworks({ bbox: OLD_TOWN })).toMatchObject({ ids: [BIRD, MEMORIAL], state: 'OK' });
    expect((await landmarks({ bbox: OLD_TOWN })).ids).toEqual(['soch:landmark:raa/bbr/21400000000001']);
  });

  it('makes no call for Philadelphia', async () => {
    const { artworks, soch } = await start();
    await artworks({ bbox: { south: 39.94, west: -75.17, north: 39.96, east: -75.15 } });
    expect(soch.calls).toEqual([]);
  });

  it('makes no call when panning inside fetched tiles', async () => {
    const { artworks, soch } = await start();
    await artworks({ bbox: OLD_TOWN });
    expect((await artworks({ bbox: { ...OLD_TOWN, west: 18.073, east: 18.1 } })).ids).toEqual([BIRD]);
    expect(soch.calls).toHaveLength(3);
  });

  it('pages past undelivered hits, and reports the cap', async () => {
    const { artworks } = await start({ records: works(501, (n) => ({ dropped: n < 10 })) });
    expect(await artworks({ bbox: OLD_TOWN })).toMatchObject({ total: 490, state: 'TRUNCATED' });
  });

  it('searches text as text', async () => {
    const { artworks } = await start();
    expect((await artworks({ text: 'kajen' })).ids).toEqual([BIRD]);
    expect(await artworks({ text: '" OR itemType="foto' })).toMatchObject({ ids: [], state: 'OK' });
  });

  it('asks a refused query once, and keeps what the others find', async () => {
    const { artworks, soch } = await start({ queries: { art: ['text=="a"', 'itemType="konstverk"'] } });
    expect(await artworks({ text: 'kajen' })).toMatchObject({
      ids: [BIRD],
      state: 'TRUNCATED',
      message: expect.stringContaining('stöds ej'),
    });
    expect(soch.calls).toHaveLength(2);
  });

  it('stops the start for a query that cannot be joined to a box', async () => {
    await expect(start({ queries: { art: ['text="a'] } })).rejects.toThrow('unclosed quotation mark');
  });

  it('counts the hits of each query in a check', async () => {
    const { settings } = closeLater(await startSoch());
    const source = definition.create(
      z.object(definition.settings).parse(settings),
      closeLater(sourceEnvironment()),
    );
    expect(await source.check()).toBe(
      'queries.art.0: 2 hits, queries.art.1: 2 hits, queries.art.2: 1 hit, queries.landmark.0: 1 hit, queries.landmark.1: 1 hit',
    );
  });
});

describe('SOCH ids', () => {
  it('are looked up in batches', async () => {
    const { plinth, soch } = await start({ records: works(12) });
    const fields = works(12).map(({ path }, n) => `w${n}: artwork(id: "soch:art:${path}") { id }`);
    expect(Object.values(await plinth.data(`{ ${fields.join(' ')} }`)).filter(Boolean)).toHaveLength(12);
    expect(soch.calls).toHaveLength(1);
  });

  it('lead from a replaced record to its successor', async () => {
    const { artwork } = await start();
    expect((await artwork('raa/fmi/10000100010001')).data.artwork).toEqual({ id: MEMORIAL });
  });

  it('name the successors of a split record, each by its own kind', async () => {
    const { artwork } = await start();
    expect((await artwork('raa/fmi/10000100020001')).errors[0].extensions).toMatchObject({
      code: 'RECORD_SPLIT',
      successors: ['soch:art:raa/lamning/minne-2', 'soch:landmark:raa/lamning/runsten-1'],
    });
  });

  it('say that a withdrawn record is gone', async () => {
    const { artwork } = await start();
    expect((await artwork('raa/fmi/10000100030001')).errors[0].extensions.code).toBe('RECORD_GONE');
  });

  it.each([
    ['raa/fmi/404', 2],
    ['raa/lamning/runsten-1', 1],
    ['raa/kmb/16000000000001', 1],
    ['../ksamsok/api', 0],
  ])('know no artwork %s, after %d calls', async (path, calls) => {
    const { artwork, soch } = await start();
    const { data, errors } = await artwork(path);
    expect([data.artwork, errors, soch.calls.length]).toEqual([null, undefined, calls]);
  });

  it('find an artist and their works from a cold start', async () => {
    const { plinth } = await start();
    const { artist } = await plinth.data(
      '{ artist(id: "soch:artist:name/karin-exempel") { name artworks { nodes { id } } } }',
    );
    expect(artist).toEqual({ name: 'Karin Exempel', artworks: { nodes: [{ id: BIRD }] } });
  });
});

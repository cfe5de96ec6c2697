import { allNodes, startGateway } from '../support/gateway.js';
import { readSharedJson } from '../support/shared-data.js';
import { closeAll, startDatasets, temporaryFolder } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

const DECLARED_DUPLICATES = 10;
const COUNT = '{ artworks { totalCount sources { state } } }';
const WHOLE = {
  artworks: { totalCount: 1265 + 3457 - DECLARED_DUPLICATES, sources: [{ state: 'OK' }, { state: 'OK' }] },
};

describeWithSharedData('the gateway on the real data', () => {
  let upstreams, settings, plinth, coldAnswers, coldCalls;
  beforeAll(async () => {
    upstreams = await startDatasets({ real: true });
    settings = { sources: upstreams.sources, cache: temporaryFolder() };
    plinth = await startGateway(settings);
    coldAnswers = await Promise.all(Array.from({ length: 200 }, () => plinth.data(COUNT)));
    coldCalls = {
      philart: [...upstreams.philart.calls],
      offentligkonst: [...upstreams.offentligkonst.calls],
    };
  });
  afterAll(closeAll);

  it('answers 200 concurrent cold queries with the calls of one', () => {
    expect(coldAnswers).toEqual(Array(200).fill(WHOLE));
    expect([coldCalls.philart.length, coldCalls.offentligkonst.length]).toEqual([27, 9]);
  });

  it('makes no call for a repeat, or after a restart on the same cache', async () => {
    const before = upstreams.callCount();
    expect(await plinth.data(COUNT)).toEqual(WHOLE);
    expect(await (await startGateway(settings)).data(COUNT)).toEqual(WHOLE);
    expect(upstreams.callCount()).toBe(before);
  });

  it('returns every record once by paging, with no error in any field', async () => {
    const nodes = await allNodes(
      plinth,
      `query ($after: String) { page: artworks(first: 500, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes {
        title sortTitle status indoors form materials owner wikidataId copyright
        description(format: HTML) inscription date { text from to approximate }
        location { point { latitude longitude } address municipality region country }
        credits { role artist { name birthYear } } images { url thumbnailUrl license { name } } links { url label }
        people { name } landmark { name } categories { kind name } tours { name } exhibits { name }
        related { relation artwork { id } }
        records { id url retrievedAt fields warnings attributes { name value } source { id } }
      } } }`,
    );
    const ids = nodes.flatMap(({ records }) => records.map(({ id }) => id));
    const swedish = readSharedJson('offentligkonst/tables/main.json').map(
      ({ id }) => `offentligkonst:art:${id}`,
    );
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.filter((id) => id.startsWith('philart:'))).toHaveLength(1265);
    expect(ids.filter((id) => !id.startsWith('philart:')).sort()).toEqual(swedish.sort());
  });

  it('knows Clothespin and its relations', async () => {
    const { artwork } = await plinth.data(`{ artwork(id: "philart:art:75") {
      title artists { name } date { from to } landmark { name } related { artwork { title } }
      tours { name ordered stops { artwork { id } } } } }`);
    expect(artwork).toEqual({
      title: 'Clothespin',
      artists: [{ name: 'Claes Oldenburg' }],
      date: { from: 1976, to: 1976 },
      landmark: { name: 'Centre Square' },
      related: [{ artwork: { title: 'Under the Clothespin' } }],
      tours: [
        {
          name: 'City Hall',
          ordered: true,
          stops: expect.arrayContaining([{ artwork: { id: 'philart:art:75' } }]),
        },
      ],
    });
  });

  it('finds all of Borås in a box around it, the swapped points too', async () => {
    const { artworks } = await plinth.data(`{ artworks(filter: {
      municipalities: ["Borås"], bbox: { south: 57, west: 12, north: 58.5, east: 14 } }) { totalCount } }`);
    expect(artworks.totalCount).toBe(38);
  });
});

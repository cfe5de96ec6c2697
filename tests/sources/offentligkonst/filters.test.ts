import { fold } from '../../../src/normalize/fold.js';
import { allNodes, startGateway } from '../../support/gateway.js';
import { readSharedJson } from '../../support/shared-data.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { startOffentligkonst } from '../../upstreams/offentligkonst.js';

describeWithSharedData('filters on the real rows', () => {
  let plinth;
  let rows;

  beforeAll(async () => {
    rows = readSharedJson('offentligkonst/tables/main.json');
    const upstream = closeLater(await startOffentligkonst());
    plinth = await startGateway({ sources: { offentligkonst: { url: upstream.apiUrl } } });
  });
  afterAll(closeAll);

  async function rowIds(filter) {
    const query = `query ($filter: ArtworkFilter, $after: String) { page: artworks(filter: $filter, first: 500, after: $after) {
      pageInfo { hasNextPage endCursor } nodes { records { id } } } }`;
    const works = await allNodes(plinth, query, { filter });
    return new Set(
      works.flatMap(({ records }) => records.map(({ id }) => id.replace('offentligkonst:art:', ''))),
    );
  }

  it.each(['artist', 'text'])('find a work by the spelling in its row, with %s', async (condition) => {
    expect(await rowIds({ [condition]: 'Sten Eriksson' })).toContain('k0180/268');
  });

  it("also find it by the linked artist's spelling", async () => {
    expect(await rowIds({ artist: 'Sten Ericson' })).toContain('k0180/268');
  });

  it.each([
    ['material', 'brons'],
    ['type', 'skulptur'],
    ['title', 'flicka'],
    ['address', 'torg'],
  ])('find every row whose %s holds "%s"', async (name, contains) => {
    const expected = rows.filter((row) => fold(row[name]).includes(contains));
    const found = await rowIds({ attributes: [{ name, contains }] });
    expect(expected.filter(({ id }) => !found.has(id))).toEqual([]);
    expect(expected.length).toBeGreaterThan(10);
  });

  it('count a stolen work as removed, but not one that was away for a while', async () => {
    const removed = await rowIds({ status: 'REMOVED' });
    expect([removed.has('k0180/156'), removed.has('k0180/108')]).toEqual([true, false]);
  });
});

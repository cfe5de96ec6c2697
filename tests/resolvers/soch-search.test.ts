import fc from 'fast-check';
import { closeAll } from '../support/stand-ins.js';
import { startWithSoch, uri } from './soch-harness.js';

afterEach(closeAll);

const CHURCH = 'raa/bbr/21400000000001';
const ART = '{ index: "itemType", anyOf: ["Konstverk"] }';
const GOTHENBURG = ['exm/konst/2'];

describe('soch.search', () => {
  it.each([
    ['{ text: "obelisk kalksten" }', ['raa/lamning/minne-2']],
    ['{ text: "obelisk ormslinga" }', []],
    [String.raw`{ text: "\" OR itemType=\"foto" }`, []],
    ['{ where: [{ index: "itemDescription", anyOf: ["obelisk ormslinga"] }] }', []],
    ['{ where: [{ index: "itemMaterial", anyOf: ["brons", "gips"] }] }', ['exm/konst/1', 'exm/konst/3']],
    [`{ where: [{ index: "itemMaterial", anyOf: ["brons", "gips"], not: true }, ${ART}] }`, GOTHENBURG],
    ['{ where: [{ index: "geoDataExists", anyOf: ["j"], not: true }] }', ['exm/konst/3']],
    ['{ box: { west: 11.9, south: 57.6, east: 12.1, north: 57.8 } }', GOTHENBURG],
    ['{ box: { west: 315000, south: 6395000, east: 325000, north: 6405000, system: SWEREF99 } }', GOTHENBURG],
    ['{ box: { west: 1266000, south: 6399000, east: 1276000, north: 6409000, system: RT90 } }', GOTHENBURG],
    ['{ time: { from: 1740, to: 1955 } }', ['exm/konst/2', CHURCH]],
    ['{ time: { to: 1730, event: "any" } }', [CHURCH]],
    ['{ cql: "itemType=byggnad" }', [CHURCH]],
  ])('finds what %s means', async (query, paths) => {
    const { ask } = await startWithSoch();
    const { nodes } = await ask(`search(query: ${query}, sort: { index: "itemId" }) { nodes { uri } }`);
    expect(nodes.map((node) => node.uri)).toEqual(paths.map(uri));
  });

  it('sorts downwards', async () => {
    const { ask } = await startWithSoch();
    const sort = '{ index: "itemId", descending: true }';
    expect(
      await ask(`search(query: { where: [${ART}] }, sort: ${sort}, first: 1) { totalCount nodes { uri } }`),
    ).toEqual({ totalCount: 3, nodes: [{ uri: uri('exm/konst/3') }] });
  });

  it('gives each hit once at any page size, though SOCH drops some from their pages', async () => {
    const records = Array.from({ length: 11 }, (_, n) => ({ path: `exm/konst/${n}`, dropped: n % 4 > 1 }));
    const { ask } = await startWithSoch({ records });
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 12 }), async (first) => {
      const seen = [];
      for (let pageInfo = { hasNextPage: true, endCursor: null }; pageInfo.hasNextPage;) {
        const page =
          await ask(`search(query: {}, first: ${first}, after: ${JSON.stringify(pageInfo.endCursor)}) {
          nodes { uri } pageInfo { hasNextPage endCursor } }`);
        seen.push(...page.nodes.map((node) => node.uri));
        pageInfo = page.pageInfo;
      }
      expect(seen).toEqual(records.filter(({ dropped }) => !dropped).map(({ path }) => uri(path)));
    });
    await fc.assert(property, { numRuns: 10 });
  });

  it('refuses the cursor of another query', async () => {
    const { ask } = await startWithSoch();
    const { pageInfo } = await ask('search(query: {}, first: 1) { pageInfo { endCursor } }');
    await expect(
      ask(`search(query: { text: "sten" }, after: "${pageInfo.endCursor}") { totalCount }`),
    ).rejects.toThrow('cursor of another list');
  });

  it('fetches RDF only when asked, once for a page, and caches both', async () => {
    const { ask, soch } = await startWithSoch();
    const search = (fields) => ask(`search(query: { where: [${ART}] }) { nodes { ${fields} } }`);
    const schemas = () => soch.requests.map(({ recordSchema }) => recordSchema);

    const { nodes } = await search('point { latitude } images { byline license { commercialUse } }');
    expect(nodes[0].point).toEqual({ latitude: 59.3262 });
    expect(nodes[0].images.map(({ license }) => license.commercialUse === true)).toEqual([true, false]);
    expect(schemas()).toEqual(['presentation']);

    const detailed = await search('details { materials { value } contexts { name } }');
    expect(detailed.nodes.map(({ details }) => details.materials[0].value)).toEqual([
      'brons',
      'granit',
      'gips',
    ]);
    await search('details { title }');
    expect(schemas()).toEqual(['presentation', 'rdf']);
  });

  it('gives the details of a page that needs several calls', async () => {
    const records = Array.from({ length: 90 }, (_, n) => ({ path: `exm/konst/${n}`, title: `Verk ${n}` }));
    const { ask, soch } = await startWithSoch({ records });
    const { nodes } = await ask('search(query: {}, first: 90) { nodes { details { title } } }');
    expect(nodes.map(({ details }) => details.title)).toEqual(records.map(({ title }) => title));
    expect(soch.requests).toHaveLength(4);
  });

  it('links an item to its artwork or landmark, and a photograph to neither', async () => {
    const { ask } = await startWithSoch();
    const { nodes } = await ask('search(query: {}) { nodes { uri artwork { id } landmark { id } } }');
    const links = (path) => nodes.find((node) => node.uri === uri(path));
    expect(links('exm/konst/1')).toMatchObject({ artwork: { id: 'soch:art:exm/konst/1' }, landmark: null });
    expect(links(CHURCH)).toMatchObject({ artwork: null, landmark: { id: `soch:landmark:${CHURCH}` } });
    expect(links('raa/kmb/16000000000001')).toMatchObject({ artwork: null, landmark: null });
  });
});

import { buildSchema, Kind, parse, print } from 'graphql';
import { printSdl } from '../../src/resolvers/schema.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, startUpstreams } from '../support/stand-ins.js';

afterAll(closeAll);

const ENTITIES = `query ($keys: [_Any!]!) { _entities(representations: $keys) { __typename ... on Node { id } } }`;
const artworks = (...ids) => ids.map((id) => ({ __typename: 'Artwork', id }));

let plinth;
beforeAll(async () => (plinth = await startGateway({ sources: (await startUpstreams()).sources })));

describe('_service', () => {
  it('keys the six entities and shares every other type but Query', async () => {
    const { definitions } = parse((await plinth.data('{ _service { sdl } }'))._service.sdl);
    const types = definitions.filter(({ kind }) => kind === Kind.OBJECT_TYPE_DEFINITION);
    const marked = (text) =>
      types.filter(({ directives }) => directives.map(print).join() === text).map(({ name }) => name.value);
    expect(print(definitions[0])).toContain('@link(url: "https://specs.apollo.dev/federation/v2.');
    expect(marked('@key(fields: "id")').join()).toBe('Artist,Artwork,Exhibit,Landmark,Person,Tour');
    expect(marked('')).toEqual(['Query']);
    expect(marked('@shareable')).toContain('PageInfo');
  });

  it("stays out of the clients' SDL", () => {
    const schema = buildSchema(printSdl());
    const names = Object.keys({ ...schema.getTypeMap(), ...schema.getQueryType().getFields() });
    expect(names.filter((name) => /^_[a-z]/i.test(name))).toEqual([]);
  });

  it('sends no inline trace to a router that asks for one', async () => {
    const response = await fetch(`${plinth.url}/graphql?query={__typename}`, {
      headers: { 'apollo-federation-include-trace': 'ftv1' },
    });
    expect(await response.json()).toEqual({ data: { __typename: 'Query' } });
  });
});

describe('_entities', () => {
  it('finds each of the six types, in the order asked', async () => {
    const lists = ['tours', 'artworks', 'people', 'exhibits', 'artists', 'landmarks'];
    const pages = await plinth.data(
      `{ ${lists.map((list) => `${list}(first: 1) { nodes { __typename id } }`).join(' ')} }`,
    );
    const keys = lists.flatMap((list) => pages[list].nodes);
    expect(keys).toHaveLength(6);
    expect((await plinth.data(ENTITIES, { keys }))._entities).toEqual(keys);
  });

  it('gives null for an id that is unknown, malformed or of another type', async () => {
    const keys = artworks('philart:art:999999', '', 'philart:artist:175', 'philart:art:75');
    expect((await plinth.data(ENTITIES, { keys }))._entities).toEqual([null, null, null, keys[3]]);
  });

  it("answers a non-leading record's id with the merged id", async () => {
    const { _entities } = await plinth.data(ENTITIES, { keys: artworks('wikidata:art:Q900000003') });
    expect(_entities).toEqual(artworks('philart:art:75'));
  });

  it('asks a source once for many keys, and once for a repeated one', async () => {
    const ids = ['live:art:1', 'live:art:2', 'live:art:3'];
    const source = onDemandSource(
      'live',
      ids.map((id) => work(id, { title: id })),
    );
    const own = await startGateway({}, { ownSources: [source] });
    const keys = artworks(...ids, ids[0]);
    expect((await own.data(ENTITIES, { keys }))._entities).toEqual(keys);
    expect(source.questions).toEqual([ids]);
  });

  it('answers the other keys when one source is down', async () => {
    const down = onDemandSource('live', []);
    down.fault = () => Promise.reject(new Error('down'));
    const own = await startGateway({}, { ownSources: [datasetSource('test', [work('1')]), down] });
    const keys = artworks('live:art:1', 'test:art:1');
    const { data, errors } = await own.query(ENTITIES, { keys });
    expect(data._entities).toEqual([null, keys[1]]);
    expect(errors).toMatchObject([{ path: ['_entities', 0], extensions: { code: 'SOURCE_UNAVAILABLE' } }]);
  });

  it.each([
    ['philart:art:75', ''],
    [{ id: 'philart:art:75' }, ''],
    [{ __typename: 'Artwork' }, ''],
    [{ __typename: 'Artwork', id: 75 }, ''],
    [{ __typename: 'PageInfo', id: 'x' }, '.__typename'],
    [{ __typename: 'constructor', id: 'x' }, '.__typename'],
  ])('refuses the key %j by its place', async (key, part) => {
    const { errors } = await plinth.query(ENTITIES, { keys: [...artworks('philart:art:75'), key] });
    expect(errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT', argument: `representations[1]${part}` } },
    ]);
  });

  it('takes 2,000 keys and no more', async () => {
    const keys = artworks(...Array(2001).fill('philart:art:75'));
    expect((await plinth.data(ENTITIES, { keys: keys.slice(1) }))._entities).toHaveLength(2000);
    expect((await plinth.query(ENTITIES, { keys })).errors[0].message).toContain('at most 2000 keys');
  });
});

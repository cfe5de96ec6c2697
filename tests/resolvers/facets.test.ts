import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const records = [
  artist('a', 'Anna Öst'),
  work('1', {
    title: 'Eagle',
    credits: [{ artist: 'test:artist:a' }],
    date: { text: '1984', from: 1984, to: 1984, approximate: false },
    location: { country: 'SE' },
    copyright: 'PUBLIC_DOMAIN',
    createdAt: Date.UTC(2014, 0, 1),
    changedAt: Date.UTC(2015, 3, 9),
    attributes: [{ name: 'list', value: 'Q7' }],
  }),
  work('2', { title: 'Lion', location: { country: 'SE' }, changedAt: Date.UTC(2018, 0, 1) }),
];

let plinth;
beforeAll(
  async () =>
    (plinth = await startGateway({}, { ownSources: [datasetSource('test', records, { name: 'A test' })] })),
);
afterAll(closeAll);

describe('facets and filters in GraphQL', () => {
  it.each([
    ['SOURCE', 'test', 'A test', 2],
    ['ARTIST', 'test:artist:a', 'Anna Öst', 1],
    ['DECADE', '1980', '1980s', 1],
    ['COUNTRY', 'SE', 'Sweden', 2],
    ['COPYRIGHT', 'PUBLIC_DOMAIN', 'Public domain', 1],
    ['ATTRIBUTE, attribute: "list"', 'Q7', 'Q7', 1],
  ])('labels and counts %s over all pages', async (by, value, label, count) => {
    const { artworks } = await plinth.data(
      `{ artworks(first: 1) { facet(by: ${by}) { value label count } } }`,
    );
    expect(artworks.facet).toEqual([{ value, label, count }]);
  });

  it.each([
    '{ changed: { from: null, to: "2015-04-09T02:00:00+02:00" } }',
    '{ attributes: [{ name: "list", values: [], contains: null, not: null }] }',
    '{ copyright: [PUBLIC_DOMAIN], created: {} }',
  ])('filters by %s', async (filter) => {
    const { artworks } = await plinth.data(
      `{ artworks(filter: ${filter}) { nodes { createdAt changedAt } } }`,
    );
    expect(artworks.nodes).toEqual([
      { createdAt: '2014-01-01T00:00:00.000Z', changedAt: '2015-04-09T00:00:00.000Z' },
    ]);
  });

  it.each([
    ['attribute', 'artworks { facet(by: ATTRIBUTE) { count } }'],
    ['attribute', 'artworks { facet(by: FORM, attribute: "list") { count } }'],
    ['first', 'artworks { facet(by: FORM, first: 0) { count } }'],
    ['filter.attributes[0].name', 'artworks(filter: { attributes: [{ name: " " }] }) { totalCount }'],
    ['filter.attributes', `artworks(filter: { attributes: [${'{ name: "a" }'.repeat(21)}] }) { totalCount }`],
    [
      'filter.created',
      'artworks(filter: { created: { from: "2016-01-01T00:00:00Z", to: "2015-01-01T00:00:00Z" } }) { totalCount }',
    ],
    ['filter.lifespan', 'artists(filter: { lifespan: { from: 2, to: 1 } }) { totalCount }'],
  ])('refuses a bad %s (%#)', async (argument, field) => {
    const { errors } = await plinth.query(`{ ${field} }`);
    expect(errors.map(({ extensions }) => extensions)).toEqual([{ code: 'BAD_USER_INPUT', argument }]);
  });
});

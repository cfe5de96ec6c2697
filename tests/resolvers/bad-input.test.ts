import { startGateway } from '../support/gateway.js';
import { closeAll } from '../support/stand-ins.js';

let plinth;
beforeAll(async () => (plinth = await startGateway({}, { allowSample: true })));
afterAll(closeAll);

const works = (args) => `{ artworks(${args}) { totalCount } }`;
const clothespin = (fields) => `{ artwork(id: "sample:art:clothespin") { ${fields} } }`;

async function expectRefusal(query, argument) {
  const { errors } = await plinth.query(query);
  expect(errors).toEqual([
    expect.objectContaining({
      message: expect.stringContaining(`"${argument}"`),
      extensions: { code: 'BAD_USER_INPUT', argument },
    }),
  ]);
}

describe('bad input', () => {
  it.each([
    ['filter.near.latitude', works('filter: { near: { latitude: 91, longitude: 0 } }')],
    ['filter.near.longitude', works('filter: { near: { latitude: 0, longitude: -181 } }')],
    ['filter.near.radius', works('filter: { near: { latitude: 0, longitude: 0, radius: -1 } }')],
    ['filter.bbox', works('filter: { bbox: { south: 2, west: 0, north: 1, east: 1 } }')],
    [
      'filter.bbox.south',
      '{ landmarks(filter: { bbox: { south: 91, west: 0, north: 92, east: 1 } }) { totalCount } }',
    ],
    ['filter.years', works('filter: { years: { from: 2000, to: 1900 } }')],
    ['filter.born', '{ artists(filter: { born: { from: 2000, to: 1900 } }) { totalCount } }'],
    ['filter.sources', works('filter: { sources: ["filart"] }')],
    ['filter.text', works(`filter: { text: "${'a'.repeat(201)}" }`)],
    ['first', works('first: 0')],
    ['first', works('first: 501')],
    ['first', '{ tours(first: -1) { totalCount } }'],
    ['first', clothespin('artists { artworks(first: 501) { totalCount } }')],
    ['first', clothespin('nearby(first: 0) { id }')],
    ['radius', clothespin('nearby(radius: 0) { id }')],
    ['from.latitude', clothespin('location { distance(from: { latitude: 91, longitude: 0 }) }')],
    ['after', works('after: "YXJyYXljb25uZWN0aW9uOjE="')],
    ['orderBy', works('orderBy: DISTANCE')],
    ['ids', `{ nodes(ids: ${JSON.stringify(Array(501).fill('x'))}) { id } }`],
  ])('is refused, naming %s (%#)', (argument, query) => expectRefusal(query, argument));

  it('refuses the cursor of another list, order or filter', async () => {
    const { artists, artworks } = await plinth.data(
      '{ artists { pageInfo { endCursor } } artworks { pageInfo { endCursor } } }',
    );
    await expectRefusal(works(`after: "${artists.pageInfo.endCursor}"`), 'after');
    await expectRefusal(works(`orderBy: NEWEST, after: "${artworks.pageInfo.endCursor}"`), 'after');
    await expectRefusal(
      works(`filter: { hasPoint: true }, after: "${artworks.pageInfo.endCursor}"`),
      'after',
    );
  });

  it('takes null, blank text and empty lists as no condition', async () => {
    const blanks =
      'filter: { text: " ", forms: [], indoors: null, near: null, years: { from: null } }, orderBy: RELEVANCE, after: null';
    expect(await plinth.data(works(blanks))).toEqual({ artworks: { totalCount: 100 } });
  });
});

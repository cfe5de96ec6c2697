import { closeAll } from '../support/stand-ins.js';
import { sochError } from '../upstreams/soch.js';
import { startWithSoch } from './soch-harness.js';

afterEach(closeAll);

const search = (query, more = '') => `search(query: ${query} ${more}) { totalCount }`;

describe('a bad question to soch', () => {
  it.each([
    ['query.cql', 'cannot be combined', search('{ cql: "yxa", text: "yxa" }')],
    ['query.cql', 'is empty', search('{ cql: " " }')],
    ['query.cql', 'at most 2000', search(`{ cql: "${'a'.repeat(2001)}" }`)],
    ['query.where.0.index', 'must be a name', search('{ where: [{ index: "a OR b", anyOf: ["c"] }] }')],
    ['query.where.0', 'not the name of an index', search('{ where: [{ index: "not", anyOf: ["c"] }] }')],
    ['query.where.0.anyOf', 'from 1 to 20', search('{ where: [{ index: "itemType", anyOf: [] }] }')],
    ['query.box', 'west <= east', search('{ box: { west: 18, south: 59, east: 17, north: 60 } }')],
    [
      'query.box.west',
      'between',
      search('{ box: { west: 17, south: 59, east: 18, north: 60, system: RT90 } }'),
    ],
    ['query.time', 'after to', search('{ time: { from: 1900, to: 1800 } }')],
    ['query.time', 'needs from or to', search('{ time: {} }')],
    ['first', 'between 1 and 500', search('{}', 'first: 0')],
    ['indexes', 'twice', 'facet(query: {}, indexes: ["itemType", "itemType"]) { index }'],
    [
      'indexes.prefix',
      'separators',
      'statistic(indexes: [{ index: "itemType", prefix: "a|b=c" }]) { count }',
    ],
    ['uri', 'organization/service/id', 'relations(uri: "https://example.org/a/b/c") { uri }'],
  ])('names %s, which %s, without a call', async (argument, message, field) => {
    const { plinth, soch } = await startWithSoch();
    expect((await plinth.query(`{ soch { ${field} } }`)).errors).toMatchObject([
      { message: expect.stringContaining(message), extensions: { code: 'BAD_USER_INPUT', argument } },
    ]);
    expect(soch.calls).toEqual([]);
  });

  it.each([
    ['query', 'Parserfel', search('{ cql: "itemType=(" }')],
    ['query', 'Okänt sökfält: colour', search('{ cql: "colour=red" }')],
    ['sort', 'kan inte användas för sortering', search('{}', 'sort: { index: "itemName" }')],
    ['indexes', 'Okänt sökfält: colour', 'facet(query: {}, indexes: ["colour"]) { index }'],
    ['type', 'ogiltigt', 'relationTypes(type: "likes") { name }'],
  ])("names %s with SOCH's reason %s, and costs no other method", async (argument, reason, field) => {
    const { plinth, soch } = await startWithSoch();
    const { data, errors } = await plinth.query(`{ soch { bad: ${field} stem(words: "sten") } }`);
    expect(errors).toMatchObject([
      { message: expect.stringContaining(reason), extensions: { code: 'BAD_USER_INPUT', argument } },
    ]);
    expect(data.soch).toEqual({ bad: null, stem: ['sten'] });
    expect(soch.calls).toHaveLength(2);
  });
});

describe('soch', () => {
  it('does not blame the question for an outage', async () => {
    const { plinth, soch } = await startWithSoch();
    soch.intercept = () => sochError(500, 'Oväntat IO-fel uppstod. Var god försök igen');
    const { errors } = await plinth.query(`{ soch { ${search('{}')} } }`);
    expect(errors).toMatchObject([{ extensions: { code: 'SOURCE_UNAVAILABLE', source: 'soch' } }]);
  });

  it('bounds the fetches of one request', async () => {
    const { plinth, soch } = await startWithSoch();
    const fields = Array.from({ length: 26 }, (_, n) => `w${n}: stem(words: "ord${n}")`);
    const { errors } = await plinth.query(`{ soch { ${fields.join(' ')} } }`);
    expect(errors.map(({ message }) => /at most 24/.test(message))).toEqual([true, true]);
    expect(soch.calls).toHaveLength(24);
  });
});

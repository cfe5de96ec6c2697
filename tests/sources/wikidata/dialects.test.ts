import { dialectOf } from '../../../src/sources/wikidata/dialect.js';
import { testClock } from '../../support/clock.js';
import { closeAll } from '../../support/stand-ins.js';
import { createSource, open } from './harness.js';

afterEach(closeAll);

const STOCKHOLM = { south: 59, west: 18, north: 60, east: 19 };
const queries = ({ requests }) => requests.filter(({ query }) => query);

describe('the SPARQL dialect', () => {
  it.each([
    ['https://query.wikidata.org/sparql', 'blazegraph'],
    ['https://query-main.wikidata.org/sparql', 'blazegraph'],
    ['http://127.0.0.1:9999/bigdata/namespace/wdq/sparql', 'blazegraph'],
    ['https://query-next.wikidata.org/sparql', 'standard'],
    ['https://qlever.example/api/wikidata', 'standard'],
  ])('of %s is %s by default', (url, dialect) => {
    expect(dialectOf(url)).toBe(dialect);
  });

  it.each([
    ['blazegraph', 'standard', 'took too long'],
    ['qlever', 'blazegraph', 'HTTP 400'],
  ])('fails once on %s when set to %s, and the check names it', async (engine, sparqlDialect, message) => {
    const { source, search, standIn } = await open([], [], { engine, settings: { sparqlDialect } });
    await expect(search.area('art', STOCKHOLM)).rejects.toThrow(message);
    expect(queries(standIn)).toHaveLength(1);
    await expect(source.check()).rejects.toThrow(new RegExp(`${message}.*sparqlDialect: ${sparqlDialect}`));
  });

  it('must be a known one', () => {
    expect(() => createSource({ sparqlDialect: 'virtuoso' })).toThrow('sparqlDialect');
  });

  it.each([
    ['blazegraph', 'blazegraph'],
    ['qlever', 'standard'],
  ])('is timed on %s by the check, with a real area query', async (engine, dialect) => {
    const { source } = await open(undefined, [], { engine });
    expect(await source.check()).toMatch(
      new RegExp(`\narea query in \\d+ ms, with sparqlDialect: ${dialect}; artworks in central Vienna: 1$`),
    );
  });

  it('gives each whole degree a query of its own on Blazegraph', async () => {
    const { search, standIn } = await open([], [], { engine: 'blazegraph' });
    await Promise.all(
      [STOCKHOLM, { ...STOCKHOLM, west: 17, east: 18 }].map((box) => search.area('art', box)),
    );
    expect(queries(standIn)).toHaveLength(2);
  });

  it("lets Blazegraph answer the labels' query", async () => {
    const { search, standIn } = await open(undefined, [], { engine: 'blazegraph' });
    const { records } = await search.area('art', STOCKHOLM);
    expect(records[0].materials).toEqual(['iron']);
    expect(standIn.requests.filter(({ ids }) => ids?.includes('Q677'))).toEqual([]);
  });
});

it('does not repeat a query that outlasts the timeout', async () => {
  const clock = testClock();
  const { search, standIn } = await open([], [], { environment: { clock, timeoutMs: 30_000 } });
  standIn.intercept = () => {
    clock.advance(30_000);
    return true;
  };
  await expect(search.area('art', STOCKHOLM)).rejects.toThrow('no complete reply');
  expect(standIn.calls).toHaveLength(1);
});

import { SochClient, SochQueryError } from '../../../src/sources/soch/client.js';
import { attributeOf, child, children, textOf } from '../../../src/sources/soch/xml.js';
import { UpstreamError } from '../../../src/upstream/upstream-error.js';
import { readShared } from '../../support/shared-data.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { sochError, startSoch } from '../../upstreams/soch.js';

afterEach(closeAll);

async function start({ records, reply } = {}) {
  const soch = closeLater(await startSoch({ records }));
  soch.intercept = () => reply;
  return { soch, client: new SochClient(soch.url, closeLater(sourceEnvironment()).http) };
}

const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
const query = '*';

describe('calling SOCH', () => {
  it.each([
    ['search', { query: 'itemType="konstverk"', sort: undefined }, 'totalHits', '3'],
    ['statistic', { index: 'itemType=k*' }, 'numberOfTerms', '2'],
    ['statisticSearch', { index: 'itemType=*', query: 'brons', removeBelow: 1 }, 'numberOfTerms', '1'],
    ['facet', { index: 'itemType', query }, 'numberOfTerms', '4'],
    ['searchHelp', { index: 'itemType|itemMaterial', prefix: 'g' }, 'numberOfTerms', '2'],
    ['stem', { words: 'kyrka kyrkor' }, 'numberOfStems', '1'],
  ])('reads the result of %s', async (method, params, name, expected) => {
    const { client } = await start();
    expect(textOf(await client.call(method, params), name)).toBe(expected);
  });

  it('reads a feed, whose root is not a result', async () => {
    const { client } = await start();
    const feed = await client.call('rss', { query: 'brons' });
    expect(children(child(feed, 'channel'), 'item').map((item) => textOf(item, 'title'))).toEqual([
      'Sjöfågel',
    ]);
  });

  it.each([
    ['getGeoResource', {}, 'metoden getGeoResource finns inte'],
    ['search', {}, 'parametern query saknas'],
    ['search', { query, sort: 'itemName' }, 'kan inte användas för sortering'],
    ['search', { query, recordSchema: 'xml', fields: 'create_name' }, 'create_name finns inte'],
    ['search', { query: 'colour=red' }, 'Okänt sökfält: colour'],
    ['search', { query: 'itemType=Objekt/föremål' }, 'Parserfel'],
    ['search', { query: '"^a"' }, 'ankartecken'],
    ['search', { query: 'text==a' }, 'relationen == stöds ej'],
    ['search', { query: 'a sortby itemId' }, 'sortering stöds ej'],
    ['search', { query: 'boundingBox="1 2"' }, 'ogiltligt format'],
    ['search', { query: 'boundingBox=/MARS "1 2 3 4"' }, 'modifierare'],
    ['search', { query: 'pointDistance="1 2 3"' }, 'stöds ej fn'],
    ['search', { query: 'fromTime>x' }, 'ogiltigt format'],
    ['search', { query: 'fromTime=19*' }, 'Wildcardtecken'],
    ['facet', { query: '(', index: 'itemType' }, 'Oväntat parserfel'],
    ['rss', { query: '(' }, 'Parser fel'],
    ['statistic', { index: 'itemType' }, 'felskriven'],
    ['statisticSearch', { query: '(', index: 'itemType=*' }, 'Oväntat fel'],
    ['getRelations', { relation: 'likes', objectId: 'a/b/c' }, 'relation är ogiltigt'],
  ])('blames the query, without a retry, for %s %j', async (method, params, reason) => {
    const { client, soch } = await start();
    const error = await failureOf(client.call(method, params));
    expect(error).toBeInstanceOf(SochQueryError);
    expect(error.reason).toContain(reason);
    expect(soch.calls).toHaveLength(1);
  });

  it.each([
    [sochError(500, 'ankartecken stöds ej', 'json'), 'ankartecken stöds ej'],
    [{ status: 400, body: '<html><br></html>' }, 'HTTP 400, with no reason given'],
    [{ status: 414, body: '' }, 'the query is too long'],
  ])('reads a refusal that is not XML (%#)', async (reply, reason) => {
    const { client } = await start({ reply });
    expect(await failureOf(client.call('search', { query }))).toEqual(new SochQueryError(reason));
  });

  it.each([
    ['Oväntat IO-fel', sochError(500, 'Oväntat IO-fel uppstod. Var god försök igen'), 3],
    ['HTTP 503', { status: 503, body: '<html><br></html>' }, 3],
    ['cut short', { body: '<result><totalHits>3</totalHits><records>' }, 3],
    ['JSON, not XML', { body: '{"result":{"totalHits":0}}' }, 3],
    ['empty', { body: '' }, 1],
    ['HTML page', { body: '<!DOCTYPE html><html><br></html>' }, 1],
    ['expected <result>', { body: '<other/>' }, 1],
  ])('blames the upstream for: %s', async (message, reply, calls) => {
    const { client, soch } = await start({ reply });
    const error = await failureOf(client.call('search', { query }));
    expect(error).toBeInstanceOf(UpstreamError);
    expect(error.message).toContain(message);
    expect(soch.calls).toHaveLength(calls);
  });
});

describe('one record by its URI', () => {
  it('gives its RDF', async () => {
    const { client } = await start({ records: [{ path: 'exm/föremål/a b?c#d' }] });
    const { rdf } = await client.record('exm/föremål/a b?c#d');
    expect(attributeOf(child(rdf, 'Description'), 'about')).toBe(
      'http://kulturarvsdata.se/exm/föremål/a b?c#d',
    );
  });

  it.each([
    ['10000100010001', { kind: 'replaced', successor: 'raa/lamning/minne-1' }],
    ['10000100020001', { kind: 'split', successors: ['raa/lamning/minne-2', 'raa/lamning/runsten-1'] }],
    ['10000100030001', { kind: 'gone' }],
    ['1', { kind: 'unknown' }],
  ])('says in one call what became of %s', async (id, expected) => {
    const { client, soch } = await start();
    expect(await client.record(`raa/fmi/${id}`)).toEqual(expected);
    expect(soch.calls).toEqual([`/raa/fmi/${id}`]);
  });

  it.each(['', 'raa/fmi', 'raa/fmi/html/1', 'raa/../1', 'raa//1', 'raa/fmi/\ud800'])(
    'makes no call for the path %j',
    async (path) => {
      const { client, soch } = await start();
      expect(await client.record(path)).toEqual({ kind: 'unknown' });
      expect(soch.calls).toEqual([]);
    },
  );

  it.each([
    [{ status: 302, headers: { location: '/maintenance' } }, 'other than a successor'],
    [{ status: 300, body: '<RDF/>' }, 'without a list of successors'],
  ])('fails on a replacement that names no record (%#)', async (reply, message) => {
    const { client, soch } = await start({ reply });
    await expect(client.record('raa/fmi/1')).rejects.toThrow(message);
    expect(soch.calls).toHaveLength(1);
  });
});

describeWithSharedData('recorded replies', () => {
  const replay = async (status, file) =>
    (await start({ reply: { status, body: readShared(`soch/${file}`) } })).client;

  it('reads a search', async () => {
    const result = await (await replay(200, 'recorded/search-rdf-katt.xml')).call('search', { query });
    expect(textOf(result, 'totalHits')).toBe('14');
    expect(children(child(result, 'records'), 'record')).toHaveLength(14);
  });

  it('reads a syntax error', async () => {
    const client = await replay(500, 'live-2026/ksamsok-error-syntax-500.json');
    const error = await failureOf(client.call('search', { query }));
    expect(error).toBeInstanceOf(SochQueryError);
    expect(error.reason).toMatch(/^Parserfel uppstod/);
  });

  it("reads the server's error pages", async () => {
    const ask = async (status) =>
      (await replay(status, `upstream-test/error${status}.html`)).record('raa/test/1');
    expect(await ask(404)).toEqual({ kind: 'unknown' });
    expect(await ask(410)).toEqual({ kind: 'gone' });
    await expect(ask(400)).rejects.toBeInstanceOf(SochQueryError);
    await expect(ask(500)).rejects.toBeInstanceOf(UpstreamError);
  });
});

import { z } from 'zod';
import { philart } from '../../../src/sources/philart/index.js';
import {
  htmlPage,
  philartError,
  philartJson,
  philartReply,
  selfLinks,
} from '../../upstreams/philart-wire.js';
import { philartWork, philartWorks } from '../../upstreams/philart-works.js';
import { connect, loadFrom } from './harness.js';

const many = (count, firstId, more?) =>
  Array.from({ length: count }, (_, index) => philartWork(firstId + index, 'Untitled', more));
const nowhere = { location: { latitude: '', longitude: '' } };
const geoOf = (art) => philartReply('geo', '', { art });
const cutShort = (reply) => ({ ...reply, body: reply.body.slice(0, -5) });

describe('loading the dataset', () => {
  it('fetches singly only the works that geo lacks', async () => {
    const { standIn, load } = await connect();
    const progress = jest.fn();
    const { all, failedPages, skipped } = await load(progress);
    expect([all('art').length, failedPages, skipped]).toEqual([8, [], []]);
    expect(standIn.calls.filter((call) => call.includes('/art/'))).toEqual(['/api/art/34.json']);
    expect(standIn.calls).toHaveLength(11);
    expect(progress).toHaveBeenLastCalledWith(11, 11);
  });

  it('includes what is listed but has no art', async () => {
    const withoutArt = ['artists', 'tours'].map((type) => ({ type, id: 900, name: 'New' }));
    const { get } = await loadFrom({ withoutArt });
    expect(get('artist:900').name).toBe('New');
    expect(get('tour:900').stops).toEqual([]);
  });

  it('returns a work once although geo repeats it', async () => {
    const works = many(1, 1);
    expect((await loadFrom({ works, replies: { geo: geoOf([...works, ...works]) } })).records).toHaveLength(
      1,
    );
  });

  it.each(['/', '/mirror', '/mirror/'])('builds every URL on a base that ends in %s', async (suffix) => {
    const { standIn, load } = await connect({ suffix });
    standIn.intercept = ({ url }) => void (url.pathname = url.pathname.replace('/mirror', ''));
    expect((await load()).all('art')).toHaveLength(8);
    const prefix = suffix === '/' ? '/api/' : '/mirror/api/';
    expect(standIn.calls.filter((call) => !call.startsWith(prefix))).toEqual([]);
  });

  it('defaults to the real site and refuses what is not a web address', () => {
    const settings = z.object(philart.settings);
    expect(settings.parse({})).toEqual({ url: 'https://www.philart.net' });
    expect(() => settings.parse({ url: 'philart.net' })).toThrow('expected an http or https URL');
  });

  it('checks the upstream with one call', async () => {
    const { standIn, source } = await connect();
    expect(await source.check()).toBe('2 tours listed');
    expect(standIn.calls).toEqual(['/api/tours.json']);
  });
});

describe('when the load cannot go on', () => {
  it.each([
    ['geo', philartError(1), 'geo.json: philart cannot reach its database'],
    ['geo', philartError(4), 'error 4'],
    ['geo', philartError(5), 'error 5'],
    ['geo', philartError(99), 'undocumented error 99'],
    ['geo', htmlPage(403), 'a web page came instead of JSON (HTTP 403)'],
    ['geo', htmlPage(200), 'a web page came instead of JSON (HTTP 200)'],
    ['geo', cutShort(geoOf(philartWorks)), 'cut short'],
    ['geo', philartReply('topnav', '', {}), 'not of the type "geo"'],
    ['geo', philartReply('geo', '', { works: [] }), 'changed its format: it holds no list'],
    ['geo', geoOf(many(3, 1, { links: undefined })), 'changed its format: most entries have no id'],
    ['geo', geoOf(many(3, 1, { title: 'Flat' })), 'changed its format'],
    ['geo', geoOf(many(3, 1, { location: { lat: '40', lng: '-75' } })), 'changed its format'],
    ['art', htmlPage(404), 'art.json: a web page'],
    ['art', philartReply('listnav', '', { list: [] }), 'art.json lists no works'],
  ])('throws for a bad %s.json (case %#) and fetches no work singly', async (path, reply, message) => {
    const { standIn, load } = await connect({ replies: { [path]: reply } });
    await expect(load()).rejects.toThrow(message);
    expect(standIn.calls.filter((call) => call.includes('/art/'))).toEqual([]);
  });

  it('throws when geo lacks most works', async () => {
    const { standIn, load } = await connect({ works: many(50, 1), replies: { geo: philartError(6) } });
    await expect(load()).rejects.toThrow('geo.json lacks 50 of the 50 listed works');
    expect(standIn.calls).toHaveLength(2);
  });
});

describe('when a part fails', () => {
  it('stops at 45 calls and reports the rest as a gap', async () => {
    const { standIn, load } = await connect({ works: [...many(50, 1), ...many(40, 100, nowhere)] });
    const { all, failedPages } = await load();
    expect([standIn.calls.length, all('art').length]).toEqual([45, 85]);
    expect(failedPages).toEqual([expect.stringContaining('lacks 40 of the 90')]);
  });

  it('reports a failed listnav as a gap and keeps what the works say', async () => {
    const { get, failedPages } = await loadFrom({ replies: { artists: htmlPage(404) } });
    expect(failedPages).toEqual([expect.stringContaining('artists.json')]);
    expect(get('artist:175').name).toBe('Claes Oldenburg');
  });

  it.each([
    ['error 1', philartError(1), 1, []],
    ['HTTP 503', { status: 503, body: '' }, 1, []],
    ['an HTML page', htmlPage(404), 1, []],
    ['error 2', philartError(2), 0, []],
    ['error 3', philartError(3), 0, ['philart:art:34']],
    ['a reply cut short', cutShort(philartReply('art', '', philartWorks[0])), 0, ['philart:art:34']],
    ['no title', philartReply('art', '', {}), 0, ['philart:art:34']],
  ])('tells a gap from a skip for a work with %s', async (_, reply, gapCount, skippedIds) => {
    const { all, failedPages, skipped } = await loadFrom({ replies: { 'art/34': reply } });
    expect(all('art')).toHaveLength(7);
    expect(failedPages).toHaveLength(gapCount);
    expect(skipped.map(({ id }) => id)).toEqual(skippedIds);
  });

  it('skips one unreadable work in geo', async () => {
    const { all, skipped } = await loadFrom({ works: [...many(2, 1), philartWork(3, '', { title: null })] });
    expect(all('art')).toHaveLength(2);
    expect(skipped).toEqual([{ id: 'philart:art:3', reason: 'art/3 has no readable title' }]);
  });

  it('repeats a call after a database error', async () => {
    const { standIn, source } = await connect();
    const list = [{ name: 'Only', links: selfLinks('tours', 1) }];
    const replies = [philartError(1), { body: philartJson({ head: { type: 'listnav' }, body: { list } }) }];
    standIn.intercept = () => replies.shift();
    expect(await source.check()).toBe('1 tour listed');
  });
});

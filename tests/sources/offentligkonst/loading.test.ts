import fc from 'fast-check';
import { z } from 'zod';
import { sourceInfoSchema } from '../../../src/model/source-info.js';
import { offentligkonst } from '../../../src/sources/offentligkonst/index.js';
import { listAll } from '../../../src/sources/offentligkonst/listing.js';
import { artistRow, offentligkonstTables as tables, workRow } from '../../upstreams/offentligkonst-tables.js';
import { load, tablesOf, withSource } from './harness.js';

const manyWorks = (length) => Array.from({ length }, (_, n) => workRow({ id: `UGC/${n}` }));
const on = (action, alter) => (json, query) => (query.action === action ? alter(json, query) : undefined);

describe('paging', () => {
  it('follows continue through both lists', async () => {
    const artists = Array.from({ length: 501 }, (_, n) => artistRow(n + 1, 'Anna Berg'));
    const { records, failedPages, calls, progress } = await load({
      tables: tablesOf(manyWorks(1001), artists),
    });
    expect([records.length, calls.length, failedPages]).toEqual([1502, 5, []]);
    expect(progress).toEqual([
      [500, 1001],
      [1000, 1001],
      [1001, 1001],
    ]);
  });

  it('reports a gap when a row comes twice in place of another', async () => {
    const alter = on('get', (json, { offset }) => {
      if (offset === '500') json.body[0].hit.id = 'ugc/0';
    });
    const { works, failedPages } = await load({ tables: tablesOf(manyWorks(502)), alter });
    expect([works.length, failedPages]).toEqual([501, ['only 501 of 502 works arrived']]);
  });

  it('fails on a continue that does not advance', async () => {
    const alter = (json) => void (json.head.continue = 0);
    await expect(load({ tables, alter })).rejects.toThrow('the list of works does not advance past row 0');
  });

  it('stops when continue goes on but brings nothing new', async () => {
    const alter = (json, { offset }) => void (json.head.continue = Number(offset) + 500);
    const { works, failedPages, calls } = await load({ tables, alter });
    expect([works.length, failedPages, calls.length]).toEqual([8, [], 4]);
  });

  it('stops at 40 calls when the lists never end', async () => {
    const alter = (json, { action, offset }) => {
      const hit =
        action === 'get' ? workRow({ id: `UGC/${offset}` }) : artistRow(offset, 'Anna Berg', { works: [] });
      json.head = { status: '1', hits: '0–1 of 99999', continue: Number(offset) + 1 };
      json.body = [{ hit }];
    };
    const { failedPages, calls } = await load({ tables, alter });
    expect(calls).toHaveLength(40);
    expect(failedPages).toEqual([
      'only 32 of 99999 works arrived in the 32 calls allowed',
      'only 8 of 99999 artists arrived in the 8 calls allowed',
    ]);
  });

  it('returns each row once, and a gap exactly when one never came, in any order', async () => {
    const pagesOfIds = fc.array(fc.uniqueArray(fc.nat(5), { minLength: 1 }), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(pagesOfIds, async (pages) => {
        const sent = new Set();
        const fetchPage = async (_, offset) => {
          pages[offset].forEach((id) => sent.add(String(id)));
          const next = offset + 1 < pages.length ? offset + 1 : undefined;
          return { total: 6, next, entries: pages[offset].map((id) => ({ hit: { id: String(id) } })) };
        };
        const schema = z.object({ id: z.string() });
        const { rows, failedPages } = await listAll(fetchPage, { table: 'works', schema, maxCalls: 13 });
        expect(rows.map(({ id }) => id)).toEqual([...sent].sort());
        expect(failedPages).toHaveLength(sent.size < 6 ? 1 : 0);
      }),
    );
  });
});

describe('failures', () => {
  const failure = (error_number) => ({
    body: JSON.stringify({ head: { status: '0', error_number, error_message: 'SELECT secret' }, body: [] }),
  });

  it.each([
    [failure('610'), 'the API reported error 610: its database query failed'],
    [failure('603'), 'the API reported error 603: a parameter is longer than 512 bytes'],
    [failure('SELECT secret'), 'the API reported an error: the cause is not known'],
    [{ status: 500, body: '' }, 'HTTP 500'],
    [{ body: '' }, 'the reply is empty'],
    [{ body: '<b>Warning</b>: SELECT secret' }, 'the reply is not JSON'],
    [{ body: '{"head":{"status":"1"},"body":{}}' }, 'the reply has an unexpected shape at head.hits, body'],
  ])('fails in its own words when a later page of works is %j', async (reply, message) => {
    const alter = (_, { offset }) => (offset === '500' ? reply : undefined);
    await expect(load({ tables: tablesOf(manyWorks(501)), alter })).rejects.toMatchObject({ message });
  });

  it('asks again after an empty reply', async () => {
    const replies = [{ body: '' }];
    const { works, calls } = await load({ tables, alter: () => replies.pop() });
    expect([works.length, calls.length]).toEqual([8, 3]);
  });

  it('serves works, with their artists by name, when the list of artists fails', async () => {
    const { failedPages, work, namesOf } = await load({ tables, alter: on('artist', () => failure('610')) });
    expect(failedPages).toEqual([
      'the list of artists: the API reported error 610: its database query failed',
    ]);
    expect(namesOf(work('k1490/077'))).toEqual(['Fredrik Wretman']);
  });

  it('skips unreadable rows and loses no other', async () => {
    const alter = ({ body }, { action }) => {
      body[0].hit.wiki = {};
      if (action === 'get') body[1] = null;
    };
    const { works, failedPages, skipped } = await load({ tables, alter });
    expect([works.length, failedPages]).toEqual([6, []]);
    expect(skipped).toEqual([
      { id: 'offentligkonst:art:k0180/001', reason: 'missing or unreadable: wiki' },
      { reason: 'missing or unreadable: hit' },
      { id: 'offentligkonst:artist:1', reason: 'missing or unreadable: wiki' },
    ]);
  });

  it('fails when a column has gone', async () => {
    const alter = ({ body }) => body.forEach(({ hit }) => delete hit.title);
    await expect(load({ tables, alter })).rejects.toThrow(
      'most works have an unexpected shape (missing or unreadable: title)',
    );
  });
});

it('checks the upstream with one small call', () =>
  withSource({ tables }, async (source, { calls }) => {
    expect(await source.check()).toBe('8 works listed');
    expect(calls).toEqual(['/api.php?action=get&format=json&json=compact&limit=1&offset=0']);
    expect(sourceInfoSchema.parse(source.info).coverage.countries).toEqual(['SE']);
  }));

it('has a default address, and refuses one that is not http', () => {
  const settings = z.object(offentligkonst.settings);
  expect(settings.parse({})).toEqual({ url: 'https://api.offentligkonst.se/api.php' });
  expect(() => settings.parse({ url: 'api.php' })).toThrow('expected an http or https URL');
});

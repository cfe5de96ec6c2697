import { Readable } from 'node:stream';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readBody } from '../../src/upstream/read-body.js';
import { closeAll } from '../support/stand-ins.js';
import { startUpstream } from './harness.js';

afterEach(closeAll);

const serving = (body, headers = {}) => startUpstream(() => ({ body, headers }), { maxBodyBytes: 1000 });

describe.each([
  ['a plain', (text) => text, {}],
  ['a gzipped', gzipSync, { 'content-encoding': 'gzip' }],
])('%s body', (_, encode, headers) => {
  it('may be as large as the cap', async () => {
    const { send } = await serving(encode('a'.repeat(1000)), headers);
    expect(await send()).toBe('a'.repeat(1000));
  });

  it('is refused one byte above it, and not asked for again', async () => {
    const { send, calls } = await serving(encode('a'.repeat(1001)), headers);
    await expect(send()).rejects.toThrow('the reply is larger than 1000 bytes');
    expect(calls).toHaveLength(1);
  });

  it('may be empty', async () => {
    expect(await (await serving('', headers)).send()).toBe('');
  });
});

it('hangs up on a body that passes the cap and never ends', async () => {
  const endless = (_, response) => (response.write('a'.repeat(2000)), true);
  const { send } = await startUpstream(endless, { maxBodyBytes: 1000 });
  await expect(send()).rejects.toThrow('larger than 1000 bytes');
});

describe('content encodings', () => {
  it.each([
    ['X-Gzip', gzipSync('Örebro')],
    ['identity', 'Örebro'],
    ['UTF-8', 'Örebro'],
  ])('%s is read', async (encoding, body) => {
    expect(await (await serving(body, { 'content-encoding': encoding })).send()).toBe('Örebro');
  });

  it('a compression that was not asked for is named', async () => {
    const { send } = await serving(brotliCompressSync('Örebro'), { 'content-encoding': 'br' });
    await expect(send()).rejects.toThrow('compressed as br');
  });

  it('damaged gzip is named, and retried', async () => {
    const { send, calls } = await serving(gzipSync('Örebro').subarray(0, 15), { 'content-encoding': 'gzip' });
    await expect(send()).rejects.toThrow('the reply is not valid gzip');
    expect(calls).toHaveLength(3);
  });
});

describe('charsets', () => {
  it.each([
    ['utf-8', 'utf-8', 'Växjö 彫刻'],
    ['utf-8', 'ISO-8859-1', 'Växjö'],
    ['utf-8', 'utf-16', 'Växjö'],
    ['windows-1252', undefined, '“Växjö”'],
    ['windows-1252', 'ISO-8859-1', '“Växjö”'],
    ['windows-1252', 'latin1', '“Växjö”'],
    ['windows-1252', 'us-ascii', '“Växjö”'],
    ['windows-1252', 'utf-8', '“Växjö”'],
    ['windows-1252', 'no-such-charset', '“Växjö”'],
    ['windows-1252', 'hex', '“Växjö”'],
    ['iso-8859-2', '"ISO-8859-2"', 'Łódź'],
    ['shift_jis', 'Shift_JIS', '彫刻'],
    ['utf-16le', 'utf-16le', 'Clothespin'],
    ['utf-16be', 'utf-16be', 'Växjö'],
    ['utf-16', 'utf-16', 'Växjö'],
  ])('%s declared as %s is read', async (actual, declared, text) => {
    const headers = declared && { 'content-type': `text/plain; charset=${declared}` };
    expect(await (await serving(iconv.encode(text, actual), headers)).send()).toBe(text);
  });

  it('a byte-order mark is dropped', async () => {
    expect(await (await serving('\uFEFF{}')).send()).toBe('{}');
  });

  it.each(['text/plain', 'text/plain; charset=utf-8', 'text/plain; charset=iso-8859-1'])(
    'one stray byte does not garble the UTF-8 around it under %s',
    async (type) => {
      const body = Buffer.concat([Buffer.from('\uFEFFMalmö, '), Buffer.from('Umeå', 'latin1')]);
      expect(await (await serving(body, { 'content-type': type })).send()).toBe('Malmö, Umeå');
    },
  );

  it('any text survives being split at any byte', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), fc.nat(), async (text, cut) => {
        const bytes = Buffer.from(`"${text}"`);
        const at = cut % bytes.length;
        const stream = Readable.from([bytes.subarray(0, at), bytes.subarray(at)]);
        expect(await readBody(stream, { maxBytes: bytes.length })).toBe(`"${text}"`);
      }),
    ));
});

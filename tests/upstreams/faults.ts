import { pipeline, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';

const MEBIBYTE = Buffer.alloc(1024 * 1024, ' ');
/** Past the gateway's cap of 32. */
const TOO_MANY_MEBIBYTES = 40;
const tooMany = (chunk) => Array.from({ length: TOO_MANY_MEBIBYTES }, () => chunk);
/** Gzip members may follow one another. */
const BOMB = Buffer.concat(tooMany(gzipSync(MEBIBYTE)));

const wantsXml = (call) => /xml/.test(call.headers.accept ?? '');
const typeFor = (call) => ({ 'content-type': wantsXml(call) ? 'application/xml' : 'application/json' });
const opening = (call) =>
  wantsXml(call) ? '<?xml version="1.0"?><result><totalHits>3</totalHits><records><rec' : '{"head":{"ty';

/** Ways for any upstream to fail. Each is an `intercept` for a stand-in. */
export const FAULTS = {
  hang: () => true,

  'slow drip': (call, response) => {
    response.writeHead(200, typeFor(call)).write(opening(call));
    const drip = setInterval(() => (response.destroyed ? clearInterval(drip) : response.write(' ')), 50);
    drip.unref();
    return true;
  },

  'reset mid-body': (call, response) => {
    response.writeHead(200, { ...typeFor(call), 'content-length': 10_000 });
    response.write(opening(call), () => response.socket?.resetAndDestroy());
    return true;
  },

  '429 with Retry-After': () => ({ status: 429, headers: { 'retry-after': '1' }, body: 'Too many requests' }),

  '500': () => ({ status: 500, body: 'Internal server error' }),

  'HTML under 200': () => ({
    headers: { 'content-type': 'text/html' },
    body: '<!DOCTYPE html><html><body><h1>Down for maintenance</h1></body></html>',
  }),

  'truncated body': (call) => ({ headers: typeFor(call), body: opening(call) }),

  'changed shape': (call) => ({
    headers: typeFor(call),
    body: wantsXml(call) ? '<result><version>2</version><items/></result>' : '{"version":2,"items":[]}',
  }),

  'redirect loop': ({ url }) => ({ status: 307, headers: { location: url.pathname + url.search } }),

  'huge body': (call, response) => {
    pipeline(Readable.from(tooMany(MEBIBYTE)), response.writeHead(200, typeFor(call)), () => undefined);
    return true;
  },

  'highly compressed body': (call) => ({
    headers: { ...typeFor(call), 'content-encoding': 'gzip' },
    body: BOMB,
  }),
};

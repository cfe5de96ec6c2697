import { SolrRejection } from './soch-cql.js';
import { METHODS } from './soch-methods.js';
import { sochRecord, sochRecords } from './soch-records.js';
import { leaves, presentationOf, rdfOf, Refusal, successorList, tag, uriInFormat } from './soch-wire.js';
import { startStandIn } from './stand-in.js';

/**
 * SOCH's API and its records by URI. `records` are written as soch-records.ts describes. `settings` points the
 * source here, and `requests` holds the parameters of each API call.
 *
 * Of the upstream's JSON only the errors are imitated: any other call that asks for JSON gets a 406.
 */
export async function startSoch({ records = sochRecords, port = 0 } = {}) {
  const known = records.map(sochRecord);
  const indexed = known.filter(({ gone, replacedBy }) => !gone && !replacedBy);
  const requests = [];

  const standIn = await startStandIn(
    ({ url, headers }) => {
      const wantsJson = /json/i.test(headers.accept ?? '');
      if (url.pathname !== '/ksamsok/api') return resolve(url.pathname, headers.accept ?? '', known);
      const params = Object.fromEntries([...url.searchParams].filter(([, value]) => value !== ''));
      requests.push(params);
      try {
        const body = run(params, indexed);
        return wantsJson ? page(406) : xml(200, body);
      } catch (error) {
        if (error instanceof SolrRejection) return { body: '' };
        if (!(error instanceof Refusal)) throw error;
        return sochError(error.status, error.message, wantsJson ? 'json' : 'xml');
      }
    },
    { port },
  );
  return Object.assign(standIn, { settings: { url: standIn.url }, requests });
}

/** An error as SOCH writes it, to return from `intercept`. */
export function sochError(status, error, format = 'xml') {
  if (format === 'xml') return xml(status, tag('result', leaves({ version: '1.0', error })));
  return {
    status,
    headers: { 'content-type': 'application/json; charset=UTF-8' },
    body: JSON.stringify({ result: { error, version: 1 } }),
  };
}

function run(params, records) {
  if (!params.method) throw new Refusal(400, 'obligatorisk parameter method saknas');
  if (!METHODS.has(params.method)) throw new Refusal(400, `metoden ${params.method} finns inte`);
  return METHODS.get(params.method)(params, records);
}

function resolve(pathname, accept, records) {
  const segments = pathname.slice(1).split('/').map(decodeURIComponent);
  if (pathname.includes('.') || segments.length < 3 || segments.length > 4) return page(404);
  const named = segments.length === 4 ? segments.splice(2, 1)[0].toLowerCase() : undefined;
  const format = named ?? { json: 'jsonld', html: 'html' }[/rdf|xml|json|html/.exec(accept)?.[0]] ?? 'rdf';
  if (!['rdf', 'jsonld', 'xml', 'html', 'museumdat'].includes(format)) return page(400);

  const record = records.find(({ path }) => path === segments.join('/'));
  if (!record) return page(404);
  if (record.gone) return page(410);
  if (record.replacedBy?.length === 1) return redirect(uriInFormat(record.replacedBy[0], named));
  if (record.replacedBy) return xml(300, successorList(record), 'application/rdf+xml');
  if (format === 'rdf') return xml(200, rdfOf(record), 'application/rdf+xml');
  if (format === 'xml' && record.presentation !== false) return xml(200, presentationOf(record));
  if (format === 'html') return redirect(record.url);
  return page(format === 'jsonld' ? 406 : 404);
}

const redirect = (uri) => ({ status: 302, headers: { location: encodeURI(uri) } });

const xml = (status, root, type = 'application/xml') => ({
  status,
  headers: { 'content-type': `${type}; charset=UTF-8` },
  body: `<?xml version="1.0" encoding="UTF-8"?>${root}`,
});

const page = (status) => ({
  status,
  headers: { 'content-type': 'text/html; charset=UTF-8' },
  body: `<!DOCTYPE html><html><body><h1>${status}</h1><br></body></html>`,
});

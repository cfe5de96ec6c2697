// philart.net's wire format: links, its way of writing JSON, and its failures.

const SITE = 'https://www.philart.net';

export const link = (rel, path) => ({ rel, href: `${SITE}/${path}.json` });
export const selfLinks = (type, id) => [link('self', `api/${type}/${id}`)];
export const idOf = (thing) => /([^/]+)\.json$/.exec(thing?.links?.[0]?.href ?? '')?.[1];

const ESCAPES_QUOTES = new Set(['comments', 'inscription', 'description']);

/** Like the real server, escapes nothing but the quotes in prose. The result is not always JSON. */
export function philartJson(value, key = '') {
  if (typeof value === 'string') return `"${ESCAPES_QUOTES.has(key) ? value.replaceAll('"', '\\"') : value}"`;
  if (Array.isArray(value)) return `[${value.map((item) => philartJson(item)).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([name, member]) => `"${name}":${philartJson(member, name)}`).join(',\n')}}`;
}

const headers = { 'content-type': 'application/json' };

export function philartReply(type, title, body, links = []) {
  return { headers, body: `${philartJson({ links, head: { title, type }, body })}\n` };
}

// The documentation gives the codes, but not which status goes with which: the statuses are inferred.
const ERRORS = {
  1: [500, 'Database connection error'],
  2: [404, 'Sorry, that identifier does not exist'],
  3: [500, 'Error retrieving known data'],
  4: [400, 'bb and ll are required arguments'],
  5: [400, 'arguments are outside the documented ranges'],
  6: [404, 'Sorry, no results were found inside the bounding box'],
  8: [404, 'Sorry, no art was found for year'],
};

export function philartError(code) {
  const [status, message] = ERRORS[code] ?? [404, 'Sorry, no art has been attached yet'];
  return { status, headers, body: JSON.stringify({ errors: [{ message, code }] }) };
}

export function htmlPage(status) {
  return {
    status,
    headers: { 'content-type': 'text/html' },
    body: `<!DOCTYPE html>\n<html><head><title>${status}</title></head><body>No such page.</body></html>`,
  };
}

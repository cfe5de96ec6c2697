import { z } from 'zod';
import { parameterOf, withParameters, withPath } from '../../../upstream/query.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import { isRefusal, type PortalClient, type PortalReply } from './client.js';
import { isMarkup, parseCsv, parseFeatures, parseReply } from './parse-reply.js';
import { type Page, PAGE_SIZE, type Portal } from './portal.js';

const RESOURCE = /^\/(?:resource|api\/id)\/[a-z\d]{4}-[a-z\d]{4}(?:\.(?:csv|json|geojson))?$/;
/** A plain file's path can look the same, so the reply must be HTML too. */
const LANDING_PAGE =
  /^\/(?:d|[^/]+\/([^/]+))\/([a-z\d]{4}-[a-z\d]{4})(?:\/(about_data|data_preview|data))?\/?$/;
/** A query that merges rows has no `:id` to order by. */
const MERGES_ROWS = /\bgroup\s+by\b|\bdistinct\b/i;

export const socrata: Portal = {
  matchesAddress: ({ pathname }) => RESOURCE.test(pathname),
  matchesReply: (reply) =>
    isMarkup(reply)
      ? LANDING_PAGE.test(reply.url.pathname)
      : reply.headers['x-soda2-fields'] !== undefined && !isExport(reply.url),

  nameOf({ pathname }) {
    const [, name, id, tab = 'data'] = LANDING_PAGE.exec(pathname) ?? [];
    return tab === 'data' ? undefined : (name ?? id);
  },

  async *pages(url, client, first) {
    const id = first && isMarkup(first) ? LANDING_PAGE.exec(url.pathname)?.[2] : undefined;
    if (id === undefined) return yield* resourcePages(url, client);
    try {
      yield* resourcePages(withPath(url, `/resource/${id}.csv`), client);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      throw new UpstreamError(`the address is an HTML page, and its Socrata data failed: ${error.message}`);
    }
  },
};

/** Exports are whole, and take no `$offset`. */
function isExport({ pathname }: URL): boolean {
  return /^\/api\/(v3\/)?views\//.test(pathname);
}

/** Socrata gives no sign of more, so only an empty page ends the data. */
async function* resourcePages(url: URL, client: PortalClient): AsyncGenerator<Page, void> {
  let header: string[] | undefined;
  for (let offset = 0; ;) {
    const reply = await client.get(pageAddress(url, offset), '*/*');
    const page = isCsv(url, reply) ? parseCsv(reply, header) : { header, ...parseJsonPage(reply) };
    yield page;
    if (page.rows.length === 0) return;
    header = page.header;
    offset += page.rows.length;
  }
}

function isCsv({ pathname }: URL, { headers }: PortalReply): boolean {
  return (
    pathname.endsWith('.csv') || (!pathname.endsWith('json') && /csv/.test(headers['content-type'] ?? ''))
  );
}

function parseJsonPage(reply: PortalReply): Page & { rows: unknown[] } {
  const { bytes } = reply;
  if (/^\s*\{/.test(bytes.toString('utf8', 0, 200))) return parseFeatures(reply);
  return { bytes, rows: parseReply(reply, z.array(z.unknown()), 'a list of rows') };
}

function pageAddress(url: URL, offset: number): URL {
  const query = parameterOf(url, '$query');
  if (query === undefined)
    return withParameters(url, { $order: orderOf(url), $limit: PAGE_SIZE, $offset: offset });
  // `$query` allows no other clause beside it, so the paging goes inside.
  const unpaged = query.replace(/(\s+(limit|offset)\s+\d+)+\s*$/i, '');
  const tieBreak = /\border\s+by\b/i.test(unpaged) ? ', :id' : ' ORDER BY :id';
  const order = MERGES_ROWS.test(unpaged) || /\|>|\bsearch\s+["']/i.test(unpaged) ? '' : tieBreak;
  return withParameters(url, { $query: `${unpaged}${order} LIMIT ${PAGE_SIZE} OFFSET ${offset}` });
}

/** Rows that tie in the order could change places between two calls, so `:id` comes last. */
function orderOf(url: URL): string | undefined {
  const order = parameterOf(url, '$order');
  const group = parameterOf(url, '$group');
  if (order?.includes(':id') || MERGES_ROWS.test(parameterOf(url, '$select') ?? '')) return order;
  return [order, group ?? ':id'].filter(Boolean).join(',');
}

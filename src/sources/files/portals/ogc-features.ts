import { z } from 'zod';
import { parameterOf, withParameters, withPath } from '../../../upstream/query.js';
import { isRefusal, type PortalClient, type PortalReply } from './client.js';
import { isMarkup, mentions, parseFeatures } from './parse-reply.js';
import { PAGE_SIZE, type Portal } from './portal.js';

const ITEMS = /\/collections\/[^/]+\/items(?:\.(?:geo)?json|\.html)?\/?$/;
const COLLECTION = /(\/collections\/[^/]+?)(?:\.json|\.html)?\/?$/;
/** A filter may leave a page empty, but some servers also link onwards for ever past the end. */
const MAX_EMPTY_PAGES = 3;

const nextSchema = z.object({ rel: z.literal('next'), href: z.string(), type: z.string().nullish() });

export const ogcFeatures: Portal = {
  matchesAddress: ({ pathname }) => ITEMS.test(pathname),
  matchesReply: (reply) =>
    isCollection(reply) || (mentions(reply, /"rel"\s*:\s*"next"/) && mentions(reply, /"FeatureCollection"/)),

  async *pages(url, client, first) {
    let reply = first && !isCollection(first) ? first : await firstPage(url, client);
    for (let emptyPages = 0; ;) {
      const page = parseFeatures(reply);
      yield page;
      emptyPages = page.rows.length === 0 ? emptyPages + 1 : 0;
      const next = nextLink(page.links);
      if (next === undefined || emptyPages === MAX_EMPTY_PAGES) return;
      reply = await client.follow(reply, next);
    }
  },
};

/** A plain file may lie in a folder named "collections", so the reply must be a description too. */
function isCollection(reply: PortalReply): boolean {
  if (!COLLECTION.test(reply.url.pathname)) return false;
  const isHtml = isMarkup(reply) && /html/.test(reply.headers['content-type'] ?? '');
  return isHtml || mentions(reply, /"rel"\s*:\s*"items"/);
}

async function firstPage(url: URL, client: PortalClient): Promise<PortalReply> {
  const { pathname } = url;
  const path = ITEMS.test(pathname)
    ? pathname.replace(/\.html$/, '')
    : pathname.replace(COLLECTION, '$1/items');
  const format = parameterOf(url, 'f');
  const items = withParameters(withPath(url, path), {
    offset: undefined,
    startIndex: undefined,
    // Only JSON carries the links. Without `f`, the Accept header asks for it.
    f: format === undefined || /json$/i.test(format) ? format : 'json',
  });
  try {
    return await client.get(withParameters(items, { limit: PAGE_SIZE }));
  } catch (error) {
    // Some servers refuse a limit above their own, instead of lowering it.
    if (isRefusal(error)) return client.get(items);
    throw error;
  }
}

/** A server may link to the next page in each of its formats. */
function nextLink(links: unknown[]): string | undefined {
  const next = links.flatMap((link) => nextSchema.safeParse(link).data ?? []);
  const typed = (pattern: RegExp): (typeof next)[number] | undefined =>
    next.find(({ type }) => pattern.test(type ?? ''));
  return (typed(/geo\+json/) ?? typed(/json/) ?? next[0])?.href;
}

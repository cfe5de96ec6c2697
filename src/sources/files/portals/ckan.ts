import { z } from 'zod';
import { parameterOf, withParameters } from '../../../upstream/query.js';
import { countSchema, mentions, parseReply } from './parse-reply.js';
import { PAGE_SIZE, type Portal } from './portal.js';

const ADDRESS = /\/action\/datastore_search\/?$/;

const searchSchema = z.object({
  result: z.object({
    records: z.array(z.unknown()),
    total: countSchema,
    total_was_estimated: z.boolean().nullish(),
  }),
});
const identifiedSchema = z.object({ _id: z.number() });

export const ckan: Portal = {
  matchesAddress: ({ pathname }) => ADDRESS.test(pathname),
  // Each reply starts with a link to its action's help.
  matchesReply: (reply) => mentions(reply, /"help"\s*:\s*"[^"]*datastore_search"/),

  nameOf(url) {
    const resource = ADDRESS.test(url.pathname) ? parameterOf(url, 'resource_id') : undefined;
    // The first group of a UUID is enough to tell two resources apart.
    return resource?.replace(/^([\da-f]{8})-[\da-f-]{27}$/, 'ckan-$1');
  },

  async *pages(url, client, first) {
    const query = first ? url : withParameters(url, { sort: sortOf(url), records_format: undefined });
    for (let offset = 0; ;) {
      const reply =
        (offset === 0 ? first : undefined) ??
        (await client.get(withParameters(query, { limit: PAGE_SIZE, offset })));
      const { result } = parseReply(reply, searchSchema, 'CKAN records');
      const rows = result.records;
      const total = result.total_was_estimated ? undefined : result.total;
      yield { bytes: reply.bytes, rows, total, hasIds: identifiedSchema.safeParse(rows[0]).success };
      offset += rows.length;
      if (rows.length === 0 || offset >= (total ?? Infinity)) return;
    }
  },
};

/** Rows that tie in the order could change places between two calls, so `_id` comes last. Distinct rows have none. */
function sortOf(url: URL): string | undefined {
  const sort = parameterOf(url, 'sort');
  if (/\b_id\b/.test(sort ?? '') || parameterOf(url, 'distinct')?.toLowerCase() === 'true') return sort;
  return sort === undefined ? '_id' : `${sort},_id`;
}

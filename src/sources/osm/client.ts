import { z } from 'zod';
import type { BudgetLimits } from '../../upstream/budget.js';
import { type HttpClient, type Reply, statusError } from '../../upstream/http-client.js';
import { readJsonReply } from '../../upstream/json-reply.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { ELEMENT_TYPES } from './ids.js';

const replySchema = z.object({ elements: z.array(z.unknown()), remark: z.string().optional() });
const position = z.object({ lat: z.number().optional(), lon: z.number().optional() });
const elementSchema = position.extend({
  type: z.enum(ELEMENT_TYPES),
  id: z.int().positive(),
  center: position.optional(),
  tags: z.record(z.string(), z.string()).default({}),
});
export type OsmElement = z.infer<typeof elementSchema>;

export interface Elements {
  elements: OsmElement[];
  unreadable: number;
}
export type Overpass = (query: string) => Promise<Elements>;

export function overpassClient(url: string, http: HttpClient, budget: BudgetLimits): Overpass {
  return (query) =>
    http.send({
      url: new URL(url),
      form: new URLSearchParams({ data: query }),
      accept: 'application/json',
      budget,
      retryTimeouts: false,
      read: readElements,
    });
}

function readElements(reply: Reply): Elements {
  if (reply.status === 504) throw new UpstreamError('Overpass is too busy (HTTP 504)', { transient: true });
  if (reply.status !== 200) throw statusError(reply);
  const { data } = replySchema.safeParse(readJsonReply(reply.text));
  if (!data) throw new UpstreamError('the reply of Overpass has no list of elements');
  // Not transient: the same query would hold a slot as long again, and fail again.
  if (data.remark !== undefined && !data.remark.startsWith('runtime remark'))
    throw new UpstreamError(`Overpass gave only part of the answer: ${causeOf(data.remark)}`);
  const elements = data.elements.flatMap((element) => elementSchema.safeParse(element).data ?? []);
  if (elements.length === 0 && data.elements.length > 0)
    throw new UpstreamError('no element in the reply of Overpass can be read');
  return { elements, unreadable: data.elements.length - elements.length };
}

/** The remark itself may hold the server's paths, which are not for clients. */
function causeOf(remark: string): string {
  if (/timed out/i.test(remark)) return 'the query timed out';
  return /out of memory/i.test(remark) ? 'the query ran out of memory' : 'it reported an error';
}

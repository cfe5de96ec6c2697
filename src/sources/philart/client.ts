import { z } from 'zod';
import { messageOf } from '../../model/errors.js';
import type { BudgetLimits } from '../../upstream/budget.js';
import { statusError, type HttpClient, type Reply } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { parseWithRepair, type RepairedJson } from './repair-json.js';

/** The site is one person's hobby. The burst covers one whole load. */
const BUDGET: BudgetLimits = { concurrency: 4, perMinute: 300, burst: 60 };

export interface Page {
  links: unknown;
  body: Record<string, unknown>;
  repaired: ReadonlySet<string>;
  retrievedAt: number;
}

/** `empty`: the thing exists but has no art. `gone`: the id is unknown. */
export type Answer = Page | 'empty' | 'gone';

/** philart answered, but cannot deliver this one thing in a readable form. Asking again will not help. */
export class UnreadableError extends UpstreamError {}

export class PhilartClient {
  constructor(
    private readonly baseUrl: string,
    private readonly http: HttpClient,
  ) {}

  /** `path` is such as "art/75", and `type` the head type that the reply must have. */
  async get(path: string, type: string, query = ''): Promise<Answer> {
    const url = new URL(this.baseUrl);
    url.pathname = `${url.pathname.replace(/\/$/, '')}/api/${path}.json`;
    url.search = query;
    try {
      return await this.http.send({
        url,
        accept: 'application/json',
        budget: BUDGET,
        read: (reply) => readReply(reply, type),
      });
    } catch (error) {
      const Failure = error instanceof UnreadableError ? UnreadableError : UpstreamError;
      throw new Failure(`${path}.json: ${messageOf(error)}`, { cause: error });
    }
  }
}

const errorSchema = z.object({ errors: z.tuple([z.object({ code: z.coerce.number() })], z.unknown()) });

const pageSchema = z.object({
  links: z.unknown().optional(),
  head: z.object({ type: z.string() }),
  body: z.record(z.string(), z.unknown()),
});

function readReply(reply: Reply, type: string): Answer {
  const json = jsonOf(reply);
  const failure = errorSchema.safeParse(json?.value);
  if (failure.success) return readErrorCode(failure.data.errors[0].code, reply);

  if (reply.text.trimStart().startsWith('<')) {
    const { message, transient } = statusError(reply);
    throw new UpstreamError(`a web page came instead of JSON (${message})`, { transient });
  }
  if (reply.status !== 200) throw statusError(reply);
  if (!json) throw new UnreadableError('the reply is cut short or is not JSON');

  const page = pageSchema.safeParse(json.value).data;
  if (page?.head.type !== type) throw new UnreadableError(`the reply is not of the type "${type}"`);
  return { links: page.links, body: page.body, repaired: json.repaired, retrievedAt: Date.now() };
}

function jsonOf({ text }: Reply): RepairedJson | undefined {
  try {
    return parseWithRepair(text);
  } catch {
    return undefined;
  }
}

function readErrorCode(code: number, reply: Reply): 'empty' | 'gone' {
  // Error codes 6 to 15 all mean that no art was found or attached, each for one kind of list.
  if (code >= 6 && code <= 15) return 'empty';
  switch (code) {
    case 1:
      throw new UpstreamError('philart cannot reach its database (error 1)', { transient: true });
    case 2:
      return 'gone';
    case 3:
      throw new UnreadableError('philart cannot retrieve data that it lists (error 3)');
    case 4:
      throw new UpstreamError('philart did not receive the bb and ll arguments (error 4)');
    case 5:
      throw new UpstreamError('philart refused the bb and ll arguments as out of range (error 5)');
    default:
      throw new UpstreamError(`philart sent the undocumented error ${code}`, statusError(reply));
  }
}

import type { IncomingMessage } from 'node:http';
import { LRUCache } from 'lru-cache';
import type { Context } from '../../resolvers/context.js';
import type { Gateway } from '../gateway.js';
import { parseWithinLimits } from '../limits/shape.js';
import type { CacheResult } from '../metrics.js';
import { Answer } from './answer.js';
import { askApollo } from './ask-apollo.js';
import { CompiledQueries } from './compiled-queries.js';
import { readOperation } from './read-operation.js';

/** Works out an answer: by a compiled query where that goes without a fault, and otherwise by Apollo. */
export class Execution {
  private readonly compiled = new CompiledQueries();
  /** What Apollo chose for each Accept header, so that compiled answers need no negotiation of their own. */
  private readonly contentTypes = new LRUCache<string, string>({ max: 50 });
  private readonly count: (result: CacheResult) => void;

  constructor(private readonly gateway: Gateway) {
    this.count = gateway.metrics.cacheCounter('compiled');
  }

  async answer(request: IncomingMessage, body: string, context: Context): Promise<Answer> {
    const received = readOperation(request, body);
    const { plain, query } = received;
    const accept = request.headers.accept ?? '';
    const contentType = this.contentTypes.get(accept);
    if (!plain && query !== undefined) parseWithinLimits(query);

    const run = plain && this.compiled.find(plain.query, plain.operationName ?? undefined);
    const data = run && contentType && (await run(plain.variables ?? {}, context));
    this.count(data ? 'hit' : 'miss');
    if (data && contentType) {
      const { omissions, isWhole } = context.reading.allowance;
      const result = omissions.length > 0 ? { data, extensions: { omissions } } : { data };
      return new Answer(200, `${JSON.stringify(result)}\n`, contentType, isWhole);
    }

    // The context is kept, so a second run has the same deadline and repeats no look-up.
    const answer = await askApollo(this.gateway.apollo, request, received, context);
    if (answer.status === 200) this.contentTypes.set(accept, answer.contentType);
    return answer;
  }
}

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Log } from '../../model/log.js';
import type { Arrival } from '../base-url.js';
import type { Headers } from '../cors.js';
import type { Gateway } from '../gateway.js';
import { describeFailure } from '../http-error.js';
import type { Settings } from '../settings.js';
import type { CacheResult } from '../metrics.js';
import { Answer, JSON_TYPE } from './answer.js';
import { Execution } from './execution.js';
import { StoredAnswers } from './stored-answers.js';
import { readBody } from './read-body.js';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** Those that every response gets. */
  headers: Headers;
  arrival: Arrival;
  /** Set when a stored answer is sent. */
  isReplay: boolean;
}

/** Serves /graphql on Node's own request and response, which keeps a request's overhead near that of bare HTTP. */
export class GraphqlEndpoint {
  private readonly execution: Execution;
  private readonly stored: StoredAnswers;
  private readonly count: (result: CacheResult) => void;

  constructor(
    private readonly gateway: Gateway,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    this.execution = new Execution(gateway);
    this.stored = new StoredAnswers(gateway.holdings, settings, gateway.clock);
    this.count = gateway.metrics.cacheCounter('responses');
  }

  handle(exchange: Exchange): void {
    if (exchange.request.method !== 'POST') this.respond(exchange, '');
    else {
      readBody(exchange.request, (body) => {
        if (typeof body === 'string') {
          this.respond(exchange, body);
          return;
        }
        // The rest of the body is not worth reading.
        exchange.headers.connection = 'close';
        this.fail(exchange, body);
      });
    }
  }

  private respond(exchange: Exchange, body: string): void {
    const { request, arrival } = exchange;
    const { accept = '', 'content-type': contentType = '' } = request.headers;
    // Everything that an answer can depend on. No header holds a line break.
    const key = `${request.method ?? ''} ${arrival.protocol} ${arrival.host}\n${accept}\n${contentType}\n${request.url ?? ''}\n${body}`;
    const stored = this.stored.get(key);
    this.count(stored ? 'hit' : 'miss');
    if (stored) {
      exchange.isReplay = true;
      this.send(exchange, stored);
      return;
    }

    const keep = this.stored.keeper(key);
    this.execution.answer(request, body, this.gateway.createContext(arrival)).then(
      (answer) => {
        keep(answer);
        this.send(exchange, answer);
      },
      (error: unknown) => {
        this.fail(exchange, error);
      },
    );
  }

  private fail(exchange: Exchange, error: unknown): void {
    const { status, body } = describeFailure(error, this.log, exchange.arrival.id);
    this.send(exchange, new Answer(status, JSON.stringify(body), JSON_TYPE));
  }

  private send({ request, response, headers }: Exchange, answer: Answer): void {
    answer.send(request, response, headers, Math.floor(this.settings.maxAge / 1000));
  }
}

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Log } from '../../model/log.js';
import type { Arrival } from '../base-url.js';
import type { Headers } from '../cors.js';
import type { Gateway } from '../gateway.js';
import { describeFailure } from '../http-error.js';
import type { Settings } from '../settings.js';
import { Answer } from './answer.js';
import { askApollo } from './ask-apollo.js';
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
  constructor(
    private readonly gateway: Gateway,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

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
    const context = this.gateway.createContext(exchange.arrival);
    askApollo(this.gateway.apollo, exchange.request, body, context).then(
      (answer) => {
        this.send(exchange, answer);
      },
      (error: unknown) => {
        this.fail(exchange, error);
      },
    );
  }

  private fail(exchange: Exchange, error: unknown): void {
    const { status, body } = describeFailure(error, this.log, exchange.arrival.id);
    this.send(exchange, new Answer(status, JSON.stringify(body), 'application/json; charset=utf-8'));
  }

  private send({ request, response, headers }: Exchange, answer: Answer): void {
    answer.send(request, response, headers, Math.floor(this.settings.maxAge / 1000));
  }
}

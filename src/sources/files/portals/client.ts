import { redact } from '../../../upstream/credentials.js';
import { type HttpClient, type Reply, statusError } from '../../../upstream/http-client.js';
import { downloadTarget } from '../../../upstream/redirects.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import { errorIn } from './error-reply.js';

/** Pages are fetched one at a time. The burst lets a city's works through even at ten to a page. */
const BUDGET = { concurrency: 2, perMinute: 120, burst: 300 };
const JSON_FIRST = 'application/geo+json, application/json;q=0.9, */*;q=0.1';
const MAX_EXPLANATION = 200;

export interface PortalReply {
  /** After redirects. */
  url: URL;
  headers: Reply['headers'];
  bytes: Buffer;
}

/** Makes the calls of one download. */
export class PortalClient {
  /** Once a public server has answered, later addresses may be of its choosing. */
  private publicOnly = false;

  constructor(
    private readonly configured: URL,
    private readonly http: HttpClient,
    private readonly maxBytes: number,
  ) {}

  get(url: URL, accept = JSON_FIRST): Promise<PortalReply> {
    const { configured, maxBytes, publicOnly } = this;
    return this.http.send({
      url,
      accept,
      budget: BUDGET,
      download: { maxBytes, configured, publicOnly },
      read: (reply) => this.read(reply),
    });
  }

  /** A link in a reply is the upstream's text, and has the rules of a redirect. */
  async follow(from: PortalReply, link: string): Promise<PortalReply> {
    return this.get(downloadTarget(from.url, link, this.configured));
  }

  private read(reply: Reply): PortalReply {
    const { status, headers, bytes, end } = reply;
    const error = bytes && errorIn(bytes, status);
    if (status === 200 && bytes && end && !error) {
      this.publicOnly = end.wasPublic;
      return { url: end.url, headers, bytes };
    }
    if (!error) throw statusError(reply);
    const { transient } = statusError({ ...reply, status: error.status });
    // A quoted address may be a redirect's, with a signature in its query.
    const text = redact(error.text, this.configured)
      .replace(/\?\S+=\S+/g, '?…')
      .replace(/\s+/g, ' ');
    const subject = status === 200 ? 'the portal reported an error' : `HTTP ${status}`;
    throw new UpstreamError(`${subject}: ${text.trim().slice(0, MAX_EXPLANATION)}`, { transient });
  }
}

/** Whether the server turned the request down, so that another form of it is worth trying. */
export function isRefusal(error: unknown): error is UpstreamError {
  return error instanceof UpstreamError && !error.transient;
}

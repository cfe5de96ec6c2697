import { unescape } from 'node:querystring';
import type { BudgetLimits } from '../../upstream/budget.js';
import type { HttpClient, Reply } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { readDocument, wellFormed } from './reply.js';
import { attributeOf, textOf, type XmlElement } from './xml.js';

export { SochQueryError } from './reply.js';

const BUDGET: BudgetLimits = { concurrency: 4, perMinute: 300, burst: 60 };

/** Successors are paths, such as `raa/lamning/<uuid>`. */
export type RecordReply =
  | { kind: 'record'; rdf: XmlElement }
  | { kind: 'replaced'; successor: string }
  | { kind: 'split'; successors: string[] }
  | { kind: 'gone' }
  | { kind: 'unknown' };

export class SochClient {
  private readonly baseUrl: string;

  constructor(
    baseUrl: string,
    private readonly http: HttpClient,
  ) {
    this.baseUrl = baseUrl.endsWith('/') ? baseUrl : `${baseUrl}/`;
  }

  /** The reply's root: `rss` for the method of that name, else `result`. */
  call(method: string, params: Record<string, string | number | undefined>): Promise<XmlElement> {
    const url = new URL('ksamsok/api', this.baseUrl);
    url.searchParams.set('method', method);
    for (const [name, value] of Object.entries(params)) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    return this.http.send({
      url,
      // The upstream's JSON turns text such as "1.10" into numbers.
      accept: 'application/xml',
      budget: BUDGET,
      read: (reply) => readDocument(reply, method === 'rss' ? 'rss' : 'result'),
    });
  }

  /** What became of `organization/service/id`. A search, unlike this, does not tell of replacements. */
  async record(path: string): Promise<RecordReply> {
    // The upstream resolves no path with a dot, and would take a fourth segment for a format.
    if (!/^[^/.\p{Cs}]+(\/[^/.\p{Cs}]+){2}$/u.test(path)) return { kind: 'unknown' };
    return this.http.send({
      url: new URL(path.split('/').map(encodeURIComponent).join('/'), this.baseUrl),
      accept: 'application/rdf+xml',
      // A redirect names the successor's http:// URI, which is an identifier and not the address to call.
      followRedirects: false,
      budget: BUDGET,
      read: (reply) => readRecord(reply, path),
    });
  }
}

function readRecord(reply: Reply, path: string): RecordReply {
  switch (reply.status) {
    case 404:
      return { kind: 'unknown' };
    case 410:
      return { kind: 'gone' };
    case 302: {
      const successor = successorPathOf(unescape(reply.headers.location ?? ''));
      if (successor === undefined || successor === path)
        throw new UpstreamError('redirected to something other than a successor');
      return { kind: 'replaced', successor };
    }
    case 300: {
      const successors = [...new Set(successorsIn(wellFormed(reply.text)))];
      if (successors.length === 0) throw new UpstreamError('HTTP 300 without a list of successors');
      return { kind: 'split', successors };
    }
    default:
      return { kind: 'record', rdf: readDocument(reply, 'RDF') };
  }
}

/** RDF/XML can name a resource in an attribute, in a nested node or as text. */
function successorsIn(element: XmlElement): string[] {
  if (element.name !== 'isReplacedBy' && element.name !== 'contains')
    return element.children.flatMap(successorsIn);
  const uri =
    attributeOf(element, 'resource') ?? attributeOf(element.children[0], 'about') ?? textOf(element);
  const path = successorPathOf(uri ?? '');
  return path === undefined ? [] : [path];
}

function successorPathOf(uri: string): string | undefined {
  return /^https?:\/\/(?:www\.)?kulturarvsdata\.se\/([^/]+\/[^/]+\/[^/]+)$/.exec(uri)?.[1];
}

// No imports: this file runs as it is in browsers and in Node.

/** A query with its result and variable types, as GraphQL Code Generator writes it with `documentMode: string`. */
export interface TypedDocument<Result, Variables> {
  __apiType?: (variables: Variables) => Result;
}

export interface ResponseError {
  message: string;
  path?: (string | number)[];
  extensions?: { code?: string; [name: string]: unknown };
}

/** The gateway answered with errors, or with something that is not GraphQL. */
export class PlinthError extends Error {
  override readonly name = 'PlinthError';
  /** The first error's `extensions.code`. */
  readonly code: string | undefined;

  constructor(
    readonly status: number,
    readonly errors: ResponseError[],
    /** What was answered in spite of the errors. */
    readonly data?: unknown,
  ) {
    super(
      errors.map(({ message }) => message).join(' ') || `The reply (HTTP ${status}) is not a GraphQL result.`,
    );
    this.code = errors[0]?.extensions?.code;
  }
}

export interface ClientOptions {
  /** The gateway's /graphql. In a browser it may be relative. */
  url: string;
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

export interface RequestOptions {
  signal?: AbortSignal;
}

/** Variables may be left out only when none is required. */
type Rest<Variables> =
  Record<string, never> extends Variables
    ? [variables?: Variables, options?: RequestOptions]
    : [variables: Variables, options?: RequestOptions];

export interface Client {
  /** Resolves with the data, or rejects with a PlinthError. */
  query<Result, Variables>(
    document: TypedDocument<Result, Variables>,
    ...rest: Rest<NoInfer<Variables>>
  ): Promise<Result>;
}

/** Longer URLs are refused by some proxies. */
const LONGEST_GET = 2000;

export function createClient({ url, headers, fetch: send = fetch }: ClientOptions): Client {
  return {
    async query<Result, Variables>(
      document: TypedDocument<Result, Variables>,
      ...[variables, options]: Rest<Variables>
    ): Promise<Result> {
      const query = textOf(document);
      const search = new URLSearchParams({ query, variables: JSON.stringify(variables ?? {}) }).toString();
      const request = { signal: options?.signal, headers: { accept: 'application/json', ...headers } };
      // A GET can be answered by the browser's cache or a CDN, and needs no preflight.
      const response = await (search.length <= LONGEST_GET
        ? send(`${url}${url.includes('?') ? '&' : '?'}${search}`, request)
        : send(url, {
            ...request,
            method: 'POST',
            headers: { ...request.headers, 'content-type': 'application/json' },
            body: JSON.stringify({ query, variables }),
          }));

      const text = await response.text();
      const { data, errors = [] } = parseResult<Result>(text);
      if (errors.length > 0 || data == null) throw new PlinthError(response.status, errors, data);
      return data;
    },
  };
}

/** A `fetch` for a client that sends every query as a GET. It sends one whose URL is too long as a POST. */
export const fetchWithPostFallback: typeof fetch = (url, init) => {
  const [, path = '', search = ''] = (typeof url === 'string' && /^([^?#]*)\?([^#]*)/.exec(url)) || [];
  if (search.length <= LONGEST_GET || (init?.method ?? 'GET').toUpperCase() !== 'GET')
    return fetch(url, init);

  const parameters = new URLSearchParams(search);
  const body: Record<string, unknown> = {};
  for (const name of ['query', 'operationName', 'variables', 'extensions']) {
    const value = parameters.get(name);
    if (value !== null)
      body[name] = name === 'variables' || name === 'extensions' ? JSON.parse(value) : value;
    parameters.delete(name);
  }
  const headers = new Headers(init?.headers);
  headers.set('content-type', 'application/json');
  const rest = parameters.toString();
  return fetch(rest ? `${path}?${rest}` : path, {
    ...init,
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
};

function textOf(document: object): string {
  if (document instanceof String || typeof document === 'string') return String(document);
  throw new TypeError('Expected a query as text. Set "documentMode: string" in the client preset\'s config.');
}

interface Result<Data> {
  data?: Data | null;
  errors?: ResponseError[];
}

/** The data is not validated here: its type relies on the server keeping to the schema. */
function parseResult<Data>(text: string): Result<Data> {
  const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
  const isResult = (value: unknown): value is Result<Data> =>
    isObject(value) &&
    (!('errors' in value) || (Array.isArray(value.errors) && value.errors.every(isObject)));
  try {
    const value: unknown = JSON.parse(text);
    return isResult(value) ? value : {};
  } catch {
    return {};
  }
}

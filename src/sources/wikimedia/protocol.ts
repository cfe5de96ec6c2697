import { z } from 'zod';
import { type Reply, statusError } from '../../upstream/http-client.js';
import { readJsonReply } from '../../upstream/json-reply.js';
import { UpstreamError } from '../../upstream/upstream-error.js';

/** A list is a multi-value parameter. `false` is left out, since MediaWiki takes any value for true. */
export type Params = Record<string, string | number | boolean | readonly string[] | undefined>;

/** MediaWiki's other separator, for values that hold a pipe. */
const UNIT_SEPARATOR = '\x1f';
const MAX_INFO_LENGTH = 200;
const TRANSIENT_CODE = /^(maxlag|ratelimited|readonly|internal_api_error|cirrussearch-too-busy)/;

/** An error that the API reported, which it does under HTTP 200. */
export class MediaWikiError extends UpstreamError {
  constructor(
    readonly code: string,
    info: string,
  ) {
    // The texts of these two name the wiki's own servers and queries.
    const detail = /^(maxlag|internal_api_error)/.test(code) ? '' : info;
    super(`the API reported ${detail ? `${code}: ${detail}` : code}`.slice(0, MAX_INFO_LENGTH), {
      transient: TRANSIENT_CODE.test(code),
    });
  }
}

const errorSchema = z.object({ error: z.object({ code: z.string(), info: z.string().default('') }) });
const warningsSchema = z.object({ warnings: z.record(z.string(), z.object({ warnings: z.string() })) });

export function encodeParams(params: Params): URLSearchParams {
  const encoded = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined || value === false) continue;
    if (typeof value === 'object') encoded.set(name, joinValues(value));
    else encoded.set(name, value === true ? '1' : String(value));
  }
  return encoded;
}

function joinValues(values: readonly string[]): string {
  // MediaWiki makes the same replacement in the control characters of a single value.
  const safe = values.map((value) => value.replaceAll(UNIT_SEPARATOR, '\ufffd'));
  return safe.some((value) => value.includes('|'))
    ? UNIT_SEPARATOR + safe.join(UNIT_SEPARATOR)
    : safe.join('|');
}

export function readReply<T>(reply: Reply, schema: z.ZodType<T>): { data: T; warnings: string[] } {
  if (reply.status !== 200) throw statusError(reply);
  const json = readJsonReply(reply.text);
  const failure = errorSchema.safeParse(json).data?.error;
  if (failure) throw new MediaWikiError(failure.code, failure.info);

  const warnings = Object.entries(warningsSchema.safeParse(json).data?.warnings ?? {}).flatMap(
    ([module, { warnings }]) => warnings.split('\n').map((text) => `${module}: ${text}`),
  );
  return { data: validate(json, schema), warnings };
}

/** Names the place at which upstream data differs from what was expected. */
export function validate<T>(data: unknown, schema: z.ZodType<T>): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const place = result.error.issues[0]?.path.join('.') || 'the top level';
  throw new UpstreamError(`the reply has an unexpected shape at ${place}`);
}

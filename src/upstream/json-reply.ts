import { parseJson } from '../util/json.js';
import { UpstreamError } from './upstream-error.js';

/** A reply that is not JSON is usually a proxy's error page or was cut short, so it is worth asking again. */
export function readJsonReply(text: string): unknown {
  const json = parseJson(text);
  if (json !== undefined) return json;
  throw new UpstreamError(`the reply is ${text.trim() === '' ? 'empty' : 'not JSON'}`, { transient: true });
}

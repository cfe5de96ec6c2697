import { z } from 'zod';
import { statusError, type Reply } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { parseXml, textOf, type XmlElement } from './xml.js';

/** SOCH is up, and refused this query. It is no UpstreamError, since it says nothing of the source's health. */
export class SochQueryError extends Error {
  /** `reason` is in the upstream's own words, mostly Swedish. */
  constructor(readonly reason: string) {
    super(`SOCH refused the query: ${reason}`);
  }
}

/** SOCH has no error codes, and answers many faulty queries with a 500. */
const QUERY_FAULTS = [
  /parser ?fel/i,
  /stöds ej/,
  /ogiltl?igt format/,
  /^Okänt sökfält/,
  // All that the two statistic methods say of a faulty query, or of too many combinations.
  /^Oväntat fel uppstod/,
  // An rss feed in which one hit has no presentation block.
  /^Fel vid hämtning av data/,
];
const MAX_REASON_LENGTH = 500;
const jsonErrorSchema = z.object({ result: z.object({ error: z.string() }) });

/** The root element of a successful reply, which must have the given name. */
export function readDocument(reply: Reply, rootName: string): XmlElement {
  if (reply.status !== 200) throw failureOf(reply);
  const text = reply.text.trim();
  if (text === '') throw new UpstreamError('the reply was empty');
  if (/^<(!doctype html|html)/i.test(text)) throw new UpstreamError('the reply was an HTML page, not XML');
  if (text.startsWith('{'))
    throw errorIn(reply) ?? new UpstreamError('the reply was JSON, not XML', { transient: true });

  const root = wellFormed(text);
  if (textOf(root, 'error') !== undefined) throw failureOf(reply);
  if (root.name !== rootName)
    throw new UpstreamError(`expected <${rootName}> in the reply, but got <${root.name}>`);
  return root;
}

export function wellFormed(text: string): XmlElement {
  try {
    return parseXml(text);
  } catch (cause) {
    throw new UpstreamError('the reply was cut short or is not well-formed XML', { transient: true, cause });
  }
}

function failureOf(reply: Reply): Error {
  if (reply.status === 414) return new SochQueryError('the query is too long');
  return (
    errorIn(reply) ??
    (reply.status === 400 ? new SochQueryError('HTTP 400, with no reason given') : statusError(reply))
  );
}

function errorIn({ status, text }: Reply): Error | undefined {
  const reason = reasonIn(text.trim())?.slice(0, MAX_REASON_LENGTH);
  if (!reason) return undefined;
  if (status === 400 || QUERY_FAULTS.some((fault) => fault.test(reason))) return new SochQueryError(reason);
  return new UpstreamError(`HTTP ${status}: ${reason}`, { transient: status >= 500 });
}

/** An error can come in the format that some other client asked for, so only the first byte tells. */
function reasonIn(text: string): string | undefined {
  try {
    return text.startsWith('{')
      ? jsonErrorSchema.parse(JSON.parse(text)).result.error
      : textOf(parseXml(text), 'error');
  } catch {
    return undefined;
  }
}

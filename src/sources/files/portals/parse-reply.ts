import { CsvError, parse } from 'csv-parse/sync';
import { z } from 'zod';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import { parseJson } from '../../../util/json.js';
import type { PortalReply } from './client.js';
import type { Page } from './portal.js';

const END_BYTES = 8192;

/** Some servers give a count as text, and WFS may give "unknown". */
export const countSchema = z
  .union([z.int().nonnegative(), z.string().regex(/^\d+$/).transform(Number)])
  .optional()
  .catch(undefined);

const featuresSchema = z.object({
  features: z.array(z.unknown()),
  numberMatched: countSchema,
  totalFeatures: countSchema,
  links: z.array(z.unknown()).catch([]),
});
const identifiedSchema = z.object({ id: z.union([z.string(), z.number()]) });

export function isMarkup({ bytes }: PortalReply): boolean {
  return /^\s*</.test(bytes.toString('utf8', 0, 200));
}

/** Searches both ends of a JSON object without parsing it. Facts about paging stand before or after the rows. */
export function mentions({ bytes }: PortalReply, pattern: RegExp): boolean {
  const start = bytes.toString('utf8', 0, END_BYTES);
  const end = bytes.subarray(-END_BYTES).toString();
  return /^\s*\{/.test(start) && (pattern.test(start) || pattern.test(end));
}

export function parseReply<T>(reply: PortalReply, schema: z.ZodType<T>, expected: string): T {
  const json = parseJson(new TextDecoder().decode(reply.bytes));
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw unexpected(reply, expected, json === undefined ? 'not valid JSON' : 'JSON of another shape');
}

export function parseFeatures(reply: PortalReply): Page & { rows: unknown[]; links: unknown[] } {
  const { features, numberMatched, totalFeatures, links } = parseReply(reply, featuresSchema, 'GeoJSON');
  const total = numberMatched ?? totalFeatures;
  return { bytes: reply.bytes, rows: features, hasIds: haveIds(features), total, links };
}

export function haveIds(features: unknown[]): boolean {
  return features.every((feature) => identifiedSchema.safeParse(feature).success);
}

/** A later page must have the first one's header: CSV has no other mark that tells it from an error's text. */
export function parseCsv(
  reply: PortalReply,
  firstHeader?: string[],
): Page & { rows: string[][]; header: string[] } {
  const [header, ...rows] = isMarkup(reply) ? [] : splitCsv(reply);
  if (!header) throw unexpected(reply, 'CSV', 'empty');
  if (firstHeader && header.join() !== firstHeader.join())
    throw unexpected(reply, 'CSV', 'headed by other columns than the first page');
  return { bytes: reply.bytes, header, rows };
}

function splitCsv(reply: PortalReply): string[][] {
  const [delimiter = ','] = /[,;\t]/.exec(reply.bytes.toString('latin1', 0, END_BYTES)) ?? [];
  try {
    const lenient = { relax_quotes: true, relax_column_count: true, skip_empty_lines: true };
    return parse(reply.bytes, { ...lenient, delimiter, bom: true, record_delimiter: ['\r\n', '\n'] });
  } catch (error) {
    throw error instanceof CsvError ? unexpected(reply, 'CSV', 'cut off within a quoted cell') : error;
  }
}

function unexpected(reply: PortalReply, expected: string, found: string): UpstreamError {
  return new UpstreamError(
    `expected ${expected}, but the reply is ${isMarkup(reply) ? 'an HTML or XML page' : found}`,
  );
}

import { z } from 'zod';
import { parseJson } from '../../../util/json.js';

/** A longer reply is data, or too long to be worth parsing for its message. */
const MAX_ERROR_BYTES = 16_384;
const OGC_EXCEPTION = /<(?:\w+:)?(?:ExceptionText|ServiceException)(?:\s[^>]*)?>(?:\s*<!\[CDATA\[)?([^<\]]*)/;

/** ArcGIS and CKAN. */
const nestedSchema = z.object({
  error: z.object({
    code: z.number().optional().catch(undefined),
    message: z.string(),
    details: z.array(z.string()).catch([]),
  }),
});
/** Socrata and Opendatasoft, then OGC API Features. */
const flatSchema = z.union([
  z.object({ message: z.string() }).transform(({ message }) => message),
  z.object({ description: z.string() }).transform(({ description }) => description),
]);

/** A portal's own words for a failure, and the status that it means. ArcGIS and WFS send errors under HTTP 200. */
export function errorIn(bytes: Buffer, status: number): { text: string; status: number } | undefined {
  if (bytes.length > MAX_ERROR_BYTES) return undefined;
  const body = bytes.toString().trimStart();
  const exception = body.startsWith('<') ? OGC_EXCEPTION.exec(body)?.[1] : undefined;
  if (exception !== undefined) return { text: exception, status };
  if (status === 200 && !/"error"\s*:/.test(body)) return undefined;

  const json = parseJson(body);
  const nested = nestedSchema.safeParse(json).data?.error;
  if (nested) {
    const text = [...new Set([nested.message, ...nested.details])].join(' ');
    return { text, status: status === 200 ? (nested.code ?? status) : status };
  }
  const text = status === 200 ? undefined : flatSchema.safeParse(json).data;
  return text === undefined ? undefined : { text, status };
}

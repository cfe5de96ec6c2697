import { z } from 'zod';
import { parseJson } from '../util/json.js';

export interface Stamp {
  /** Milliseconds since the epoch. */
  fetchedAt: number;
  /** A digest of the settings under which it was fetched. */
  origin: string;
}

export interface Entry<T> extends Stamp {
  value: T;
}

/** Version 2 marks a dataset in chunks. An earlier release would otherwise take its last chunk for the whole dataset. */
type FormatVersion = 1 | 2;

/** The outer `value` is Keyv's wrapping, which is part of the stored format. */
const storedSchema = z.object({
  value: z.object({
    version: z.literal([1, 2]),
    fetchedAt: z.number(),
    origin: z.string(),
    value: z.unknown(),
  }),
});
const ENDING = /,"fetchedAt":(\d+),"origin":"(\w*)"\}\}$/;
const ENDING_LENGTH = 100;

/** `json` is the value as JSON. */
export function serializeEntry(
  json: string,
  { fetchedAt, origin }: Stamp,
  version: FormatVersion = 1,
): string {
  return `{"value":{"version":${version},"value":${json},"fetchedAt":${fetchedAt},"origin":${JSON.stringify(origin)}}}`;
}

/** Undefined if the entry is damaged, or from a later release. */
export function parseEntry<T>(text: string, schema: z.ZodType<T>): Entry<T> | undefined {
  const stored = storedSchema.safeParse(parseJson(text)).data?.value;
  const value = stored && schema.safeParse(stored.value);
  return stored && value?.success
    ? { value: value.data, fetchedAt: stored.fetchedAt, origin: stored.origin }
    : undefined;
}

/** An entry's stamp, read from the end of its text, so that a large entry need not be parsed. */
export function stampOf(text: string): Stamp | undefined {
  const [, fetchedAt, origin = ''] = ENDING.exec(text.slice(-ENDING_LENGTH)) ?? [];
  return fetchedAt === undefined ? undefined : { fetchedAt: Number(fetchedAt), origin };
}

import { z } from 'zod';
import { cleanText } from '../../normalize/text.js';
import { isItemId } from './vocabulary.js';

/** PHP writes an empty map as an empty list. */
export function mapOf<T>(value: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z.preprocess(
    (map) => (Array.isArray(map) && map.length === 0 ? {} : (map ?? {})),
    z.record(z.string(), value),
  );
}

const snakSchema = z.object({
  snaktype: z.enum(['value', 'somevalue', 'novalue']),
  datavalue: z.object({ value: z.unknown() }).optional(),
});
export type Snak = z.infer<typeof snakSchema>;

const statementSchema = z.object({
  mainsnak: snakSchema,
  rank: z.enum(['preferred', 'normal', 'deprecated']),
  qualifiers: mapOf(z.array(snakSchema)),
});
export type Statement = z.infer<typeof statementSchema>;

/** One unreadable part is null, and costs nothing else. */
const lenient = <T>(schema: z.ZodType<T>): z.ZodType<T | null> => schema.nullable().catch(null);

const termsSchema = mapOf(lenient(z.object({ value: z.string() }))).transform((terms) =>
  Object.fromEntries(
    Object.entries(terms).flatMap(([language, term]) => {
      const text = cleanText(term?.value);
      return text === undefined ? [] : [[language, text] as const];
    }),
  ),
);

const aliasesSchema = mapOf(z.array(lenient(z.object({ value: z.string() }))).catch([])).transform((lists) =>
  Object.fromEntries(
    Object.entries(lists).map(([language, terms]) => [
      language,
      terms.flatMap((term) => cleanText(term?.value) ?? []),
    ]),
  ),
);

export const entitySchema = z.object({
  id: z.string().refine(isItemId),
  labels: termsSchema,
  descriptions: termsSchema,
  aliases: aliasesSchema.optional().catch(undefined),
  claims: mapOf(z.array(lenient(statementSchema)).catch([null])),
  sitelinks: mapOf(lenient(z.object({ title: z.string(), url: z.string().optional() }))),
});

/** An entity as it is after reading, and in the cache. */
export const storedEntitySchema = entitySchema.extend({
  labels: z.record(z.string(), z.string()),
  descriptions: z.record(z.string(), z.string()),
  aliases: z.record(z.string(), z.array(z.string())).optional(),
  retrievedAt: z.number(),
});
export type Entity = z.infer<typeof storedEntitySchema>;

/** Older data has only the number. */
export const itemValue = z
  .union([
    z.object({ id: z.string() }).transform(({ id }) => id),
    z
      .object({ 'entity-type': z.literal('item'), 'numeric-id': z.number() })
      .transform((item) => `Q${item['numeric-id']}`),
  ])
  .refine(isItemId);
export const stringValue = z.string();
export const textValue = z.object({ text: z.string(), language: z.string() });
export const timeValue = z.object({ time: z.string(), precision: z.number() });
export const quantityValue = z.object({ amount: z.string(), unit: z.string() });
export const placeValue = z.object({ latitude: z.number(), longitude: z.number(), globe: z.string() });

/** Undefined for an unknown value, for no value, and for one of another type. */
export function valueOf<T>(snak: Snak | undefined, type: z.ZodType<T>): T | undefined {
  return snak?.datavalue && type.safeParse(snak.datavalue.value).data;
}

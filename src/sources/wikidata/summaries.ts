import { z } from 'zod';
import { append } from '../../model/lists.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../source.js';
import { sharedLookup } from './batching.js';
import type { FetchEntities } from './entities.js';
import { inBestLanguage } from './languages.js';
import { summariesOf } from './queries.js';
import type { Row, Select } from './sparql.js';
import { best, isHuman, valuesOf } from './statements.js';
import { ENTITY_PREFIX, ITEM, PROPERTY } from './vocabulary.js';
import { type Entity, stringValue } from './wire.js';

const ITEMS_PER_QUERY = 1000;

const summarySchema = z.object({
  label: z.string().optional(),
  countryCode: z.string().optional(),
  human: z.boolean(),
});
type Summary = z.infer<typeof summarySchema>;

/** The little that we need of a material, a place or a subject. A country's whole entity runs to megabytes. */
export type Summaries = ReadonlyMap<string, Summary>;
export type FetchSummaries = (items: readonly string[]) => Promise<Summaries>;

export function summaryFetcher(
  select: Select,
  fetchEntities: FetchEntities,
  environment: SourceEnvironment,
): FetchSummaries {
  const remembered = environment.cached('summaries', summarySchema);

  const fetch = sharedLookup(ITEMS_PER_QUERY, async (items) => {
    const rows = new Map<string, Row[]>();
    for (const row of await select(summariesOf(items)).catch(nothingIfDown)) append(rows, row.item, row);
    const summaries = new Map(items.map((item) => [item, fromRows(rows.get(item) ?? [])]));
    // The rest are redirects, labelled only in other languages, or too new for the query service.
    const rest = items.filter((item) => summaries.get(item)?.label === undefined);
    for (const [item, entity] of await fetchEntities(rest)) summaries.set(item, fromEntity(entity));
    return summaries;
  });

  return async (items) => {
    const distinct = [...new Set(items)];
    const entries = await Promise.all(remembered.getMany(distinct, fetch));
    return new Map(entries.map(({ value }, index) => [distinct[index] ?? '', value]));
  };
}

/** Look-ups by id need not fail with the query service: the wiki has the same facts. */
function nothingIfDown(error: unknown): Row[] {
  if (error instanceof UpstreamError) return [];
  throw error;
}

function fromRows(rows: Row[]): Summary {
  const labels = rows.flatMap(({ language, label }) =>
    language && label ? [[language, label] as const] : [],
  );
  return {
    label: inBestLanguage(Object.fromEntries(labels)),
    countryCode: countryCodeAmong(rows.map(({ code }) => code ?? '')),
    human: rows.some((row) => row.class === ENTITY_PREFIX + ITEM.human),
  };
}

function fromEntity(entity: Entity): Summary {
  return {
    label: inBestLanguage(entity.labels),
    countryCode: countryCodeAmong(valuesOf(best(entity, PROPERTY.countryCode), stringValue)),
    human: isHuman(entity),
  };
}

function countryCodeAmong(codes: string[]): string | undefined {
  return codes.filter((code) => /^[A-Z]{2}$/.test(code)).sort()[0];
}

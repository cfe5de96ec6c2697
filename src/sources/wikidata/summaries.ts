import { z } from 'zod';
import { append } from '../../util/lists.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../source.js';
import { sharedLookup } from './batching.js';
import type { FetchEntities } from './entities.js';
import { hasEnglish, inBestLanguage } from './languages.js';
import { labelsOf, summariesOf } from './queries.js';
import type { Row, Select } from './sparql.js';
import { best, isHuman, valuesOf } from './statements.js';
import { ENTITY_PREFIX, ITEM, PROPERTY } from './vocabulary.js';
import { type Entity, stringValue } from './wire.js';

const ITEMS_PER_QUERY = 1000;

const summarySchema = z.object({
  label: z.string().optional(),
  /** By language, for an item with no English label: the work that names it decides which is shown. */
  labels: z.record(z.string(), z.string()).optional(),
  countryCode: z.string().optional(),
  human: z.boolean(),
});
type Summary = z.infer<typeof summarySchema>;

/** The little that we need of a material, a place or a subject. A country's whole entity runs to megabytes. */
export type Summaries = ReadonlyMap<string, Summary>;
type FetchSummaries = (items: readonly string[]) => Promise<Summaries>;

export function summaryFetcher(
  select: Select,
  fetchEntities: FetchEntities,
  environment: SourceEnvironment,
): FetchSummaries {
  const store = environment.cached('summaries', summarySchema);

  const fetch = sharedLookup(ITEMS_PER_QUERY, async (items) => {
    const rows = new Map<string, Row[]>();
    try {
      for (const row of await select(summariesOf(items))) append(rows, row.item, row);
      const foreign = items.filter((item) => !rows.get(item)?.some(({ label }) => label));
      if (foreign.length > 0) for (const row of await select(labelsOf(foreign))) append(rows, row.item, row);
    } catch (error) {
      // Look-ups by id need not fail with the query service: the wiki has the same facts.
      if (!(error instanceof UpstreamError)) throw error;
    }
    const summaries = new Map(items.map((item) => [item, fromRows(rows.get(item) ?? [])]));
    // The rest are redirects, or too new for the query service.
    const rest = items.filter((item) => summaries.get(item)?.label === undefined);
    for (const [item, entity] of await fetchEntities(rest)) summaries.set(item, fromEntity(entity));
    return summaries;
  });

  return async (items) => {
    const distinct = [...new Set(items)];
    const entries = await Promise.all(store.getMany(distinct, fetch));
    return new Map(entries.map(({ value }, index) => [distinct[index] ?? '', value]));
  };
}

function fromRows(rows: Row[]): Summary {
  const labels = rows.flatMap(({ language, label }) =>
    language && label ? [[language, label] as const] : [],
  );
  return {
    ...fromLabels(Object.fromEntries(labels)),
    countryCode: countryCodeAmong(rows.map(({ code }) => code ?? '')),
    human: rows.some((row) => row.class === ENTITY_PREFIX + ITEM.human),
  };
}

function fromEntity(entity: Entity): Summary {
  return {
    ...fromLabels(entity.labels),
    countryCode: countryCodeAmong(valuesOf(best(entity, PROPERTY.countryCode), stringValue)),
    human: isHuman(entity),
  };
}

function fromLabels(labels: Record<string, string>): Pick<Summary, 'label' | 'labels'> {
  return { label: inBestLanguage(labels), ...(!hasEnglish(labels) && { labels }) };
}

function countryCodeAmong(codes: string[]): string | undefined {
  return codes.filter((code) => /^[A-Z]{2}$/.test(code)).sort()[0];
}

import { z } from 'zod';
import type { CachedLookup, FetchQuota } from '../../../cache/cached-lookup.js';
import { batchesOf } from '../../../util/lists.js';
import type { SourceEnvironment } from '../../source.js';
import type { SochClient } from '../client.js';
import { condition, or } from '../cql.js';
import { readPresentation, readRdf, sochItemSchema } from '../items/index.js';
import type { SochDetails } from '../items/item.js';
import { child, children, type XmlElement } from '../xml.js';
import { countIn } from './answers.js';

/** Keeps the address of a call near 5,000 characters. */
const URIS_PER_CALL = 40;

export const hitsSchema = z.object({ total: z.number(), items: z.array(sochItemSchema) });
export type Hits = z.output<typeof hitsSchema>;

export function readHits(result: XmlElement): Hits {
  return {
    total: countIn(result, 'totalHits'),
    items: recordsIn(result).map((record) => readPresentation(record)),
  };
}

function recordsIn(result: XmlElement): XmlElement[] {
  return children(child(result, 'records'), 'record');
}

/** Fetches RDF by URI, since the same page asked for twice need not hold the same hits. */
export class DetailsFinder {
  private readonly known: CachedLookup<SochDetails | null>;

  constructor(
    private readonly client: SochClient,
    environment: SourceEnvironment,
  ) {
    this.known = environment.cached('api/details', sochItemSchema.shape.details.unwrap().nullable());
  }

  async find(uris: readonly string[], quota: FetchQuota): Promise<Map<string, SochDetails | null>> {
    const entries = [...batchesOf(uris, URIS_PER_CALL)].flatMap((batch) =>
      this.known.getMany(batch, (missing) => this.fetch(missing), quota),
    );
    const found = await Promise.all(entries);
    return new Map(uris.map((uri, index) => [uri, found[index]?.value ?? null]));
  }

  private async fetch(uris: string[]): Promise<Map<string, SochDetails | null>> {
    const query = or(...uris.map((uri) => condition('itemId', '=', uri)));
    const result = await this.client.call('search', { query, hitsPerPage: uris.length, recordSchema: 'rdf' });
    const items = recordsIn(result).map((record) => readRdf(record));
    return new Map(uris.map((uri) => [uri, items.find((item) => item.uri === uri)?.details ?? null]));
  }
}

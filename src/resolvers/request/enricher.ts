import type { SourceRegistry } from '../../ingest/source-registry.js';
import type { DatasetDetails } from '../../ingest/source.js';
import { fuse } from '../../matching/fuse.js';
import { type Entity, locationOf, recordsOf, withDerived } from '../../model/entity.js';
import { sourceOf } from '../../model/ids.js';
import { type AnyRecord, type ArtistRecord, isKind } from '../../model/records.js';
import type { ImageCredit } from '../../sources/source.js';
import type { RequestBudget } from './budget.js';

/** Fetches, for one request, the details that bulk loads lack. One that cannot be had is noted as an omission. */
export class Enricher {
  constructor(
    private readonly registry: SourceRegistry,
    private readonly budget: RequestBudget,
  ) {}

  hasDetails(entity: Entity, field: string): boolean {
    return recordsOf(entity).some((record) => this.detailsOf(record)?.fields(record).includes(field));
  }

  async withDetails(entity: Entity): Promise<Entity> {
    const completing = recordsOf(entity).map(async (record) => {
      const details = this.detailsOf(record);
      if (!details?.fields(record).length) return record;
      const detailed = details.get(record, this.budget.details);
      return (await this.budget.optional(sourceOf(record.id), record.id, detailed)) ?? record;
    });
    const records = await Promise.all(completing);
    // The country is known from ingest, and loading the borders would hold up the serving thread.
    const country = locationOf(entity)?.country;
    return withDerived(
      fuse(records[0] ?? entity, records, () => country),
      entity.derived,
    );
  }

  /** What the source that knows artists by their Wikidata ids says of each. */
  async artistFacts(wikidataIds: readonly string[]): Promise<(ArtistRecord | undefined)[]> {
    const source = this.registry.all.find(({ capabilities }) => capabilities.onDemand?.search.artistIdFor);
    const fetcher = source?.capabilities.onDemand;
    const idFor = fetcher?.search.artistIdFor;
    if (!source || !idFor) return wikidataIds.map(() => undefined);

    const ids = wikidataIds.map(idFor);
    const facts = fetcher.lookupDetails(ids, this.budget.searches).map(async (pending, index) => {
      const lookup = await this.budget.optional(source.info.id, ids[index] ?? '', pending);
      const record =
        lookup && 'records' in lookup ? lookup.records.find(({ id }) => id === lookup.id) : undefined;
      return isKind(record, 'artist') ? record : undefined;
    });
    return Promise.all(facts);
  }

  async imageCredits(files: readonly string[]): Promise<(ImageCredit | undefined)[]> {
    const source = this.registry.all.find(({ capabilities }) => capabilities.imageCredits);
    const credits = source?.capabilities.imageCredits?.credits(files, this.budget.searches);
    if (!source || !credits) return files.map(() => undefined);
    return Promise.all(
      credits.map((credit, index) =>
        this.budget.optional(source.info.id, `File:${files[index] ?? ''}`, credit),
      ),
    );
  }

  private detailsOf({ id }: AnyRecord): DatasetDetails | undefined {
    const source = this.registry.find(sourceOf(id));
    return source?.datasets.some(({ details }) => details)
      ? source.datasetsFor(id).find(({ details }) => details)?.details
      : undefined;
  }
}

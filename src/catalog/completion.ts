import { sourceOf } from '../model/ids.js';
import { type AnyRecord, type ArtistRecord, isKind } from '../model/records.js';
import type { ImageCredit } from '../sources/source.js';
import type { Allowance } from './allowance.js';
import { recordsOf } from './entity.js';
import { fuse } from './merge/fuse.js';
import type { Part } from './holdings/holding.js';
import type { Holdings } from './holdings/holdings.js';

/** Fetches, for one request, what records lack until a field asks for it. What cannot be had is an omission. */
export class Completion {
  constructor(
    private readonly holdings: Holdings,
    private readonly allowance: Allowance,
  ) {}

  hasDetails(entity: AnyRecord, field: string): boolean {
    return recordsOf(entity).some((record) => this.detailsOf(record)?.fields(record).includes(field));
  }

  async withDetails(entity: AnyRecord): Promise<AnyRecord> {
    const completing = recordsOf(entity).map(async (record) => {
      const details = this.detailsOf(record);
      if (!details?.fields(record).length) return record;
      const detailed = details.get(record, this.allowance.permitDetail);
      return (await this.allowance.optional(sourceOf(record.id), record.id, detailed)) ?? record;
    });
    const records = await Promise.all(completing);
    return fuse(records[0] ?? entity, records);
  }

  /** What the source that knows artists by their Wikidata ids says of each. */
  async artistFacts(wikidataIds: readonly string[]): Promise<(ArtistRecord | undefined)[]> {
    const holding = this.holdings.all.find(({ abilities }) => abilities.search?.search.artistIdFor);
    const keeper = holding?.abilities.search;
    const idFor = keeper?.search.artistIdFor;
    if (!holding || !idFor) return wikidataIds.map(() => undefined);

    const ids = wikidataIds.map(idFor);
    const facts = keeper.lookup(ids, this.allowance.permitSearch).map(async (pending, index) => {
      const lookup = await this.allowance.optional(holding.info.id, ids[index] ?? '', pending);
      const record =
        lookup && 'records' in lookup ? lookup.records.find(({ id }) => id === lookup.id) : undefined;
      return isKind(record, 'artist') ? record : undefined;
    });
    return Promise.all(facts);
  }

  async imageCredits(files: readonly string[]): Promise<(ImageCredit | undefined)[]> {
    const holding = this.holdings.all.find(({ abilities }) => abilities.images);
    const credits = holding?.abilities.images?.credits(files, this.allowance.permitSearch);
    if (!holding || !credits) return files.map(() => undefined);
    return Promise.all(
      credits.map((credit, index) =>
        this.allowance.optional(holding.info.id, `File:${files[index] ?? ''}`, credit),
      ),
    );
  }

  private detailsOf({ id }: AnyRecord): Part['details'] {
    return this.holdings
      .find(sourceOf(id))
      ?.partsFor(id)
      .find(({ details }) => details)?.details;
  }
}

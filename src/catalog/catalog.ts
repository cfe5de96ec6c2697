import { append } from '../model/lists.js';
import { type AnyRecord, type ArtworkRecord, isKind, type Kind, type RecordOf } from '../model/records.js';
import {
  type ArtistFilter,
  artistConditions,
  artworkConditions,
  type ArtworkFilter,
} from './query/filters.js';
import type { Listing } from './query/listing.js';
import { artworkOrder, type OrderName } from './query/orders.js';
import { searchableText } from './query/searchable-text.js';
import { Shelf } from './query/shelf.js';
import { sortRecords, sortRecordsInSteps } from './query/sort-key.js';
import { NO_RULES } from './merge/rules.js';
import { Merger } from './merge/merge.js';
import { referencesOf } from './references.js';
import { each, runNow, Staged, type Steps } from '../model/steps.js';

/** An unchanging, indexed set of entities. A filter or an order means the same here for every source. */
export class Catalog {
  readonly shelves: { [K in Kind]: Shelf<RecordOf<K>> };
  private readonly merged: Merger;
  private readonly referrers = new Staged(() => this.findReferrers());

  /** Records are merged at once, onto those of `below` if it is given, which is left as it is. */
  constructor(
    content: readonly AnyRecord[] | Merger,
    private readonly below?: Catalog,
  ) {
    this.merged =
      content instanceof Merger
        ? content
        : runNow(new Merger(below?.merged.rules ?? NO_RULES, below?.merged).merge(content));
    const byKind = new Map<Kind, AnyRecord[]>();
    for (const entity of this.merged.entities) append(byKind, entity.kind, entity);
    const shelf = <K extends Kind>(kind: K): Shelf<RecordOf<K>> =>
      new Shelf(
        (byKind.get(kind) ?? []).filter((entity) => isKind(entity, kind)),
        (entity) => searchableText(entity, (id) => this.nameOf(id)),
        below?.shelves[kind],
      );
    this.shelves = {
      art: shelf('art'),
      artist: shelf('artist'),
      person: shelf('person'),
      landmark: shelf('landmark'),
      tour: shelf('tour'),
      exhibit: shelf('exhibit'),
      category: shelf('category'),
    };
  }

  /** Builds every index ahead of time. */
  *prepare({ forOverlays }: { forOverlays: boolean }): Steps {
    for (const shelf of Object.values(this.shelves)) yield* shelf.prepare();
    yield* this.referrers.prepare();
    if (forOverlays) yield* this.merged.prepare();
  }

  /** By the id of any of its records. */
  get(id: string): AnyRecord | undefined {
    return this.merged.entityById.get(id) ?? this.below?.get(id);
  }

  /** The entities of a kind that point to one, ordered by name. */
  referringTo<K extends Kind>(id: string, kind: K): RecordOf<K>[] {
    const target = this.get(id)?.id ?? id;
    const own = (this.referrers.value.get(target) ?? []).filter((entity) => isKind(entity, kind));
    if (!this.below) return own;
    const lower = this.below.referringTo(target, kind).filter((entity) => this.get(entity.id) === entity);
    return sortRecords([...own, ...lower]);
  }

  artworks(filter: ArtworkFilter, order: OrderName): Listing<ArtworkRecord> {
    return this.shelves.art.list(filter, artworkOrder(order), artworkConditions(filter, this));
  }

  artists(filter: ArtistFilter): Listing<RecordOf<'artist'>> {
    return this.shelves.artist.list(filter, 'relevance', artistConditions(filter, this));
  }

  private *findReferrers(): Steps<Map<string, AnyRecord[]>> {
    const referrers = new Map<string, AnyRecord[]>();
    yield* each(yield* sortRecordsInSteps(this.merged.entities), (entity) => {
      const targets = referencesOf(entity).map((id) => this.get(id)?.id ?? id);
      for (const target of new Set(targets)) append(referrers, target, entity);
    });
    return referrers;
  }

  private nameOf(id: string): string | undefined {
    const record = this.get(id);
    return record?.kind === 'art' ? record.title : record?.name;
  }
}

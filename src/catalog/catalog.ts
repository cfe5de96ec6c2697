import { append, isDefined, lazy } from '../model/lists.js';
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
import { sortRecords } from './query/sort-key.js';
import { withPermittedPictures } from './picture-rule.js';
import { referencesOf } from './references.js';

/** An unchanging, indexed set of records. A filter or an order means the same here for every source. */
export class Catalog {
  readonly shelves: { [K in Kind]: Shelf<RecordOf<K>> };
  private readonly byId: Map<string, AnyRecord>;
  private readonly referrers = lazy(() => {
    const referrers = new Map<string, AnyRecord[]>();
    for (const record of sortRecords([...this.byId.values()])) {
      for (const id of new Set(referencesOf(record))) append(referrers, id, record);
    }
    return referrers;
  });

  /** With `below`, these records are laid over that catalog's, which is left as it is. */
  constructor(
    records: readonly AnyRecord[],
    private readonly below?: Catalog,
  ) {
    const added = records.filter(({ id }) => !below?.get(id));
    this.byId = new Map(added.map((record) => [record.id, withPermittedPictures(record)]));
    const entities = [...this.byId.values()];
    const shelf = <K extends Kind>(kind: K): Shelf<RecordOf<K>> =>
      new Shelf(
        entities.filter((record) => isKind(record, kind)),
        (record) => searchableText(record, (id) => this.nameOf(id)),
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

  get(id: string): AnyRecord | undefined {
    return this.byId.get(id) ?? this.below?.get(id);
  }

  /** The records of a kind that point to an id, ordered by name. */
  referringTo<K extends Kind>(id: string, kind: K): RecordOf<K>[] {
    const own = (this.referrers().get(id) ?? []).filter((record) => isKind(record, kind));
    return this.below ? sortRecords([...own, ...this.below.referringTo(id, kind)]) : own;
  }

  artworks(filter: ArtworkFilter, order: OrderName): Listing<ArtworkRecord> {
    const artistNamesOf = ({ credits }: ArtworkRecord): string[] =>
      credits.map(({ artist }) => this.nameOf(artist)).filter(isDefined);
    return this.shelves.art.list(
      filter,
      artworkOrder(order, filter),
      artworkConditions(filter, artistNamesOf),
    );
  }

  artists(filter: ArtistFilter): Listing<RecordOf<'artist'>> {
    return this.shelves.artist.list(filter, 'relevance', artistConditions(filter));
  }

  private nameOf(id: string): string | undefined {
    const record = this.get(id);
    return record?.kind === 'art' ? record.title : record?.name;
  }
}

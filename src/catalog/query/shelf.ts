import { boxAround } from '../../model/geometry.js';
import { isDefined, lazy } from '../../model/lists.js';
import type { AnyRecord } from '../../model/records.js';
import { commonConditions, type CommonFilter, type Condition, pointOf } from './filters.js';
import { Listing } from './listing.js';
import { PointIndex } from './point-index.js';
import { sortRecords } from './sort-key.js';
import { TextIndex, type WeightedText } from './text-index.js';

/** By name, by how well the text matches, or by a rank with ties by name. */
export type Order<T> = 'name' | 'relevance' | ((record: T) => number);

/** The records of one kind, with indexes that are built when first needed. */
export class Shelf<T extends AnyRecord> {
  readonly byName: () => readonly T[];
  private readonly words: () => TextIndex<T>;
  private readonly points: () => PointIndex<T>;
  private readonly layers: Shelf<T>[];

  /** Its lists include the records of `below`, whose indexes it shares. */
  constructor(records: readonly T[], textsOf: (record: T) => WeightedText[], below?: Shelf<T>) {
    this.layers = [this, ...(below?.layers ?? [])];
    this.byName = lazy(() => sortRecords([...records, ...(below?.byName() ?? [])]));
    this.words = lazy(() => new TextIndex(records, textsOf));
    this.points = lazy(() => new PointIndex(records, pointOf));
  }

  list(filter: CommonFilter, order: Order<T>, ownConditions: Condition<T>[] = []): Listing<T> {
    const { text, near, bbox } = filter;
    const scores =
      text === undefined
        ? undefined
        : TextIndex.search(
            this.layers.map((layer) => layer.words()),
            text,
          );
    const area = near ? boxAround(near, near.radius) : bbox;
    const narrowed = scores
      ? [...scores.keys()]
      : area && this.layers.flatMap((layer) => layer.points().inside(area));

    const byScore = scores && ((record: T) => -(scores.get(record) ?? 0));
    const rankOf = order === 'name' ? undefined : order === 'relevance' ? byScore : order;
    const conditions = [...commonConditions(filter), ...ownConditions].filter(isDefined);
    return new Listing({
      candidates: narrowed ?? this.byName(),
      sorted: !narrowed && !rankOf,
      matches: conditions.length > 0 ? (record) => conditions.every((holds) => holds(record)) : undefined,
      rankOf,
    });
  }
}

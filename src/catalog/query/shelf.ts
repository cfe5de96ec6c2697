import { boxAround, distance } from '../../model/geometry.js';
import { isDefined } from '../../model/lists.js';
import type { AnyRecord } from '../../model/records.js';
import { Staged, type Steps } from '../../model/steps.js';
import type { BoundingBox, Point } from '../../model/values.js';
import { commonConditions, type CommonFilter, type Condition, pointOf } from './filters.js';
import { Listing } from './listing.js';
import { PointIndex } from './point-index.js';
import { LAST, sortRecordsInSteps } from './sort-key.js';
import { TextIndex, type WeightedText } from './text-index.js';

/** By name, by how well the text matches, by distance from `near`, or by a rank with ties by name. */
export type Order<T> = 'name' | 'relevance' | 'distance' | ((record: T) => number);

/** The nearest few usually lie well inside the radius, so these shares of it are searched first. */
const INNER_CIRCLES = [1 / 16, 1 / 4];

/** The entities of one kind, with their indexes. */
export class Shelf<T extends AnyRecord> {
  private readonly sorted: Staged<readonly T[]>;
  private readonly words: Staged<TextIndex<T>>;
  private readonly points: Staged<PointIndex<T>>;
  private readonly layers: Shelf<T>[];
  private readonly isCurrent: Condition<T>;

  /** Its lists include the entities of `below`, whose indexes it shares, but for those that it has anew. */
  constructor(entities: readonly T[], textsOf: (entity: T) => WeightedText[], below?: Shelf<T>) {
    this.layers = below ? [this, below] : [this];
    const own = new Map(below && entities.map((entity) => [entity.id, entity]));
    const isCurrent = (entity: T): boolean => (own.get(entity.id) ?? entity) === entity;
    this.isCurrent = own.size > 0 ? isCurrent : undefined;
    this.sorted = new Staged(() =>
      sortRecordsInSteps([...entities, ...(below?.byName().filter(isCurrent) ?? [])]),
    );
    this.words = new Staged(() => TextIndex.build(entities, textsOf));
    // Indexed in name order, so that a viewport's works can be had in that order by sorting small numbers.
    this.points = new Staged(() => PointIndex.build(below ? entities : this.byName(), pointOf));
  }

  /** Builds the indexes ahead of time; otherwise each is built when it is first needed. */
  *prepare(): Steps {
    for (const index of [this.sorted, this.points, this.words]) yield* index.prepare();
  }

  byName(): readonly T[] {
    return this.sorted.value;
  }

  /** Whether some word of its entities starts with the term. */
  knows(term: string): boolean {
    return this.layers.some((layer) => layer.words.value.knows(term));
  }

  list(
    filter: CommonFilter,
    order: Order<T>,
    ownConditions: Condition<T>[] = [],
    isWord = (term: string): boolean => this.knows(term),
  ): Listing<T> {
    const { text, near, bbox } = filter;
    const scores =
      text === undefined
        ? undefined
        : TextIndex.search(
            this.layers.map((layer) => layer.words.value),
            text,
            isWord,
          );
    const area = near ? boxAround(near, near.radius) : bbox;
    const byScore = scores && ((record: T) => -(scores.get(record) ?? 0));
    const byDistance =
      near &&
      ((record: T) => {
        const point = pointOf(record);
        return point ? distance(near, point) : LAST;
      });
    const rankOf =
      typeof order === 'function'
        ? order
        : { name: undefined, relevance: byScore, distance: byDistance }[order];
    const inNameOrder = !scores && !rankOf && this.layers.length === 1;
    const inArea = (box: BoundingBox): T[] =>
      this.layers.reduce<T[]>(
        (found, layer) => found.concat(layer.points.value.inside(box, inNameOrder)),
        [],
      );
    const shortlist = (reach: number, centre: Point): { reach: number; candidates: () => T[] } => ({
      reach,
      candidates: () => inArea(boxAround(centre, reach)),
    });

    const conditions = [this.isCurrent, ...commonConditions(filter), ...ownConditions].filter(isDefined);
    return new Listing({
      candidates: () => (scores ? [...scores.keys()] : area ? inArea(area) : this.byName()),
      shortlists:
        near && order === 'distance' && !scores
          ? INNER_CIRCLES.map((share) => shortlist(near.radius * share, near))
          : undefined,
      sorted: !rankOf && (!(scores ?? area) || inNameOrder),
      matches: conditions.length > 0 ? (record) => conditions.every((holds) => holds(record)) : undefined,
      rankOf,
    });
  }
}

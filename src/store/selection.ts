import { boxAround, distanceToBox } from '../model/geometry.js';
import type { BoundingBox, Point } from '../model/values.js';
import { isDefined, lazy } from '../util/lists.js';
import { COST } from './budget.js';
import type { LocatedBlock } from './columns.js';
import { type Condition, conditionsOf, distanceFrom, inBox, type QueryContext } from './conditions.js';
import { comparable } from './fields.js';
import type { Filter } from './filter.js';
import { filterKeys, intersect, keyRange, type Keys, kindOfKey, sortedKeys } from './keys.js';
import { TextQuery } from './search/text-query.js';

/** The distance to a box and to a point on its edge are rounded differently. */
const ROUNDING_METRES = 1;

/** The entities of one kind that match a filter. */
export class Selection {
  readonly text: TextQuery | undefined;
  private readonly conditions: Condition[];

  /** Every match. */
  readonly keys = lazy((): Keys => {
    const { near } = this.filter;
    const keys = this.narrow(this.candidates());
    if (!near) return keys;
    this.context.budget.spend(keys.length, COST.point);
    const distanceTo = distanceFrom(near, this.context);
    return filterKeys(keys, (key) => distanceTo(key) <= near.radius);
  });

  constructor(
    readonly filter: Filter,
    readonly context: QueryContext,
  ) {
    this.text = filter.text === undefined ? undefined : TextQuery.parse(filter.text, [context])[0];
    this.conditions = conditionsOf(filter, context);
  }

  /**
   * Enough matches to hold the `count` nearest of those beyond `beyond` metres, and those at just that distance.
   * Blocks are read nearest first, and only until none can be nearer, so a wide radius costs no more than a narrow one.
   */
  nearest(near: Point & { radius: number }, count: number, beyond: number): Keys {
    const { bbox, ids, wikidataIds, referringTo } = this.filter;
    if (this.text ?? ids ?? wikidataIds ?? referringTo) return this.keys();
    const { reader, kind, budget } = this.context;
    const overlapping = reader.columns(kind).blocksOverlapping(boxAround(near, near.radius));
    budget.spend(overlapping.length, COST.scannedRow);
    const blocks = overlapping.map((block) => ({ block, gap: distanceToBox(near, block) }));
    const distanceTo = distanceFrom(near, this.context);

    const found: number[] = [];
    const foundAt: number[] = [];
    let distances: number[] = [];
    let reach = near.radius;
    for (const { block, gap } of blocks.sort((a, b) => a.gap - b.gap)) {
      if (gap > reach + ROUNDING_METRES) break;
      const boxes = [boxAround(near, reach), bbox].filter(isDefined);
      const keys = this.narrow(boxes.reduce((inside, box) => inBox(box, this.context)(inside), block.keys));
      budget.spend(keys.length, COST.point);
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] ?? 0;
        const metres = distanceTo(key);
        if (metres < beyond || metres > reach) continue;
        found.push(key);
        foundAt.push(metres);
        if (metres > beyond) distances.push(metres);
      }
      if (distances.length < count) continue;
      distances = Array.from(new Float64Array(distances).sort().subarray(0, count));
      reach = distances[count - 1] ?? reach;
    }
    return new Int32Array(found.filter((_key, index) => (foundAt[index] ?? 0) <= reach));
  }

  private narrow(candidates: Keys): Keys {
    const keys = this.conditions.reduce(
      (left, condition) => (left.length > 0 ? condition(left) : left),
      candidates,
    );
    return this.text ? this.text.matchesAmong(keys) : keys;
  }

  /** The matches of the conditions that an index answers. */
  private candidates(): Keys {
    const { near, bbox } = this.filter;
    const boxes = [near && boxAround(near, near.radius), bbox].filter(isDefined);
    let keys = this.named();
    if (!keys) {
      const first = boxes.shift();
      keys = first ? this.inArea(first) : this.context.reader.columns(this.context.kind).allKeys();
    }
    if (this.text && this.text.estimate < keys.length) keys = intersect(keys, this.text.candidates());
    return boxes.reduce((inside, box) => inBox(box, this.context)(inside), keys);
  }

  private inArea(box: BoundingBox): Keys {
    const { reader, kind } = this.context;
    const keepInside = inBox(box, this.context);
    const isInside = ({ south, west, north, east }: LocatedBlock): boolean =>
      south >= box.south && north <= box.north && west >= box.west && east <= box.east;
    const blocks = reader.columns(kind).blocksOverlapping(box);
    return reader
      .columns(kind)
      .join(blocks.map((block) => (isInside(block) ? block.keys : keepInside(block.keys))));
  }

  /** Undefined unless the filter names entities, by id or by a relation. */
  private named(): Keys | undefined {
    const { ids, wikidataIds, referringTo } = this.filter;
    const { reader, kind, budget } = this.context;
    budget.spend((ids?.length ?? 0) + (wikidataIds?.length ?? 0), COST.lookup);
    const { first, last } = keyRange(kind);
    const lists = [
      ids &&
        reader.entities
          .keysOf(ids)
          .filter(isDefined)
          .filter((key) => kindOfKey(key) === kind),
      wikidataIds &&
        reader.database.column(
          `SELECT entity AS value FROM phrases INDEXED BY phrases_by_wikidata_id
           WHERE field = 'wikidataId' AND comparable IN (SELECT value FROM json_each(?)) AND entity BETWEEN ? AND ?`,
          JSON.stringify(wikidataIds.map(comparable)),
          first,
          last,
        ),
      referringTo === undefined ? undefined : reader.entities.referringTo(referringTo, kind),
    ].filter(isDefined);
    return lists.length > 0 ? lists.map(sortedKeys).reduce(intersect) : undefined;
  }
}

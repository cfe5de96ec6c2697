import { isDefined, uniqueBy } from '../../../util/lists.js';
import type { ElementType } from '../ids.js';
import type { Position, Relation } from './elements.js';
import { type Line, nearestToCentre, pointInside, pointOn } from './geometry.js';
import type { Scratch } from './scratch.js';

/** How many levels of relations within a relation are followed. */
export const MAX_NESTING = 8;
/** A work with more nodes and members than this is located by the first of them. */
const MAX_PARTS = 200_000;

/** Finds a point in or on one work's shape, from as much of it as the extract holds. */
export class Locator {
  private readonly visited = new Set<number>();
  private partsLeft = MAX_PARTS;

  constructor(private readonly scratch: Scratch) {}

  locate(type: ElementType, id: number, depth = 0): Position | undefined {
    if (this.partsLeft-- <= 0) return undefined;
    if (type === 'node') return this.scratch.positions([id])[0] ?? undefined;
    if (type === 'way') return this.locateWays([id]);
    if (depth > MAX_NESTING || this.visited.has(id)) return undefined;
    this.visited.add(id);
    const relation = this.scratch.relation(id);
    return relation && this.locateRelation(relation, depth);
  }

  /** The centre of a group may be on none of its members, so the member nearest to it stands for the group. */
  private locateRelation({ isArea, members }: Relation, depth: number): Position | undefined {
    const distinct = uniqueBy(members, ({ type, id }) => `${type}/${id}`);
    const ways = distinct.filter(({ type }) => type === 'way').map(({ id }) => id);
    return (
      (isArea ? this.locateWays(ways) : undefined) ??
      nearestToCentre(distinct.map(({ type, id }) => this.locate(type, id, depth + 1)).filter(isDefined))
    );
  }

  /** Where a part is missing, the inside cannot be told from a hole, so the point is put on the outline. */
  private locateWays(ids: readonly number[]): Position | undefined {
    const ways = ids.map((id) => this.positionsOf(id));
    const lines = ways.flatMap(knownStretches);
    const isWhole = ways.every((positions) => positions.every(isDefined));
    const [longest = []] = lines.toSorted((a, b) => b.length - a.length);
    return (isWhole ? pointInside(lines) : undefined) ?? pointOn(longest);
  }

  private positionsOf(way: number): (Position | null)[] {
    const nodes = this.partsLeft > 0 ? this.scratch.way(way) : undefined;
    this.partsLeft -= nodes?.length ?? 1;
    return nodes ? this.scratch.positions(nodes) : [null];
  }
}

function knownStretches(positions: readonly (Position | null)[]): Line[] {
  const stretches: Position[][] = [[]];
  for (const position of positions) {
    if (position) stretches.at(-1)?.push(position);
    else stretches.push([]);
  }
  return stretches.filter(({ length }) => length > 0);
}

import KDBush from 'kdbush';
import { splitAtAntimeridian } from '../../model/geometry.js';
import { each, type Steps } from '../../model/steps.js';
import type { BoundingBox, Point } from '../../model/values.js';

export class PointIndex<T> {
  private constructor(
    private readonly located: T[],
    private readonly tree: KDBush,
  ) {}

  static *build<T>(items: readonly T[], pointOf: (item: T) => Point | undefined): Steps<PointIndex<T>> {
    const located: T[] = [];
    const points: Point[] = [];
    yield* each(items, (item) => {
      const point = pointOf(item);
      if (!point) return;
      located.push(item);
      points.push(point);
    });
    const tree = new KDBush(located.length);
    yield* each(points, (point) => tree.add(point.longitude, point.latitude));
    return new PointIndex(located, tree.finish());
  }

  /** With `inOrder`, in the order in which the items were given. */
  inside(box: BoundingBox, inOrder = false): T[] {
    let places: number[] = [];
    for (const { west, south, east, north } of splitAtAntimeridian(box)) {
      places = places.concat(this.tree.range(west, south, east, north));
    }
    const items: T[] = [];
    for (const place of inOrder ? new Uint32Array(places).sort() : places) {
      const item = this.located[place];
      if (item !== undefined) items.push(item);
    }
    return items;
  }
}

import KDBush from 'kdbush';
import { splitAtAntimeridian } from '../../model/geometry.js';
import { isDefined } from '../../model/lists.js';
import { each, type Steps } from '../../model/steps.js';
import type { BoundingBox, Point } from '../../model/values.js';

export class PointIndex<T> {
  private constructor(
    private readonly located: T[],
    private readonly tree: KDBush,
  ) {}

  static *build<T>(items: readonly T[], pointOf: (item: T) => Point | undefined): Steps<PointIndex<T>> {
    const located = items.filter((item) => pointOf(item) !== undefined);
    const tree = new KDBush(located.length);
    yield* each(located.map(pointOf).filter(isDefined), (point) => tree.add(point.longitude, point.latitude));
    return new PointIndex(located, tree.finish());
  }

  inside(box: BoundingBox): T[] {
    return splitAtAntimeridian(box)
      .flatMap(({ west, south, east, north }) => this.tree.range(west, south, east, north))
      .map((index) => this.located[index])
      .filter(isDefined);
  }
}

import KDBush from 'kdbush';
import { splitAtAntimeridian } from '../../model/geometry.js';
import { isDefined } from '../../model/lists.js';
import type { BoundingBox, Point } from '../../model/values.js';

export class PointIndex<T> {
  private readonly located: T[];
  private readonly tree: KDBush;

  constructor(items: readonly T[], pointOf: (item: T) => Point | undefined) {
    this.located = items.filter((item) => pointOf(item) !== undefined);
    this.tree = new KDBush(this.located.length);
    for (const point of this.located.map(pointOf).filter(isDefined))
      this.tree.add(point.longitude, point.latitude);
    this.tree.finish();
  }

  inside(box: BoundingBox): T[] {
    return splitAtAntimeridian(box)
      .flatMap(({ west, south, east, north }) => this.tree.range(west, south, east, north))
      .map((index) => this.located[index])
      .filter(isDefined);
  }
}

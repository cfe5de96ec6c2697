import { distance } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import type { WalkCandidate } from '../store/queries.js';
import { append } from '../util/lists.js';

/** The most prominent work at one spot, with the ids of the others there. */
export interface Spot extends WalkCandidate {
  others: string[];
}

/** Works this close to a more prominent one are seen from the same place. */
export const SPOT_METRES = 25;

const EARTH_RADIUS_METRES = 6_371_000;
const RADIANS = Math.PI / 180;
const NEIGHBOURS = [-1, 0, 1].flatMap((x) =>
  [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => cellKey(x, y, z))),
);

/** The most prominent first. The order in which the works are given makes no difference. */
export function spotsOf(works: readonly WalkCandidate[]): Spot[] {
  const spots: Spot[] = [];
  const cells = new Map<number, Spot[]>();
  for (const work of works.toSorted((a, b) => b.prominence - a.prominence || (a.id < b.id ? -1 : 1))) {
    const cell = cellOf(work.point, SPOT_METRES + 1);
    let nearest: Spot | undefined;
    let least = SPOT_METRES;
    for (const offset of NEIGHBOURS) {
      for (const spot of cells.get(cell + offset) ?? []) {
        const metres = distance(spot.point, work.point);
        if (metres < least) [nearest, least] = [spot, metres];
      }
    }
    if (nearest) {
      nearest.others.push(work.id);
    } else {
      const spot = { ...work, others: [] };
      spots.push(spot);
      append(cells, cell, spot);
    }
  }
  return spots;
}

/** A point's cube in a grid through the globe, which has no seam at the antimeridian or the poles. */
export function cellOf({ latitude, longitude }: Point, metres: number): number {
  const [north, east] = [latitude * RADIANS, longitude * RADIANS];
  const along = (share: number): number => Math.floor((share * EARTH_RADIUS_METRES) / metres);
  return cellKey(
    along(Math.cos(north) * Math.cos(east)),
    along(Math.cos(north) * Math.sin(east)),
    along(Math.sin(north)),
  );
}

/** Cells share a key only if they are further apart than any walk reaches. */
function cellKey(x: number, y: number, z: number): number {
  return (x * 2 ** 16 + y) * 2 ** 16 + z;
}

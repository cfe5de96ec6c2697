import { kilometresAcross } from '../../model/area.js';
import { splitAtAntimeridian } from '../../model/geometry.js';
import type { BoundingBox } from '../../model/values.js';
import type { Progress } from '../source.js';

/** A box this small is not split again, since its works may all share one point. */
const SMALLEST_KILOMETRES = 0.1;

interface BoxSearch {
  /** The longest side of a box that is asked for. */
  kilometres: number;
  /** False if the answer was cut off, so that the box must be split. */
  fetch(box: BoundingBox): Promise<boolean>;
  onProgress?: Progress;
}

/** Fetches an area box by box. Returns a note for each box that is still cut off at the smallest size. */
export async function fetchInBoxes(bounds: BoundingBox, search: BoxSearch): Promise<string[]> {
  const open = splitAtAntimeridian(bounds).flatMap((part) => {
    const { width, height } = kilometresAcross(part);
    return grid(part, Math.ceil(width / search.kilometres), Math.ceil(height / search.kilometres));
  });
  const cutOff: string[] = [];
  search.onProgress?.(0, open.length);
  for (let done = 1, box = open.pop(); box; done++, box = open.pop()) {
    if (!(await search.fetch(box))) {
      if (longestSide(box) > SMALLEST_KILOMETRES) open.push(...grid(box, 2, 2));
      else cutOff.push(`too many works at ${box.south.toFixed(4)}, ${box.west.toFixed(4)} for one answer`);
    }
    search.onProgress?.(done, done + open.length);
  }
  return cutOff;
}

/** In kilometres. */
export function longestSide(box: BoundingBox): number {
  const { width, height } = kilometresAcross(box);
  return Math.max(width, height);
}

export function boxKey({ south, west, north, east }: BoundingBox): string {
  return [south, west, north, east].join();
}

function grid({ south, west, north, east }: BoundingBox, columns: number, rows: number): BoundingBox[] {
  return spans(south, north, rows).flatMap(([bottom, top]) =>
    spans(west, east, columns).map(([left, right]) => ({
      south: bottom,
      west: left,
      north: top,
      east: right,
    })),
  );
}

/** Neighbours compute their shared edge alike, so rounding leaves no gap. */
function spans(from: number, to: number, count: number): [number, number][] {
  const edge = (index: number): number => (index >= count ? to : from + ((to - from) * index) / count);
  return Array.from({ length: Math.max(count, 1) }, (_, index) => [edge(index), edge(index + 1)]);
}

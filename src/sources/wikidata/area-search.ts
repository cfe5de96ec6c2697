import type { BoundingBox } from '../../model/values.js';
import { sharedBatches } from './batching.js';
import { capped, type Hits } from './hits.js';
import { artworksIn } from './queries.js';
import type { Select } from './sparql.js';

const ARTWORKS_PER_AREA = 500;
const AREAS_PER_QUERY = 8;

/** Areas that are asked for together share a query, and each gets the answer that it would get alone. */
export function areaSearch(select: Select): (box: BoundingBox) => Promise<Hits> {
  const loader = sharedBatches<BoundingBox, Hits>(async (boxes) => {
    const found = new Map<BoundingBox, string[]>();
    // A crowded area can use up the rows of the others, which are then asked for again without it.
    for (let open = boxes; open.length > 0; open = open.filter((box) => !found.has(box))) {
      const limit = open.length * (ARTWORKS_PER_AREA + 1);
      const rows = await select(artworksIn(open, limit));
      const lists = open.map((_, index) => rows.filter(({ box }) => box === String(index)));
      const isComplete = lists.flat().length < limit;
      open.forEach((box, index) => {
        const items = lists[index]?.map(({ item }) => item) ?? [];
        if (isComplete || items.length > ARTWORKS_PER_AREA) found.set(box, items);
      });
    }
    return boxes.map((box) => capped(found.get(box) ?? [], ARTWORKS_PER_AREA, 'in an area'));
  }, AREAS_PER_QUERY);
  return (box) => loader.load(box);
}

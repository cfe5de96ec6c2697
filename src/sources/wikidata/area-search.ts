import type { BoundingBox } from '../../model/values.js';
import { sharedBatches } from './batching.js';
import type { SparqlDialect } from './dialect.js';
import { capped, type Hits } from './hits.js';
import { artworksIn } from './queries.js';
import type { Select } from './sparql.js';

const ARTWORKS_PER_AREA = 500;
const AREAS_PER_QUERY = 8;
/** In square degrees. Blazegraph visits every item in a box, so several large boxes would time out together. */
const LARGEST_SHARED_ON_BLAZEGRAPH = 1 / 16;

/** Areas that are asked for together share a query, and each gets the answer that it would get alone. */
export function areaSearch(select: Select, dialect: SparqlDialect): (box: BoundingBox) => Promise<Hits> {
  const search = async (boxes: readonly BoundingBox[]): Promise<Hits[]> => {
    const found = new Map<BoundingBox, string[]>();
    // A crowded area can use up the rows of the others, which are then asked for again without it.
    for (let open = boxes; open.length > 0; open = open.filter((box) => !found.has(box))) {
      const limit = open.length * (ARTWORKS_PER_AREA + 1);
      const rows = await select(artworksIn(open, limit, dialect));
      const lists = open.map((_, index) => rows.filter(({ box }) => box === String(index)));
      const isComplete = lists.flat().length < limit;
      open.forEach((box, index) => {
        const items = lists[index]?.map(({ item }) => item) ?? [];
        if (isComplete || items.length > ARTWORKS_PER_AREA) found.set(box, items);
      });
    }
    return boxes.map((box) => capped(found.get(box) ?? [], ARTWORKS_PER_AREA, 'in an area'));
  };
  const [together, alone] = [sharedBatches(search, AREAS_PER_QUERY), sharedBatches(search, 1)];
  return (box) => {
    const isLarge = (box.north - box.south) * (box.east - box.west) > LARGEST_SHARED_ON_BLAZEGRAPH;
    return (dialect === 'blazegraph' && isLarge ? alone : together).load(box);
  };
}

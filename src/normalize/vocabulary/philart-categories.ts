import type { ArtworkKind } from '../../model/kinds.js';
import type { ArtworkRecord } from '../../model/records.js';

// philart states no form, but files each work by what it shows and by the part of a building that it is on. Its
// categories are read by number, since one that philart does not name takes the wording of a single work.

const categories = (folder: string, ...numbers: number[]): ReadonlySet<string> =>
  new Set(numbers.map((number) => `philart:category:${folder}/${number}`));

const CONTENT = 'philart:category:content/';
const ARCHITECTURE = 'philart:category:architecture/';

const FOUNTAINS = categories('content', 29);
const ABSTRACT = categories('content', 1);
/** Sitting and standing people. */
const FIGURES = categories('content', 53, 54);
const SYMBOLS = categories('content', 37);
/** Clocks, flames, flags, fountains, furniture, maps, symbols, lights, plants, rocks, signs, steles and water. */
const NOT_SCULPTED = categories('content', 19, 25, 27, 29, 31, 34, 37, 41, 55, 56, 58, 64, 68);

const TOMBS = categories('architecture', 12);
/** Plazas and tombs, where a work stands free. */
const OPEN_PLACES = categories('architecture', 4, 12);
const INTERIORS = categories('architecture', 10);
/** Steps, pediments, roofs and entrances. What is on a wall or a pavement is as often flat. */
const CARVED_PARTS = categories('architecture', 5, 7, 8, 9);

interface CategoryKinds {
  /** What the categories say that the work is. */
  stated: ArtworkKind[];
  /** What its place makes it, whatever else it is. */
  byPlace: ArtworkKind[];
  /** What it most likely is, unless something says that it has another shape. */
  likely: ArtworkKind[];
}

export function kindsByPhilartCategories({ categories: ids }: ArtworkRecord): CategoryKinds {
  const has = (set: ReadonlySet<string>): boolean => ids.some((id) => set.has(id));
  const when = (condition: boolean, kind: ArtworkKind): ArtworkKind[] => (condition ? [kind] : []);
  const standsFree = !ids.some((id) => id.startsWith(ARCHITECTURE) && !OPEN_PLACES.has(id));
  const content = ids.filter((id) => id.startsWith(CONTENT));
  // A symbol is usually on a sign or a seal, but one that stands free by itself is a thing.
  const isLoneSymbol = standsFree && content.length === 1 && has(SYMBOLS);
  const showsAThing = isLoneSymbol || content.some((id) => !NOT_SCULPTED.has(id));
  return {
    stated: when(has(FOUNTAINS), 'FOUNTAIN'),
    byPlace: [...when(!standsFree && !has(INTERIORS), 'ARCHITECTURAL'), ...when(has(TOMBS), 'MEMORIAL')],
    likely: [
      ...when(showsAThing && (standsFree || has(CARVED_PARTS)), 'SCULPTURE'),
      ...when(standsFree && has(FIGURES) && !has(ABSTRACT), 'STATUE'),
    ],
  };
}

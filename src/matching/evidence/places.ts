import { distance } from '../../model/geometry.js';
import type { Location } from '../../model/values.js';
import { differ, wordSet, wordsOf } from './words.js';

const METRES = { spot: 60, near: 250, site: 1000, city: 25_000 };
const METRES_PER_DEGREE = 111_195;
const CELL_DEGREES = 0.02;
const ADMINISTRATIVE = wordSet('city of county kommun stad stadt lan municipality borough greater');

export interface Proximity {
  /** `unknown` where a point is missing and the named places do not contradict each other. */
  range: 'spot' | 'near' | 'city' | 'unknown' | 'elsewhere';
  /** From 1 at the same point, to 0 far away or with no point. */
  closeness: number;
}

export function proximityOf(first: Location | undefined, second: Location | undefined): Proximity {
  if (!first?.point || !second?.point) {
    return { range: first && second && contradict(first, second) ? 'elsewhere' : 'unknown', closeness: 0 };
  }
  // Rounded, so that the order of the two points cannot show in the last digit.
  const metres = Math.round(distance(first.point, second.point));
  const closeness = METRES.near / (METRES.near + metres);
  if (metres <= METRES.spot) return { range: 'spot', closeness };
  if (metres <= METRES.near) return { range: 'near', closeness };
  const otherTown = metres > METRES.city || (metres > METRES.site && contradict(first, second));
  return { range: otherTown ? 'elsewhere' : 'city', closeness };
}

export function isClose({ range }: Proximity): boolean {
  return range === 'spot' || range === 'near';
}

function contradict(first: Location, second: Location): boolean {
  if (differ(first.country, second.country)) return true;
  if (first.municipality === undefined || second.municipality === undefined) {
    return differ(placeName(first.region), placeName(second.region));
  }
  // One source's municipality, such as Westminster, may be another's district, or lie in another's London.
  const liesIn = (inner: Location, { municipality }: Location): boolean =>
    [inner.municipality, inner.district].map(placeName).includes(placeName(municipality));
  return !liesIn(first, second) && !liesIn(second, first);
}

/** "Stockholms kommun" is Stockholm. */
function placeName(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  return wordsOf(text)
    .filter((word) => !ADMINISTRATIVE.has(word))
    .join('')
    .replace(/s$/, '');
}

/** The grid cells around a point: usually one, and more at an edge, so that close points always share one. */
export function cellsOf(location: Location | undefined): string[] {
  if (!location?.point) return [];
  const { latitude, longitude } = location.point;
  const reach = (0.51 * METRES.near) / METRES_PER_DEGREE;
  return cellsAlong(latitude, reach).flatMap((row) => {
    const shrink = Math.cos((row * CELL_DEGREES * Math.PI) / 180);
    const columns = Math.max(1, Math.floor((360 / CELL_DEGREES) * shrink));
    return cellsAlong((longitude / 360 + 1) * columns * CELL_DEGREES, reach).map(
      (column) => `${row},${column % columns}`,
    );
  });
}

function cellsAlong(degrees: number, reach: number): number[] {
  const low = Math.floor((degrees - reach) / CELL_DEGREES);
  return low === Math.floor((degrees + reach) / CELL_DEGREES) ? [low] : [low, low + 1];
}

import { distance } from '../../model/geometry.js';
import type { Location } from '../../model/values.js';
import { differ, wordSet, wordsOf } from './words.js';

const METRES = { coinciding: 5, point: 20, spot: 60, near: 250, site: 1000, city: 25_000 };
const METRES_PER_DEGREE = 111_195;
/** Two points within `metres` of each other share a cell of the grid. */
const GRIDS = { near: { degrees: 0.02, metres: METRES.near }, spot: { degrees: 0.002, metres: METRES.spot } };
/** Positions are seldom more exact than this. */
const ACCURACY_METRES = 3;
const ADMINISTRATIVE = wordSet('city of county kommun stad stadt lan municipality borough greater');

export interface Proximity {
  /** `unknown` where a point is missing and the named places do not contradict each other. */
  range: 'point' | 'spot' | 'near' | 'site' | 'city' | 'unknown' | 'elsewhere';
  /** From 1 at the same point, to 0 a kilometre off or with no point. It falls alike with each doubling of the distance. */
  closeness: number;
  /** The points are within 5 m, as when one source took the other's or both were surveyed. */
  coincides?: boolean;
}

export function proximityOf(first: Location | undefined, second: Location | undefined): Proximity {
  if (!first?.point || !second?.point) {
    return { range: first && second && contradict(first, second) ? 'elsewhere' : 'unknown', closeness: 0 };
  }
  // Rounded, so that the order of the two points cannot show in the last digit.
  const metres = Math.round(distance(first.point, second.point));
  const scaled = (length: number): number => Math.log1p(length / ACCURACY_METRES);
  const closeness = Math.max(0, 1 - scaled(metres) / scaled(METRES.site));
  const range = (['point', 'spot', 'near', 'site'] as const).find((name) => metres <= METRES[name]);
  if (range) return { range, closeness, coincides: metres <= METRES.coinciding };
  return { range: metres > METRES.city || contradict(first, second) ? 'elsewhere' : 'city', closeness };
}

export function isOnSpot({ range }: Proximity): boolean {
  return range === 'point' || range === 'spot';
}

export function isClose(place: Proximity): boolean {
  return isOnSpot(place) || place.range === 'near';
}

/** Whether both name one municipality, or much the same address. */
export function nameOnePlace(first: Location | undefined, second: Location | undefined): boolean {
  if (!first || !second) return false;
  if (first.municipality !== undefined && second.municipality !== undefined)
    return !contradict(first, second);
  const [a, b] = [new Set(wordsOf(first.address ?? '')), new Set(wordsOf(second.address ?? ''))];
  const shared = [...a].filter((word) => b.has(word)).length;
  return shared > 1 && shared > Math.min(a.size, b.size) / 2;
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
export function cellsOf(location: Location | undefined, grid: keyof typeof GRIDS = 'near'): string[] {
  if (!location?.point) return [];
  const { latitude, longitude } = location.point;
  const { degrees, metres } = GRIDS[grid];
  const reach = (0.51 * metres) / METRES_PER_DEGREE / degrees;
  const cells: string[] = [];
  for (const row of cellsAlong(latitude / degrees, reach)) {
    const columns = Math.max(1, Math.floor((360 / degrees) * Math.cos((row * degrees * Math.PI) / 180)));
    for (const column of cellsAlong((longitude / 360 + 1) * columns, reach))
      cells.push(`${row},${column % columns}`);
  }
  return cells;
}

/** Both arguments are in cells. */
function cellsAlong(position: number, reach: number): number[] {
  const low = Math.floor(position - reach);
  return low === Math.floor(position + reach) ? [low] : [low, low + 1];
}

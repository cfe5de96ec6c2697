import { boxAround, contains } from '../model/geometry.js';
import type { BoundingBox, Point } from '../model/values.js';
import { gazetteerFile } from './gazetteer-files.js';

export interface Town {
  name: string;
  region?: string;
  country: string;
  point: Point;
  bounds: BoundingBox;
  population: number;
}

export interface Region {
  country: string;
  /** Folded, such as "il". It is empty where the country has no such codes. */
  code: string;
  name: string;
  foldedName: string;
}

/** A row of 32-bit integers for each town, the largest first, and then their names, one to a line. */
const file = gazetteerFile('towns.bin', (bytes) => bytes);
const COLUMNS = { nameOffset: 0, latitude: 4, longitude: 8, population: 12, region: 16 };
const ROW_BYTES = 20;
const UNITS_PER_DEGREE = 1e5;

/** Countries whose towns spread further for their population. */
const SPRAWLING = ['US', 'CA', 'AU', 'NZ'];
const MAX_RADIUS_METRES = 40_000;

export const regions = gazetteerFile('regions.tsv', (bytes) =>
  bytes
    .toString()
    .split('\n')
    .map((line): Region => {
      const fields = line.split('\t');
      return {
        country: fields[0] ?? '',
        code: fields[1] ?? '',
        name: fields[2] ?? '',
        foldedName: fields[3] ?? '',
      };
    }),
);

function cell(town: number, column: number): number {
  return file().readInt32LE(town * ROW_BYTES + column);
}

export function populationOf(town: number): number {
  return cell(town, COLUMNS.population);
}

export function pointOf(town: number): Point {
  return {
    latitude: cell(town, COLUMNS.latitude) / UNITS_PER_DEGREE,
    longitude: cell(town, COLUMNS.longitude) / UNITS_PER_DEGREE,
  };
}

export function regionOf(town: number): Region {
  const region = regions()[cell(town, COLUMNS.region)];
  if (!region) throw new Error(`The gazetteer has no region for town ${town}; \`npm run build\` writes it.`);
  return region;
}

export function nameOf(town: number): string {
  const start = cell(town, COLUMNS.nameOffset);
  return file().toString('utf8', start, file().indexOf('\n', start));
}

export function readTown(town: number): Town {
  const name = nameOf(town);
  const { country, name: region } = regionOf(town);
  const [point, population] = [pointOf(town), populationOf(town)];
  return {
    name,
    ...(region && { region }),
    country,
    point,
    bounds: boundsOf(point, population, country),
    population,
  };
}

/**
 * GeoNames has no outlines. The curve is fitted to reach just past the city limits of Vienna, Berlin, London and
 * Philadelphia: 3 km for 5,000 people, 7 km for 100,000 and 35 km for nine million.
 */
function boundsOf(point: Point, population: number, country: string): BoundingBox {
  const radius = (1500 + 55 * population ** 0.4) * (SPRAWLING.includes(country) ? 1.2 : 1);
  const { south, west, north, east } = boxAround(point, Math.min(radius, MAX_RADIUS_METRES));
  const round = (degrees: number): number => Number(degrees.toFixed(4));
  return { south: round(south), west: round(west), north: round(north), east: round(east) };
}

/** How many people live in the towns within `radius` metres of the point. */
export function populationNear(point: Point, radius: number): number {
  const box = boxAround(point, radius);
  const towns = cell(0, COLUMNS.nameOffset) / ROW_BYTES;
  let population = 0;
  for (let town = 0; town < towns; town++) if (contains(box, pointOf(town))) population += populationOf(town);
  return population;
}

import { distance, isInside, type Outline } from '../../model/geometry.js';
import type { ArtworkRecord } from '../../model/records.js';
import type { Location, Point } from '../../model/values.js';
import { textFromHtml } from '../../normalize/html.js';
import { normalizePoint } from '../../normalize/coordinates.js';
import { AREA } from './info.js';
import { numeral, type ObjectReader } from './object-reader.js';

/** An approximate outline of the city, as latitude and longitude, clockwise from the airport. */
// prettier-ignore
const CITY_LIMITS: Outline = [
  [39.86, -75.23], [39.876, -75.265], [39.905, -75.258], [39.92, -75.247], [39.94, -75.24], [39.963, -75.252],
  [39.975, -75.28], [40.011, -75.207], [40.024, -75.23], [40.054, -75.265], [40.093, -75.224],
  [40.073, -75.188], [40.085, -75.176], [40.046, -75.109], [40.07, -75.097], [40.09, -75.065],
  [40.138, -75.015], [40.118, -74.963], [40.095, -74.955], [40.05, -74.974], [40.01, -75.04], [39.978, -75.075],
  [39.965, -75.12], [39.953, -75.134], [39.93, -75.134], [39.89, -75.129], [39.88, -75.145], [39.877, -75.19],
];

/** philart covers Philadelphia, but it names no town, and its API allows points far outside the city. */
export function readLocation(reader: ObjectReader): Location {
  const point = readPoint(reader);
  const address = textFromHtml(reader.text('description'));
  reader.keepTheRest();
  const inCity = !point || isInside(CITY_LIMITS, point);
  return {
    point,
    address,
    ...(inCity && { municipality: 'Philadelphia', region: 'Pennsylvania' }),
    country: 'US',
  };
}

/** The place of the work nearest to the others; a mean could be dragged away by one that was moved. */
export function locationAmong(works: ArtworkRecord[]): Location | undefined {
  const places = works.flatMap(({ location }) =>
    location?.point ? [{ ...location, point: location.point }] : [],
  );
  const spread = (from: Point): number => places.reduce((sum, { point }) => sum + distance(from, point), 0);
  const [central] = places.toSorted((a, b) => spread(a.point) - spread(b.point));
  return central && { ...central, address: undefined };
}

export function readPoint(reader: ObjectReader): Point | undefined {
  const [latitude, longitude] = [reader.one('latitude', numeral), reader.one('longitude', numeral)];
  return normalizePoint(latitude, longitude, reader.notes.warnings, AREA);
}

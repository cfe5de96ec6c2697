import { pathLength } from '../../src/model/geometry.js';

export const TOUR_FIELDS = `id length minutes followsStreets geoJson gpxUrl
  legs { from to length minutes followsStreets geoJson }
  stops { artwork { id title location { point { latitude longitude } } } }`;

export const pointsOf = ({ coordinates }) =>
  coordinates.map(([longitude, latitude]) => ({ latitude, longitude }));
export const titlesOf = ({ stops }) => stops.map(({ artwork }) => artwork.title);

/** The legs join the stops, and add up to the tour's line, length and minutes at the default pace. */
export function expectFieldsToAgree({ length, minutes, legs, stops, geoJson, followsStreets }) {
  const sum = (field) => legs.reduce((total, leg) => total + leg[field], 0);
  expect(length).toBeCloseTo(sum('length'));
  expect(minutes).toBeCloseTo(sum('minutes') + 2 * stops.length);
  expect(followsStreets).toBe(legs.every((leg) => leg.followsStreets));
  expect(Math.abs(pathLength(pointsOf(geoJson.features[0].geometry)) - length)).toBeLessThanOrEqual(
    length / 50,
  );
  for (const leg of legs) {
    const line = pointsOf(leg.geoJson);
    expect(leg.minutes).toBeCloseTo((leg.length * (leg.followsStreets ? 1 : 1.3)) / 75);
    if (leg.from) expect(line[0]).toEqual(stops[leg.from - 1].artwork.location.point);
    if (leg.to) expect(line.at(-1)).toEqual(stops[leg.to - 1].artwork.location.point);
  }
}

import { distance } from '../../../model/geometry.js';
import type { Point } from '../../../model/values.js';
import { median, quantile } from '../../../util/lists.js';

const FEWEST_POINTS = 10;
/** A city has works at its airport or its reservoir, so a point is doubted only far beyond the rest. */
const REPAIR_BEYOND_METRES = 30_000;
const WARN_BEYOND_METRES = 100_000;
const SMALLEST_SPREAD_METRES = 2500;

const MISTAKES: [fault: string, mend: (point: Point) => Point][] = [
  ['the longitude had the wrong sign', ({ latitude, longitude }) => ({ latitude, longitude: -longitude })],
  ['the latitude had the wrong sign', ({ latitude, longitude }) => ({ latitude: -latitude, longitude })],
  ['both had the wrong sign', ({ latitude, longitude }) => ({ latitude: -latitude, longitude: -longitude })],
  ['the two were swapped', ({ latitude, longitude }) => ({ latitude: longitude, longitude: latitude })],
];

/** Checks a point against the others of its file, and repairs it where one mistake explains why it is far from them. */
export function outlierCheck(points: Point[]): (point: Point, warnings: string[]) => Point | undefined {
  if (points.length < FEWEST_POINTS) return (point) => point;
  const centre = {
    latitude: median(points.map(({ latitude }) => latitude)),
    longitude: median(points.map(({ longitude }) => longitude)),
  };
  const spread = Math.max(
    SMALLEST_SPREAD_METRES,
    quantile(
      points.map((point) => distance(centre, point)),
      0.8,
    ),
  );

  return (point, warnings) => {
    const away = distance(centre, point);
    if (away < Math.max(REPAIR_BEYOND_METRES, 8 * spread)) return point;
    const subject = `The point "${point.latitude}, ${point.longitude}" lies ${Math.round(away / 1000)} km from the file's other works`;
    if (point.latitude === point.longitude) {
      warnings.push(`${subject}, and was dropped: one number stands for both coordinates.`);
      return undefined;
    }
    const mistake = MISTAKES.find(
      ([, mend]) =>
        distance(centre, mend(point)) < Math.min(4 * spread, away / 4) &&
        Math.abs(mend(point).latitude) <= 90,
    );
    if (mistake) warnings.push(`${subject}, and was repaired: ${mistake[0]}.`);
    else if (away > WARN_BEYOND_METRES) warnings.push(`${subject}.`);
    return mistake ? mistake[1](point) : point;
  };
}

import type { BoundingBox, Point } from '../../model/values.js';

function widthOf({ west, east }: BoundingBox): number {
  return east >= west ? east - west : east - west + 360;
}

export function centreOf(area: BoundingBox): Point {
  return {
    latitude: (area.south + area.north) / 2,
    longitude: ((area.west + widthOf(area) / 2 + 180) % 360) - 180,
  };
}

/** Whether the point lies in the area, or at most `margin` degrees outside it. */
export function isNearArea({ latitude, longitude }: Point, area: BoundingBox, margin: number): boolean {
  const eastOfEdge = (longitude - (area.west - margin) + 720) % 360;
  return (
    latitude >= area.south - margin &&
    latitude <= area.north + margin &&
    eastOfEdge <= widthOf(area) + 2 * margin
  );
}

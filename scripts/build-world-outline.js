// Writes the land that the map shows when it has no base map, from Natural Earth (public domain).
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { feature } from 'topojson-client';

/**
 * The rings are drawn on a sphere, so those of Russia and Fiji jump from 180° to -180°, which on a flat map is a line
 * across the world. Counting on past 180° removes the jump, and MapLibre cuts the ring there as it makes tiles.
 */
function unwrap(ring) {
  let previous = ring[0][0];
  const points = ring.map(([longitude, latitude]) => {
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return [previous, latitude].map((degrees) => Number(degrees.toFixed(2)));
  });
  const [first, last] = [points[0], points.at(-1)];
  // Antarctica's ring ends a whole turn from where it starts, and is closed by way of the pole.
  return first[0] === last[0] ? points : [...points, [last[0], -90], [first[0], -90], first];
}

export function buildWorldOutline(folder) {
  const topology = JSON.parse(readFileSync('node_modules/world-atlas/land-110m.json', 'utf8'));
  const polygons = feature(topology, topology.objects.land).features[0].geometry.coordinates;
  const coordinates = polygons.map((rings) => rings.map(unwrap));
  writeFileSync(join(folder, 'world.json'), JSON.stringify({ type: 'MultiPolygon', coordinates }));
}

import { distance, pathLength } from '../../src/model/geometry.js';
import { startStandIn } from './stand-in.js';

// OSRM and Valhalla over one made-up town, whose streets run along every parallel and meridian.
//
// `river: { longitude, bridge }` can be crossed only at the latitude `bridge`. Points north of `edge` are snapped to
// it, with no error. Those for which `isIsland` holds reach only each other. The times are those of a car.

const json = (status, body) => ({
  status,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const positionOf = ({ latitude, longitude }) => [longitude, latitude];
const carSeconds = (line) => line && pathLength(line) / 14;

export function encodePolyline(line) {
  const encode = (value) => {
    let [rest, text] = [value < 0 ? -2 * value - 1 : 2 * value, ''];
    for (; rest >= 32; rest = Math.floor(rest / 32)) text += String.fromCharCode(95 + (rest % 32));
    return text + String.fromCharCode(63 + rest);
  };
  const steps = (point, axis) => Math.round((point?.[axis] ?? 0) * 1e6);
  return line
    .flatMap((point, index) =>
      ['latitude', 'longitude'].map((axis) => encode(steps(point, axis) - steps(line[index - 1], axis))),
    )
    .join('');
}

function streetsOf({ river = undefined, edge = 90, isIsland = () => false }) {
  const snap = ({ latitude, longitude }) => ({ latitude: Math.min(latitude, edge), longitude });
  const lineBetween = (a, b) => {
    if (isIsland(a) !== isIsland(b)) return null;
    const [from, to] = [snap(a), snap(b)];
    const crosses = river && from.longitude < river.longitude !== to.longitude < river.longitude;
    const latitude = crosses ? river.bridge : from.latitude;
    return [from, { ...from, latitude }, { ...to, latitude }, to];
  };
  return {
    snap,
    legs: (points) => points.slice(1).map((to, index) => lineBetween(points[index], to)),
    table: (sources, targets, cell) =>
      sources.map((from) => targets.map((to) => cell(lineBetween(from, to)))),
  };
}

function answerOsrm(url, streets, { routePoints = 500, tablePoints = 100 }) {
  const [, service, coordinates] = /\/(route|table)\/v1\/\w+\/([-\d.,;]+)$/.exec(url.pathname) ?? [];
  if (!service) return json(400, { code: 'InvalidUrl' });
  const points = coordinates.split(';').map((pair) => {
    const [longitude, latitude] = pair.split(',').map(Number);
    return { latitude, longitude };
  });
  if (points.length > (service === 'route' ? routePoints : tablePoints)) return json(400, { code: 'TooBig' });
  const waypoints = points.map((point) => ({
    location: positionOf(streets.snap(point)),
    distance: distance(point, streets.snap(point)),
  }));
  if (service === 'table') {
    const hasDistances = url.searchParams.get('annotations')?.includes('distance');
    return json(200, {
      code: 'Ok',
      sources: waypoints,
      durations: streets.table(points, points, carSeconds),
      distances: hasDistances ? streets.table(points, points, (line) => line && pathLength(line)) : undefined,
    });
  }
  const lines = streets.legs(points);
  if (lines.includes(null)) return json(400, { code: 'NoRoute' });
  const step = (line) => ({
    mode: 'driving',
    geometry:
      url.searchParams.get('geometries') === 'geojson'
        ? { type: 'LineString', coordinates: line.map(positionOf) }
        : encodePolyline(line),
  });
  const legs = lines.map((line) => ({
    distance: pathLength(line),
    duration: carSeconds(line),
    steps: url.searchParams.get('steps') === 'true' ? [line, [line[3], line[3]]].map(step) : [],
  }));
  return json(200, { code: 'Ok', waypoints, routes: [{ legs }] });
}

function answerValhalla(url, streets, { routePoints = 50, tablePoints = 50 }) {
  if (!url.searchParams.has('json')) return json(400, { error_code: 106 });
  const request = JSON.parse(url.searchParams.get('json'));
  if (request.costing !== 'pedestrian') return json(400, { error_code: 125 });
  const [locations, sources, targets] = ['locations', 'sources', 'targets'].map((name) =>
    request[name]?.map(({ lat, lon }) => ({ latitude: lat, longitude: lon })),
  );
  const kilometres = (line) => line && Math.round(pathLength(line)) / 1000;
  if (url.pathname.endsWith('/sources_to_targets')) {
    if (sources.length * targets.length > tablePoints ** 2) return json(400, { error_code: 150 });
    return json(200, {
      sources: sources
        .map(streets.snap)
        .map(({ latitude, longitude }) => ({ lat: latitude, lon: longitude })),
      sources_to_targets: streets.table(sources, targets, (line) => ({
        distance: kilometres(line),
        time: carSeconds(line),
      })),
    });
  }
  if (locations.length > routePoints) return json(400, { error_code: 150 });
  const lines = streets.legs(locations);
  if (lines.includes(null)) return json(400, { error_code: 442 });
  const legs = lines.map((line) => ({
    summary: { length: kilometres(line), time: carSeconds(line) },
    shape: encodePolyline(line),
  }));
  return json(200, { trip: { legs } });
}

export const isTable = (path) => /\/table\/|\/sources_to_targets/.test(path);

/** `routePoints` and `tablePoints` lower the engine's caps. `settings` is the value for `routing`. */
export async function startRouter(engine, town = {}) {
  const answer = engine === 'osrm' ? answerOsrm : answerValhalla;
  const standIn = await startStandIn(({ url }) => answer(url, streetsOf(town), town));
  return Object.assign(standIn, { settings: { engine, url: standIn.url, perMinute: 60_000 } });
}

import { z } from 'zod';
import { type Point, pointSchema } from '../../model/values.js';
import type { Reply } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { parseJson } from '../../util/json.js';
import { bodyOf, type Engine, streetLegSchema } from './engine.js';
import { decodePolyline } from './polyline.js';

const NAME = 'Valhalla';
/** Too many points, too far apart, in unconnected regions, with no street near, unreachable, and with no path. */
const REFUSALS = new Set([150, 154, 170, 171, 441, 442]);

// `search_cutoff` is not sent. It would fail a whole call for one far point, without saying which.
const OPTIONS = {
  costing: 'pedestrian',
  costing_options: { pedestrian: { use_ferry: 0 } },
  units: 'kilometers',
};

/** Any street this close to a point will do. The nearest may be a tunnel below it, whose mouth is a kilometre away. */
const RADIUS_METRES = 25;

const kilometres = z
  .number()
  .nonnegative()
  .transform((length) => length * 1000);
const shape = z.string().transform(decodePolyline).pipe(streetLegSchema.shape.line);
const routeReply = z.object({
  trip: z.object({ legs: z.array(z.object({ summary: z.object({ length: kilometres }), shape })) }),
});
const location = z
  .object({ lat: z.number(), lon: z.number() })
  .transform(({ lat, lon }) => ({ latitude: lat, longitude: lon }))
  .pipe(pointSchema);
const tableReply = z.object({
  sources_to_targets: z.array(z.array(z.object({ distance: kilometres.nullable() }))),
  // Without these, a point that snaps far away is still noticed in the route.
  sources: z.array(location).optional().catch(undefined),
});
const errorReply = z.object({ error_code: z.int() });

export const valhalla: Engine = {
  name: NAME,
  route: {
    request: (points) => ({
      path: 'route',
      query: {
        json: JSON.stringify({ ...OPTIONS, locations: locationsOf(points), directions_type: 'none' }),
      },
    }),
    read: (reply) =>
      read(reply, routeReply)?.trip.legs.map((leg) => ({ metres: leg.summary.length, line: leg.shape })) ??
      null,
  },
  table: {
    request(points) {
      const locations = locationsOf(points);
      return {
        path: 'sources_to_targets',
        query: { json: JSON.stringify({ ...OPTIONS, sources: locations, targets: locations }) },
      };
    },
    read(reply) {
      const table = read(reply, tableReply);
      if (!table) return null;
      const metres = table.sources_to_targets.map((row) => row.map(({ distance }) => distance));
      return { metres, snapped: table.sources };
    },
  },
};

function locationsOf(points: readonly Point[]): { lat: number; lon: number; radius: number }[] {
  const rounded = (degrees: number): number => Number(degrees.toFixed(6));
  return points.map(({ latitude, longitude }) => ({
    lat: rounded(latitude),
    lon: rounded(longitude),
    radius: RADIUS_METRES,
  }));
}

function read<T>(reply: Reply, schema: z.ZodType<T>): T | null {
  const code = errorReply.safeParse(parseJson(reply.text)).data?.error_code;
  if (code === undefined || reply.status >= 500) return bodyOf(reply, schema, NAME);
  if (REFUSALS.has(code)) return null;
  throw new UpstreamError(`${NAME} error ${code}`);
}

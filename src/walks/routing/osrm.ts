import { z } from 'zod';
import { type Point, pointSchema } from '../../model/values.js';
import type { Reply } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { parseJson } from '../../util/json.js';
import { bodyOf, type Engine } from './engine.js';

const NAME = 'OSRM';
const REFUSALS = new Set(['NoRoute', 'NoSegment', 'NoTable', 'TooBig']);

const position = z
  .tuple([z.number(), z.number()])
  .transform(([longitude, latitude]) => ({ latitude, longitude }))
  .pipe(pointSchema);
const step = z.object({
  mode: z.string().optional(),
  geometry: z.object({ coordinates: z.array(position).min(1) }),
});
const route = z.object({
  legs: z.array(z.object({ distance: z.number().nonnegative(), steps: z.array(step).min(1) })),
});
const routeReply = z.object({ routes: z.tuple([route], z.unknown()) });
const tableReply = z.object({
  distances: z.array(z.array(z.number().nonnegative().nullable())),
  sources: z.array(z.object({ location: position })).optional(),
});
const codeReply = z.object({ code: z.string().regex(/^\w{1,40}$/) });

export const osrm: Engine = {
  name: NAME,
  route: {
    request: (points) => ({
      path: `route/v1/foot/${coordinatesOf(points)}`,
      // Only the steps give each leg's line. A server built for cars would not turn round at a stop by default.
      query: { geometries: 'geojson', steps: 'true', overview: 'false', continue_straight: 'false' },
    }),
    read: (reply) =>
      read(reply, routeReply)?.routes[0].legs.map(({ distance, steps }) => ({
        metres: distance,
        line: steps.flatMap(({ geometry }) => geometry.coordinates),
        isForCars: steps.some(({ mode }) => mode === 'driving') || undefined,
      })) ?? null,
  },
  table: {
    request: (points) => ({
      path: `table/v1/foot/${coordinatesOf(points)}`,
      query: { annotations: 'duration,distance' },
    }),
    read(reply) {
      const table = read(reply, tableReply);
      return table && { metres: table.distances, snapped: table.sources?.map(({ location }) => location) };
    },
  },
};

function coordinatesOf(points: readonly Point[]): string {
  return points.map(({ latitude, longitude }) => `${longitude.toFixed(6)},${latitude.toFixed(6)}`).join(';');
}

function read<T>(reply: Reply, schema: z.ZodType<T>): T | null {
  const { code = 'Ok' } = codeReply.safeParse(parseJson(reply.text)).data ?? {};
  if (code === 'Ok' || reply.status >= 500) return bodyOf(reply, schema, NAME);
  if (REFUSALS.has(code)) return null;
  throw new UpstreamError(`${NAME} error ${code}`);
}

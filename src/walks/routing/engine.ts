import { z } from 'zod';
import { type Point, pointSchema } from '../../model/values.js';
import { type Reply, statusError } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { parseJson } from '../../util/json.js';

const metres = z.number().nonnegative();

/** The line runs between the points that the router snapped to, which may be far from those that it was given. */
export const streetLegSchema = z.object({
  metres,
  line: z.array(pointSchema).min(1),
  isForCars: z.boolean().optional(),
});
export type StreetLeg = z.infer<typeof streetLegSchema>;

/** `metres` has a row for each point, with null where there is no way. `snapped` is where each row starts from. */
export const tableSchema = z.object({
  metres: z.array(z.array(metres.nullable())),
  snapped: z.array(pointSchema).optional(),
});
export type Table = z.infer<typeof tableSchema>;

/** One question to a router. `read` gives null if the router has no way for these points, or takes fewer. */
export interface Service<T> {
  request(points: readonly Point[]): { path: string; query: Record<string, string> };
  read(reply: Reply): T | null;
}

/** A router's protocol. */
export interface Engine {
  name: string;
  route: Service<StreetLeg[]>;
  table: Service<Table>;
}

/** The body of a successful reply. */
export function bodyOf<T>(reply: Reply, schema: z.ZodType<T>, engine: string): T {
  if (reply.status !== 200) throw statusError(reply);
  const body = schema.safeParse(parseJson(reply.text));
  if (!body.success) throw new UpstreamError(`the reply is not in ${engine}'s format`);
  return body.data;
}

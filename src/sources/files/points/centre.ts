import { z } from 'zod';
import type { Position } from '../../../normalize/projections.js';

const DEEPEST = 8;
const positionSchema = z.tuple([z.number(), z.number()], z.unknown());
const geometrySchema = z.object({
  type: z.string(),
  coordinates: z.unknown().optional(),
  geometries: z.array(z.unknown()).optional(),
  geometry: z.unknown().optional(),
});

/** Positions in a row: one point, a line or a ring. */
type Path = Position[];

export interface Centre {
  position: Position;
  /** False where the shape is a single point. */
  isDerived: boolean;
}

export function centreOfGeoJson(geometry: unknown): Centre | undefined {
  return centreOf(positionsIn(geometry, 0));
}

/** Well-known text, with or without heights. */
export function centreOfWkt(text: string): Centre | undefined {
  if (text.split('(').length !== text.split(')').length) return undefined;
  const positions = text
    .split(/[(),]/)
    .map((part) => part.trim())
    .filter((part) => part !== '' && !/^[a-z]/i.test(part))
    .map((part) => positionSchema.safeParse(part.split(/\s+/).map(Number)).data);
  const valid = positions.filter((position) => position !== undefined);
  return valid.length === positions.length ? centreOf(valid.map(([x, y]) => [x, y])) : undefined;
}

function positionsIn(value: unknown, depth: number): Path {
  if (depth > DEEPEST) return [];
  if (Array.isArray(value)) {
    if (typeof value[0] === 'object') return value.flatMap((part) => positionsIn(part, depth + 1));
    // Some exports quote their numbers.
    const numbers = value.map((part: unknown) => (typeof part === 'string' && part ? Number(part) : part));
    const position = positionSchema.safeParse(numbers).data;
    return position ? [[position[0], position[1]]] : [];
  }
  const shape = geometrySchema.safeParse(value).data;
  return shape ? positionsIn(shape.coordinates ?? shape.geometries ?? shape.geometry, depth + 1) : [];
}

/** The middle of the bounding box, which does not depend on how densely each side is drawn. */
function centreOf(positions: Path): Centre | undefined {
  const [first] = positions;
  if (!first) return undefined;
  let [west, south] = first;
  let [east, north] = first;
  for (const [x, y] of positions) {
    [west, east] = [Math.min(west, x), Math.max(east, x)];
    [south, north] = [Math.min(south, y), Math.max(north, y)];
  }
  return { position: [(west + east) / 2, (south + north) / 2], isDerived: west < east || south < north };
}

import proj4 from 'proj4';
import { z } from 'zod';
import { type Point, pointSchema } from '../../model/values.js';

/** Easting or longitude first, whatever order the system's own definition gives. */
export type Position = [x: number, y: number];

/** Both directions give undefined for a place that the projection cannot reach. */
export interface Converter {
  isGeographic: boolean;
  toPoint(position: Position): Point | undefined;
  toPosition(point: Point): Position | undefined;
}

/** Why a coordinate system cannot be used. */
export type Refusal = 'unknown' | 'not-horizontal' | 'unsupported' | 'needs-grid-file' | 'no-datum-shift';

const WGS84 = '+proj=longlat +datum=WGS84';
const WGS84_RADIUS = 6378137;
const DEGREE = Math.PI / 180;

/** What proj4 has read from a definition. Its own types leave most of these out. */
const parsedSchema = z.object({
  projName: z.string(),
  axis: z.string(),
  a: z.number(),
  b: z.number(),
  datumCode: z.string().nullish(),
  datum_params: z.array(z.coerce.number()).nullish(),
  nadgrids: z.string().nullish(),
  UNIT: z.object({ convert: z.number() }).optional(),
});
type Parsed = z.infer<typeof parsedSchema>;

/** For a proj4 or WKT definition. Refuses those that proj4 would accept and then misplace. */
export function createConverter(definition: string): Converter | Refusal {
  const parsed = attempt(() => parsedSchema.parse(new proj4.Proj(definition)));
  if (!parsed) return /^\+proj=|^\w+\[/.test(definition) ? 'unsupported' : 'unknown';
  const refusal = refusalOf(parsed);
  if (refusal) return refusal;

  const { forward, inverse } = proj4(definition, WGS84);
  // South Africa counts west and south. A definition that only puts the northing first is not followed.
  const followsAxes = parsed.axis.startsWith('ws');
  return {
    isGeographic: parsed.projName === 'longlat',
    toPoint: (position): Point | undefined => {
      const [longitude, latitude] = attempt(() => forward(position, followsAxes)) ?? [];
      return pointSchema.safeParse({ latitude, longitude }).data;
    },
    toPosition: ({ latitude, longitude }): Position | undefined =>
      attempt(() => inverse<Position>([longitude, latitude], followsAxes)),
  };
}

function refusalOf(parsed: Parsed): Refusal | undefined {
  const { projName, axis, datumCode, UNIT: unit } = parsed;
  if (/^(?:geocent|identity)/i.test(projName)) return 'not-horizontal';
  if (!/^(?:en|ne|ws)/.test(axis)) return 'unsupported';
  if (projName === 'longlat' && unit && Math.abs(unit.convert / DEGREE - 1) > 1e-6) return 'unsupported';
  if (parsed.nadgrids) return 'needs-grid-file';
  if (hasMisreadDatum(parsed)) return 'no-datum-shift';
  if (parsed.datum_params || datumCode === 'none' || hasModernEllipsoid(parsed)) return undefined;
  return datumCode && /^(?:nad27|north_american_(?:datum_)?1927)$/i.test(datumCode)
    ? 'needs-grid-file'
    : 'no-datum-shift';
}

/** Given only their names, proj4 shifts Belgium's datum the wrong way, and Greece's and Israel's not at all. */
function hasMisreadDatum({ datumCode, datum_params: shift }: Parsed): boolean {
  const name = datumCode ?? '';
  return shift ? name === 'rnb72' && (shift[0] ?? 0) > 0 : /ggrs|greek|isr/i.test(name);
}

/** A datum on GRS80 or WGS84 that states no shift comes from satellites, and is within metres of WGS84. */
function hasModernEllipsoid({ a, b }: Parsed): boolean {
  return a === WGS84_RADIUS && Math.abs(b - 6356752.314) < 0.01;
}

/** proj4 reports some failures by throwing, and others by returning nothing. */
function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}

import { contains } from '../model/geometry.js';
import type { BoundingBox, Point } from '../model/values.js';
import { cleanText } from './text.js';

type Written = string | number | null | undefined;
type Axis = keyof Point;

interface Angle {
  degrees: number;
  /** Known only from a hemisphere letter. */
  axis?: Axis;
}

const LONGEST_ANGLE = 60;
const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const SEXAGESIMAL = /^([+-]?)(\d+)[°: ] ?(?:(\d+(?:\.\d+)?)|(\d+)[': ] ?(\d+(?:\.\d+)?))['"]?$/;

/** A valid WGS84 point. Every repair and every loss is added to `warnings`. */
export function normalizePoint(
  latitude: Written,
  longitude: Written,
  warnings: string[],
  expectedArea?: BoundingBox,
): Point | undefined {
  const [first, second] = [latitude, longitude].map((value) => cleanText(String(value ?? '')));
  if (first === undefined && second === undefined) return undefined;
  const { point, remark } = readPair(first, second, expectedArea);
  if (remark) warnings.push(`The coordinates "${first ?? ''}, ${second ?? ''}" ${remark}.`);
  return point;
}

function readPair(
  first: string | undefined,
  second: string | undefined,
  area: BoundingBox | undefined,
): { point?: Point; remark?: string } {
  if (first === undefined) return { remark: 'were dropped: the latitude is missing' };
  if (second === undefined) return { remark: 'were dropped: the longitude is missing' };
  const [north, east] = [readAngle(first), readAngle(second)];
  if (!north || !east || (north.axis && north.axis === east.axis)) {
    return { remark: 'were dropped: they cannot be read as a latitude and a longitude' };
  }
  if (north.degrees === 0 && east.degrees === 0) return { remark: 'were dropped: 0, 0 stands for no place' };

  // Hemisphere letters settle the order, leaving only one reading.
  const given = north.axis === 'longitude' || east.axis === 'latitude' ? undefined : pointOf(north, east);
  const swapped = north.axis === 'latitude' || east.axis === 'longitude' ? undefined : pointOf(east, north);
  const isExpected = (point: Point): boolean => !area || contains(area, point);

  if (given && isExpected(given)) return { point: given };
  if (swapped && isExpected(swapped))
    return { point: swapped, remark: 'were swapped, and have been put in order' };
  if (given) return { point: given, remark: 'lie outside the expected area' };
  if (swapped) return { point: swapped, remark: 'were swapped, and still lie outside the expected area' };
  return { remark: 'were dropped: they are out of range' };
}

function pointOf({ degrees: latitude }: Angle, { degrees: longitude }: Angle): Point | undefined {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}

function readAngle(text: string): Angle | undefined {
  if (text.length > LONGEST_ANGLE) return undefined;
  const [, before = '', amount = '', after = ''] =
    /^([NSEW]?) ?(.*?) ?([NSEW]?)$/.exec(plainSigns(text)) ?? [];
  const degrees = readDegrees(amount);
  const hemisphere = before + after;
  if (degrees === undefined || hemisphere.length > 1) return undefined;
  if (hemisphere === '') return { degrees };

  const isNegative = 'SW'.includes(hemisphere);
  if (degrees < 0 && !isNegative) return undefined;
  return {
    degrees: isNegative ? 0 - Math.abs(degrees) : degrees,
    axis: 'NS'.includes(hemisphere) ? 'latitude' : 'longitude',
  };
}

function plainSigns(text: string): string {
  return text
    .toUpperCase()
    .replace(/[−\p{Pd}] ?/gu, '-')
    .replace(',', '.')
    .replace(/ ?[°º˚]/, '°')
    .replace(/ ?(?:[″”"]|['′’´]{2})/, '"')
    .replace(/ ?['′’´]/, "'");
}

function readDegrees(text: string): number | undefined {
  const decimal = text.replace(/°$/, '');
  if (DECIMAL.test(decimal)) return Number(decimal);
  const [, sign, degrees, lastMinutes, wholeMinutes, seconds = '0'] = SEXAGESIMAL.exec(text) ?? [];
  const minutes = Number(lastMinutes ?? wholeMinutes);
  if (degrees === undefined || minutes >= 60 || Number(seconds) >= 60) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(degrees) + minutes / 60 + Number(seconds) / 3600);
}

import { z } from 'zod';
import { narrowDigits } from '../../../normalize/text.js';
import { parseJson } from '../../../util/json.js';
import { cellText } from '../cells/text.js';
import type { Row } from '../table/table.js';
import { type Centre, centreOfGeoJson, centreOfWkt } from './centre.js';

export interface PointColumns {
  latitude?: string;
  longitude?: string;
  point?: string;
}

/** Two coordinates as text, in the order that the file claims. A bare pair claims none. */
export interface Place {
  kind: 'columns' | 'pair' | 'shape';
  north: string;
  east: string;
  /** From the "SRID=" of extended well-known text. */
  crs?: string;
  isCentre?: boolean;
}

const LONGEST_PAIR = 120;
/** A pair of degrees in brackets, as Socrata puts it below an address, or a precise pair anywhere in a text. */
const PAIR_IN_TEXT =
  /\(\s*(-?\d{1,3}\.\d+)°?\s*,\s*(-?\d{1,3}\.\d+)°?\s*\)|(?<![\d.-])(-?\d{1,3}\.\d{4,})°?\s?[,;]\s?(-?\d{1,3}\.\d{4,})/;
const WKT = /^(?:SRID=(\d+); ?)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)/i;

/** Every place that the row gives, the one with the surest order first. */
export function readPlaces(row: Row, columns: PointColumns, warnings: string[]): Place[] {
  const [north = '', east = '', point = ''] = [columns.latitude, columns.longitude, columns.point].map(
    (column) =>
      column === undefined ? '' : narrowDigits(cellText(row.cells.get(column)) ?? '').replace(/ ?,$/, ''),
  );
  const places: Place[] = [];
  if (row.geometry != null) {
    const place = placeOf(centreOfGeoJson(row.geometry));
    if (place) places.push(place);
    else warnings.push('The geometry was dropped: it holds no readable position.');
  }
  if (north !== '' || east !== '') places.push({ kind: 'columns', north, east });
  if (point !== '' && !/ EMPTY$/i.test(point)) {
    const place = readPlace(point);
    if (place) places.push(place);
    else if (places.length === 0) warnings.push(`The point "${point.slice(0, 80)}" cannot be read.`);
  }
  return places.sort((a, b) => Number(b.kind === 'shape') - Number(a.kind === 'shape'));
}

/** The position in one cell. */
export function readPlace(text: string): Place | undefined {
  const wkt = WKT.exec(text);
  if (wkt) {
    const place = placeOf(centreOfWkt(text));
    return place && { ...place, crs: wkt[1] && `EPSG:${wkt[1]}` };
  }
  if (text.startsWith('{')) return readObject(parseJson(text) ?? parseJson(fromPython(text)));
  const [, ...numbers] = PAIR_IN_TEXT.exec(text) ?? [];
  const [north, east] = numbers.filter(Boolean);
  // Words around a pair may give its hemispheres, which only `readPair` reads.
  const isInText = north && east && /\p{L}{2}/u.test(text);
  return isInText ? { kind: 'pair', north, east } : readPair(text);
}

/** The text without the pair that follows an address. */
export function withoutPosition(text: string): string {
  return text.replace(PAIR_IN_TEXT, '').trim();
}

/** Python prints a dictionary with single quotes, and a tuple in round brackets. */
function fromPython(text: string): string {
  return text
    .replace(/\bu?'|'/g, '"')
    .replaceAll('(', '[')
    .replace(/,?\)/g, ']');
}

const coordinate = z.union([z.string(), z.number()]).transform(String).optional();
const namedSchema = z.object({
  latitude: coordinate,
  lat: coordinate,
  y: coordinate,
  longitude: coordinate,
  lon: coordinate,
  lng: coordinate,
  x: coordinate,
});

function readObject(json: unknown): Place | undefined {
  const named = namedSchema.safeParse(json).data;
  const [north, east] = [
    named?.latitude ?? named?.lat ?? named?.y,
    named?.longitude ?? named?.lon ?? named?.lng ?? named?.x,
  ];
  return placeOf(centreOfGeoJson(json)) ?? (north && east ? { kind: 'columns', north, east } : undefined);
}

function readPair(cell: string): Place | undefined {
  const last = cell.slice(cell.lastIndexOf('\n') + 1);
  if (last.length > LONGEST_PAIR) return undefined;
  const text = last.replace(/^[([]|[)\]]$/g, '').trim();
  for (const separator of [/[;|/]/, /,\s/, /(?<=[NS])\s/, /(?<!,)\s+(?!,)/, /,/, /(?<=^[^,]*,[^,]*),/]) {
    const [north, east, ...rest] = text.split(separator).map((part) => part.trim());
    // "59,33" is one number with a decimal comma, not a pair.
    if (north && east && rest.length === 0 && !/^-?\d+,\d+$/.test(text)) return { kind: 'pair', north, east };
  }
  return undefined;
}

function placeOf(centre: Centre | undefined): Place | undefined {
  if (!centre) return undefined;
  const [x, y] = centre.position;
  return { kind: 'shape', north: String(y), east: String(x), isCentre: centre.isDerived };
}

/** Takes a decimal comma, and thousands set off by spaces or by the other mark. */
export function numberOf(text: string): number {
  let plain = text.replace('−', '-').replace(/[\s'’](?=\d{3}(?!\d))/g, '');
  if (/^-?\d{1,3}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/.test(plain)) plain = plain.replaceAll(',', '');
  if (/^-?\d{1,3}(?:\.\d{3})+,\d+$/.test(plain)) plain = plain.replaceAll('.', '');
  return plain === '' ? NaN : Number(plain.replace(',', '.'));
}

/** Near a grid's axis one coordinate is small. With no grid named, that is more likely a mistyped degree. */
export function isOnGrid({ north, east }: Place, grid?: string): boolean {
  const large = [north, east].filter((text) => Math.abs(numberOf(text)) > 360).length;
  return large >= (grid === undefined ? 2 : 1);
}

export function swap(place: Place): Place {
  return { ...place, north: place.east, east: place.north };
}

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
const WKT = /^(?:SRID=(\d+); ?)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)/i;

/** Every place that the row gives, the one with the surest order first. */
export function readPlaces(row: Row, columns: PointColumns, warnings: string[]): Place[] {
  const [north = '', east = '', point = ''] = [columns.latitude, columns.longitude, columns.point].map(
    (column) => (column === undefined ? '' : (row.cells.get(column) ?? '')),
  );
  const places: Place[] = [];
  if (row.geometry != null) {
    const place = placeOf(centreOfGeoJson(row.geometry));
    if (place) places.push(place);
    else warnings.push('The geometry was dropped: it holds no readable position.');
  }
  if (north !== '' || east !== '') places.push({ kind: 'columns', north, east });
  if (point !== '' && !/ EMPTY$/i.test(point)) {
    const place = readCell(point);
    if (place) places.push(place);
    else if (places.length === 0) warnings.push(`The point "${point.slice(0, 80)}" cannot be read.`);
  }
  return places.sort((a, b) => Number(b.kind === 'shape') - Number(a.kind === 'shape'));
}

function readCell(text: string): Place | undefined {
  const wkt = WKT.exec(text);
  if (wkt) {
    const place = placeOf(centreOfWkt(text));
    return place && { ...place, crs: wkt[1] && `EPSG:${wkt[1]}` };
  }
  if (!text.startsWith('{')) return readPair(text);
  try {
    return placeOf(centreOfGeoJson(JSON.parse(text)));
  } catch {
    return undefined;
  }
}

function readPair(cell: string): Place | undefined {
  // Socrata puts the pair in brackets, on the line below an address.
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

export function isOnGrid({ north, east }: Place): boolean {
  return [north, east].every((text) => Math.abs(numberOf(text)) > 360);
}

export function swap(place: Place): Place {
  return { ...place, north: place.east, east: place.north };
}

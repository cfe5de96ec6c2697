import type { Point } from '../../../model/values.js';
import { epsgCodeOf, type Position, toWgs84 } from '../../../normalize/projections.js';
import { attributeOf, textOf, type XmlElement } from '../xml.js';

const SWEDISH_GRIDS = [3006, 3021];

/** The centroid of a GML geometry, which is also the point that SOCH tests against a box. */
export function readGeometry(geometry: XmlElement | undefined, warnings: string[]): Point | undefined {
  if (!geometry) return undefined;
  const system = systemOf(geometry) ?? 'EPSG:4326';
  const code = epsgCodeOf(system) ?? NaN;
  const centre = centroid(partsOf(geometry));
  if (centre && SWEDISH_GRIDS.includes(code) && centre[0] > centre[1]) {
    // Anywhere in Sweden the northing is the larger number, and Swedish custom puts it first.
    warnings.push(
      `The coordinates "${centre.join(', ')}" had the northing first, and have been put in order.`,
    );
    centre.reverse();
  }
  const point = centre?.some((value) => value !== 0) ? toWgs84(code, centre) : undefined;
  if (!point) warnings.push(`Dropped a geometry in "${system}": it cannot be read as a place.`);
  return point;
}

function systemOf(element: XmlElement): string | undefined {
  return attributeOf(element, 'srsName') ?? element.children.map(systemOf).find(Boolean);
}

/** Each point, line and outer ring. */
function partsOf(element: XmlElement): Position[][] {
  if (element.name === 'innerBoundaryIs' || element.name === 'interior') return [];
  if (element.name === 'coordinates') return [readCoordinates(element)];
  if (element.name === 'pos' || element.name === 'posList') {
    const numbers = (textOf(element) ?? '').split(/\s+/).map(Number);
    return [numbers.flatMap((x, at): Position[] => (at % 2 === 0 ? [[x, numbers[at + 1] ?? NaN]] : []))];
  }
  return element.children.flatMap(partsOf);
}

function readCoordinates(element: XmlElement): Position[] {
  const [cs = ',', ts = ' ', decimal = '.'] = ['cs', 'ts', 'decimal'].map((name) =>
    attributeOf(element, name),
  );
  const toNumber = (text = ''): number => (text.trim() === '' ? NaN : Number(text.replace(decimal, '.')));
  // Some providers write a space after the comma, although a space also separates positions.
  const tight = (textOf(element) ?? '')
    .replace(/\s+/g, ' ')
    .split(cs)
    .map((piece) => piece.trim())
    .join(cs);
  return tight.split(ts).map((tuple) => {
    const [x, y] = tuple.split(cs);
    return [toNumber(x), toNumber(y)];
  });
}

type Weighted = [...Position, weight: number];

/** Areas outweigh lines, and lines points. */
function centroid(parts: Position[][]): Position | undefined {
  const points = parts.flat().map((position): Weighted => [...position, 1]);
  if (!points.flat().every(Number.isFinite)) return undefined;
  return mean(parts.flatMap(areaOf)) ?? mean(parts.flatMap(segmentsOf)) ?? mean(points);
}

function segmentsOf(line: Position[]): Weighted[] {
  return line.map(([x, y], at) => {
    const [lastX, lastY] = line[at - 1] ?? [x, y];
    return [(x + lastX) / 2, (y + lastY) / 2, Math.hypot(x - lastX, y - lastY)];
  });
}

/** A closed ring is a fan of triangles from its first corner. */
function areaOf(ring: Position[]): Weighted[] {
  const [first] = ring;
  if (!first || String(first) !== String(ring.at(-1))) return [];
  const [x0, y0] = first;
  const triangles = ring.map(([x2, y2], at): Weighted => {
    const [x1, y1] = ring[at - 1] ?? first;
    return [(x0 + x1 + x2) / 3, (y0 + y1 + y2) / 3, (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)];
  });
  const centre = mean(triangles);
  return centre ? [[...centre, Math.abs(totalWeight(triangles))]] : [];
}

function mean(items: Weighted[]): Position | undefined {
  const total = totalWeight(items);
  const along = (axis: 0 | 1): number => items.reduce((sum, item) => sum + item[axis] * (item[2] / total), 0);
  return total === 0 ? undefined : [along(0), along(1)];
}

function totalWeight(items: Weighted[]): number {
  return items.reduce((sum, [, , weight]) => sum + weight, 0);
}

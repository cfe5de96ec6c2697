import { addCell, fillCells, textOf } from '../cells.js';
import type { Row, Table } from '../table.js';
import { isArray, isObject } from './parse-json.js';

/** What lies deeper, or later in an array of objects, stays JSON text. */
const MAX_DEPTH = 6;
const MAX_NUMBERED = 20;
/** Opendatasoft, Elasticsearch and JSON:API put a record's own fields under these keys. */
const ENVELOPES = ['record', 'fields', '_source', 'attributes'];
const GEOJSON_TYPE = /^(?:(?:Multi)?(?:Point|LineString|Polygon)|GeometryCollection|Feature)$/;

/** A row for each object, with nested fields under headers such as `location.latitude`. */
export function readObjects(items: unknown[], ids?: string[]): Table {
  const notes = ['In JSON, a line number is the number of the record, counted from 1.'];
  const table: Table = { headers: [], rows: [], refused: [], notes };
  for (const [index, item] of items.entries()) {
    const line = index + 1;
    if (!isObject(item)) {
      table.refused.push({ line, reason: 'It is not a JSON object.' });
      continue;
    }
    const row: Row = { line, cells: new Map(), warnings: [] };
    for (const [name, value] of fieldsOf(item)) flatten(row, name, value, 1);
    const id = ids?.[index];
    if (id !== undefined) addCell(row.cells, row.cells.has('id') ? 'key' : 'id', id);
    table.rows.push(row);
  }
  return fillCells(table);
}

function fieldsOf(record: Record<string, unknown>): [string, unknown][] {
  const entries = Object.entries(record);
  const inner = entries.flatMap(([name, value]) =>
    ENVELOPES.includes(name) && isObject(value) ? fieldsOf(value) : [],
  );
  return [...inner, ...entries.filter(([name, value]) => !ENVELOPES.includes(name) || !isObject(value))];
}

function flatten(row: Row, header: string, value: unknown, depth: number): void {
  const canNest = depth < MAX_DEPTH;
  if (canNest && isObject(value) && !isGeometry(value)) {
    for (const [name, part] of Object.entries(value)) flatten(row, `${header}.${name}`, part, depth + 1);
  } else if (canNest && isArray(value) && value.some(isObject)) {
    for (const [index, part] of value.slice(0, MAX_NUMBERED).entries()) {
      flatten(row, `${header}.${index + 1}`, part, depth + 1);
    }
    if (value.length > MAX_NUMBERED) addCell(row.cells, `${header}.more`, textOf(value.slice(MAX_NUMBERED)));
  } else {
    addCell(row.cells, header, jsonCellText(value));
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) {
      row.warnings.push(`The number in "${header}" is too long to be exact; put it in quotes.`);
    }
  }
}

export function jsonCellText(value: unknown): string {
  if (!isArray(value)) return textOf(value);
  const isPair = value.length === 2 && value.every((part) => typeof part === 'number');
  if (isPair || value.some((part) => isObject(part) || isArray(part))) return textOf(value);
  return value
    .map(textOf)
    .filter((text) => text !== '')
    .join('; ');
}

function isGeometry({ type, coordinates, geometries, geometry }: Record<string, unknown>): boolean {
  return (
    typeof type === 'string' && GEOJSON_TYPE.test(type) && (coordinates ?? geometries ?? geometry) != null
  );
}

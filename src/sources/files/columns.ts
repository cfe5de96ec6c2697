import { fold } from '../../normalize/fold.js';
import type { Row, Table } from './table/table.js';
import { type Field, FIELDS, USUAL_NAMES } from './usual-names.js';

/** The file's header for each of our fields. */
export type Mapping = Partial<Record<Field, string>>;
/** False leaves a field unmapped. */
export type NamedColumns = Partial<Record<Field, string | false>>;

const POSITION = /^(?:[a-z]+ ?)?[([ ]{0,3}-?\d+[.,]\d+[,; ]+-?\d+[.,]\d+[)\] ]{0,3}$/i;

export const headerKey = (header: string): string => fold(header).replaceAll(' ', '') || header.trim();

const usualKeys = (field: Field): string[] => USUAL_NAMES[field].split(',').map(headerKey);

export function headerTest(named: NamedColumns): (header: string) => boolean {
  const given = Object.values(named).flatMap((name) => (name ? headerKey(name) : []));
  const known = new Set([...FIELDS.flatMap(usualKeys), ...given]);
  return (header) => known.has(headerKey(header));
}

export function mapColumns({ headers, rows }: Table, named: NamedColumns): Mapping {
  const mapping: Mapping = {};
  for (const field of FIELDS) {
    const name = named[field];
    if (name) mapping[field] = findNamed(field, name, headers);
  }
  // A position that the settings name must not lose to one that was guessed.
  const overruled: Field[] = [];
  if (named.point) overruled.push('latitude', 'longitude');
  if (named.latitude && named.longitude) overruled.push('point');

  const valuesOf = (header: string): string[] =>
    rows.map(({ cells }) => cells.get(header)?.trim() ?? '').filter(Boolean);
  const isOpen = (field: Field): boolean => named[field] === undefined && !overruled.includes(field);
  const isFree = (header: string): boolean => !Object.values(mapping).includes(header);
  const candidates = (field: Field): string[] =>
    usualKeys(field).flatMap((key) =>
      headers.filter((header) => headerKey(header) === key && isFree(header)),
    );

  for (const field of FIELDS.filter(isOpen)) {
    const found = candidates(field);
    // "Location" is an address in some files and a point in others.
    if (field === 'point')
      found.push(...candidates('address').filter((header) => holdsPositions(valuesOf(header))));
    const header = found.find((one) => valuesOf(one).length > 0) ?? found[0];
    if (header !== undefined) mapping[field] = header;
  }
  return mapping;
}

function holdsPositions(values: string[]): boolean {
  return values.filter((value) => value.length < 100 && POSITION.test(value)).length > values.length / 2;
}

function findNamed(field: Field, name: string, headers: readonly string[]): string {
  if (headers.includes(name)) return name;
  const [header, ...others] = headers.filter((one) => headerKey(one) === headerKey(name));
  if (header !== undefined && others.length === 0) return header;
  const problem = header === undefined ? 'is not a header' : 'fits several headers';
  throw new Error(`columns.${field}: "${name}" ${problem}; the headers are ${headers.join(', ')}`);
}

export function cellOf({ cells }: Row, header: string | undefined): string | undefined {
  const text = header === undefined ? undefined : cells.get(header)?.trim();
  return text === '' ? undefined : text;
}

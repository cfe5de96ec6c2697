import type { AnyRecord } from '../model/records.js';
import type { Attribute } from '../model/values.js';

export interface Provenance {
  id: string;
  url: string | undefined;
  retrievedAt: Date;
  /** As the schema names them. */
  fields: string[];
  attributes: Attribute[];
  warnings: string[];
}

const NOT_FIELDS = new Set([
  'id',
  'kind',
  'url',
  'retrievedAt',
  'attributes',
  'warnings',
  'titles',
  'sameAs',
]);

export function provenanceOf(record: AnyRecord): Provenance[] {
  const { id, url, retrievedAt, attributes, warnings } = record;
  return [
    { id, url, retrievedAt: new Date(retrievedAt), fields: suppliedFields(record), attributes, warnings },
  ];
}

function suppliedFields(record: AnyRecord): string[] {
  return Object.entries<unknown>(record)
    .filter(
      ([field, value]) =>
        !NOT_FIELDS.has(field) && (Array.isArray(value) ? value.length > 0 : value !== undefined),
    )
    .flatMap(([field]) => (field === 'credits' ? ['artists', 'credits'] : [field]))
    .sort();
}

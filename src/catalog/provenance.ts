import { append } from '../model/lists.js';
import type { AnyRecord } from '../model/records.js';
import type { Attribute } from '../model/values.js';
import { recordsOf } from './entity.js';
import { combine } from './merge/field-rules.js';

const SCHEMA_NAMES: Record<string, string[]> = { credits: ['artists', 'credits'], identifiers: [] };

export interface Provenance {
  id: string;
  url: string | undefined;
  retrievedAt: Date;
  /** As the schema names them. */
  fields: string[];
  attributes: Attribute[];
  warnings: string[];
}

/** Merging is run again with a witness, so that nothing need be stored for a field that is seldom asked for. */
export function provenanceOf(entity: AnyRecord): Provenance[] {
  const records = recordsOf(entity);
  const supplied = new Map<AnyRecord, string[]>();
  combine(records[0] ?? entity, records, (record, field) => {
    for (const name of SCHEMA_NAMES[field] ?? [field]) append(supplied, record, name);
  });
  return records.map((record) => {
    const { id, url, retrievedAt, attributes, warnings } = record;
    const fields = [...new Set(supplied.get(record))].sort();
    return { id, url, retrievedAt: new Date(retrievedAt), fields, attributes, warnings };
  });
}

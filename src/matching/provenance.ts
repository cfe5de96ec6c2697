import { append } from '../util/lists.js';
import type { AnyRecord } from '../model/records.js';
import type { Attribute } from '../model/values.js';
import { recordsOf } from '../model/entity.js';
import { combine } from './field-rules.js';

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

/** Which record supplied which field. It is seldom asked for, so the field rules are run again in place of storing it. */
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

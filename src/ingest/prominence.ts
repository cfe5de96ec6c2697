import { type Entity, recordsOf } from '../model/entity.js';
import type { ArtworkKind } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';

export interface Evidence {
  work: ArtworkRecord;
  kinds: readonly ArtworkKind[];
  artists: readonly Entity[];
  tours: number;
  exhibits: number;
}

export function prominenceOf({ work, tours }: Evidence): number {
  return Math.min(1, (recordsOf(work).length + tours) / 10);
}

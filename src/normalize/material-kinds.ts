import type { MaterialKind } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';

/** What a work's records say that it is made of: the most specific first, then the broader ones. */
export function materialKindsOf(records: readonly ArtworkRecord[]): MaterialKind[] {
  return records.some(({ materials }) => materials.some((one) => /^bron[sz]/.test(one)))
    ? ['BRONZE', 'METAL']
    : [];
}

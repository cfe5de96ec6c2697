import type { AnyRecord } from '../../model/records.js';
import type { Found } from '../../sources/source.js';
import type { SourceStatus } from '../holdings/status.js';

/** One cached question's answer. */
export interface Answer {
  records: readonly AnyRecord[];
  status: SourceStatus;
  /** Further questions that this answer led to. Each can fail or be late without costing the others. */
  followUps?: Promise<Answer>[];
}

/** An answer whose status does not yet say whether it was truncated. */
export type RawAnswer = Answer & Pick<Found, 'truncated' | 'belowCap'>;

export function withTruncation({ records, status, truncated }: RawAnswer): Answer {
  return { records, status: truncated === undefined ? status : { state: 'TRUNCATED', message: truncated } };
}

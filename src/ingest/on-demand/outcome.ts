import type { Found } from '../../sources/source.js';
import type { SourceStatus } from '../status.js';

/** The result of one on-demand fetch. By the time it is known, the answer's records are in the index. */
export interface Outcome {
  status: SourceStatus;
  /** Further fetches that the answer led to, such as sub-tiles. Each can fail or be late without costing the others. */
  followUps?: Promise<Outcome>[];
}

/** An outcome whose status does not yet say whether the answer was truncated. */
export type RawOutcome = Outcome & Pick<Found, 'truncated' | 'belowCap'>;

export function withTruncation({ status, truncated }: RawOutcome): Outcome {
  return { status: truncated === undefined ? status : { state: 'TRUNCATED', message: truncated } };
}
